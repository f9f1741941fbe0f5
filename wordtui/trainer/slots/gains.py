"""The points that single words would add to a fill."""

from collections.abc import Iterator

from wordtui.grids.grid import EMPTY, Cell, Grid, Slot
from wordtui.grids.scoring import points
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.search import matching

MOST_MENDS = 2

Mends = dict[str, int]  # for each letter that a cell can take, the change in the points of the word that crosses there


def gains(grid: Grid, filled: Grid, candidates: Lexicon, everyday: Lexicon) -> dict[str, int]:
    """The most that each candidate adds to a fill, if it beats a slot's word and its crossings can be mended."""
    best: dict[str, int] = {}
    for slot in grid.slots:
        for word, gain in _gains_in(slot, grid, filled, candidates, everyday):
            if gain > best.get(word, 0) and word not in filled.patterns:
                best[word] = gain
    return best


def _gains_in(
    slot: Slot, grid: Grid, filled: Grid, candidates: Lexicon, everyday: Lexicon
) -> Iterator[tuple[str, int]]:
    pattern, old = grid.text(slot), filled.text(slot)
    old_points = points(old, pattern)
    better = [word for word in matching(pattern, candidates) if points(word, pattern) > old_points]
    crossings = [other for other in grid.slots if other.direction is not slot.direction] if better else []
    mends = {
        slot.cells.index(cell): _mends(other, cell, grid, filled, everyday)
        for other in crossings
        for cell in other.cells
        if cell in slot.cells and grid[cell] == EMPTY
    }
    for word in better:
        broken = [at for at in mends if word[at] != old[at]]
        if len(broken) <= MOST_MENDS and all(word[at] in mends[at] for at in broken):
            yield word, points(word, pattern) - old_points + sum(mends[at][word[at]] for at in broken)


def _mends(slot: Slot, cell: Cell, grid: Grid, filled: Grid, everyday: Lexicon) -> Mends:
    """A slot's mends for a cell. They count from its best word with the old letter, which needs no new word to help."""
    pattern, at = grid.text(slot), slot.cells.index(cell)
    free = [each for each in slot.cells if each == cell or each not in grid.crossings]
    kept = "".join(grid[each] if each in free else filled[each] for each in slot.cells)
    best: dict[str, int] = {}
    for word in (filled.text(slot), *matching(kept, everyday)):
        best[word[at]] = max(best.get(word[at], 0), points(word, pattern))
    return {letter: most - best[filled[cell]] for letter, most in best.items()}
