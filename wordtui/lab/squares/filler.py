"""The kernel that fills word squares under a given top row, cell by cell in reading order.

The letters that can go in a cell are the children that its row's node and its column's node have in common. Drafts are
extended a batch at a time, so that the inner loop has no branch that depends on the words.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from wordtui.lab.bits import Bits, lowest_bit
from wordtui.lab.jit import Array, inline, kernel, unsigned
from wordtui.lab.trie import ROOT, Place, Trie, child, next_letters

MAX_SIZE = 7

# The places in the trie of each row and column so far, and the letters left to try in the next cell: one cache line.
_DRAFT = np.dtype([("rows", np.uint32, (MAX_SIZE + 1,)), ("columns", np.uint32, (MAX_SIZE,)), ("untried", np.uint32)])
_BATCH = 128
_BATCHES_PER_CALL = 50_000
_SQUARES_PER_CALL = 1 << 13


class Frame(NamedTuple):
    """A search that can stop and go on."""

    nodes: Array
    top: Array  # the letters of the top row
    top_places: Array  # of its first 0, 1, 2… letters
    drafts: Array  # [cells filled]
    done: Array  # [cells filled]: the drafts from `done` up to `made` wait to be extended
    made: Array
    is_used: Array  # for each place: room to look for a repeated word


def squares_under(top: Array, trie: Trie) -> Iterator[Array]:
    """Batches of squares, in order, some of them empty. A square is the places of its rows in the trie."""
    levels = len(top) ** 2 + 1
    done, made = np.zeros(levels, np.int64), np.zeros(levels, np.int64)
    top_places, drafts = np.zeros(len(top), np.uint32), np.zeros((levels, _BATCH), _DRAFT)
    frame = Frame(trie.nodes, top, top_places, drafts, done, made, np.zeros(len(trie.nodes), np.uint8))
    frame.drafts["untried"][0, 0], made[0] = 1 << int(top[0]), 1
    filled = 0
    while filled >= 0:
        squares = np.empty((_SQUARES_PER_CALL + _BATCH, len(top)), np.uint32)
        filled, count = _fill(frame, filled, squares)
        yield squares[:count]


@kernel
def _fill(frame: Frame, filled: int, squares: Array) -> tuple[int, int]:
    """Go on for a while. Returns the level to go on from, or -1 at the end, and the number of squares."""
    size, count = len(frame.top), 0
    for index in range(1, size):
        frame.top_places[index] = child(frame.nodes[frame.top_places[index - 1]], frame.top[index - 1])
    for _ in range(_BATCHES_PER_CALL):
        if filled < 0 or count >= _SQUARES_PER_CALL:
            break
        if filled == size * size:
            count = _collect(frame, squares, count)
            filled -= 1
        elif frame.done[filled] < frame.made[filled]:
            _extend_batch(frame, filled)
            filled += 1
        else:
            filled -= 1
    return filled, count


@inline
def _extend_batch(frame: Frame, filled: int) -> None:
    """Fill one more cell in the drafts of a level, until none is left or the next level is full."""
    nodes, drafts, fuller_drafts = frame.nodes, frame.drafts[filled], frame.drafts[filled + 1]
    (row, column), (next_row, next_column) = divmod(filled, len(frame.top)), divmod(filled + 1, len(frame.top))
    allowed, tied, allowed_if_tied = _limits(frame, next_row, next_column)
    is_last, made = next_row == len(frame.top), 0
    done, waiting = frame.done[filled], frame.made[filled]
    while done < waiting and made < _BATCH:
        draft, fuller = drafts[unsigned(done)], fuller_drafts[unsigned(made)]
        untried, below = draft.untried, draft.columns[unsigned(next_column)]
        across = child(nodes[draft.rows[unsigned(row)]], lowest_bit(untried))
        down = child(nodes[draft.columns[unsigned(column)]], lowest_bit(untried))
        letters = next_letters(nodes[unsigned(across if next_column else ROOT)] & nodes[below])
        letters = letters & (allowed_if_tied if below == tied else allowed) | is_last
        fuller_drafts[unsigned(made)] = draft
        fuller.rows[unsigned(row)], fuller.columns[unsigned(column)], fuller.untried = across, down, letters
        made += letters != 0
        draft.untried = untried & (untried - 1)
        done += draft.untried == 0
    frame.done[filled], frame.done[filled + 1], frame.made[filled + 1] = done, 0, made


@inline
def _limits(frame: Frame, row: int, column: int) -> tuple[Bits, Place, Bits]:
    """The letters that a cell may have; and fewer, if its column has come to a certain place."""
    if row == 0:
        return 1 << frame.top[column], -1, 0
    if column == 0 and row < len(frame.top):
        # While the left column is tied with the top row it must not sort first, or the transpose would come too.
        return -1, int(frame.top_places[row]), -1 << frame.top[row]
    return -1, -1, 0


@inline
def _collect(frame: Frame, squares: Array, count: int) -> int:
    """Add the full drafts that have no word twice. Returns the new count."""
    size = len(frame.top)
    for draft in frame.drafts[-1, : frame.made[-1]]:
        repeats = 0
        for index in range(size):
            squares[count, index] = draft.rows[index]
            for word in (draft.rows[index], draft.columns[index]):
                repeats |= frame.is_used[word]
                frame.is_used[word] = 1
        for index in range(size):
            frame.is_used[draft.rows[index]] = frame.is_used[draft.columns[index]] = 0
        count += not repeats
    return count
