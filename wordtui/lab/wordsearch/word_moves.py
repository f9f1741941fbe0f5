"""Write a whole word in at once. Where words are few, one letter at a time would seldom finish any."""

import random

from wordtui.lab.bits import lowest_bit
from wordtui.lab.jit import Array, below, inline, kernel
from wordtui.lab.trie import ROOT, Node, child, has_child, is_word, next_letters
from wordtui.lab.wordsearch.cell_moves import accepts, add_gains, clear_gains, odds_of
from wordtui.lab.wordsearch.grid import MAX_SIZE
from wordtui.lab.wordsearch.holes import TURN
from wordtui.lab.wordsearch.pen import Pen
from wordtui.lab.wordsearch.sheet import STEPS, WALL, Cell, Sheet, put

_LEAST_LIMIT, _MOST_LIMIT = 8, 32  # on the points that a word may spoil
_OTHER_CELLS = 16  # one in so many is tried


@kernel
def write_words(sheet: Sheet, pen: Pen, cells: Array, odds: Array, sweeps: int) -> tuple[int, int]:
    """Try words at each cell with the key letter, and at a few others. Returns the change in score, and the tries."""
    change = tries = 0
    for _ in range(sweeps):
        for cell in cells:
            if sheet.letters[cell] == pen.key or below(_OTHER_CELLS) == 0:
                direction = below(len(STEPS))
                entry, hope = _draw_entry(sheet, pen, cell, direction, odds)
                if entry >= 0:
                    change += _try_entry(sheet, pen, entry, cell, STEPS[direction], hope, odds)
                tries += 1
    return change, tries


@inline
def _draw_entry(sheet: Sheet, pen: Pen, anchor: Cell, direction: int, odds: Array) -> tuple[int, int]:
    """One of the entries that fit here, or -1 to leave the line alone; and about what it would gain."""
    pen.stakes[:] = -1
    root = pen.stems[0]
    root.place, root.offset, root.across, root.along = ROOT, 0, 0, 0
    top, limit = 0, _LEAST_LIMIT + below(_MOST_LIMIT - _LEAST_LIMIT)
    drawn, hope, most, total = -1, 0, 0, 1.0
    while top >= 0:
        stem = pen.stems[top]
        node = pen.nodes[stem.place]
        fresh = _fresh_points(sheet, pen, pen.entry_at[stem.place]) if is_word(node) else 0
        if fresh:
            # Each entry displaces the one drawn so far by its share of the odds so far.
            gain = fresh - stem.across - stem.along
            total, most = total * odds_of(odds, gain - most), max(most, gain)
            total += odds_of(odds, most - gain)
            if random.random() * total < odds_of(odds, most - gain):
                drawn, hope = pen.entry_at[stem.place], gain
        top = _branch(sheet, pen, top, node, anchor, direction, limit)
    return drawn, hope


@inline
def _branch(sheet: Sheet, pen: Pen, top: int, node: Node, anchor: Cell, direction: int, limit: int) -> int:
    """Replace the top stem by those one letter longer that spoil no more than the limit. Returns the new top."""
    stem = pen.stems[top]
    offset, across, along = stem.offset, stem.across, stem.along
    if has_child(node, TURN):
        stem.place, stem.offset = child(node, TURN), -1
        top += 1
    cell, row = anchor + offset * STEPS[direction], MAX_SIZE + offset
    old = sheet.letters[cell]
    letters = 0 if old == WALL else next_letters(node) & ~(1 << TURN)
    if sheet.held[cell]:
        letters &= 1 << old
    if letters and pen.stakes[row] < 0:
        _weigh_cell(sheet, pen, cell, direction, row)
    while letters:
        letter, longer = lowest_bit(letters), pen.stems[top]
        letters &= letters - 1
        longer.place, longer.offset = child(node, letter), offset + (1 if offset >= 0 else -1)
        longer.across = across + pen.gains[row, old] - pen.gains[row, letter]
        longer.along = max(along, pen.stakes[row] * (letter != old))
        top += longer.across + longer.along <= limit
    return top - 1


@inline
def _weigh_cell(sheet: Sheet, pen: Pen, cell: Cell, direction: int, row: int) -> None:
    gains = pen.gains[row]
    gains[:] = 0
    add_gains(sheet, cell, direction, gains)
    pen.stakes[row] = gains[sheet.letters[cell]]
    clear_gains(gains)
    for turn in range(1, len(STEPS)):
        add_gains(sheet, cell, (direction + turn) % len(STEPS), gains)


@inline
def _fresh_points(sheet: Sheet, pen: Pen, entry: int) -> int:
    points = 0
    for word in pen.parts.letters[pen.parts.starts[entry] : pen.parts.starts[entry + 1]]:
        points += sheet.holes.points[word] * (sheet.copies[word] == 0)
    return points


@inline
def _try_entry(sheet: Sheet, pen: Pen, entry: int, anchor: Cell, step: int, hope: int, odds: Array) -> int:
    """Write it, and take it back if it turns out much worse than was hoped. Returns the change in the score."""
    letters = pen.entries.letters[pen.entries.starts[entry] : pen.entries.starts[entry + 1]]
    start, change = anchor - step * pen.anchors[entry], 0
    for index in range(len(letters)):
        pen.erased[index] = sheet.letters[start + step * index]
        change += put(sheet, start + step * index, letters[index])
    if not accepts(odds, min(hope, 0) - change):
        for index in range(len(letters)):
            change += put(sheet, start + step * index, pen.erased[index])
    return change
