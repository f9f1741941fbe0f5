"""The optimiser's main move: draw a cell's letter afresh, weighing all the letters at once.

A move takes `odds`: for each number of points, how likely a choice that loses so many is, beside the best choice. Each
method of search gives its own odds for a temperature.
"""

import random
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from wordtui.lab.jit import Array, inline, kernel
from wordtui.lab.wordsearch.scored_grid import BLANK, STEPS, Cell, ScoredGrid, matches_at, put

LANES = 32  # gains are weighed for this many letters, which fills the processor's vector registers

_LOSSES = np.arange(100)  # any greater loss has the odds of the last
_THRESHOLD_PER_DEGREE = 2.5


@kernel
def redraw_cells(grid: ScoredGrid, cells: Array, choices: Array, odds: Array, gains: Array, sweeps: int) -> int:
    """Sweep over the cells, and draw each one's letter by its odds. Returns the change in the score."""
    change = 0
    for _ in range(sweeps):
        for cell in cells:
            if grid.fixed[cell]:
                continue
            clear_gains(gains)
            for direction in range(len(STEPS)):
                add_gains(grid, cell, direction, gains)
            old = grid.letters[cell]
            letter = _draw(gains, choices, odds, old)
            if letter != old:
                gained = put(grid, cell, letter)
                change += gained
                if not accepts(odds, gains[letter] - gains[old] - gained):
                    change += put(grid, cell, old)
    return change


@inline
def clear_gains(gains: Array) -> None:
    for letter in range(LANES):
        gains[letter] = letter == BLANK


@inline
def add_gains(grid: ScoredGrid, cell: Cell, direction: int, gains: Array) -> None:
    """Estimate what each letter is worth in a cell. It errs where one letter would spell the same word twice."""
    matches, own = matches_at(grid, cell, direction), 1 << grid.letters[cell]
    for index in range(matches.count):
        mask = grid.masks[matches.patterns[index]]
        scoring = np.uint32(mask.absent | mask.single & own)
        doubled, length = np.uint32(scoring & mask.doubled), np.int32(mask.length)
        for letter in range(LANES):
            gains[letter] += (length if scoring & (1 << letter) else 0) + (length if doubled & (1 << letter) else 0)


@inline
def accepts(odds: Array, loss: int) -> bool:
    return random.random() < odds_of(odds, loss)


@inline
def odds_of(odds: Array, loss: int) -> float:
    return float(odds[min(max(loss, 0), len(odds) - 1)])


@inline
def _draw(gains: Array, choices: Array, odds: Array, old: int) -> int:
    """A letter at random, each by the odds of what it loses against the best."""
    most = 0
    for letter in range(LANES):
        most = max(most, gains[letter])
    total = 0.0
    for letter in choices:
        total += odds_of(odds, most - gains[letter])
    left = total * random.random() - odds_of(odds, most - gains[old])
    if left >= 0:  # seldom, once the grid is good
        for letter in choices:
            left -= odds_of(odds, most - gains[letter]) * (letter != old)
            if left < 0:
                return int(letter)
    return old


class Method(NamedTuple):
    """A rule for accepting changes."""

    odds_at: Callable[[float], Array]
    cools: bool = True  # and so gains by taking its time


def _annealing(temperature: float) -> Array:
    return np.asarray(np.exp(-_LOSSES / temperature))


def _threshold_accepting(temperature: float) -> Array:
    return np.where(_THRESHOLD_PER_DEGREE * temperature >= _LOSSES, 1.0, 0.0)


def _climbing(_temperature: float) -> Array:
    return np.where(_LOSSES == 0, 1.0, 0.0)


METHODS = {
    "anneal": Method(_annealing),
    "threshold": Method(_threshold_accepting),
    "climb": Method(_climbing, cools=False),
}
