"""The optimiser's main move: resample one cell's letter, scoring all the candidate letters at once."""

from wordtui.lab import simd
from wordtui.lab.jit import Array, kernel, lowest_bit, random_below, signed, unsigned
from wordtui.lab.simd import LANES
from wordtui.lab.wordsearch.acceptance import accepts
from wordtui.lab.wordsearch.scored_grid import BLANK, STEPS, ScoredGrid, add_gains, prefetch_after, put


@kernel
def redraw_cells(
    grid: ScoredGrid, cells: Array, sweeps: int, noise: Array, bias: Array, least_gain: int, gains: Array
) -> int:
    """Give each cell, `sweeps` times, the letter with the highest gain + bias + noise. Returns the score change.

    A letter that gains less than `least_gain` is not drawn. `gains` is scratch space.
    """
    change = 0
    for _ in range(sweeps):
        for cell in cells:
            prefetch_after(grid, cell)
            sums = simd.only(BLANK, 1)
            for direction in range(len(STEPS)):
                sums = add_gains(grid, cell, direction, sums)
            letter = lowest_bit(simd.best_lanes(sums, least_gain, bias, noise, random_below(len(noise) - LANES)))
            old = signed(grid.letters[unsigned(cell)])
            if letter != old:
                simd.store(gains, 0, sums)
                gained = put(grid, cell, letter)
                if not accepts(noise, signed(gains[letter]) - signed(gains[old]) - gained):
                    gained += put(grid, cell, old)
                change += gained
    return change
