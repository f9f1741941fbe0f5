"""What the inspector shows of the searches for fills: their steps, and why a word can or cannot be used."""

from collections import Counter
from collections.abc import Generator, Iterator
from random import Random
from sys import getsizeof
from typing import NamedTuple

from wordtui.games.fill.narration import fill_at
from wordtui.games.fill.round import FillRound
from wordtui.games.fill.solution import SEARCH_SECONDS
from wordtui.grids.autofill.branch_and_bound import BranchAndBound
from wordtui.grids.autofill.conflicts import describe_conflict, initial_conflict
from wordtui.grids.autofill.fills import TimeBudget, better_fills
from wordtui.grids.autofill.network import Network
from wordtui.grids.autofill.search import Choice, Search, Step, StepKind
from wordtui.grids.autofill.upper_bounds import UpperBounds
from wordtui.grids.grid import EMPTY, Cell, Grid, place_name
from wordtui.grids.scoring import Fill
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.step_history import StepCategory, StepHistory
from wordtui.text.messages import counted

_HISTORY_BYTES = 80_000_000
_BYTES_PER_CELL = 50  # its set of letters, and its place in the stack of choices
_MOST_KEPT = 20_000
_SECONDS_TO_MEASURE = 2.0
_SECONDS_TO_COUNT = 1.0
_CATEGORIES = {
    StepKind.EXCLUDE: StepCategory.BACKTRACK,
    StepKind.BACK: StepCategory.BACKTRACK,
    StepKind.FOUND: StepCategory.ANSWER,
}


def is_solved_by_bounding(round: FillRound) -> bool:
    """Whether branch and bound gives the round's optimum. A dealt grid that is not yet solved is taken to need it."""
    if round.solution is None:
        return round.level is not None
    return not round.solution.is_whole and (round.level is not None or round.result().is_proved)


def steps_of(network: Network, *, wants_best: bool = False) -> Iterator[Step]:
    """The steps of branch and bound with no score to beat, or else of the search for every fill."""
    return iter(BranchAndBound(network, UpperBounds(network), -1, Random(0)) if wants_best else Search(network))


def history_of(network: Network, *, wants_best: bool = False) -> StepHistory[Step]:
    return StepHistory(
        lambda: steps_of(network, wants_best=wants_best),
        lambda step: StepCategory.PRUNED if step.conflict else _CATEGORIES.get(step.kind, StepCategory.ONWARD),
        history_limit(network),
    )


def history_limit(network: Network) -> int:
    """How many steps a history keeps: as many as would fit if each changed every slot and cell."""
    step_bytes = sum(getsizeof(table.everything) for table in network.tables) + _BYTES_PER_CELL * len(network.cells)
    return min(round(_HISTORY_BYTES // step_bytes, -1), _MOST_KEPT)


def count_steps(network: Network, *, wants_best: bool = False) -> Generator[None, None, int | None]:
    """Count the steps of the search. Returns None if it is too long to run ahead of time."""
    budget, count = TimeBudget(_SECONDS_TO_MEASURE), 0
    for _ in budget.limit(steps_of(network, wants_best=wants_best)):
        count += 1
        yield
    return None if budget.is_spent else count


def current_choices(step: Step) -> tuple[Choice, ...]:
    """The choices whose letters are in the grid after this step."""
    return step.choices[:-1] if step.kind in (StepKind.BACK, StepKind.EXCLUDE) else step.choices


def emptied_slot(step: Step) -> int | None:
    """The slot that ran out of words at this step, if one did."""
    return step.conflict.slot if step.conflict and not step.conflict.is_cut_off else None


def best_so_far(step: Step) -> int | None:
    """The score of the best fill that branch and bound has found, up to and including this step."""
    if not step.scores:
        return None
    best = step.scores.bound if step.kind is StepKind.FOUND else step.scores.to_beat
    return best if best >= 0 else None


def branch_bound(step: Step) -> int | None:
    """The most that the words left after a step of branch and bound could score, unless a slot has none."""
    is_bounded = emptied_slot(step) is None and step.kind is not StepKind.PROVED
    return step.scores.bound if step.scores and is_bounded else None


def focus_slot(step: Step, network: Network) -> int:
    """The slot to show: the one that ran out of words, or else the chosen cell's slot that had more words."""
    if (emptied := emptied_slot(step)) is not None:
        return emptied
    through = [slot for slot, _ in network.slots_at[step.choices[-1].cell]] if step.choices else [0]
    return max(through, key=lambda slot: step.before.words[slot].bit_count())


def trace_record(step: Step, network: Network) -> dict[str, object]:
    """A step as `--trace` prints it."""
    fields: dict[str, object] = {"step": step.kind, "depth": len(step.choices)}
    if step.scores:
        fields |= {"best": best_so_far(step), "bound": branch_bound(step), "cheap": step.scores.cheap_words}
    if step.kind is StepKind.FOUND:
        return fields | {"grid": network.partial_grid(step.state).rows, "score": fill_at(step, network).score}
    if step.choices:
        choice, alphabet = step.choices[-1], network.index.alphabet
        fields["cell"] = network.cells[choice.cell]
        fields["letters"] = "".join(alphabet[letter] for letter in choice.letters)
        if step.kind is not StepKind.BACK:
            fields["letter"] = alphabet[choice.letter]
    if (emptied := emptied_slot(step)) is not None:
        fields["slot"] = network.slots[emptied].name
    elif step.conflict:
        fields["cut_off"] = True
    return fields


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
    return (yield from _search_with(f"{shown} as {name}", placed, grid, seconds))


def _clash(word: str, slot: int, grid: Grid) -> Cell | None:
    """The first cell whose given letter differs from the word's."""
    letters = zip(grid.slots[slot].cells, word, strict=True)
    return next((cell for cell, letter in letters if grid[cell] not in (EMPTY, letter)), None)


def _search_with(entry: str, placed: Network, grid: Grid, seconds: float) -> Generator[None, None, WordVerdict]:
    """Count the fills that have the entry. If there are too many, branch and bound finds the best of them."""
    count = best = 0
    emptied_slots: Counter[str] = Counter()
    for step in (budget := TimeBudget(min(seconds, _SECONDS_TO_COUNT))).limit(Search(placed)):
        if step.kind is StepKind.FOUND:
            count, best = count + 1, max(best, Fill.of(grid, placed.fill_words(step.state)).score)
        elif step.conflict:
            emptied_slots[placed.slots[step.conflict.slot].name] += 1
        yield
    is_counted = not budget.is_spent
    if not is_counted:
        for fill in (budget := TimeBudget(seconds)).limit(better_fills(placed, Random(0))):
            if fill:
                count, best = max(count, 1), max(best, Fill.of(grid, fill.words).score)
            yield
    if count:
        return WordVerdict(_tally(entry, count, best, is_counted=is_counted, is_proved=not budget.is_spent), True)
    if budget.is_spent:
        return WordVerdict(f"No crossing rules out {entry}, but no fill with it was found in time.")
    worst = "".join(f", most often at {slot}" for slot, _ in emptied_slots.most_common(1))
    return WordVerdict(f"No fill uses {entry}: every way on is a dead end{worst}.")


def _tally(entry: str, count: int, best: int, *, is_counted: bool, is_proved: bool) -> str:
    fills = f"{counted(count, 'fill')} {'uses' if count == 1 else 'use'} {entry}"
    if is_counted:
        return f"{fills}. {'It' if count == 1 else 'The best of them'} scores {best}."
    return f"At least {fills}. The best {'of all' if is_proved else 'found so far'} scores {best}."
