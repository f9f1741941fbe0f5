"""What the inspector says of the search for fills: each step in words, and why a word can or cannot be used."""

from collections import Counter
from collections.abc import Generator
from sys import getsizeof
from typing import NamedTuple

from wordtui.games.fill.solution import SEARCH_SECONDS
from wordtui.grids.autofill.conflicts import describe_conflict, initial_conflict
from wordtui.grids.autofill.fills import TimeBudget
from wordtui.grids.autofill.network import Network
from wordtui.grids.autofill.search import Choice, Search, Step, StepKind
from wordtui.grids.autofill.tables import WordSet
from wordtui.grids.grid import EMPTY, Cell, Grid, place_name
from wordtui.grids.scoring import Fill
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.step_history import StepCategory, StepHistory
from wordtui.text.messages import counted

_HISTORY_BYTES = 80_000_000
_BYTES_PER_CELL = 50  # its set of letters, and its place in the stack of choices
_MOST_KEPT = 20_000
_SECONDS_TO_MEASURE = 2.0
_CATEGORIES = {
    StepKind.DEAD_END: StepCategory.PRUNED,
    StepKind.BACK: StepCategory.BACKTRACK,
    StepKind.FOUND: StepCategory.ANSWER,
}


class Removal(NamedTuple):
    """The words that a step took from a slot."""

    slot: int
    words: WordSet
    left: int


def history_of(network: Network) -> StepHistory[Step]:
    return StepHistory(
        lambda: iter(Search(network)),
        lambda step: _CATEGORIES.get(step.kind, StepCategory.ONWARD),
        history_limit(network),
    )


def history_limit(network: Network) -> int:
    """How many steps a history keeps: as many as would fit if each changed every slot and cell."""
    step_bytes = sum(getsizeof(table.everything) for table in network.tables) + _BYTES_PER_CELL * len(network.cells)
    return min(round(_HISTORY_BYTES // step_bytes, -1), _MOST_KEPT)


def count_steps(network: Network) -> Generator[None, None, int | None]:
    """Count the steps of the search. Returns None if it is too long to run ahead of time."""
    budget, count = TimeBudget(_SECONDS_TO_MEASURE), 0
    for _ in budget.limit(Search(network)):
        count += 1
        yield
    return None if budget.is_spent else count


def current_choices(step: Step) -> tuple[Choice, ...]:
    """The choices whose letters are in the grid after this step."""
    return step.choices[:-1] if step.kind is StepKind.BACK else step.choices


def focus_slot(step: Step, network: Network) -> int:
    """The slot to show: the one that ran out of words, or else the chosen cell's slot that had more words."""
    if step.conflict:
        return step.conflict.slot
    through = [slot for slot, _ in network.slots_at[step.choices[-1].cell]] if step.choices else [0]
    return max(through, key=lambda slot: step.before.words[slot].bit_count())


def removals(step: Step) -> list[Removal]:
    """The words that a step took from each slot, the largest loss first."""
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
    """A step as a sentence."""
    match step.kind:
        case StepKind.START:
            return f"A word stays only if its crossings can match it, which {_effect(step)} before any choice is made."
        case StepKind.FOUND:
            worth = counted(_fill(step, network).score, "point")
            return f"Every cell is down to one letter, so this is a fill, worth {worth}."
        case StepKind.RESTART:
            return "After so many dead ends the search starts afresh, and will try the cells that caused them sooner."
        case StepKind.BACK:
            onward = f"backs up to {_place(step.choices[-2], network)}" if step.choices[1:] else "is over"
            return f"Every letter for {_place(step.choices[-1], network)} has been tried, so the search {onward}."
    if not step.choices:
        assert step.conflict is not None
        return f"No fill exists: {describe_conflict(network, step.conflict)}."
    return _narrate_try(step, network)


def _narrate_try(step: Step, network: Network) -> str:
    choice = step.choices[-1]
    place, letter = _place(choice, network), network.upper(network.index.alphabet[choice.letter])
    if step.conflict:
        return f"{letter} at {place} is a dead end: {describe_conflict(network, step.conflict)}."
    if choice.tried:
        return f"The search tries {letter} next at {place}, which {_effect(step)}."
    return f"{place.capitalize()} {reason_for(choice)}, so the search tries {letter} there, which {_effect(step)}."


def _effect(step: Step) -> str:
    removed = sum(removal.words.bit_count() for removal in removals(step))
    chosen = step.choices[-1].cell if step.choices else None
    changes = enumerate(zip(step.before.letters, step.state.letters, strict=True))
    forced = sum(before != after and after.bit_count() == 1 for cell, (before, after) in changes if cell != chosen)
    return f"rules out {counted(removed, 'word')}" + (f" and forces {counted(forced, 'letter')}" if forced else "")


def trace_record(step: Step, network: Network) -> dict[str, object]:
    """A step as `--trace` prints it."""
    fields: dict[str, object] = {"step": step.kind, "depth": len(step.choices)}
    if step.kind is StepKind.FOUND:
        return fields | {"grid": network.partial_grid(step.state).rows, "score": _fill(step, network).score}
    if step.choices:
        choice, alphabet = step.choices[-1], network.index.alphabet
        fields["cell"] = network.cells[choice.cell]
        fields["letters"] = "".join(alphabet[letter] for letter in choice.letters)
        if step.kind is not StepKind.BACK:
            fields["letter"] = alphabet[choice.letter]
    if step.conflict:
        fields["slot"] = network.slots[step.conflict.slot].name
    return fields


def _fill(step: Step, network: Network) -> Fill:
    return Fill.of(network.grid, network.fill_words(step.state))


def _place(choice: Choice, network: Network) -> str:
    return place_name(network.cells[choice.cell])


class WordVerdict(NamedTuple):
    """Whether some fill has a word in a slot, with a sentence that says why."""

    sentence: str
    is_used: bool = False


def slot_for(word: str, selected: int, network: Network) -> int:
    """The slot in which to try a word: the selected one, or if its length differs, the one that suits it best."""

    def fit(slot: int) -> tuple[bool, bool, bool]:
        is_as_long = len(network.slots[slot].cells) == len(word)
        return is_as_long, is_as_long and _clash(word, slot, network.grid) is None, slot == selected

    return selected if fit(selected)[0] else max(range(len(network.slots)), key=fit)


def explain_word(
    word: str, slot: int, grid: Grid, lexicon: Lexicon, seconds: float = SEARCH_SECONDS
) -> Generator[None, None, WordVerdict]:
    name, cells, shown = grid.slots[slot].name, grid.slots[slot].cells, lexicon.upper(word)
    if len(word) != len(cells):
        return WordVerdict(f"{shown} has {counted(len(word), 'letter')}, and {name} takes {len(cells)}.")
    if word not in lexicon:
        return WordVerdict(f"{shown} is not in the word list.")
    if clash := _clash(word, slot, grid):
        return WordVerdict(f"{shown} cannot be {name}: {place_name(clash)} is a given {lexicon.upper(grid[clash])}.")
    placed = Network(grid.with_letters(dict(zip(cells, word, strict=True))), lexicon)
    if conflict := initial_conflict(placed):
        return WordVerdict(f"With {shown} as {name}, {describe_conflict(placed, conflict)}.")
    return (yield from _search_with(f"{shown} as {name}", placed, grid, TimeBudget(seconds)))


def _clash(word: str, slot: int, grid: Grid) -> Cell | None:
    """The first cell whose given letter differs from the word's."""
    letters = zip(grid.slots[slot].cells, word, strict=True)
    return next((cell for cell, letter in letters if grid[cell] not in (EMPTY, letter)), None)


def _search_with(entry: str, placed: Network, grid: Grid, budget: TimeBudget) -> Generator[None, None, WordVerdict]:
    count = best = 0
    emptied_slots: Counter[str] = Counter()
    for step in budget.limit(Search(placed)):
        if step.kind is StepKind.FOUND:
            count, best = count + 1, max(best, Fill.of(grid, placed.fill_words(step.state)).score)
        elif step.conflict:
            emptied_slots[placed.slots[step.conflict.slot].name] += 1
        yield
    fills = f"{counted(count, 'fill')} {'uses' if count == 1 else 'use'} {entry}"
    if count and budget.is_spent:
        return WordVerdict(f"At least {fills}. The best found so far scores {best}.", is_used=True)
    if count:
        return WordVerdict(f"{fills}. {'It' if count == 1 else 'The best of them'} scores {best}.", is_used=True)
    if budget.is_spent:
        return WordVerdict(f"No crossing rules out {entry}, but no fill with it was found in time.")
    [(worst_slot, _)] = emptied_slots.most_common(1)
    return WordVerdict(f"No fill uses {entry}: every way on is a dead end, most often at {worst_slot}.")
