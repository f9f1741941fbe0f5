"""An index that says, for one cell, what every letter would spell there.

A hole is a word with one letter taken out, and a filler is a word that completes it. A hole is spelled outward from
the gap: the letters before it, backwards, then TURN, then the letters after it. So one walk from a cell serves all
letters and stops where no word could pass. Reversed words are indexed too, so four directions do for eight.
"""

from collections import Counter
from typing import NamedTuple

import numpy as np

from wordtui.lab.jit import Array, kernel
from wordtui.lab.trie import add_child, build_trie, child, is_word, next_letters, place_children
from wordtui.lab.vocabulary import Spellings, Vocabulary, starts_of

TURN = 31

# Sets of letters, by what the words that they complete are worth and how often the grid has them.
PROSPECT = np.dtype([("absent", np.uint32), ("single", np.uint32), ("doubled", np.uint32), ("length", np.uint32)])


class Holes(NamedTuple):
    nodes: Array
    hole_at: Array  # each place in the trie
    fillers_of: Array  # each hole, as a node whose children are places in `fillers`
    fillers: Array  # word numbers
    points: Array  # of each word
    spellings: Spellings  # word n is spelling 2n, and its reverse is spelling 2n + 1
    hole_of: Array  # each letter in the spellings
    prospects: Array  # of each hole, in a blank grid


def points_by_word(words: list[str]) -> dict[str, int]:
    """A word and its reverse are always in a grid together, so they count as one with the points of both."""
    twins = Counter(min(word, word[::-1]) for word in words)
    return {word: len(word) * twins[word] for word in sorted(twins, key=len)}  # the busy short ones share the cache


def index_holes(vocabulary: Vocabulary, points: dict[str, int]) -> Holes:
    spellings = vocabulary.spellings([way for word in points for way in (word, word[::-1])])
    lengths = np.diff(spellings.starts)
    outward = Spellings(np.empty(lengths @ lengths, np.uint8), starts_of(lengths.repeat(lengths)))
    _spell_holes(spellings, outward.letters)
    nodes, places = build_trie(outward)
    hole_at = np.zeros(len(nodes), np.uint32)
    count = _number_holes(nodes, hole_at)
    holes = Holes(
        nodes=nodes,
        hole_at=hole_at,
        fillers_of=np.zeros(count, np.int64),
        fillers=np.zeros(len(places) + 1, np.uint32),
        points=np.array(list(points.values()), np.uint8),
        spellings=spellings,
        hole_of=hole_at[places],
        prospects=np.zeros(count, PROSPECT),
    )
    _file_fillers(holes)
    return holes


@kernel
def _spell_holes(words: Spellings, holes: Array) -> None:
    letters, starts = words
    written = 0
    for word in range(len(starts) - 1):
        start, end = starts[word], starts[word + 1]
        for gap in range(start, end):
            for index in range(start, end):
                holes[written] = letters[start + gap - 1 - index] if index < gap else letters[index]
                written += 1
            holes[written - end + gap] = TURN


@kernel
def _number_holes(nodes: Array, hole_at: Array) -> int:
    count = 0
    for place in range(len(nodes)):
        hole_at[place] = count
        count += is_word(nodes[place])
    return count


@kernel
def _file_fillers(holes: Holes) -> None:
    letters, starts = holes.spellings
    for index in range(len(letters)):
        add_child(holes.fillers_of, holes.hole_of[index], letters[index])
    place_children(holes.fillers_of, 0)
    for spelling in range(len(starts) - 1):
        word, length = spelling // 2, starts[spelling + 1] - starts[spelling]
        for index in range(starts[spelling], starts[spelling + 1]):
            node, prospect = holes.fillers_of[holes.hole_of[index]], holes.prospects[holes.hole_of[index]]
            holes.fillers[child(node, letters[index])] = word
            prospect.absent, prospect.length = next_letters(node), length
            prospect.doubled |= (holes.points[word] > length) << letters[index]
