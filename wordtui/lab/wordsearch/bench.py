"""Where one thread works on a grid."""

import numpy as np

from wordtui.lab.jit import Array
from wordtui.lab.wordsearch.cell_moves import LANES, redraw_cells
from wordtui.lab.wordsearch.holes import Holes
from wordtui.lab.wordsearch.pen import Pen
from wordtui.lab.wordsearch.sheet import BLANK, blank_sheet, cells_of, write
from wordtui.lab.wordsearch.word_moves import write_words

Region = tuple[slice, slice]

_CELLS_PER_BOUT = 2000  # a few milliseconds
_WORD_SWEEPS = 10  # for each sweep of cells


class Bench:
    def __init__(self, holes: Holes, pen: Pen | None, shape: tuple[int, int]) -> None:
        self._cells = cells_of(*shape)
        self._sheet, self._pen = blank_sheet(holes, self._cells), pen and pen.for_thread()
        self._choices = np.append(np.flatnonzero(np.bincount(holes.spellings.letters)), BLANK)
        self._gains = np.zeros(LANES, np.int16)
        self.score = self._cells.size

    @property
    def letters(self) -> Array:
        return np.asarray(self._sheet.letters[self._cells])

    def load(self, letters: Array) -> None:
        self.score += write(self._sheet, self._cells.ravel(), letters.flatten())

    def hold(self, cells: Array | None) -> None:
        """Keep moves off the cells that are marked, until further notice."""
        self._sheet.held[self._cells] = False if cells is None else cells

    def work(self, region: Region, odds: Array) -> int:
        """One bout of moves. Returns how many were weighed."""
        cells = self._cells[region].flatten()
        sweeps, tried = -(-_CELLS_PER_BOUT // len(cells)), 0
        if self._pen:
            change, tried = write_words(self._sheet, self._pen, cells, odds, _WORD_SWEEPS * sweeps)
            self.score += change
        self.score += redraw_cells(self._sheet, cells, self._choices, odds, self._gains, sweeps)
        return tried + sweeps * len(cells)
