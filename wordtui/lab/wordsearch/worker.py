"""The Python wrapper around the kernels that change a word search grid."""

import numpy as np

from wordtui.lab.jit import Array, fill_uniform
from wordtui.lab.simd import LANES
from wordtui.lab.wordsearch.acceptance import AcceptanceRule
from wordtui.lab.wordsearch.cell_moves import redraw_cells
from wordtui.lab.wordsearch.gaddag import Gaddag
from wordtui.lab.wordsearch.patterns import PatternIndex
from wordtui.lab.wordsearch.scored_grid import BLANK, blank_grid, cells_of, write
from wordtui.lab.wordsearch.word_moves import write_words

Region = tuple[slice, slice]

_NOISE_SIZE = 2048  # random numbers, which a step uses over and over
_CELLS_PER_STEP = 16_000  # a few milliseconds
_FREQUENCY_WEIGHT = 0.28  # a letter is drawn in proportion to this power of its frequency in the grid
_ROUNDS_PER_STEP, _CELLS_PER_ROUND, _WORD_SWEEPS = 4, 450, 15
_LUCK = 0.7  # standard deviations of the noise


class Worker:
    """One thread's working grid, with its score and the methods that make annealing moves on it."""

    def __init__(self, index: PatternIndex, gaddag: Gaddag | None, shape: tuple[int, int], cell_heat: float) -> None:
        """Start with a blank grid. With a GADDAG, word moves are made too, and `cell_heat` scales cell moves' noise."""
        self._cells = cells_of(*shape)
        self._grid, self._gaddag = blank_grid(index, self._cells), gaddag and gaddag.for_thread()
        self._is_free, self._cell_heat = np.ones(shape, np.bool_), cell_heat
        self._no_bias = np.full(LANES, -np.inf, np.float32)  # for the lanes that are no letter of the list
        self._no_bias[index.words.letters] = self._no_bias[BLANK] = 0
        self._uniform, self._gains = np.zeros(_NOISE_SIZE), np.zeros(LANES, np.uint8)
        self.score = self._cells.size

    @property
    def letters(self) -> Array:
        return np.asarray(self._grid.letters[self._cells])

    def load(self, letters: Array) -> None:
        self.score += write(self._grid, self._cells.ravel(), letters.flatten())

    def fix(self, cells: Array | None) -> None:
        """Lock the cells in a boolean mask against moves, and unlock the rest. None unlocks every cell."""
        self._is_free[:] = True if cells is None else ~cells
        if self._gaddag:
            self._gaddag.fixed[self._cells] = ~self._is_free

    def step(self, region: Region, rule: AcceptanceRule, temperature: float) -> int:
        """Make a few milliseconds of moves in a region. Returns the number of moves tried."""
        fill_uniform(self._uniform)
        noise = rule.noise(self._uniform, temperature).astype(np.float32)
        if self._gaddag:
            return sum(self._write_words(self._gaddag, region, noise) for _ in range(_ROUNDS_PER_STEP))
        bias = self._frequency_bias(temperature if rule.uses_temperature else 0)
        return self._redraw_cells(region, _CELLS_PER_STEP, noise, bias, least_gain=0)

    def _write_words(self, gaddag: Gaddag, region: Region, noise: Array) -> int:
        """Make word moves, then cell moves, and return the number of moves tried."""
        cells = self._cells[region].flatten()
        sweeps, luck = _WORD_SWEEPS * -(-_CELLS_PER_ROUND // len(cells)), float(noise.mean() + _LUCK * noise.std())
        change, tried = write_words(self._grid, gaddag, cells, sweeps, noise, luck)
        self.score += change
        cell_noise = noise * np.float32(self._cell_heat)
        # Where words are few, a letter that is in none of them is never drawn: such letters would melt the grid.
        return tried + self._redraw_cells(region, _CELLS_PER_ROUND, cell_noise, self._no_bias, least_gain=1)

    def _redraw_cells(self, region: Region, moves: int, noise: Array, bias: Array, least_gain: int) -> int:
        cells = self._cells[region][self._is_free[region]]
        sweeps = -(-moves // max(len(cells), 1))
        self.score += redraw_cells(self._grid, cells, sweeps, noise, bias, least_gain, self._gains)
        return sweeps * len(cells)

    def _frequency_bias(self, temperature: float) -> Array:
        counts = np.bincount(self.letters.ravel(), minlength=LANES)
        counts[BLANK] = 0  # or an erased region would keep itself empty
        return np.asarray(self._no_bias + _FREQUENCY_WEIGHT * temperature * np.log1p(counts), np.float32)
