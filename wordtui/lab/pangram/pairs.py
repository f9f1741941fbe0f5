"""Every palindrome of a word list, as the walks through one graph.

A palindrome is built from both ends at once, a letter at a time. All that matters then is a pair: the unfinished word
on the left, a node in the trie of words, and the unfinished word on the right, a node in the trie of reversed words.
"""

from typing import Any, NamedTuple

import numpy as np

from wordtui.lab.arrays import distinct
from wordtui.lab.bits import lowest_bit
from wordtui.lab.jit import Array, inline, kernel
from wordtui.lab.pangram.graph import LETTER_BITS, NO_CENTRE, START, Edges, Graph, merge_alike
from wordtui.lab.trie import ROOT, Place, build_trie, child, has_child, is_word, next_letters
from wordtui.lab.vocabulary import Vocabulary

_PLACE_BITS = 32


class _Tries(NamedTuple):
    left: Array
    right: Array
    right_parents: Array  # of each place: its parent's place, then the letter that leads from there


def build_graph(vocabulary: Vocabulary) -> Graph:
    left = build_trie(vocabulary.spellings(vocabulary.words)).nodes
    right = build_trie(vocabulary.spellings([word[::-1] for word in vocabulary.words])).nodes
    tries = _Tries(left, right, np.zeros(len(right), np.int64))
    _note_parents(right, tries.right_parents)
    pairs, edges = _explore(tries)
    edges = _without_dead_ends(edges, len(pairs))
    centres = np.zeros(len(pairs), np.int64)
    _find_centres(tries, pairs, edges, centres)
    return merge_alike(edges, centres)


def _explore(tries: _Tries) -> tuple[Array, Edges]:
    """The pairs that can be reached, each as its two places in one number, and the edges between them."""
    pairs = fresh = np.array([_pair_of(ROOT, ROOT)])
    levels = []
    while len(fresh):
        left, right = _places_in(fresh)
        room = 4 * int(np.bitwise_count(next_letters(tries.left[left] & tries.right[right])).sum())
        edges = Edges(np.empty(room, np.int64), np.empty(room, np.int64), np.empty(room, np.int64))
        count = _list_edges(tries, fresh, edges)
        levels.append(np.array([column[:count] for column in edges]))
        fresh = np.setdiff1d(distinct(edges.targets[:count]), pairs, assume_unique=True)
        pairs = np.sort(np.concatenate((pairs, fresh)))
    sources, letters, targets = Edges(*np.concatenate(levels, axis=1))
    return pairs, Edges(np.searchsorted(pairs, sources), letters, np.searchsorted(pairs, targets))


@kernel
def _list_edges(tries: _Tries, pairs: Array, edges: Edges) -> int:
    count = 0
    for pair in pairs:
        left, right = _places_in(pair)
        left_node, right_node = tries.left[left], tries.right[right]
        letters = next_letters(left_node) & next_letters(right_node)
        while letters:
            letter = lowest_bit(letters)
            letters &= letters - 1
            for left in _ways_on(tries.left, child(left_node, letter)):
                for right in _ways_on(tries.right, child(right_node, letter)):
                    if left >= 0 and right >= 0:
                        edges.sources[count], edges.letters[count] = pair, letter
                        edges.targets[count] = _pair_of(left, right)
                        count += 1
    return count


@inline
def _pair_of(left: Place, right: Place) -> int:
    return left << _PLACE_BITS | right


@inline
def _places_in(pair: Any) -> tuple[Any, Any]:
    """Of one pair, or of each in an array."""
    return pair >> _PLACE_BITS, pair & ((1 << _PLACE_BITS) - 1)


@inline
def _ways_on(nodes: Array, place: Place) -> tuple[Place, Place]:
    """The word may go on, or end here. What is not possible is -1."""
    return (place if next_letters(nodes[place]) else -1), (ROOT if is_word(nodes[place]) else -1)


def _without_dead_ends(edges: Edges, count: int) -> Edges:
    """A pair can reach a centre just when it can get back to the start, by reading the whole palindrome."""
    alive = np.arange(count) == START
    while not alive[leading := edges.sources[alive[edges.targets]]].all():
        alive[leading] = True
    return Edges(*np.array(edges)[:, alive[edges.targets]])


@kernel
def _note_parents(nodes: Array, parents: Array) -> None:
    for place, node in enumerate(nodes):
        for letter in range(NO_CENTRE):
            if has_child(node, letter):
                parents[child(node, letter)] = place << LETTER_BITS | letter


@kernel
def _find_centres(tries: _Tries, pairs: Array, edges: Edges, centres: Array) -> None:
    centres[START] = 1 << NO_CENTRE
    for edge, source in enumerate(edges.sources):
        letter = edges.letters[edge]
        left, right = _places_in(pairs[source])
        centres[source] |= _join(tries, left, right) << NO_CENTRE
        centres[source] |= _join(tries, child(tries.left[left], letter), right) << letter


@inline
def _join(tries: _Tries, left: Place, right: Place) -> int:
    """1 if the two unfinished words make one word."""
    while right != ROOT:
        right, letter = divmod(tries.right_parents[right], 1 << LETTER_BITS)
        if not has_child(tries.left[left], letter):
            return 0
        left = child(tries.left[left], letter)
    return is_word(tries.left[left])
