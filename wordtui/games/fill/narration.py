"""The inspector's sentence for each step of the search for every fill, and of branch and bound."""

from typing import NamedTuple

from wordtui.grids.autofill.conflicts import describe_conflict
from wordtui.grids.autofill.network import Network
from wordtui.grids.autofill.search import Choice, Scores, Step, StepKind
from wordtui.grids.autofill.tables import WordSet
from wordtui.grids.grid import place_name
from wordtui.grids.scoring import Fill, tile_value
from wordtui.text.messages import counted


class Removal(NamedTuple):
    """The words that a step took from a slot."""

    slot: int
    words: WordSet
    left: int


def removals(step: Step) -> list[Removal]:
    """The words that a step took from each slot, the largest loss first."""
    changes = enumerate(zip(step.before.words, step.state.words, strict=True))
    found = [Removal(slot, before ^ after, after.bit_count()) for slot, (before, after) in changes if before != after]
    return sorted(found, key=lambda removal: -removal.words.bit_count())


def reason_for(choice: Choice, network: Network) -> str:
    """Why the search picked that cell."""
    letters = counted(len(choice.letters), "letter")
    if choice.bound is not None:
        earned = tile_value(network.index.alphabet[choice.letter]) * len(network.slots_at[choice.cell])
        return f"has {letters} left and can earn {counted(earned, 'point')}"
    if choice.failures:
        return f"has {letters} left and has caused {counted(choice.failures, 'dead end')}"
    return f"has the fewest letters left ({len(choice.letters)})"


def narrate(step: Step, network: Network) -> str:
    """A step as a sentence."""
    if step.conflict and not step.choices:
        return f"No fill exists: {describe_conflict(network, step.conflict)}."
    return _narrate_bounded(step, step.scores, network) if step.scores else _narrate_listing(step, network)


def _narrate_listing(step: Step, network: Network) -> str:
    match step.kind:
        case StepKind.START:
            return f"A word stays only if its crossings can match it, which {_effect(step)} before any choice is made."
        case StepKind.FOUND:
            worth = counted(fill_at(step, network).score, "point")
            return f"Every cell is down to one letter, so this is a fill, worth {worth}."
        case StepKind.RESTART:
            return "After so many dead ends the search starts afresh, and will try the cells that caused them sooner."
        case StepKind.BACK:
            onward = f"backs up to {_place(step.choices[-2], network)}" if step.choices[1:] else "is over"
            return f"Every letter for {_place(step.choices[-1], network)} has been tried, so the search {onward}."
    return _narrate_try(step, network)


def _narrate_try(step: Step, network: Network) -> str:
    choice = step.choices[-1]
    place, letter = _place(choice, network), _letter(choice, network)
    if step.conflict:
        return f"{letter} at {place} is a dead end: {describe_conflict(network, step.conflict)}."
    if choice.tried:
        return f"The search tries {letter} next at {place}, which {_effect(step)}."
    reason = reason_for(choice, network)
    return f"{place.capitalize()} {reason}, so the search tries {letter} there, which {_effect(step)}."


def _narrate_bounded(step: Step, scores: Scores, network: Network) -> str:
    best = scores.to_beat
    match step.kind:
        case StepKind.START:
            return f"Matching the crossings {_effect(step)}. With the rest, no fill can score over {scores.bound}."
        case StepKind.FOUND if best < 0:
            return f"This is the first fill, worth {counted(scores.bound, 'point')}. Now only a better one is wanted."
        case StepKind.FOUND:
            return f"This fill is better: {counted(scores.bound, 'point')}, up from {best}."
        case StepKind.PROVED if best < 0:
            return "Every branch has met a dead end, so no fill exists."
        case StepKind.PROVED:
            return f"No branch is left that could beat {best}, so this fill is proved to be the optimum."
    return _narrate_branch(step, scores, network)


def _narrate_branch(step: Step, scores: Scores, network: Network) -> str:
    choice, is_excluded = step.choices[-1], step.kind is StepKind.EXCLUDE
    place, letter = _place(choice, network), _letter(choice, network)
    if step.conflict:
        return f"{'Without' if is_excluded else 'With'} {letter} at {place}, {_failure(step, scores, network)}."
    if is_excluded:
        return f"{letter} at {place} has been tried. Going on without it {_effect(step)}."
    return f"{place.capitalize()} {reason_for(choice, network)}. Trying {letter} there {_effect(step)}."


def _failure(step: Step, scores: Scores, network: Network) -> str:
    """Why a branch ends. Once cheap words have been dropped, a slot that runs dry only shows that no fill is better."""
    assert step.conflict is not None
    best = scores.to_beat
    if best < 0:
        return f"there is a dead end: {describe_conflict(network, step.conflict)}"
    cheap = f"after dropping {counted(scores.cheap_words, 'cheap word')}, " if scores.cheap_words else ""
    if step.conflict.is_cut_off:
        return f"{cheap}the words left score at most {scores.bound}. That cannot beat {best}, so the branch is cut off"
    return f"{cheap}{network.slots[step.conflict.slot].name} has no word left, so no fill here beats {best}"


def _effect(step: Step) -> str:
    removed = sum(removal.words.bit_count() for removal in removals(step))
    chosen = step.choices[-1].cell if step.choices else None
    changes = enumerate(zip(step.before.letters, step.state.letters, strict=True))
    forced = sum(before != after and after.bit_count() == 1 for cell, (before, after) in changes if cell != chosen)
    effect = f"rules out {counted(removed, 'word')}"
    if step.scores and step.scores.cheap_words:
        effect += f" ({step.scores.cheap_words:,} too cheap to beat {step.scores.to_beat})"
    return effect + (f" and forces {counted(forced, 'letter')}" if forced else "")


def fill_at(step: Step, network: Network) -> Fill:
    return Fill.of(network.grid, network.fill_words(step.state))


def _place(choice: Choice, network: Network) -> str:
    return place_name(network.cells[choice.cell])


def _letter(choice: Choice, network: Network) -> str:
    return network.upper(network.index.alphabet[choice.letter])
