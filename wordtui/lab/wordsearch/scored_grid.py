"""A grid that keeps its score as its cells change, by looking only at the words through each changed cell.

Each cell knows the longest prefix that leads up to it from each of eight sides. The two on a line decide which patterns
match with their gap there. A search meets the same two again and again, so their list of patterns is cached.

Most of the time goes in waiting for memory. So work is done in stages whose loads do not depend on one another.
"""

from typing import NamedTuple

import numpy as np

from wordtui.lab import simd
from wordtui.lab.jit import Array, helper, inline, kernel, signed, unsigned
from wordtui.lab.simd import Vector
from wordtui.lab.trie import child
from wordtui.lab.vocabulary import MAX_LETTERS
from wordtui.lab.wordsearch.grid import MAX_SIZE
from wordtui.lab.wordsearch.pattern_cache import GROUP, MOST_PATTERNS, PatternCache, cached_patterns, empty_cache
from wordtui.lab.wordsearch.patterns import PatternIndex, hash_of, pair_of

Cell = int  # counted in reading order, in a grid with a margin
BLANK, WALL = MAX_LETTERS, MAX_LETTERS + 1  # no word has either
STRIDE = MAX_SIZE + 2
CELLS = STRIDE * STRIDE  # a power of two
STEPS = (1, STRIDE, STRIDE + 1, STRIDE - 1)  # for each direction

_COMPLETION = np.dtype([("pattern", np.uint32), ("letter", np.uint32), ("word", np.uint32)])


class ScoredGrid(NamedTuple):
    """One thread's grid, with its counts of words and its cache of patterns.

    `worth` has a row for each pattern, and in it a byte for each letter: 0 if that spells no word, the word's points if
    the grid lacks it, and otherwise the bitwise complement of the points that one copy fewer would lose.
    """

    patterns: PatternIndex
    cache: PatternCache
    letters: Array  # of each cell
    prefixes: Array  # [cell, direction, side]
    copies: Array  # of each word, in the grid
    worth: Array
    completions: Array  # scratch space


def cells_of(height: int, width: int) -> Array:
    """A height × width array of cell numbers: each cell's index in the flat grid, which has a margin."""
    return np.add.outer(STRIDE * np.arange(1, height + 1), np.arange(1, width + 1))


def blank_grid(index: PatternIndex, cells: Array) -> ScoredGrid:
    letters = np.full(CELLS, WALL, np.uint8)
    letters[cells] = BLANK
    worth = simd.aligned_rows(len(index.completions_of))
    worth[index.pattern_of, index.words.letters] = index.points.repeat(np.diff(index.words.starts))
    return ScoredGrid(
        patterns=index,
        cache=empty_cache(index),
        letters=letters,
        prefixes=np.zeros((CELLS, len(STEPS), 2), np.uint32),
        copies=np.zeros(len(index.points), np.uint16),
        worth=worth,
        completions=np.zeros(2 * len(STEPS) * MOST_PATTERNS, _COMPLETION),
    )


@kernel
def write(grid: ScoredGrid, cells: Array, letters: Array) -> int:
    """Put each of `letters` in the matching one of `cells`. Returns the change in the score."""
    change = 0
    for index in range(len(cells)):
        change += put(grid, cells[index], signed(letters[index]))
    return change


@helper
def put(grid: ScoredGrid, cell: Cell, letter: int) -> int:
    """Put a letter in a cell. Returns the change in the score."""
    old = signed(grid.letters[unsigned(cell)])
    if letter == old:
        return 0
    changed = grid.completions[: _list_completions(grid, cell, old, letter)]
    grid.letters[unsigned(cell)] = letter
    _update_prefixes(grid, cell)
    for completion in changed:
        simd.prefetch(grid.copies, completion.word)
        simd.prefetch(grid.patterns.pattern_of, grid.patterns.words.starts[completion.word])
        simd.prefetch(grid.patterns.words.letters, grid.patterns.words.starts[completion.word])
    change = int(letter == BLANK) - int(old == BLANK)
    for completion in changed:
        change += _count_copy(grid, completion.word, -1 if completion.letter == old else 1)
    return change


@inline
def add_gains(grid: ScoredGrid, cell: Cell, direction: int, gains: Vector) -> Vector:
    """`gains` plus each letter's points in a cell along one direction. Inexact if a letter spells one word twice."""
    start, end = cached_patterns(grid.patterns, grid.cache, _pair_at(grid, cell, direction))
    complement_own = simd.only(grid.letters[unsigned(cell)], -1)
    while start < end:
        for at in range(GROUP):
            worth = simd.load(grid.worth, grid.cache.patterns[unsigned(start + at)])
            gains = simd.add_positive(gains, simd.xor(worth, complement_own))
        start += GROUP
    return gains


@inline
def prefetch_after(grid: ScoredGrid, cell: Cell) -> None:
    """Prefetch the pattern cache's data for the two cells after this one."""
    entries = grid.cache.entries
    for direction in range(len(STEPS)):
        simd.prefetch(entries, hash_of(_pair_at(grid, cell + 2, direction), len(entries)))
        simd.prefetch(grid.cache.patterns, entries[hash_of(_pair_at(grid, cell + 1, direction), len(entries))].start)


@inline
def _pair_at(grid: ScoredGrid, cell: Cell, direction: int) -> int:
    return pair_of(grid.prefixes[unsigned(cell), direction, 0], grid.prefixes[unsigned(cell), direction, 1])


@inline
def _list_completions(grid: ScoredGrid, cell: Cell, old: int, new: int) -> int:
    """Write to `grid.completions` the words through a cell when it holds `old`, and `new`. Returns how many."""
    count = 0
    for direction in range(len(STEPS)):
        start, end = cached_patterns(grid.patterns, grid.cache, _pair_at(grid, cell, direction))
        for pattern in grid.cache.patterns[start:end]:
            for letter in (old, new):
                grid.completions[unsigned(count)].pattern, grid.completions[unsigned(count)].letter = pattern, letter
                count += grid.worth[pattern, unsigned(letter)] != 0
    for found in grid.completions[:count]:
        found.word = grid.patterns.completions[
            unsigned(child(grid.patterns.completions_of[found.pattern], found.letter))
        ]
    return count


@inline
def _update_prefixes(grid: ScoredGrid, cell: Cell) -> None:
    """Update the prefixes around a changed cell: run the automaton outward in all eight ways until none changes.

    A way that meets a wall runs on, and wraps round. That is harmless, since a wall resets the automaton.
    """
    distance, changed = 0, True
    while changed:
        changed = False
        for direction in range(len(STEPS)):
            for side in range(2):
                step = STEPS[direction] * (1 - 2 * side)
                here = unsigned((cell + distance * step) & (CELLS - 1))
                there = unsigned((cell + distance * step + step) & (CELLS - 1))
                prefix = grid.patterns.transitions[grid.prefixes[here, direction, side], grid.letters[here]]
                changed |= grid.prefixes[there, direction, side] != prefix
                grid.prefixes[there, direction, side] = prefix
        distance += 1


@inline
def _count_copy(grid: ScoredGrid, word: int, more: int) -> int:
    """Add `more` (1 or -1) to a word's count in the grid, and update `grid.worth`. Returns the change in the score."""
    before, points = signed(grid.copies[word]), signed(grid.patterns.points[word])
    after = grid.copies[word] = before + more
    if min(before, after) <= 1:
        worth = points if after == 0 else ~(points * (after == 1))
        letters, starts = grid.patterns.words
        for gap in range(starts[word], starts[word + 1]):
            grid.worth[grid.patterns.pattern_of[unsigned(gap)], letters[unsigned(gap)]] = worth
    return int(points * more * (min(before, after) == 0))
