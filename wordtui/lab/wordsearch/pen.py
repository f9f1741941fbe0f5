"""An index of words by an anchor, one of their letters, for writing them through a given cell.

An entry is spelled from its anchor to its end, then TURN, then backwards from the anchor to its start.
"""

from collections import Counter
from typing import NamedTuple

import numpy as np

from wordtui.lab.jit import Array
from wordtui.lab.trie import build_trie
from wordtui.lab.vocabulary import Spellings, Vocabulary, lengths_of, starts_of
from wordtui.lab.wordsearch.cell_moves import LANES
from wordtui.lab.wordsearch.grid import MAX_SIZE
from wordtui.lab.wordsearch.holes import TURN

_STEM = np.dtype(
    [
        ("place", np.int32),
        ("offset", np.int32),  # of its next cell, from the anchor
        ("across", np.int32),  # the points that its letters would spoil in other directions
        ("along", np.int32),  # and in its own
    ]
)


class Pen(NamedTuple):
    nodes: Array
    entry_at: Array  # each place in the trie
    entries: Spellings  # each word, either way round, once for each of its anchors
    anchors: Array  # of each entry, as an index into its letters
    parts: Spellings  # of each entry: the numbers of the words within it
    key: int  # the letter that every word has, or -1
    gains: Array  # [offset, letter] from the other three directions
    stakes: Array  # [offset]: what the cell's letter earns in this direction, or -1 until it is weighed
    stems: Array  # a stack of the beginnings of entries
    erased: Array

    def for_thread(self) -> "Pen":
        """The same index, with its own room to work in."""
        gains, stakes, stems, erased = (room.copy() for room in (self.gains, self.stakes, self.stems, self.erased))
        return self._replace(gains=gains, stakes=stakes, stems=stems, erased=erased)


def make_pen(vocabulary: Vocabulary, words: list[str], key: str | None) -> Pen:
    """The words are in the order of their numbers. The anchor is the key letter, or else each word's rarest."""
    numbers = {way: number for number, word in enumerate(words) for way in (word, word[::-1])}
    counts = Counter("".join(words))
    entries = [(way, at) for way in numbers for at in _indexes_of(key or min(way, key=counts.__getitem__), way)]
    nodes, ends = build_trie(vocabulary.spellings([way[at:] + chr(TURN) + way[:at][::-1] for way, at in entries]))
    entry_at = np.zeros(len(nodes), np.uint32)
    entry_at[ends] = np.arange(len(entries))
    parts = [_numbers_within(way, numbers) for way, _ in entries]
    return Pen(
        nodes=nodes,
        entry_at=entry_at,
        entries=vocabulary.spellings([way for way, _ in entries]),
        anchors=np.array([at for _, at in entries]),
        parts=Spellings(np.array([number for part in parts for number in part]), starts_of(lengths_of(parts))),
        key=vocabulary.alphabet.index(key) if key else -1,
        gains=np.zeros((2 * MAX_SIZE + 1, LANES), np.int16),
        stakes=np.zeros(2 * MAX_SIZE + 1, np.int16),
        stems=np.zeros(LANES * (MAX_SIZE + 2), _STEM),
        erased=np.zeros(MAX_SIZE, np.uint8),
    )


def _indexes_of(letter: str, word: str) -> list[int]:
    return [index for index, other in enumerate(word) if other == letter]


def _numbers_within(word: str, numbers: dict[str, int]) -> list[int]:
    parts = (word[start:end] for end in range(len(word) + 1) for start in range(end))
    return sorted({numbers[part] for part in parts if part in numbers})
