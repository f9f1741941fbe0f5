"""Lower bounds on the letters that a palindrome still needs, from additive pattern databases.

The alphabet is cut into groups. For each pair and each set of a group's letters, a table has the fewest letters of that
group in any ending that holds the set. No letter is in two groups, so their figures add up to a bound.
"""

from typing import NamedTuple

import numpy as np

from wordtui.lab.bits import Bits, has_bit
from wordtui.lab.jit import Array, inline, kernel
from wordtui.lab.pangram.graph import NO_CENTRE, Graph

_TABLE_BYTES = 1 << 24
_LARGEST_GROUP = 14
_INFINITY = 250  # a figure is a byte, so this stands for any more


class Bounds(NamedTuple):
    """The pattern databases. In a set of letters here, each group's bits are side by side."""

    bit_of: Array  # each letter
    group_size: int
    tables: Array  # [group, pair, set]


def find_bounds(graph: Graph, letters: list[int]) -> Bounds:
    """Build the tables. Letters that come together in `letters` share a group."""
    largest = min(max((_TABLE_BYTES // len(graph.centres)).bit_length() - 1, 1), _LARGEST_GROUP)
    groups = -(-len(letters) // largest)
    size = -(-len(letters) // groups)
    bit_of = np.zeros(NO_CENTRE + 1, np.int64)
    bit_of[letters] = 1 << np.arange(len(letters))
    tables = np.full((groups, len(graph.centres), 1 << size), _INFINITY, np.uint8)
    for group, table in enumerate(tables):
        bits = (bit_of >> group * size) % (1 << size)
        _initialize(graph, bits, table)
        before = None
        while before != (before := table.sum()):
            _relax(graph, bits, table)
    return Bounds(bit_of, size, tables)


@inline
def lower_bound(bounds: Bounds, pair: int, missing: Bits) -> int:
    total, size = 0, bounds.group_size
    for group in range(len(bounds.tables)):
        total += bounds.tables[group, pair, (missing >> group * size) & ((1 << size) - 1)]
    return total


@kernel
def _initialize(graph: Graph, bits: Array, table: Array) -> None:
    """Enter the endings that are a centre alone."""
    for pair, centres in enumerate(graph.centres):
        for letter, bit in enumerate(bits):
            if has_bit(centres, letter):
                table[pair, bit] = bit != 0
                table[pair, 0] = min(table[pair, 0], table[pair, bit])


@kernel
def _relax(graph: Graph, bits: Array, table: Array) -> None:
    """Lower each entry that an edge can improve: one round of Bellman-Ford."""
    for pair in range(len(table)):
        here = table[pair]
        for edge in range(graph.starts[pair], graph.starts[pair + 1]):
            there, bit = table[graph.targets[edge]], bits[graph.letters[edge]]
            if bit:
                for letters in range(len(here)):
                    here[letters] = min(here[letters], there[np.uint32(letters & ~bit)] + 2)  # once in each half
            else:
                for letters in range(len(here)):
                    here[letters] = min(here[letters], there[letters])
