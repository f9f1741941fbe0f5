"""The Python face of the kernels that change a grid."""

import numpy as np

from wordtui.lab.jit import Array
from wordtui.lab.wordsearch.cell_moves import LANES, redraw_cells
from wordtui.lab.wordsearch.patterns import PatternIndex
from wordtui.lab.wordsearch.scored_grid import BLANK, blank_grid, cells_of, write
from wordtui.lab.wordsearch.word_moves import Gaddag, write_words

Region = tuple[slice, slice]

_CELLS_PER_STEP = 2000  # a few milliseconds
_WORD_SWEEPS = 10  # for each sweep of cells


class Worker:
    """One thread's grid, its score and its scratch arrays."""

    def __init__(self, patterns: PatternIndex, gaddag: Gaddag | None, shape: tuple[int, int]) -> None:
        self._cells = cells_of(*shape)
        self._grid, self._gaddag = blank_grid(patterns, self._cells), gaddag and gaddag.for_thread()
        self._choices = np.append(np.flatnonzero(np.bincount(patterns.strings.letters)), BLANK)
        self._gains = np.zeros(LANES, np.int16)
        self.score = self._cells.size

    @property
    def letters(self) -> Array:
        return np.asarray(self._grid.letters[self._cells])

    def load(self, letters: Array) -> None:
        self.score += write(self._grid, self._cells.ravel(), letters.flatten())

    def fix(self, cells: Array | None) -> None:
        """Keep moves off the cells that are marked, until further notice."""
        self._grid.fixed[self._cells] = False if cells is None else cells

    def step(self, region: Region, odds: Array) -> int:
        """Make a few milliseconds of moves in a region. Returns how many were weighed."""
        cells = self._cells[region].flatten()
        sweeps, tried = -(-_CELLS_PER_STEP // len(cells)), 0
        if self._gaddag:
            change, tried = write_words(self._grid, self._gaddag, cells, odds, _WORD_SWEEPS * sweeps)
            self.score += change
        self.score += redraw_cells(self._grid, cells, self._choices, odds, self._gains, sweeps)
        return tried + sweeps * len(cells)
