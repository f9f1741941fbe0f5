"""The optimiser's main move: draw a cell's letter afresh, weighing all the letters at once.

A move takes `odds`: for each number of points, how likely a choice that loses so many is, beside the best choice.
"""

import random

import numpy as np

from wordtui.lab.jit import Array, inline, kernel
from wordtui.lab.wordsearch.sheet import BLANK, STEPS, Cell, Sheet, put, view_from

LANES = 32  # gains are weighed for this many letters, which fills the processor's vector registers


@kernel
def redraw_cells(sheet: Sheet, cells: Array, choices: Array, odds: Array, gains: Array, sweeps: int) -> int:
    """Returns the change in the score."""
    change = 0
    for _ in range(sweeps):
        for cell in cells:
            if sheet.held[cell]:
                continue
            clear_gains(gains)
            for direction in range(len(STEPS)):
                add_gains(sheet, cell, direction, gains)
            old = sheet.letters[cell]
            letter = _draw(gains, choices, odds, old)
            if letter != old:
                gained = put(sheet, cell, letter)
                change += gained
                if not accepts(odds, gains[letter] - gains[old] - gained):
                    change += put(sheet, cell, old)
    return change


@inline
def clear_gains(gains: Array) -> None:
    for letter in range(LANES):
        gains[letter] = letter == BLANK


@inline
def add_gains(sheet: Sheet, cell: Cell, direction: int, gains: Array) -> None:
    """Estimate what each letter is worth in a cell. It errs where one letter would spell the same word twice."""
    view, own = view_from(sheet, cell, direction), 1 << sheet.letters[cell]
    for index in range(view.count):
        prospect = sheet.prospects[view.holes[index]]
        scoring = np.uint32(prospect.absent | prospect.single & own)
        doubled, length = np.uint32(scoring & prospect.doubled), np.int32(prospect.length)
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
