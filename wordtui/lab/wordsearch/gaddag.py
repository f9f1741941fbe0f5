"""A GADDAG: an index of words for writing them through a given cell."""

from collections import Counter
from typing import NamedTuple

import numpy as np

from wordtui.lab.jit import Array, count_bits, kernel
from wordtui.lab.simd import LANES
from wordtui.lab.trie import build_trie, first_child, next_letters
from wordtui.lab.vocabulary import PackedStrings, Vocabulary, starts_of
from wordtui.lab.wordsearch.grid import MAX_SIZE
from wordtui.lab.wordsearch.scored_grid import CELLS

SEPARATOR = 31

_PREFIX = np.dtype(
    [
        ("node_id", np.int32),
        ("offset", np.int32),  # of its next cell, from the anchor
        ("across", np.int32),  # the points that its letters would lose in other directions
        ("along", np.int32),  # and in its own
    ]
)


class Gaddag(NamedTuple):
    """A GADDAG, which is a trie of words read outward from an anchor letter, plus one thread's scratch arrays.

    An entry is spelled from its anchor to its end, then SEPARATOR, then backwards from the anchor to its start.
    """

    nodes: Array
    entry_at: Array  # each node of the trie
    most_points: Array  # of any entry under each node, with the words within it
    entries: PackedStrings  # each word, either way round, once for each of its anchors
    anchors: Array  # of each entry, as an index into its letters
    parts: PackedStrings  # of each entry: the numbers of the words within it
    key: int  # the letter that every word has, or -1
    fixed: Array  # of each cell: whether moves must leave it alone
    gains: Array  # [offset, letter] from the other three directions
    earnings: Array  # [offset]: what the cell's letter earns in this direction, or -1 until it is weighed
    prefixes: Array  # a stack of the beginnings of entries
    overwritten: Array

    def for_thread(self) -> "Gaddag":
        """A copy for another thread, which shares the index but has its own scratch arrays."""
        scratch = "fixed", "gains", "earnings", "prefixes", "overwritten"
        return self._replace(**{name: getattr(self, name).copy() for name in scratch})


def build_gaddag(vocabulary: Vocabulary, points: dict[str, int], key: str | None) -> Gaddag:
    """Build the GADDAG of the words in `points`, numbered in order. Each is anchored at `key`, or its rarest letter."""
    words, worth = list(points), list(points.values())
    numbers = {way: number for number, word in enumerate(words) for way in (word, word[::-1])}
    counts = Counter("".join(words))
    anchor_of = {way: key or min(way, key=counts.__getitem__) for way in numbers}
    entries = [(way, at) for way in numbers for at, letter in enumerate(way) if letter == anchor_of[way]]
    nodes, ends = build_trie(vocabulary.pack([way[at:] + chr(SEPARATOR) + way[:at][::-1] for way, at in entries]))
    entry_at = np.zeros(len(nodes), np.uint32)
    entry_at[ends] = np.arange(len(entries))
    parts = [_numbers_within(way, numbers) for way, _ in entries]
    most_points = np.zeros(len(nodes), np.int32)
    most_points[ends] = [sum(worth[word] for word in part) for part in parts]
    _pass_up_greatest(nodes, most_points)
    return Gaddag(
        nodes=nodes,
        entry_at=entry_at,
        most_points=most_points,
        entries=vocabulary.pack([way for way, _ in entries]),
        anchors=np.array([at for _, at in entries]),
        parts=PackedStrings(np.array([word for part in parts for word in part], np.uint32), starts_of(parts)),
        key=vocabulary.alphabet.index(key) if key else -1,
        fixed=np.zeros(CELLS, np.bool_),
        gains=np.zeros((2 * MAX_SIZE + 1, LANES), np.uint8),
        earnings=np.zeros(2 * MAX_SIZE + 1, np.int16),
        prefixes=np.zeros(LANES * (MAX_SIZE + 2), _PREFIX),
        overwritten=np.zeros(MAX_SIZE, np.uint8),
    )


@kernel
def _pass_up_greatest(nodes: Array, values: Array) -> None:
    for node_id in range(len(nodes) - 1, -1, -1):
        first = first_child(nodes[node_id])
        for below in range(first, first + count_bits(next_letters(nodes[node_id]))):
            values[node_id] = max(values[node_id], values[below])


def _numbers_within(word: str, numbers: dict[str, int]) -> list[int]:
    parts = (word[start:end] for end in range(len(word) + 1) for start in range(end))
    return sorted({numbers[part] for part in parts if part in numbers})
