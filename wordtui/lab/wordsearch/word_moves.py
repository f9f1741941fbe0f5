"""The move that writes a whole word at once. Where words are few, one letter at a time would seldom finish any."""

import random
from collections import Counter
from typing import NamedTuple

import numpy as np

from wordtui.lab.bits import lowest_bit
from wordtui.lab.jit import Array, inline, kernel, random_below
from wordtui.lab.trie import ROOT, Node, build_trie, child, has_child, is_word, next_letters
from wordtui.lab.vocabulary import PackedStrings, Vocabulary, lengths_of, starts_of
from wordtui.lab.wordsearch.cell_moves import LANES, accepts, add_gains, clear_gains, odds_of
from wordtui.lab.wordsearch.grid import MAX_SIZE
from wordtui.lab.wordsearch.patterns import SEPARATOR
from wordtui.lab.wordsearch.scored_grid import STEPS, WALL, Cell, ScoredGrid, put

_PREFIX = np.dtype(
    [
        ("node_id", np.int32),
        ("offset", np.int32),  # of its next cell, from the anchor
        ("across", np.int32),  # the points that its letters would lose in other directions
        ("along", np.int32),  # and in its own
    ]
)


class Gaddag(NamedTuple):
    """An index of words by an anchor, one of their letters, for writing them through a given cell.

    An entry is spelled from its anchor to its end, then SEPARATOR, then backwards from the anchor to its start.
    """

    nodes: Array
    entry_at: Array  # each node of the trie
    entries: PackedStrings  # each word, either way round, once for each of its anchors
    anchors: Array  # of each entry, as an index into its letters
    parts: PackedStrings  # of each entry: the numbers of the words within it
    key: int  # the letter that every word has, or -1
    gains: Array  # [offset, letter] from the other three directions
    earnings: Array  # [offset]: what the cell's letter earns in this direction, or -1 until it is weighed
    prefixes: Array  # a stack of the beginnings of entries
    overwritten: Array

    def for_thread(self) -> "Gaddag":
        """The same index, with its own scratch arrays."""
        scratch = "gains", "earnings", "prefixes", "overwritten"
        return self._replace(**{name: getattr(self, name).copy() for name in scratch})


def build_gaddag(vocabulary: Vocabulary, words: list[str], key: str | None) -> Gaddag:
    """Index words that are in the order of their numbers. The anchor is the key letter, or else each word's rarest."""
    numbers = {way: number for number, word in enumerate(words) for way in (word, word[::-1])}
    counts = Counter("".join(words))
    entries = [(way, at) for way in numbers for at in _indexes_of(key or min(way, key=counts.__getitem__), way)]
    nodes, ends = build_trie(vocabulary.pack([way[at:] + chr(SEPARATOR) + way[:at][::-1] for way, at in entries]))
    entry_at = np.zeros(len(nodes), np.uint32)
    entry_at[ends] = np.arange(len(entries))
    parts = [_numbers_within(way, numbers) for way, _ in entries]
    return Gaddag(
        nodes=nodes,
        entry_at=entry_at,
        entries=vocabulary.pack([way for way, _ in entries]),
        anchors=np.array([at for _, at in entries]),
        parts=PackedStrings(np.array([number for part in parts for number in part]), starts_of(lengths_of(parts))),
        key=vocabulary.alphabet.index(key) if key else -1,
        gains=np.zeros((2 * MAX_SIZE + 1, LANES), np.int16),
        earnings=np.zeros(2 * MAX_SIZE + 1, np.int16),
        prefixes=np.zeros(LANES * (MAX_SIZE + 2), _PREFIX),
        overwritten=np.zeros(MAX_SIZE, np.uint8),
    )


def _indexes_of(letter: str, word: str) -> list[int]:
    return [index for index, other in enumerate(word) if other == letter]


def _numbers_within(word: str, numbers: dict[str, int]) -> list[int]:
    parts = (word[start:end] for end in range(len(word) + 1) for start in range(end))
    return sorted({numbers[part] for part in parts if part in numbers})


_MIN_LOSS_LIMIT, _MAX_LOSS_LIMIT = 8, 32  # on the points that a word may cost the words that it overwrites
_OTHER_CELL_INTERVAL = 16  # one in so many is tried


@kernel
def write_words(grid: ScoredGrid, gaddag: Gaddag, cells: Array, odds: Array, sweeps: int) -> tuple[int, int]:
    """Try words at each cell with the key letter, and at a few others. Returns the change in score, and the tries."""
    change = tries = 0
    for _ in range(sweeps):
        for cell in cells:
            if grid.letters[cell] == gaddag.key or random_below(_OTHER_CELL_INTERVAL) == 0:
                direction = random_below(len(STEPS))
                entry, estimate = _draw_entry(grid, gaddag, cell, direction, odds)
                if entry >= 0:
                    change += _try_entry(grid, gaddag, entry, cell, STEPS[direction], estimate, odds)
                tries += 1
    return change, tries


@inline
def _draw_entry(grid: ScoredGrid, gaddag: Gaddag, anchor: Cell, direction: int, odds: Array) -> tuple[int, int]:
    """One of the entries that fit here, or -1 to leave the line alone; and about what it would gain."""
    gaddag.earnings[:] = -1
    root = gaddag.prefixes[0]
    root.node_id, root.offset, root.across, root.along = ROOT, 0, 0, 0
    top, limit = 0, _MIN_LOSS_LIMIT + random_below(_MAX_LOSS_LIMIT - _MIN_LOSS_LIMIT)
    drawn, estimate, most, total = -1, 0, 0, 1.0
    while top >= 0:
        prefix = gaddag.prefixes[top]
        node = gaddag.nodes[prefix.node_id]
        fresh = _new_points(grid, gaddag, gaddag.entry_at[prefix.node_id]) if is_word(node) else 0
        if fresh:
            # Each entry displaces the one drawn so far by its share of the odds so far.
            gain = fresh - prefix.across - prefix.along
            total, most = total * odds_of(odds, gain - most), max(most, gain)
            total += odds_of(odds, most - gain)
            if random.random() * total < odds_of(odds, most - gain):
                drawn, estimate = gaddag.entry_at[prefix.node_id], gain
        top = _extend_prefix(grid, gaddag, top, node, anchor, direction, limit)
    return drawn, estimate


@inline
def _extend_prefix(
    grid: ScoredGrid, gaddag: Gaddag, top: int, node: Node, anchor: Cell, direction: int, limit: int
) -> int:
    """Replace the top prefix by those one letter longer that lose no more than the limit. Returns the new top."""
    prefix = gaddag.prefixes[top]
    offset, across, along = prefix.offset, prefix.across, prefix.along
    if has_child(node, SEPARATOR):
        prefix.node_id, prefix.offset = child(node, SEPARATOR), -1
        top += 1
    cell, row = anchor + offset * STEPS[direction], MAX_SIZE + offset
    old = grid.letters[cell]
    letters = 0 if old == WALL else next_letters(node) & ~(1 << SEPARATOR)
    if grid.fixed[cell]:
        letters &= 1 << old
    if letters and gaddag.earnings[row] < 0:
        _weigh_cell(grid, gaddag, cell, direction, row)
    while letters:
        letter, longer = lowest_bit(letters), gaddag.prefixes[top]
        letters &= letters - 1
        longer.node_id, longer.offset = child(node, letter), offset + (1 if offset >= 0 else -1)
        longer.across = across + gaddag.gains[row, old] - gaddag.gains[row, letter]
        longer.along = max(along, gaddag.earnings[row] * (letter != old))
        top += longer.across + longer.along <= limit
    return top - 1


@inline
def _weigh_cell(grid: ScoredGrid, gaddag: Gaddag, cell: Cell, direction: int, row: int) -> None:
    """Note what a cell's letter earns along the direction, and what each letter would gain across it."""
    gains = gaddag.gains[row]
    gains[:] = 0
    add_gains(grid, cell, direction, gains)
    gaddag.earnings[row] = gains[grid.letters[cell]]
    clear_gains(gains)
    for turn in range(1, len(STEPS)):
        add_gains(grid, cell, (direction + turn) % len(STEPS), gains)


@inline
def _new_points(grid: ScoredGrid, gaddag: Gaddag, entry: int) -> int:
    """The points for the words within an entry that the grid lacks."""
    points = 0
    for word in gaddag.parts.letters[gaddag.parts.starts[entry] : gaddag.parts.starts[entry + 1]]:
        points += grid.patterns.points[word] * (grid.copies[word] == 0)
    return points


@inline
def _try_entry(
    grid: ScoredGrid, gaddag: Gaddag, entry: int, anchor: Cell, step: int, estimate: int, odds: Array
) -> int:
    """Write an entry, and take it back if it is much worse than its estimate. Returns the change in the score."""
    letters = gaddag.entries.letters[gaddag.entries.starts[entry] : gaddag.entries.starts[entry + 1]]
    start, change = anchor - step * gaddag.anchors[entry], 0
    for index in range(len(letters)):
        gaddag.overwritten[index] = grid.letters[start + step * index]
        change += put(grid, start + step * index, letters[index])
    if not accepts(odds, min(estimate, 0) - change):
        for index in range(len(letters)):
            change += put(grid, start + step * index, gaddag.overwritten[index])
    return change
