"""The smallest improvement on a fill: the search for it, and the hints that lead to it."""

from collections.abc import Generator, Sequence
from random import Random

from wordtui.games.fill.hints import FillHint, HintStage, unwritten
from wordtui.games.fill.solution import FillSolution, counts_as_everyday, everyday_words
from wordtui.grids.autofill.branch_and_bound import BranchAndBound
from wordtui.grids.autofill.fills import TimeBudget, fills_of
from wordtui.grids.autofill.network import Conflict, Network, State
from wordtui.grids.autofill.tables import LetterSet, WordSet
from wordtui.grids.autofill.upper_bounds import UpperBounds
from wordtui.grids.grid import Grid, fits
from wordtui.grids.scoring import Fill, points, tile_value
from wordtui.lexicon.lexicon import Lexicon

_SEARCH_SECONDS = 1.0  # a dealt grid needs a small part of this
_SLOTS_TO_NAME = 3
# What a word adds to a fill's distance from the grid. Each outweighs any number of the next.
_OBSCENE, _UNUSUAL, _CLASHING, _UNWRITTEN = 1 << 30, 1 << 20, 1 << 10, 1


class _FewChanges(BranchAndBound):
    """Branch and bound among the fills that differ from one in at most so many words."""

    def __init__(self, bounds: UpperBounds, network: Network, fill: Fill, most: int, allowed: list[WordSet]) -> None:
        self._own = [table.only(word) for table, word in zip(network.tables, fill.words, strict=True)]
        self._least_kept = len(self._own) - most
        super().__init__(network, bounds, fill.score, Random(0), list(map(int.__or__, allowed, self._own)))

    def _assign(self, state: State, cell: int, letters: LetterSet) -> Conflict | None:
        if conflict := super()._assign(state, cell, letters):
            return conflict
        kept = [slot for slot, word in enumerate(self._own) if state.words[slot] & word]
        if len(kept) != self._least_kept:
            return Conflict(0, is_cut_off=True) if len(kept) < self._least_kept else None
        for slot in kept:
            state.words[slot] = self._own[slot]
        return self.network.propagate(state, dict.fromkeys(kept, 1))


def find_improvement(fill: Fill, grid: Grid, lexicon: Lexicon) -> Generator[None, None, Fill | None]:
    """The best of the better fills that change fewest words, bringing in only everyday words if that can be done."""
    network = Network(grid, lexicon)
    bounds, slots = UpperBounds(network), len(grid.slots)
    for allowed in everyday_words(network), [table.wanted for table in network.tables]:
        budget, best = TimeBudget(_SEARCH_SECONDS), None
        for most in range(1, slots + 1):
            for found in budget.limit(fills_of(_FewChanges(bounds, network, fill, most, allowed))):
                best = found or best
                yield
            if best:
                return best
    return None


def improvement_hint(
    last: FillHint | None, kept: Fill, grid: Grid, written: Grid, solution: FillSolution, lexicon: Lexicon
) -> FillHint | None:
    """The hint after `last` toward the nearest fill that beats `kept`: where it is, its new letter, and its word."""
    if not (goal := _nearest_better(kept, written, solution, lexicon)):
        return None
    changed = [slot for slot, word in enumerate(goal.words) if word != written.patterns[slot]]
    own = [slot for slot in changed if goal.words[slot] == kept.words[slot]]  # rubbed out, and so no secret
    if not (changed := [slot for slot in changed if slot not in own]):
        text = (
            f"For a fill worth {goal.score}, put {lexicon.upper(kept.words[own[0]])} back in {grid.slots[own[0]].name}."
        )
        return FillHint(HintStage.CHECK, own[0], False, text)
    if last and last.slot in changed and last.word == goal.words[last.slot]:
        if last.stage is not HintStage.PLACE:
            return last.revealing(grid, lexicon)
        letter = max((letter for _, letter in unwritten(last.word, last.slot, written)), key=tile_value)
        text = f"It brings the letter {lexicon.upper(letter)} into {grid.slots[last.slot].name}."
        return last._replace(stage=HintStage.NEW_LETTER, text=text)

    def gain(slot: int) -> int:
        return points(goal.words[slot], grid.patterns[slot]) - points(kept.words[slot], grid.patterns[slot])

    changed.sort(key=gain, reverse=True)
    text = f"A fill worth {goal.score} changes {_slot_names(changed, grid)}."
    return FillHint(HintStage.PLACE, changed[0], True, text, goal.words[changed[0]])


def _nearest_better(kept: Fill, written: Grid, solution: FillSolution, lexicon: Lexicon) -> Fill | None:
    def distance(slot: int, word: str) -> int:
        pattern, is_new = written.patterns[slot], word not in (kept.words[slot], written.patterns[slot])
        return (
            _OBSCENE * (is_new and lexicon.is_obscene(word))
            + _UNUSUAL * (is_new and not counts_as_everyday(word, lexicon))
            + _CLASHING * (not fits(word, pattern))
            + _UNWRITTEN * (word != pattern)
        )

    better = [fill for fill in solution.fills if fill.score > kept.score]
    ranked = (
        (cost >= _UNUSUAL, cost % _UNUSUAL, number)
        for number, cost in enumerate(solution.costs(better, distance))
        if cost < _OBSCENE
    )
    return better[nearest[-1]] if (nearest := min(ranked, default=None)) else None


def _slot_names(slots: Sequence[int], grid: Grid) -> str:
    *others, last = names = [grid.slots[slot].name for slot in slots]
    if len(names) > _SLOTS_TO_NAME:
        return f"{names[0]} and {len(others)} other words"
    return f"{', '.join(others)} and {last}" if others else last
