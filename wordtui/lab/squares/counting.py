"""Count the 4×4 squares without visiting each.

The first two rows leave a list of possible third rows and a list of possible last rows. The third rows are taken 256 at
a time, as the bits of a vector. For each column and each last letter, a mask has the third rows that make that column
a word. So one last row is tried with all 256 by an AND of four masks, and counting the bits counts the squares.
"""

from typing import NamedTuple

import numpy as np

from wordtui.lab import simd
from wordtui.lab.jit import Array, count_bits, inline, kernel, lowest_bit, unsigned
from wordtui.lab.simd import LANES, Vector, load, store

SIZE = 4

_LETTERS = 32
_BITS = 64
_AT_ONCE = 8 * LANES
_NO_ROW, _EVERY_ROW = 0, _AT_ONCE + 1  # the places in between each stand for one third row
_AT_PLACE = np.packbits(np.vstack([np.zeros(_AT_ONCE), np.eye(_AT_ONCE), np.ones(_AT_ONCE)]) > 0, axis=1)
_UNROLLED = 8
_WORD = np.dtype([("letters", np.uint8, (SIZE,))])


class RowIndex(NamedTuple):
    """The sorted four-letter words, indexed by prefix. A prefix is the first two letters, packed in one integer."""

    words: Array
    starts: Array  # of each prefix: its words run from here to the next prefix's start
    fitting: Array  # [third or last row, column, that column's prefix]: a bit for each word that can be the row


class _Scratch(NamedTuple):
    """One thread's scratch arrays for counting. The last four hold 256-bit sets of candidate third rows."""

    prefixes: Array  # of each column
    fitting: Array  # a bit for each word that fits a row
    parts: Array  # of `fitting` that are not 0
    rows: Array  # [third or last]: the words that fit
    place: Array  # of each word among the third rows
    at_place: Array  # [place]: those that it stands for
    having: Array  # [slot]: those that have the letter there
    completed: Array  # [slot]: those with which that last letter completes the column
    repeating: Array  # [word]: those with which it cannot be the last row, since a word would come twice


def index_rows(words: Array) -> RowIndex:
    prefixes = words[:, 0].astype(np.int64) * _LETTERS + words[:, 1]
    fitting = np.zeros((2, SIZE, _LETTERS**2, -(-len(words) // _BITS) * 8), np.uint8)
    for row in range(2):
        can_follow = np.zeros((_LETTERS**2, _LETTERS), np.bool_)
        can_follow[prefixes, words[:, 2 + row]] = True
        for column in range(SIZE):
            bits = np.packbits(can_follow.take(words[:, column], axis=1), axis=1, bitorder="little")
            fitting[row, column, :, : bits.shape[1]] = bits
    return RowIndex(words.view(_WORD).ravel(), prefixes.searchsorted(np.arange(_LETTERS**2 + 1)), fitting.view("<i8"))


def count_under(tops: range, index: RowIndex) -> int:
    """Count the squares with these top rows, in halves: the sum over all top rows is twice the number of squares."""
    words, parts = len(index.words), index.fitting.shape[-1]
    scratch = _Scratch(
        prefixes=np.zeros(SIZE, np.uint32),
        fitting=np.zeros(parts, np.int64),
        parts=np.zeros(parts, np.uint32),
        rows=np.zeros((2, words + _BITS), np.uint32),
        place=np.zeros(words, np.uint16),
        at_place=_AT_PLACE,
        having=simd.aligned_rows(SIZE * _LETTERS),
        completed=simd.aligned_rows(SIZE * _LETTERS),
        repeating=simd.aligned_rows(words),
    )
    return sum(_count_under(index, scratch, top) for top in tops)


@kernel
def _count_under(index: RowIndex, scratch: _Scratch, top: int) -> int:
    total = 0
    for second in range(len(index.words)):
        if second != top and _start_columns(index, scratch.prefixes, top, second):
            halves = _halves(index, scratch.prefixes, top, second)
            if halves:
                thirds = scratch.rows[0, : _list_rows(index, scratch, 0, top, second)]
                lasts = scratch.rows[1, : _list_rows(index, scratch, 1, top, second)]
                for start in range(0, len(thirds), _AT_ONCE):
                    total += halves * _count_endings(index, scratch, thirds[start:][:_AT_ONCE], lasts, top, second)
    return total


@inline
def _start_columns(index: RowIndex, prefixes: Array, top: int, second: int) -> bool:
    """Write each column's first two letters to `prefixes`. Returns whether every such prefix begins some word."""
    are_possible = True
    for column in range(SIZE):
        prefixes[column] = _letter(index, top, column) * _LETTERS + _letter(index, second, column)
        are_possible &= _words_with(index, prefixes[column]) > 0
    return are_possible


@inline
def _halves(index: RowIndex, prefixes: Array, top: int, second: int) -> int:
    """The weight, 2, 1 or 0, of squares with these first two rows. A square's and its transpose's add up to 2.

    Of the two, the one that is counted has fewer ways to finish its first two rows, and so shares more of the work.
    """
    across = down = 1
    for line, row in enumerate((top, second)):
        across *= _words_with(index, _letter(index, row, 0) * _LETTERS + _letter(index, row, 1))
        down *= _words_with(index, prefixes[line])
    return int(across < down) + int(across <= down)


@inline
def _list_rows(index: RowIndex, scratch: _Scratch, row: int, top: int, second: int) -> int:
    """Write to `scratch.rows[row]` the words that fit the third row (row=0) or the last (row=1). Returns how many."""
    sets, prefixes, fitting = index.fitting[row], scratch.prefixes, scratch.fitting
    a, b, c, d = sets[0, prefixes[0]], sets[1, prefixes[1]], sets[2, prefixes[2]], sets[3, prefixes[3]]
    for part in range(len(fitting)):
        fitting[part] = a[part] & b[part] & c[part] & d[part]
    for used in (top, second):
        fitting[used // _BITS] &= ~(1 << used % _BITS)
    return _list_members(fitting, scratch.parts, scratch.rows[row])


@inline
def _list_members(bits: Array, parts: Array, members: Array) -> int:
    """Write the indexes of the set bits in `bits` to `members`, and return how many. `parts` is scratch space."""
    kept = count = 0
    for part in range(len(bits)):
        parts[unsigned(kept)] = part
        kept += bits[part] != 0
    for part in parts[:kept]:
        left = bits[part]
        listed, count = count, count + count_bits(left)
        while True:
            # A few too many are written and later overwritten, which costs less than a mispredicted branch.
            for extra in range(_UNROLLED):
                members[unsigned(listed + extra)] = part * _BITS + lowest_bit(left)
                left &= left - 1
            listed += _UNROLLED
            if not left:
                break
    return count


@inline
def _count_endings(index: RowIndex, scratch: _Scratch, thirds: Array, lasts: Array, top: int, second: int) -> int:
    """The number of squares made by the two top rows, one of `thirds` (at most 256) and one of `lasts`."""
    _index_thirds(index, scratch, thirds)
    scratch.place[top] = scratch.place[second] = _EVERY_ROW  # no column can be one of these, whatever the third row
    for last in lasts:
        store(scratch.repeating, last, load(scratch.at_place, scratch.place[last]))
    for column in range(SIZE):
        _complete_column(index, scratch, column)
        for other in range(column):
            if scratch.prefixes[other] == scratch.prefixes[column]:
                _keep_columns_apart(index, scratch, column, other, lasts)
    for third in thirds:
        scratch.place[third] = _NO_ROW
    scratch.place[top] = scratch.place[second] = _NO_ROW
    return _count_lasts(index, scratch, lasts)


@inline
def _count_lasts(index: RowIndex, scratch: _Scratch, lasts: Array) -> int:
    count = 0
    for last in lasts:
        letters = index.words[last].letters
        thirds = simd.difference(load(scratch.completed, _slot(0, letters[0])), load(scratch.repeating, last))
        for column in range(1, SIZE):
            thirds = simd.intersection(thirds, load(scratch.completed, _slot(column, letters[column])))
        count += simd.count_bits(thirds)
    return count


@inline
def _index_thirds(index: RowIndex, scratch: _Scratch, thirds: Array) -> None:
    """Assign each third row a bit, record in `scratch.having` its letter in each column, and clear `completed`."""
    none = load(scratch.at_place, _NO_ROW)
    for slot in range(SIZE * _LETTERS):
        store(scratch.having, slot, none)
        store(scratch.completed, slot, none)
    for number, third in enumerate(thirds):
        scratch.place[third] = number + 1
        row, letters = load(scratch.at_place, number + 1), index.words[third].letters
        for column in range(SIZE):
            _add(scratch.having, _slot(column, letters[column]), row)


@inline
def _complete_column(index: RowIndex, scratch: _Scratch, column: int) -> None:
    """Record in `scratch.completed` which third rows make the column a word with each last letter, barring repeats."""
    prefix = scratch.prefixes[column]
    for word in range(unsigned(index.starts[prefix]), unsigned(index.starts[prefix + 1])):
        letters = index.words[word].letters
        thirds, itself = load(scratch.having, _slot(column, letters[2])), load(scratch.at_place, scratch.place[word])
        _add(scratch.completed, _slot(column, letters[3]), simd.difference(thirds, itself))
        if letters[3] == letters[column]:
            _add(scratch.repeating, word, thirds)


@inline
def _keep_columns_apart(index: RowIndex, scratch: _Scratch, column: int, other: int, lasts: Array) -> None:
    """Mark in `scratch.repeating` the third and last rows that would make two columns of one prefix the same word."""
    alike, having = load(scratch.at_place, _NO_ROW), scratch.having
    for letter in range(_LETTERS):
        in_both = simd.intersection(load(having, _slot(column, letter)), load(having, _slot(other, letter)))
        alike = simd.union(alike, in_both)
    for last in lasts:
        if _letter(index, last, column) == _letter(index, last, other):
            _add(scratch.repeating, last, alike)


@inline
def _add(sets: Array, number: int, more: Vector) -> None:
    store(sets, number, simd.union(load(sets, number), more))


@inline
def _letter(index: RowIndex, word: int, position: int) -> int:
    return int(index.words[unsigned(word)].letters[position])


@inline
def _words_with(index: RowIndex, prefix: int) -> int:
    return int(index.starts[prefix + 1] - index.starts[prefix])


@inline
def _slot(column: int, letter: int) -> int:
    """The index of a (column, letter) pair in a flat table, which is quicker than a two-dimensional table."""
    return unsigned(column * _LETTERS + letter)
