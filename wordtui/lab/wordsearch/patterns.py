"""An index that says, for one cell, what every letter would spell there.

A pattern is a word with a gap for one letter, such as C?T, and a completion is a word that matches it. As in a GADDAG,
a pattern is spelled outward from the gap: the letters before it, backwards, then SEPARATOR, then the letters after it.
So one walk from a cell serves all letters, and stops where no word could pass. Reversed words are indexed too, so four
directions do for eight.
"""

from collections import Counter
from typing import NamedTuple

import numpy as np

from wordtui.lab.jit import Array, kernel
from wordtui.lab.trie import add_child, assign_children, build_trie, child, is_word, next_letters
from wordtui.lab.vocabulary import PackedStrings, Vocabulary, starts_of

SEPARATOR = 31

# For a pattern: the letters whose completions the grid lacks, has once, and scores both ways; and its length.
LETTER_MASKS = np.dtype([("absent", np.uint32), ("single", np.uint32), ("doubled", np.uint32), ("length", np.uint32)])


class PatternIndex(NamedTuple):
    """A trie of patterns, with the completions of each."""

    nodes: Array
    pattern_at: Array  # each node of the trie
    completions_of: Array  # each pattern, as a node whose children are indexes into `completions`
    completions: Array  # word numbers
    points: Array  # of each word
    strings: PackedStrings  # word n is string 2n, and its reverse is string 2n + 1
    pattern_of: Array  # each letter in the strings, as the gap
    masks: Array  # of each pattern, in a blank grid


def points_by_word(words: list[str]) -> dict[str, int]:
    """The points for each word. A word and its reverse always come together, so one of them has both scores."""
    twins = Counter(min(word, word[::-1]) for word in words)
    return {word: len(word) * twins[word] for word in sorted(twins, key=len)}  # the busy short ones share the cache


def index_patterns(vocabulary: Vocabulary, points: dict[str, int]) -> PatternIndex:
    strings = vocabulary.pack([way for word in points for way in (word, word[::-1])])
    lengths = np.diff(strings.starts)
    outward = PackedStrings(np.empty(lengths @ lengths, np.uint8), starts_of(lengths.repeat(lengths)))
    _spell_patterns(strings, outward.letters)
    nodes, node_ids = build_trie(outward)
    pattern_at = np.zeros(len(nodes), np.uint32)
    count = _number_patterns(nodes, pattern_at)
    patterns = PatternIndex(
        nodes=nodes,
        pattern_at=pattern_at,
        completions_of=np.zeros(count, np.int64),
        completions=np.zeros(len(node_ids) + 1, np.uint32),
        points=np.array(list(points.values()), np.uint8),
        strings=strings,
        pattern_of=pattern_at[node_ids],
        masks=np.zeros(count, LETTER_MASKS),
    )
    _index_completions(patterns)
    return patterns


@kernel
def _spell_patterns(words: PackedStrings, patterns: Array) -> None:
    letters, starts = words
    written = 0
    for word in range(len(starts) - 1):
        start, end = starts[word], starts[word + 1]
        for gap in range(start, end):
            for index in range(start, end):
                patterns[written] = letters[start + gap - 1 - index] if index < gap else letters[index]
                written += 1
            patterns[written - end + gap] = SEPARATOR


@kernel
def _number_patterns(nodes: Array, pattern_at: Array) -> int:
    count = 0
    for node_id in range(len(nodes)):
        pattern_at[node_id] = count
        count += is_word(nodes[node_id])
    return count


@kernel
def _index_completions(patterns: PatternIndex) -> None:
    letters, starts = patterns.strings
    for index in range(len(letters)):
        add_child(patterns.completions_of, patterns.pattern_of[index], letters[index])
    assign_children(patterns.completions_of, 0)
    for string in range(len(starts) - 1):
        word, length = string // 2, starts[string + 1] - starts[string]
        for index in range(starts[string], starts[string + 1]):
            node, mask = patterns.completions_of[patterns.pattern_of[index]], patterns.masks[patterns.pattern_of[index]]
            patterns.completions[child(node, letters[index])] = word
            mask.absent, mask.length = next_letters(node), length
            mask.doubled |= (patterns.points[word] > length) << letters[index]
