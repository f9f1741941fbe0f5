"""The packed trie that the searches share.

A node is one integer: the letters that can follow, whether a word ends here, and the id of the first child.
Nodes lie breadth first, so that a node's children are side by side and the busy top of the trie stays in cache.
"""

from typing import NamedTuple

import numpy as np

from wordtui.lab.jit import Array, Bits, count_bits, has_bit, inline, kernel
from wordtui.lab.vocabulary import PackedStrings

Node = int
NodeId = int  # a node's index in the trie, which also identifies the string that leads to it

ROOT = 0
_WORD_BIT, _LETTERS_SHIFT = 31, 32
_FIRST_CHILD_MASK, _LETTERS_MASK = (1 << _WORD_BIT) - 1, (1 << 32) - 1


class Trie(NamedTuple):
    nodes: Array
    ends: Array  # the id of the node where each string ends


@inline
def next_letters(node: Node) -> Bits:
    return (node >> _LETTERS_SHIFT) & _LETTERS_MASK


@inline
def has_child(node: Node, letter: int) -> int:
    return has_bit(next_letters(node), letter)


@inline
def is_word(node: Node) -> int:
    return has_bit(node, _WORD_BIT)


@inline
def first_child(node: Node) -> NodeId:
    return node & _FIRST_CHILD_MASK


@inline
def child(node: Node, letter: int) -> NodeId:
    """The id of a node's child for a letter. With no such child it is some other valid id, which is safe to load."""
    return first_child(node) + count_bits(next_letters(node) & ((1 << letter) - 1))


def build_trie(strings: PackedStrings) -> Trie:
    """Build the packed trie of the strings, which may come in any order but must not be empty strings."""
    count = len(strings.starts) - 1
    trie = Trie(np.zeros(len(strings.letters) + 2, np.int64), np.zeros(count, np.uint32))
    growing = np.arange(count, dtype=np.uint32)
    depth, level, end = 0, ROOT, ROOT + 1
    while level < end:
        count, next_end = _add_level(trie, strings, growing[:count], depth, level, end)
        depth, level, end = depth + 1, end, next_end
    return Trie(trie.nodes[: end + 1].copy(), trie.ends)  # one spare node, for child() of the last


@kernel
def _add_level(
    trie: Trie, strings: PackedStrings, growing: Array, depth: int, level: NodeId, end: NodeId
) -> tuple[int, NodeId]:
    """Create the children of nodes[level:end]. Returns how many strings are unfinished, and the new level's end."""
    nodes, node_ids = trie
    letters, starts = strings
    for index in growing:
        add_child(nodes, node_ids[index], letters[starts[index] + depth])
    next_end = assign_children(nodes[level:end], end)
    count = 0
    for index in growing:
        node_ids[index] = child(nodes[node_ids[index]], letters[starts[index] + depth])
        if starts[index] + depth + 1 == starts[index + 1]:
            nodes[node_ids[index]] |= 1 << _WORD_BIT
        else:
            growing[count] = index
            count += 1
    return count, next_end


@inline
def add_child(nodes: Array, node_id: NodeId, letter: int) -> None:
    nodes[node_id] |= 1 << (_LETTERS_SHIFT + letter)


@inline
def assign_children(nodes: Array, start: NodeId) -> NodeId:
    """Store in each node its first child's id, numbering children consecutively from `start`. Returns the next id."""
    for node_id in range(len(nodes)):
        nodes[node_id] |= start
        start += count_bits(next_letters(nodes[node_id]))
    return start
