"""One step of the search, as a person or a program would want it told."""

from collections.abc import Generator
from sys import getsizeof
from typing import NamedTuple

from wordtui.grids.autofill.blame import describe
from wordtui.grids.autofill.budget import Budget
from wordtui.grids.autofill.network import Network
from wordtui.grids.autofill.search import Search
from wordtui.grids.autofill.steps import Choice, Kind, Step
from wordtui.grids.autofill.tables import WordSet
from wordtui.grids.grid import place_name
from wordtui.grids.scoring import Fill
from wordtui.rounds.recording import Event, Recording
from wordtui.text.messages import counted

_TAPE_BYTES = 80_000_000
_BYTES_A_CELL = 50  # its set of letters, and its place in the stack of choices
_MOST_KEPT = 20_000
_SECONDS_TO_MEASURE = 2.0
_EVENTS = {Kind.DEAD_END: Event.PRUNED, Kind.BACK: Event.BACKTRACK, Kind.FOUND: Event.ANSWER}


class Removal(NamedTuple):
    """The words that a step took from a slot."""

    slot: int
    words: WordSet
    left: int


def recording_of(network: Network) -> Recording[Step]:
    return Recording(
        lambda: iter(Search(network)), lambda step: _EVENTS.get(step.kind, Event.ONWARD), kept_steps(network)
    )


def kept_steps(network: Network) -> int:
    """As many as would fit if each step changed every slot and cell."""
    step_bytes = sum(getsizeof(table.everything) for table in network.tables) + _BYTES_A_CELL * len(network.cells)
    return min(round(_TAPE_BYTES // step_bytes, -1), _MOST_KEPT)


def count_steps(network: Network) -> Generator[None, None, int | None]:
    """None for a search that is too long to run ahead of time."""
    budget, count = Budget(_SECONDS_TO_MEASURE), 0
    for _ in budget.limit(Search(network)):
        count += 1
        yield
    return None if budget.is_spent else count


def standing_choices(step: Step) -> tuple[Choice, ...]:
    """Those whose letters are in the grid after this step."""
    return step.choices[:-1] if step.kind is Kind.BACK else step.choices


def busiest_slot(step: Step, network: Network) -> int:
    """The one that ran dry, or else the one through the chosen cell that had more words to choose from."""
    if step.conflict:
        return step.conflict.slot
    through = [slot for slot, _ in network.places_of[step.choices[-1].cell]] if step.choices else [0]
    return max(through, key=lambda slot: step.before.words[slot].bit_count())


def removals(step: Step) -> list[Removal]:
    """The largest first."""
    changes = enumerate(zip(step.before.words, step.state.words, strict=True))
    found = [Removal(slot, before ^ after, after.bit_count()) for slot, (before, after) in changes if before != after]
    return sorted(found, key=lambda removal: -removal.words.bit_count())


def reason_for(choice: Choice) -> str:
    """Why the search picked that cell."""
    letters = counted(len(choice.letters), "letter")
    if choice.failures:
        return f"has {letters} left and has caused {counted(choice.failures, 'dead end')}"
    return f"has the fewest letters left ({len(choice.letters)})"


def narrate(step: Step, network: Network) -> str:
    match step.kind:
        case Kind.START:
            return f"A word stays only if its crossings can match it, which {_effect(step)} before any choice is made."
        case Kind.FOUND:
            worth = counted(_fill(step, network).score, "point")
            return f"Every cell is down to one letter, so this is a fill, worth {worth}."
        case Kind.RESTART:
            return "After so many dead ends the search starts afresh, and will try the cells that caused them sooner."
        case Kind.BACK:
            onward = f"backs up to {_place(step.choices[-2], network)}" if step.choices[1:] else "is over"
            return f"Every letter for {_place(step.choices[-1], network)} has been tried, so the search {onward}."
    return _narrate_try(step, network) if step.choices else f"No fill exists: {_dry_slot(step, network)}."


def _narrate_try(step: Step, network: Network) -> str:
    choice = step.choices[-1]
    place, letter = _place(choice, network), network.index.alphabet[choice.letter].upper()
    if step.conflict:
        return f"{letter} at {place} is a dead end: {_dry_slot(step, network)}."
    if choice.tried:
        return f"The search tries {letter} next at {place}, which {_effect(step)}."
    return f"{place.capitalize()} {reason_for(choice)}, so the search tries {letter} there, which {_effect(step)}."


def _effect(step: Step) -> str:
    removed = sum(removal.words.bit_count() for removal in removals(step))
    chosen = step.choices[-1].cell if step.choices else None
    changes = enumerate(zip(step.before.letters, step.state.letters, strict=True))
    forced = sum(before != after and after.bit_count() == 1 for cell, (before, after) in changes if cell != chosen)
    return f"rules out {counted(removed, 'word')}" + (f" and forces {counted(forced, 'letter')}" if forced else "")


def record(step: Step, network: Network) -> dict[str, object]:
    """As `--trace` prints it."""
    fields: dict[str, object] = {"step": step.kind, "depth": len(step.choices)}
    if step.kind is Kind.FOUND:
        return fields | {"grid": network.picture(step.state).rows, "score": _fill(step, network).score}
    if step.choices:
        choice, alphabet = step.choices[-1], network.index.alphabet
        fields["cell"] = network.cells[choice.cell]
        fields["letters"] = "".join(alphabet[letter] for letter in choice.letters)
        if step.kind is not Kind.BACK:
            fields["letter"] = alphabet[choice.letter]
    if step.conflict:
        fields["slot"] = network.slots[step.conflict.slot].name
    return fields


def _dry_slot(step: Step, network: Network) -> str:
    assert step.conflict is not None
    return describe(network, step.conflict)


def _fill(step: Step, network: Network) -> Fill:
    return Fill.of(network.grid, network.fill_words(step.state))


def _place(choice: Choice, network: Network) -> str:
    return place_name(network.cells[choice.cell])
