"""Build the graph whose walks spell every palindrome that a word list can make.

A palindrome is built from both ends at once, a letter at a time. All that matters then is a pair: the unfinished word
on the left, a node in the trie of words, and the unfinished word on the right, a node in the trie of reversed words.
"""

from typing import Any, NamedTuple

import numpy as np

from wordtui.lab.jit import Array, inline, kernel, lowest_bit
from wordtui.lab.pangram.graph import LETTER_BITS, NO_CENTRE, START, Edges, Graph, distinct, minimize
from wordtui.lab.trie import ROOT, NodeId, build_trie, child, has_child, is_word, next_letters
from wordtui.lab.vocabulary import Vocabulary

_NODE_ID_BITS = 32


class _Tries(NamedTuple):
    """The tries of words and of reversed words."""

    left: Array
    right: Array
    right_parents: Array  # of each node: its parent's id, then the letter that leads from there


def build_graph(vocabulary: Vocabulary) -> Graph:
    """The minimal graph whose walks spell the first halves of the list's palindromes."""
    left = build_trie(vocabulary.pack(vocabulary.words)).nodes
    right = build_trie(vocabulary.pack([word[::-1] for word in vocabulary.words])).nodes
    tries = _Tries(left, right, np.zeros(len(right), np.int64))
    _find_parents(right, tries.right_parents)
    pairs, edges = _reachable(tries)
    edges = _without_dead_ends(edges, len(pairs))
    centres = np.zeros(len(pairs), np.int64)
    _find_centres(tries, pairs, edges, centres)
    return minimize(edges, centres)


def _reachable(tries: _Tries) -> tuple[Array, Edges]:
    """The pairs reachable from the start, each packed as two node ids in one integer, and the edges between them."""
    pairs = frontier = np.array([_pair_of(ROOT, ROOT)])
    levels = []
    while len(frontier):
        left, right = _nodes_of(frontier)
        capacity = 4 * int(np.bitwise_count(next_letters(tries.left[left] & tries.right[right])).sum())
        edges = Edges(np.empty(capacity, np.int64), np.empty(capacity, np.int64), np.empty(capacity, np.int64))
        count = _list_edges(tries, frontier, edges)
        levels.append(np.array([column[:count] for column in edges]))
        frontier = np.setdiff1d(distinct(edges.targets[:count]), pairs, assume_unique=True)
        pairs = np.sort(np.concatenate((pairs, frontier)))
    sources, letters, targets = Edges(*np.concatenate(levels, axis=1))
    return pairs, Edges(np.searchsorted(pairs, sources), letters, np.searchsorted(pairs, targets))


@kernel
def _list_edges(tries: _Tries, pairs: Array, edges: Edges) -> int:
    count = 0
    for pair in pairs:
        left, right = _nodes_of(pair)
        left_node, right_node = tries.left[left], tries.right[right]
        letters = next_letters(left_node) & next_letters(right_node)
        while letters:
            letter = lowest_bit(letters)
            letters &= letters - 1
            for left in _successors(tries.left, child(left_node, letter)):
                for right in _successors(tries.right, child(right_node, letter)):
                    if left >= 0 and right >= 0:
                        edges.sources[count], edges.letters[count] = pair, letter
                        edges.targets[count] = _pair_of(left, right)
                        count += 1
    return count


@inline
def _pair_of(left: NodeId, right: NodeId) -> int:
    return left << _NODE_ID_BITS | right


@inline
def _nodes_of(pair: Any) -> tuple[Any, Any]:
    """The two node ids of one pair, or of each pair in an array."""
    return pair >> _NODE_ID_BITS, pair & ((1 << _NODE_ID_BITS) - 1)


@inline
def _successors(nodes: Array, node_id: NodeId) -> tuple[NodeId, NodeId]:
    """The two trie nodes to go on from: this node if it has children, and the root if it ends a word; -1 where not."""
    return (node_id if next_letters(nodes[node_id]) else -1), (ROOT if is_word(nodes[node_id]) else -1)


def _without_dead_ends(edges: Edges, count: int) -> Edges:
    """The edges whose target can still finish a palindrome, which is so exactly when it can get back to START."""
    alive = np.arange(count) == START
    while not alive[leading := edges.sources[alive[edges.targets]]].all():
        alive[leading] = True
    return Edges(*np.array(edges)[:, alive[edges.targets]])


@kernel
def _find_parents(nodes: Array, parents: Array) -> None:
    for node_id, node in enumerate(nodes):
        for letter in range(NO_CENTRE):
            if has_child(node, letter):
                parents[child(node, letter)] = node_id << LETTER_BITS | letter


@kernel
def _find_centres(tries: _Tries, pairs: Array, edges: Edges, centres: Array) -> None:
    centres[START] = 1 << NO_CENTRE
    for edge, source in enumerate(edges.sources):
        letter = edges.letters[edge]
        left, right = _nodes_of(pairs[source])
        centres[source] |= _make_a_word(tries, left, right) << NO_CENTRE
        centres[source] |= _make_a_word(tries, child(tries.left[left], letter), right) << letter


@inline
def _make_a_word(tries: _Tries, left: NodeId, right: NodeId) -> int:
    """1 if the prefix at node `left` and the suffix at node `right` join to make a word, or else 0."""
    while right != ROOT:
        right, letter = divmod(tries.right_parents[right], 1 << LETTER_BITS)
        if not has_child(tries.left[left], letter):
            return 0
        left = child(tries.left[left], letter)
    return is_word(tries.left[left])
