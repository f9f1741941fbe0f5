"""An index of the words that each letter would complete in a given cell.

A pattern is a word with a gap for one letter, such as ST?RE. Each side of it, read toward the gap, is a prefix of a
word or of a reversed word: here ST and ER. So a pattern is a pair of nodes in the trie of both kinds, and a pattern and
its reverse are the same pair. An Aho-Corasick automaton over that trie gives the prefixes that lead up to a cell.
"""

from collections import Counter
from typing import NamedTuple

import numpy as np

from wordtui.lab.jit import Array, has_bit, inline, kernel, signed, unsigned
from wordtui.lab.simd import LANES
from wordtui.lab.trie import ROOT, NodeId, add_child, assign_children, build_trie, child, has_child, next_letters
from wordtui.lab.vocabulary import PackedStrings, Vocabulary

NO_PATTERN = 0

_NO_PREFIX = -1  # the suffix link of the root
_NODE_BITS = 32
_GOLDEN_RATIO = -0x61C8864680B583EB  # as a fraction of 2⁶⁴, for Fibonacci hashing
_PREFIX = np.dtype(
    [
        ("partners", np.int64),  # a Bloom filter of the prefixes that it makes a pattern with
        ("shorter", np.int64),  # its suffix link: the longest prefix that it ends with
    ]
)
_SLOT = np.dtype([("pair", np.int64), ("pattern", np.uint32)])


class PatternIndex(NamedTuple):
    """The index of a word list's patterns (words with a one-letter gap) and their completions. Threads share it."""

    transitions: Array  # [prefix, letter]: the longest prefix that the two end with, and that a letter can follow
    prefixes: Array  # for each node of the trie
    slots: Array  # a hash table from a pair of prefixes to its pattern
    completions_of: Array  # each pattern, as a trie node whose children are indexes into `completions`
    completions: Array  # word numbers
    points: Array  # of each word
    words: PackedStrings
    pattern_of: Array  # each letter in the words, as the gap


def points_by_word(words: list[str]) -> dict[str, int]:
    """Map each word to its points. A word and its reverse always occur together, so one key has the points of both."""
    twins = Counter(min(word, word[::-1]) for word in words)
    return {word: len(word) * twins[word] for word in sorted(twins, key=len)}  # the busy short ones share the cache


def index_patterns(vocabulary: Vocabulary, points: dict[str, int]) -> PatternIndex:
    words = vocabulary.pack(list(points))
    nodes, _ = build_trie(vocabulary.pack([*points, *(word[::-1] for word in points)]))
    index = PatternIndex(
        transitions=np.zeros((len(nodes), LANES), np.uint32),
        prefixes=np.zeros(len(nodes), _PREFIX),
        slots=np.zeros(2 << len(words.letters).bit_length(), _SLOT),
        completions_of=np.zeros(len(words.letters) + 1, np.int64),
        completions=np.zeros(len(words.letters) + 1, np.uint32),
        points=np.array(list(points.values()), np.uint8),
        words=words,
        pattern_of=np.zeros(len(words.letters), np.uint32),
    )
    _link_prefixes(index, nodes)
    count = _number_patterns(index, nodes)
    _index_completions(index)
    return index._replace(completions_of=index.completions_of[:count])


@inline
def pair_of(prefix: NodeId, other: NodeId) -> int:
    """Pack two prefixes' node ids into one integer, which is the same in either order."""
    return signed(min(prefix, other)) << _NODE_BITS | signed(max(prefix, other))


@inline
def hash_of(pair: int, size: int) -> int:
    """Hash a pair to an index into a table of `size` entries. The size must be a power of two."""
    return unsigned((pair * _GOLDEN_RATIO) >> 32 & (size - 1))


@inline
def list_patterns(index: PatternIndex, longest: int, found: Array) -> int:
    """Write to `found` the patterns that match a gap, given the longest prefixes on its two sides. Returns how many."""
    candidates, left = 0, longest >> _NODE_BITS
    while left != _NO_PREFIX:
        one, right = index.prefixes[unsigned(left)], longest & ((1 << _NODE_BITS) - 1)
        while right != _NO_PREFIX:
            other = index.prefixes[unsigned(right)]
            found[unsigned(candidates)] = pair_of(left, right)
            candidates += has_bit(one.partners, right & 63) & has_bit(other.partners, left & 63)
            right = other.shorter
        left = one.shorter
    count = 0
    for pair in found[:candidates]:
        pattern = found[unsigned(count)] = index.slots[_slot_for(index.slots, pair)].pattern
        count += pattern != NO_PATTERN
    return count


@inline
def _slot_for(slots: Array, pair: int) -> int:
    """The index of the hash table slot that holds the pair, or of the empty slot where it would go."""
    at = hash_of(pair, len(slots))
    while (slots[at].pair != pair) & (slots[at].pattern != NO_PATTERN):
        at = unsigned((signed(at) + 1) & (len(slots) - 1))
    return at


@kernel
def _link_prefixes(index: PatternIndex, nodes: Array) -> None:
    """Fill in the Aho-Corasick transitions and suffix links, in one pass, since the nodes are breadth first."""
    index.prefixes[ROOT].shorter = _NO_PREFIX
    for node_id in range(len(nodes) - 1):
        for letter in range(LANES):
            target = ROOT if node_id == ROOT else index.transitions[index.prefixes[node_id].shorter, letter]
            if has_child(nodes[node_id], letter):
                longer = child(nodes[node_id], letter)
                index.prefixes[longer].shorter = target
                target = longer if next_letters(nodes[longer]) else target
            index.transitions[node_id, letter] = target


@kernel
def _number_patterns(index: PatternIndex, nodes: Array) -> int:
    """Number every pattern, filling `index.slots` and `index.pattern_of`. Returns the highest number plus 1."""
    letters, starts = index.words
    count = NO_PATTERN + 1
    for word in range(len(starts) - 1):
        left = right = ROOT
        for gap in range(starts[word], starts[word + 1]):
            index.pattern_of[gap] = left  # until the other side is known
            left = child(nodes[left], letters[gap])
        for gap in range(starts[word + 1] - 1, starts[word] - 1, -1):
            left = index.pattern_of[gap]
            slot = index.slots[_slot_for(index.slots, pair_of(left, right))]
            if slot.pattern == NO_PATTERN:
                slot.pair, slot.pattern, count = pair_of(left, right), count, count + 1
                index.prefixes[left].partners |= 1 << (right & 63)
                index.prefixes[right].partners |= 1 << (left & 63)
            index.pattern_of[gap] = slot.pattern
            right = child(nodes[right], letters[gap])
    return count


@kernel
def _index_completions(index: PatternIndex) -> None:
    letters, starts = index.words
    for gap in range(len(letters)):
        add_child(index.completions_of, index.pattern_of[gap], letters[gap])
    assign_children(index.completions_of, 0)
    for word in range(len(starts) - 1):
        for gap in range(starts[word], starts[word + 1]):
            index.completions[child(index.completions_of[index.pattern_of[gap]], letters[gap])] = word
