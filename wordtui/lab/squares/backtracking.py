"""The kernel that fills word squares under a given top row, cell by cell in reading order.

The letters that can go in a cell are the children that its row's node and its column's node have in common. Partial
squares are extended a batch at a time, so that the inner loop has no branch that depends on the words.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from wordtui.lab.jit import Array, Bits, inline, kernel, lowest_bit, unsigned
from wordtui.lab.trie import ROOT, NodeId, Trie, child, next_letters

MAX_SIZE = 7

# A partial square, in one cache line: each row's and column's node so far, and the letters left for the next cell.
_PARTIAL = np.dtype([("rows", np.uint32, (MAX_SIZE + 1,)), ("columns", np.uint32, (MAX_SIZE,)), ("untried", np.uint32)])
_BATCH = 128
_BATCHES_PER_CALL = 50_000
_SQUARES_PER_CALL = 1 << 13


class _Stack(NamedTuple):
    """The state of the backtracking search, kept in arrays so that the kernel can pause and resume."""

    nodes: Array
    top: Array  # the letters of the top row
    top_ids: Array  # the nodes of its first 0, 1, 2… letters
    partials: Array  # [cells filled]
    done: Array  # [cells filled]: those from `done` up to `made` wait to be extended
    made: Array
    is_used: Array  # for each node: scratch space to look for a repeated word


def squares_under(top: Array, trie: Trie) -> Iterator[Array]:
    """Yield the squares with this top row, in order, in arrays that may be empty. Each row is a trie node id."""
    levels = len(top) ** 2 + 1
    done, made = np.zeros(levels, np.int64), np.zeros(levels, np.int64)
    top_ids, partials = np.zeros(len(top), np.uint32), np.zeros((levels, _BATCH), _PARTIAL)
    stack = _Stack(trie.nodes, top, top_ids, partials, done, made, np.zeros(len(trie.nodes), np.uint8))
    stack.partials["untried"][0, 0], made[0] = 1 << int(top[0]), 1
    filled = 0
    while filled >= 0:
        squares = np.empty((_SQUARES_PER_CALL + _BATCH, len(top)), np.uint32)
        filled, count = _fill(stack, filled, squares)
        yield squares[:count]


@kernel
def _fill(stack: _Stack, filled: int, squares: Array) -> tuple[int, int]:
    """Search for a while, writing to `squares`. Returns the level to resume at (-1 if done), and the number found."""
    size, count = len(stack.top), 0
    for index in range(1, size):
        stack.top_ids[index] = child(stack.nodes[stack.top_ids[index - 1]], stack.top[index - 1])
    for _ in range(_BATCHES_PER_CALL):
        if filled < 0 or count >= _SQUARES_PER_CALL:
            break
        if filled == size * size:
            count = _collect(stack, squares, count)
            filled -= 1
        elif stack.done[filled] < stack.made[filled]:
            _extend_batch(stack, filled)
            filled += 1
        else:
            filled -= 1
    return filled, count


@inline
def _extend_batch(stack: _Stack, filled: int) -> None:
    """Add a letter to partial squares that have `filled` cells, until none is left or the next level is full."""
    nodes, partials, extensions = stack.nodes, stack.partials[filled], stack.partials[filled + 1]
    (row, column), (next_row, next_column) = divmod(filled, len(stack.top)), divmod(filled + 1, len(stack.top))
    allowed, tied, allowed_if_tied = _allowed_letters(stack, next_row, next_column)
    is_last, made = next_row == len(stack.top), 0
    done, waiting = stack.done[filled], stack.made[filled]
    while done < waiting and made < _BATCH:
        partial, extended = partials[unsigned(done)], extensions[unsigned(made)]
        untried, next_down = partial.untried, partial.columns[unsigned(next_column)]
        across = child(nodes[partial.rows[unsigned(row)]], lowest_bit(untried))
        down = child(nodes[partial.columns[unsigned(column)]], lowest_bit(untried))
        letters = next_letters(nodes[unsigned(across if next_column else ROOT)] & nodes[next_down])
        letters = letters & (allowed_if_tied if next_down == tied else allowed) | is_last
        extensions[unsigned(made)] = partial
        extended.rows[unsigned(row)], extended.columns[unsigned(column)], extended.untried = across, down, letters
        made += letters != 0
        partial.untried = untried & (untried - 1)
        done += partial.untried == 0
    stack.done[filled], stack.done[filled + 1], stack.made[filled + 1] = done, 0, made


@inline
def _allowed_letters(stack: _Stack, row: int, column: int) -> tuple[Bits, NodeId, Bits]:
    """The letters allowed in a cell, a trie node, and the smaller set that applies if the column is at that node."""
    if row == 0:
        return 1 << stack.top[column], -1, 0
    if column == 0 and row < len(stack.top):
        # While the left column is tied with the top row it must not sort first, or the transpose would come too.
        return -1, int(stack.top_ids[row]), -1 << stack.top[row]
    return -1, -1, 0


@inline
def _collect(stack: _Stack, squares: Array, count: int) -> int:
    """Append to `squares` the completed squares that repeat no word. Returns the new count."""
    size = len(stack.top)
    for partial in stack.partials[-1, : stack.made[-1]]:
        repeats = 0
        for index in range(size):
            squares[count, index] = partial.rows[index]
            for word in (partial.rows[index], partial.columns[index]):
                repeats |= stack.is_used[word]
                stack.is_used[word] = 1
        for index in range(size):
            stack.is_used[partial.rows[index]] = stack.is_used[partial.columns[index]] = 0
        count += not repeats
    return count
