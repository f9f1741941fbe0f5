"""Where a grid has too many fills to list, scores and hints need fills that are like the player's own."""

from collections.abc import Generator, Sequence
from random import Random
from typing import NamedTuple

from wordtui.games.fill.solution import SECONDS_A_SEARCH, Solution
from wordtui.games.fill.tally import Credit, Tally, best_part
from wordtui.grids.autofill.budget import Budget
from wordtui.grids.autofill.fills import up_to_first
from wordtui.grids.autofill.network import Network
from wordtui.grids.autofill.polish import nicer_fills
from wordtui.grids.grid import Grid, Slot
from wordtui.grids.scoring import Fill
from wordtui.lexicon.lexicon import Lexicon

_STEPS_A_TRY = 2500


class Prospect(NamedTuple):
    solution: Solution
    is_sure: bool  # that the grid cannot be finished, if none of the solution's fills finishes it


class Prospector:
    """One look at the player's letters, as they were when it was made."""

    def __init__(self, grid: Grid, written: Grid, tally: Tally, lexicon: Lexicon) -> None:
        self._grid, self._written, self._tally, self._lexicon = grid, written, tally, lexicon
        self._found: list[Fill] = []
        self._most_points = 0

    def search(self, known: Solution, seconds: float = SECONDS_A_SEARCH) -> Generator[object, None, Prospect]:
        budget = Budget(seconds)
        is_finishable = yield from self._fill(self._written, budget, None)
        if not is_finishable:
            self._most_points = best_part(self._tally, known).score
            by_points = sorted(self._tally.credits, key=lambda credit: -credit.points)
            yield from self._keep_most((), by_points, None, Budget(seconds))
            yield from self._rub_out_one_entry(Budget(seconds))
        solution = Solution.of([*known.fills, *self._found], self._grid, self._lexicon, is_whole=False)
        return Prospect(solution, not budget.is_spent)

    def _keep_most(
        self, kept: tuple[Credit, ...], rest: Sequence[Credit], witness: Fill | None, budget: Budget
    ) -> Generator[None, None, None]:
        """Branch and bound: each completed word in turn is kept, if a fill can have it too, and then left out."""
        if budget.is_spent or not rest or Tally((*kept, *rest)).score <= self._most_points:
            return
        wanted, fill = Tally((*kept, rest[0])), witness
        if not (fill and wanted.within(fill.words) == wanted):
            fill = yield from self._fill(self._with_words(wanted.credits), budget, _STEPS_A_TRY)
        if fill:
            self._most_points = max(self._most_points, self._tally.within(fill.words).score)
            yield from self._keep_most(wanted.credits, rest[1:], fill, budget)
        yield from self._keep_most(kept, rest[1:], witness, budget)

    def _rub_out_one_entry(self, budget: Budget) -> Generator[None, None, None]:
        for slot in sorted(filter(self._own_share, self._grid.slots), key=self._own_share, reverse=True):
            without = self._written.with_letters({cell: self._grid[cell] for cell in slot.cells})
            if (yield from self._fill(without, budget, _STEPS_A_TRY)) or budget.is_spent:
                return

    def _own_share(self, slot: Slot) -> float:
        return sum(self._written[cell] != self._grid[cell] for cell in slot.cells) / len(slot.cells)

    def _with_words(self, credits: Sequence[Credit]) -> Grid:
        cells = (cell for credit in credits for cell in self._grid.slots[credit.slot].cells)
        return self._grid.with_letters({cell: self._written[cell] for cell in cells})

    def _fill(self, grid: Grid, budget: Budget, max_steps: int | None) -> Generator[None, None, Fill | None]:
        found = yield from up_to_first(budget.limit(nicer_fills(Network(grid, self._lexicon), Random(0))), max_steps)
        if not found:
            return None
        self._found.append(Fill.of(self._grid, found.words))
        return self._found[-1]
