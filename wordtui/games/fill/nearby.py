"""The search for fills near the player's letters. Scores and hints need it when a grid has too many fills to list."""

from collections.abc import Generator, Sequence
from random import Random
from typing import NamedTuple

from wordtui.games.fill.improvement import find_improvement
from wordtui.games.fill.scoring import Scorecard, ScoredWord, best_within_one_fill
from wordtui.games.fill.solution import SEARCH_SECONDS, FillSolution
from wordtui.grids.autofill.fills import TimeBudget, until_first_fill
from wordtui.grids.autofill.network import Network
from wordtui.grids.grid import Grid, Slot
from wordtui.grids.scoring import Fill
from wordtui.lexicon.lexicon import Lexicon

_STEPS_PER_TRY = 2500


class NearbySearchResult(NamedTuple):
    """The fills that a NearbySearch found, and the letters that it started from."""

    written: Grid
    started_from: FillSolution | None  # the round's solution when the search began
    solution: FillSolution  # every fill that is known now
    is_certain: bool  # that the letters cannot be finished, if none of those fills finishes them
    latest: Fill | None = None  # the fill found last, which the next search tries first
    improved: Fill | None = None  # a fill whose smallest improvement is among them, if it has any


class NearbySearch:
    """A search for fills that keep as much as they can of the player's letters at one moment."""

    def __init__(self, grid: Grid, written: Grid, scorecard: Scorecard, lexicon: Lexicon) -> None:
        self._grid, self._written, self._scorecard, self._lexicon = grid, written, scorecard, lexicon
        self._found: list[Fill] = []
        self._most_points = 0

    def search(
        self, solution: FillSolution | None, earlier: NearbySearchResult | None, to_improve: Fill | None
    ) -> Generator[object, None, NearbySearchResult]:
        """Add to the fills of a solution and of the search before, where there are such."""
        known, grid, lexicon = solution or FillSolution(), self._grid, self._lexicon
        if earlier and earlier.solution is not solution:
            known = known.with_fills(earlier.solution.fills, grid, lexicon)
        self._found = [earlier.latest] if earlier and earlier.latest else []
        budget = TimeBudget(SEARCH_SECONDS)
        if not (known.has_fill_with(self._written) or (yield from self._fill(self._written, budget, None))):
            self._most_points = best_within_one_fill(self._scorecard, known).score
            words = (scored for scored in self._scorecard.scored_words if scored.word in lexicon)
            by_points = sorted(words, key=lambda scored: -scored.points)
            yield from self._keep_most((), by_points, None, TimeBudget(SEARCH_SECONDS))
            if not to_improve:  # only the hints toward a first fill name an entry that blocks
                yield from self._erase_one_entry(TimeBudget(SEARCH_SECONDS))
        is_new = to_improve and not (earlier and earlier.improved == to_improve)
        better = (yield from find_improvement(to_improve, grid, lexicon)) if to_improve and is_new else None
        known = known.with_fills(filter(None, [*self._found, better]), grid, lexicon)
        latest = next(reversed(self._found), None)
        return NearbySearchResult(self._written, solution, known, not budget.is_spent, latest, to_improve)

    def _keep_most(
        self, kept: tuple[ScoredWord, ...], rest: Sequence[ScoredWord], witness: Fill | None, budget: TimeBudget
    ) -> Generator[None, None, None]:
        """Find the fill that keeps the most points, by branch and bound over the completed words."""
        if budget.is_spent or not rest or Scorecard((*kept, *rest)).score <= self._most_points:
            return
        wanted, fill = Scorecard((*kept, rest[0])), witness
        if not (fill and wanted.within(fill.words) == wanted):
            fill = yield from self._fill(self._with_words(wanted.scored_words), budget, _STEPS_PER_TRY)
        if fill:
            self._most_points = max(self._most_points, self._scorecard.within(fill.words).score)
            yield from self._keep_most(wanted.scored_words, rest[1:], fill, budget)
        yield from self._keep_most(kept, rest[1:], witness, budget)

    def _erase_one_entry(self, budget: TimeBudget) -> Generator[None, None, None]:
        """Find a fill that keeps all but one entry, so that a hint can name that entry."""
        for slot in sorted(filter(self._own_share, self._grid.slots), key=self._own_share, reverse=True):
            without = self._written.with_letters({cell: self._grid[cell] for cell in slot.cells})
            if (yield from self._fill(without, budget, _STEPS_PER_TRY)) or budget.is_spent:
                return

    def _own_share(self, slot: Slot) -> float:
        return sum(self._written[cell] != self._grid[cell] for cell in slot.cells) / len(slot.cells)

    def _with_words(self, scored_words: Sequence[ScoredWord]) -> Grid:
        cells = (cell for scored in scored_words for cell in self._grid.slots[scored.slot].cells)
        return self._grid.with_letters({cell: self._written[cell] for cell in cells})

    def _fill(self, grid: Grid, budget: TimeBudget, max_steps: int | None) -> Generator[None, None, Fill | None]:
        """Find a fill that has the grid's letters."""
        from wordtui.grids.autofill.quality import quality_fills

        if self._found and self._found[-1].written_in(self._grid).extends(grid):
            return self._found[-1]
        found = yield from until_first_fill(
            budget.limit(quality_fills(Network(grid, self._lexicon), Random(0))), max_steps
        )
        if not found:
            return None
        self._found.append(Fill.of(self._grid, found.words))
        return self._found[-1]
