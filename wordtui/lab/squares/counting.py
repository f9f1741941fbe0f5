"""Count the 4×4 squares without visiting each.

The first two rows leave a list of possible third rows and a list of possible last rows. The third rows are taken 64 at
a time, as the bits of an integer. For each column and each last letter, a mask has the third rows that make that column
a word. So one last row is tried with all 64 by an AND of four masks, and counting the bits counts the squares.
"""

from typing import NamedTuple

import numpy as np

from wordtui.lab.bits import count_bits, lowest_bit
from wordtui.lab.jit import Array, inline, kernel, unsigned

SIZE = 4

_LETTERS = 32
_BITS = 64
_UNROLLED = 6
_WORD = np.dtype([("letters", np.uint8, (SIZE,))])


class RowIndex(NamedTuple):
    """Sorted words, indexed by their prefixes. A prefix is the first two letters, in one number."""

    words: Array
    starts: Array  # of each prefix: its words run from here to the next prefix's start
    fitting: Array  # [third or last row, column, that column's prefix]: a bit for each word that can be the row


class _Scratch(NamedTuple):
    prefixes: Array  # of each column
    fitting: Array  # a bit for each word that fits a row
    rows: Array  # [third or last]: the words that fit
    bit_of: Array  # each word among the third rows, or 0
    having: Array  # [slot]: the third rows that have the letter there
    completed: Array  # [slot]: the third rows with which that last letter completes the column
    repeating: Array  # [word]: the third rows with which it cannot be the last row, since a word would come twice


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


def count_under(top: int, index: RowIndex) -> int:
    """This top row's part of the count. The parts of all top rows add up to twice the number of squares."""
    words, parts = len(index.words), index.fitting.shape[-1]
    scratch = _Scratch(
        prefixes=np.zeros(SIZE, np.uint32),
        fitting=np.zeros(parts, np.int64),
        rows=np.zeros((2, words + _BITS), np.uint32),
        bit_of=np.zeros(words, np.int64),
        having=np.zeros(SIZE * _LETTERS, np.int64),
        completed=np.zeros(SIZE * _LETTERS, np.int64),
        repeating=np.zeros(words, np.int64),
    )
    return _count_under(index, scratch, top)


@kernel
def _count_under(index: RowIndex, scratch: _Scratch, top: int) -> int:
    total = 0
    for second in range(len(index.words)):
        if second != top and _start_columns(index, scratch.prefixes, top, second):
            halves = _halves(index, scratch.prefixes, top, second)
            if halves:
                thirds = scratch.rows[0, : _list_rows(index, scratch, 0, top, second)]
                lasts = scratch.rows[1, : _list_rows(index, scratch, 1, top, second)]
                for start in range(0, len(thirds), _BITS):
                    total += halves * _count_endings(index, scratch, thirds[start : start + _BITS], lasts, top, second)
    return total


@inline
def _start_columns(index: RowIndex, prefixes: Array, top: int, second: int) -> bool:
    """Note each column's prefix. Returns whether words start with them all."""
    are_possible = True
    for column in range(SIZE):
        prefixes[column] = _letter(index, top, column) * _LETTERS + _letter(index, second, column)
        are_possible &= _words_with(index, prefixes[column]) > 0
    return are_possible


@inline
def _halves(index: RowIndex, prefixes: Array, top: int, second: int) -> int:
    """What a square counts for: 2, 1 or 0, so that with its transpose it makes 2.

    Of the two, the one that is counted has fewer ways to finish its first two rows, and so shares more of the work.
    """
    across = down = 1
    for line, row in enumerate((top, second)):
        across *= _words_with(index, _letter(index, row, 0) * _LETTERS + _letter(index, row, 1))
        down *= _words_with(index, prefixes[line])
    return int(across < down) + int(across <= down)


@inline
def _list_rows(index: RowIndex, scratch: _Scratch, row: int, top: int, second: int) -> int:
    """List the words that can be the third row (0) or the last (1). Returns how many there are."""
    sets, prefixes, fitting = index.fitting[row], scratch.prefixes, scratch.fitting
    a, b, c, d = sets[0, prefixes[0]], sets[1, prefixes[1]], sets[2, prefixes[2]], sets[3, prefixes[3]]
    for part in range(len(fitting)):
        fitting[part] = a[part] & b[part] & c[part] & d[part]
    for used in (top, second):
        fitting[used // _BITS] &= ~(1 << used % _BITS)
    rows, count = scratch.rows[row], 0
    for part, words in enumerate(fitting):
        listed, count = count, count + count_bits(words)
        while True:
            # A few too many are written and later overwritten, which costs less than a mispredicted branch.
            for extra in range(_UNROLLED):
                rows[unsigned(listed + extra)] = part * _BITS + lowest_bit(words)
                words &= words - 1
            listed += _UNROLLED
            if not words:
                break
    return count


@inline
def _count_endings(index: RowIndex, scratch: _Scratch, thirds: Array, lasts: Array, top: int, second: int) -> int:
    """The squares that up to 64 third rows make with the last rows."""
    _index_thirds(index, scratch, thirds)
    scratch.bit_of[top] = scratch.bit_of[second] = -1  # no column can be one of these, whatever the third row
    are_alike = False
    for column in range(SIZE):
        _complete_column(index, scratch, column)
        for other in range(column):
            if scratch.prefixes[other] == scratch.prefixes[column]:
                _keep_columns_apart(index, scratch, column, other, lasts)
                are_alike = True
    count = _count_lasts(index, scratch, lasts)
    # Clearing only what was marked is much quicker than clearing all.
    if are_alike:
        scratch.repeating[:] = 0
    for third in thirds:
        scratch.bit_of[third] = scratch.repeating[third] = 0
    scratch.bit_of[second] = 0
    for prefix in scratch.prefixes:
        scratch.repeating[index.starts[prefix] : index.starts[prefix + 1]] = 0
    return count


@inline
def _count_lasts(index: RowIndex, scratch: _Scratch, lasts: Array) -> int:
    count = 0
    for last in lasts:
        letters = index.words[last].letters
        if scratch.completed[letters[0]]:  # the rows are sorted, so this branch is well predicted
            thirds = ~scratch.repeating[last]
            for column in range(SIZE):
                thirds &= scratch.completed[_slot(column, letters[column])]
            count += count_bits(thirds)
    return count


@inline
def _index_thirds(index: RowIndex, scratch: _Scratch, thirds: Array) -> None:
    """Give each third row a bit, and note its letters."""
    for column in range(SIZE):
        for letter in range(_LETTERS):
            scratch.having[_slot(column, letter)] = scratch.completed[_slot(column, letter)] = 0
    for number, third in enumerate(thirds):
        scratch.bit_of[third] = scratch.repeating[third] = 1 << number
        for column in range(SIZE):
            scratch.having[_slot(column, index.words[third].letters[column])] |= 1 << number


@inline
def _complete_column(index: RowIndex, scratch: _Scratch, column: int) -> None:
    """Enter each word that a column can become, unless that word is also one of the rows."""
    prefix = scratch.prefixes[column]
    for word in range(unsigned(index.starts[prefix]), unsigned(index.starts[prefix + 1])):
        letters = index.words[word].letters
        thirds = scratch.having[_slot(column, letters[2])]
        scratch.completed[_slot(column, letters[3])] |= thirds & ~scratch.bit_of[word]
        if letters[3] == letters[column]:
            scratch.repeating[word] |= thirds


@inline
def _keep_columns_apart(index: RowIndex, scratch: _Scratch, column: int, other: int, lasts: Array) -> None:
    """Rule out the endings that would make one word of two columns that start alike."""
    alike = 0
    for letter in range(_LETTERS):
        alike |= scratch.having[_slot(column, letter)] & scratch.having[_slot(other, letter)]
    for last in lasts:
        scratch.repeating[last] |= alike * (_letter(index, last, column) == _letter(index, last, other))


@inline
def _letter(index: RowIndex, word: int, position: int) -> int:
    return int(index.words[unsigned(word)].letters[position])


@inline
def _words_with(index: RowIndex, prefix: int) -> int:
    return int(index.starts[prefix + 1] - index.starts[prefix])


@inline
def _slot(column: int, letter: int) -> int:
    """The index of a column and a letter in a flat table, which is quicker than one of two dimensions."""
    return unsigned(column * _LETTERS + letter)
