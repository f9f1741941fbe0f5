"""A grid that keeps its score as its cells change, by looking only at the words through each changed cell.

For each cell and each of the four directions, it caches the patterns that match with their gap there, until a letter
that they depend on changes.
"""

from typing import Any, NamedTuple

import numpy as np

from wordtui.lab.jit import Array, helper, inline, kernel
from wordtui.lab.trie import ROOT, child, has_child, is_word
from wordtui.lab.vocabulary import MAX_LETTERS
from wordtui.lab.wordsearch.grid import MAX_SIZE
from wordtui.lab.wordsearch.patterns import SEPARATOR, PatternIndex

Cell = int  # counted in reading order, in a grid with a margin
BLANK, WALL = MAX_LETTERS, MAX_LETTERS + 1  # no trie node has either as a child
STRIDE = MAX_SIZE + 2
STEPS = (1, STRIDE, STRIDE + 1, STRIDE - 1)  # for each direction

_MOST_PATTERNS = (MAX_SIZE // 2 + 1) ** 2  # at a cell: the ways to start before the gap and to end after it
_WALK = np.dtype([("node_id", np.uint32), ("cell", np.uint16), ("step", np.int16)])
_MATCHES = np.dtype(
    [
        ("checksum", np.int64),  # of the changes since: 0 again when they are undone
        ("first", np.uint16),  # the matches depend on the cells from first to last
        ("last", np.uint16),
        ("count", np.uint32),
        ("patterns", np.uint32, (_MOST_PATTERNS,)),
    ]
)


class ScoredGrid(NamedTuple):
    """One thread's grid, with its counts of words and its cache of matches."""

    patterns: PatternIndex
    letters: Array  # of each cell
    fixed: Array  # of each cell: whether moves must leave it alone
    hash_keys: Array  # of each cell, for the checksums
    match_cache: Array  # [cell, direction]
    copies: Array  # of each word, in the grid
    masks: Array  # of each pattern
    walks: Array  # scratch space


def cells_of(height: int, width: int) -> Array:
    """The numbers of the cells of a grid of this shape."""
    return np.add.outer(STRIDE * np.arange(1, height + 1), np.arange(1, width + 1))


def blank_grid(patterns: PatternIndex, cells: Array) -> ScoredGrid:
    letters = np.full(STRIDE * STRIDE, WALL, np.uint8)
    letters[cells] = BLANK
    match_cache = np.zeros((len(letters), len(STEPS)), _MATCHES)
    match_cache["checksum"] = 1
    return ScoredGrid(
        patterns=patterns,
        letters=letters,
        fixed=np.zeros(len(letters), np.bool_),
        hash_keys=np.random.default_rng(0).integers(1 << 52, size=len(letters)),
        match_cache=match_cache,
        copies=np.zeros(len(patterns.points), np.uint16),
        masks=patterns.masks.copy(),
        walks=np.zeros(2 * _MOST_PATTERNS, _WALK),
    )


@kernel
def write(grid: ScoredGrid, cells: Array, letters: Array) -> int:
    """Put letters in cells. Returns the change in the score."""
    change = 0
    for index in range(len(cells)):
        change += put(grid, cells[index], letters[index])
    return change


@helper
def put(grid: ScoredGrid, cell: Cell, letter: int) -> int:
    """Put a letter in a cell. Returns the change in the score."""
    old = grid.letters[cell]
    if letter == old:
        return 0
    change = int(letter == BLANK) - int(old == BLANK)
    for direction in range(len(STEPS)):
        matches = matches_at(grid, cell, direction)
        for index in range(matches.count):
            node = grid.patterns.completions_of[matches.patterns[index]]
            if has_child(node, old):
                change += _count_copy(grid, grid.patterns.completions[child(node, old)], -1)
            if has_child(node, letter):
                change += _count_copy(grid, grid.patterns.completions[child(node, letter)], 1)
        _invalidate_matches(grid, cell, direction, grid.hash_keys[cell] * (np.int64(letter) - np.int64(old)))
    grid.letters[cell] = letter
    return change


@inline
def matches_at(grid: ScoredGrid, cell: Cell, direction: int) -> Any:
    """The patterns that match with their gap at a cell, from the cache if it is still valid."""
    matches = grid.match_cache[cell, direction]
    if matches.checksum:
        _find_matches(grid, matches, cell, STEPS[direction])
    return matches


@inline
def _find_matches(grid: ScoredGrid, matches: Any, gap: Cell, forward: int) -> None:
    """Walk the trie outward from the gap. The walks take turns without branches, so that many loads overlap."""
    walks = grid.walks
    walks[0].node_id, walks[0].cell, walks[0].step = ROOT, gap - forward, -forward
    done, queued, count, first, last = 0, 1, 0, gap, gap
    while done < queued:
        node_id, cell, step = walks[done].node_id, walks[done].cell, walks[done].step
        node, letter = grid.patterns.nodes[node_id], grid.letters[cell]
        first, last = min(first, cell), max(last, cell)
        matches.patterns[count] = node_id
        count += is_word(node)
        walks[queued].node_id, walks[queued].cell, walks[queued].step = child(node, letter), cell + step, step
        queued += has_child(node, letter)
        walks[queued].node_id, walks[queued].cell, walks[queued].step = child(node, SEPARATOR), gap + forward, forward
        queued += has_child(node, SEPARATOR)
        done += 1
    for index in range(count):
        matches.patterns[index] = grid.patterns.pattern_at[matches.patterns[index]]
    matches.checksum, matches.first, matches.last, matches.count = 0, first, last, count


@inline
def _invalidate_matches(grid: ScoredGrid, cell: Cell, direction: int, checksum: int) -> None:
    """Add a change to the checksums of the matches that depend on its cell."""
    for step in (STEPS[direction], -STEPS[direction]):
        other = cell + step
        while grid.letters[other] != WALL:
            matches = grid.match_cache[other, direction]
            matches.checksum += checksum * ((matches.first <= cell) & (cell <= matches.last))
            other += step


@inline
def _count_copy(grid: ScoredGrid, word: int, more: int) -> int:
    """Count one copy more or fewer of a word. Returns the change in the score."""
    before = grid.copies[word]
    after = grid.copies[word] = before + more
    absent_flips, single_flips = int(before == 0) ^ int(after == 0), int(before == 1) ^ int(after == 1)
    if single_flips:
        letters, starts = grid.patterns.strings
        end = starts[2 * word + 2]
        for index in range(starts[2 * word], end):
            mask, bit = grid.masks[grid.patterns.pattern_of[index]], 1 << letters[index]
            mask.absent = mask.absent & ~bit | bit * (after == 0)
            mask.single = mask.single & ~bit | bit * (after == 1)
    return int(grid.patterns.points[word] * more * absent_flips)
