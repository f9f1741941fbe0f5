"""Lower bounds on the letters that a palindrome still needs, from additive pattern databases.

The alphabet is cut into groups. An ending must hold each missing letter once, and any other letter in it is a repeat.
For each pair and each set of a group's letters, the tables have the fewest repeats from that group in any ending that
holds the set. No letter is in two groups, so their repeats add up.

A table is a stack of bit planes: plane n has a bit for each pair and set that n repeats are enough for.
"""

from typing import NamedTuple

import numpy as np

from wordtui.lab.jit import Array, Bits, count_bits, has_bit, helper, inline, kernel, unsigned
from wordtui.lab.pangram.graph import NO_CENTRE, Graph

TABLE_BYTES = 800_000_000

_LARGEST_GROUP = 14
_FEWEST_PLANES, _MOST_PLANES = 3, 6
# A row of a plane is split into 64-bit parts. For each of a group's first six letters: the sets in a part that lack it.
_LACKING = np.array([sum(1 << bits for bits in range(64) if not bits >> bit & 1) for bit in range(6)], np.int64)


class Bounds(NamedTuple):
    """The pattern databases for lower bounds. Letter sets use `bit_of`, which puts each group's bits side by side."""

    bit_of: Array  # each letter
    group_size: int
    planes: Array  # [group, repeats, pair, part]


def find_bounds(graph: Graph, letters: list[int], table_bytes: int = TABLE_BYTES) -> Bounds:
    """Build the pattern databases, cutting `letters` into consecutive groups as large as `table_bytes` allows."""
    for groups in range(-(-len(letters) // _LARGEST_GROUP), len(letters) + 1):
        size = -(-len(letters) // groups)
        parts = -(-(1 << size) // 64)
        affordable = table_bytes // (groups * len(graph.centres) * parts * 8)
        if affordable >= _FEWEST_PLANES or parts == 1:
            break
    bit_of = np.zeros(NO_CENTRE + 1, np.int64)
    bit_of[letters] = 1 << np.arange(len(letters))
    planes = np.zeros((groups, min(max(affordable, 1), _MOST_PLANES), len(graph.centres), parts), np.int64)
    for group, table in enumerate(planes):
        _fill_table(graph, (bit_of >> group * size) % (1 << size), table)
    return Bounds(bit_of, size, planes)


@inline
def lower_bound(bounds: Bounds, pair: int, missing: Bits) -> int:
    """A lower bound on the letters that must be added to finish a palindrome from `pair` with the `missing` letters."""
    half, size = count_bits(missing), bounds.group_size
    for group in range(len(bounds.planes)):
        letters = (missing >> group * size) & ((1 << size) - 1)
        for plane in bounds.planes[group]:
            if has_bit(plane[pair, letters // 64], letters % 64):
                break
            half += 1
    return max(2 * half - 1, 0)  # each letter comes twice, except perhaps one at the centre


def _fill_table(graph: Graph, bits: Array, table: Array) -> None:
    """Fill the bit planes of one letter group's table. `bits` has each letter's bit in the group, or 0."""
    for repeats, plane in enumerate(table):
        if repeats:
            _allow_a_repeat(graph, bits, table[repeats - 1], plane)
        for letter, bit in enumerate(bits.tolist()):
            can_end = (graph.centres >> letter) & 1
            plane[:, bit // 64] |= can_end << bit % 64
            if repeats:
                plane[:, 0] |= can_end
        changed_in, sweep = np.where(plane.any(axis=1), 0, -2), 0
        while _relax(graph, bits, plane, changed_in, sweep):
            sweep += 1


@kernel
def _allow_a_repeat(graph: Graph, bits: Array, fewer: Array, plane: Array) -> None:
    """Start `plane` from `fewer`, the plane for one repeat less: copy it, and add endings that begin with a repeat."""
    for pair in range(len(plane)):
        _add_sets(plane[pair], fewer[pair], 0)
        for edge in range(graph.starts[pair], graph.starts[pair + 1]):
            if bits[graph.letters[edge]]:
                _add_sets(plane[pair], fewer[graph.targets[edge]], 0)


@kernel
def _relax(graph: Graph, bits: Array, plane: Array, changed_in: Array, sweep: int) -> bool:
    """One sweep of Bellman-Ford over the edges to pairs that have changed. Returns whether any pair changed."""
    has_changed = False
    for pair in range(len(plane)):
        before = -1
        for edge in range(graph.starts[pair], graph.starts[pair + 1]):
            target = graph.targets[edge]
            if changed_in[target] >= sweep - (target >= pair):  # which is since this pair's last turn
                before = _count_sets(plane[pair]) if before < 0 else before
                _add_sets(plane[pair], plane[target], bits[graph.letters[edge]])
        if 0 <= before < _count_sets(plane[pair]):
            changed_in[pair], has_changed = sweep, True
    return has_changed


@helper
def _add_sets(here: Array, there: Array, bit: Bits) -> None:
    """OR the letter sets of row `there` into `here`. With a letter's `bit`, take sets that lack it, and add it."""
    if bit >= 64:
        for part in range(len(here)):
            here[unsigned(part | bit // 64)] |= there[unsigned(part & ~(bit // 64))]
    else:
        lacking = _LACKING[count_bits(bit - 1)] if bit else -1
        for part in range(len(here)):
            here[part] |= (there[part] & lacking) << bit


@helper
def _count_sets(row: Array) -> int:
    count = 0
    for part in range(len(row)):
        count += count_bits(row[part])
    return count
