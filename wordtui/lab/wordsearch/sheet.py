"""A grid that keeps its score as its cells change, by looking only at the words through each changed cell.

Each cell has a view in each of the four directions: the holes that have their gap there. A view is kept until a
letter that it rests on changes.
"""

from typing import Any, NamedTuple

import numpy as np

from wordtui.lab.jit import Array, helper, inline, kernel
from wordtui.lab.trie import ROOT, child, has_child, is_word
from wordtui.lab.vocabulary import MAX_LETTERS
from wordtui.lab.wordsearch.grid import MAX_SIZE
from wordtui.lab.wordsearch.holes import TURN, Holes

Cell = int  # counted in reading order, on a sheet with a margin
BLANK, WALL = MAX_LETTERS, MAX_LETTERS + 1  # no trie node has either as a child
STRIDE = MAX_SIZE + 2
STEPS = (1, STRIDE, STRIDE + 1, STRIDE - 1)  # for each direction

_MOST_HOLES = (MAX_SIZE // 2 + 1) ** 2  # in a view: the ways to start before the gap and to end after it
_WALK = np.dtype([("place", np.uint32), ("cell", np.uint16), ("step", np.int16)])
_VIEW = np.dtype(
    [
        ("drift", np.int64),  # a checksum of the changes since: 0 again when they are undone
        ("first", np.uint16),  # the view rests on the cells from first to last
        ("last", np.uint16),
        ("count", np.uint32),
        ("holes", np.uint32, (_MOST_HOLES,)),
    ]
)


class Sheet(NamedTuple):
    holes: Holes
    letters: Array  # of each cell
    held: Array  # of each cell: whether moves must leave it alone
    salts: Array  # of each cell, for the checksums
    views: Array  # [cell, direction]
    copies: Array  # of each word, in the grid
    prospects: Array  # of each hole
    walks: Array  # room to work in


def cells_of(height: int, width: int) -> Array:
    return np.add.outer(STRIDE * np.arange(1, height + 1), np.arange(1, width + 1))


def blank_sheet(holes: Holes, cells: Array) -> Sheet:
    letters = np.full(STRIDE * STRIDE, WALL, np.uint8)
    letters[cells] = BLANK
    views = np.zeros((len(letters), len(STEPS)), _VIEW)
    views["drift"] = 1
    return Sheet(
        holes=holes,
        letters=letters,
        held=np.zeros(len(letters), np.bool_),
        salts=np.random.default_rng(0).integers(1 << 52, size=len(letters)),
        views=views,
        copies=np.zeros(len(holes.points), np.uint16),
        prospects=holes.prospects.copy(),
        walks=np.zeros(2 * _MOST_HOLES, _WALK),
    )


@kernel
def write(sheet: Sheet, cells: Array, letters: Array) -> int:
    """Put letters in cells. Returns the change in the score."""
    change = 0
    for index in range(len(cells)):
        change += put(sheet, cells[index], letters[index])
    return change


@helper
def put(sheet: Sheet, cell: Cell, letter: int) -> int:
    """Put a letter in a cell. Returns the change in the score."""
    old = sheet.letters[cell]
    if letter == old:
        return 0
    change = int(letter == BLANK) - int(old == BLANK)
    for direction in range(len(STEPS)):
        view = view_from(sheet, cell, direction)
        for index in range(view.count):
            node = sheet.holes.fillers_of[view.holes[index]]
            if has_child(node, old):
                change += _count_copy(sheet, sheet.holes.fillers[child(node, old)], -1)
            if has_child(node, letter):
                change += _count_copy(sheet, sheet.holes.fillers[child(node, letter)], 1)
        _disturb_views(sheet, cell, direction, sheet.salts[cell] * (np.int64(letter) - np.int64(old)))
    sheet.letters[cell] = letter
    return change


@inline
def view_from(sheet: Sheet, cell: Cell, direction: int) -> Any:
    view = sheet.views[cell, direction]
    if view.drift:
        _look(sheet, view, cell, STEPS[direction])
    return view


@inline
def _look(sheet: Sheet, view: Any, gap: Cell, forward: int) -> None:
    """The walks take turns, with no branches, so that the processor can wait for many nodes at once."""
    walks = sheet.walks
    walks[0].place, walks[0].cell, walks[0].step = ROOT, gap - forward, -forward
    done, queued, count, first, last = 0, 1, 0, gap, gap
    while done < queued:
        place, cell, step = walks[done].place, walks[done].cell, walks[done].step
        node, letter = sheet.holes.nodes[place], sheet.letters[cell]
        first, last = min(first, cell), max(last, cell)
        view.holes[count] = place
        count += is_word(node)
        walks[queued].place, walks[queued].cell, walks[queued].step = child(node, letter), cell + step, step
        queued += has_child(node, letter)
        walks[queued].place, walks[queued].cell, walks[queued].step = child(node, TURN), gap + forward, forward
        queued += has_child(node, TURN)
        done += 1
    for index in range(count):
        view.holes[index] = sheet.holes.hole_at[view.holes[index]]
    view.drift, view.first, view.last, view.count = 0, first, last, count


@inline
def _disturb_views(sheet: Sheet, cell: Cell, direction: int, drift: int) -> None:
    for step in (STEPS[direction], -STEPS[direction]):
        other = cell + step
        while sheet.letters[other] != WALL:
            view = sheet.views[other, direction]
            view.drift += drift * ((view.first <= cell) & (cell <= view.last))
            other += step


@inline
def _count_copy(sheet: Sheet, word: int, more: int) -> int:
    """One copy more or fewer of a word. Returns the change in the score."""
    before = sheet.copies[word]
    after = sheet.copies[word] = before + more
    absent_flips, single_flips = int(before == 0) ^ int(after == 0), int(before == 1) ^ int(after == 1)
    if single_flips:
        letters, starts = sheet.holes.spellings
        end = starts[2 * word + 2]
        for index in range(starts[2 * word], end):
            prospect, bit = sheet.prospects[sheet.holes.hole_of[index]], 1 << letters[index]
            prospect.absent = prospect.absent & ~bit | bit * (after == 0)
            prospect.single = prospect.single & ~bit | bit * (after == 1)
    return int(sheet.holes.points[word] * more * absent_flips)
