"""The states of the search, which are half-built palindromes, and the kernels that expand them.

A state is one number: its rank, then its pair, then the letters that it lacks. So sorting a layer puts the most
promising states first, and equal states side by side.
"""

from typing import NamedTuple

from wordtui.lab.jit import Array, Bits, count_bits, has_bit, inline, kernel
from wordtui.lab.pangram.bounds import Bounds, lower_bound
from wordtui.lab.pangram.graph import NO_CENTRE, Graph
from wordtui.lab.vocabulary import MAX_LETTERS

State = int

LAST_STATE = (1 << 63) - 1
HALF_BITS = 15  # of a set of letters, to index a table

_RANK_SHIFT = MAX_LETTERS + 24
_LAST_RANK = (LAST_STATE >> _RANK_SHIFT) - 1
_BOUND_WEIGHT = 8  # in a rank, beside the rarity of the letters that are missing


class SearchSpace(NamedTuple):
    """The graph, and the tables that bound and rank its states."""

    graph: Graph
    bounds: Bounds
    rarity: Array  # [half, set]: how rare those letters are in palindromes


@inline
def state_of(pair: int, missing: Bits) -> State:
    return pair << MAX_LETTERS | missing


@inline
def _parts_of(state: State) -> tuple[int, Bits]:
    return (state & ((1 << _RANK_SHIFT) - 1)) >> MAX_LETTERS, state & ((1 << MAX_LETTERS) - 1)


@kernel
def expand(
    space: SearchSpace, parents: Array, budget: int, low: State, high: State, children: Array
) -> tuple[int, bool]:
    """Write to `children` the parents' successors between `low` and `high` that may finish in `budget` letters.

    Returns how many there are, and whether any were left out for being above high.
    """
    graph, count, are_more = space.graph, 0, False
    for parent in parents:
        pair, was_missing = _parts_of(parent)
        for edge in range(graph.starts[pair], graph.starts[pair + 1]):
            target, missing = graph.targets[edge], was_missing & ~space.bounds.bit_of[graph.letters[edge]]
            if 2 * count_bits(missing) - 1 > budget:
                continue
            bound = lower_bound(space.bounds, target, missing)
            rarity = space.rarity[0, missing & ((1 << HALF_BITS) - 1)] + space.rarity[1, missing >> HALF_BITS]
            rank = min(_BOUND_WEIGHT * bound + rarity, _LAST_RANK)
            child = children[count] = rank << _RANK_SHIFT | state_of(target, missing)
            count += (bound <= budget) & (low <= child) & (child <= high)
            are_more |= (bound <= budget) & (child > high)
    return count, are_more


@kernel
def find_goal(space: SearchSpace, states: Array) -> tuple[State, int]:
    """A state that can end as a pangram, and its centre letter (NO_CENTRE, for none, is preferred); or (-1, -1)."""
    goal, centre = -1, -1
    for state in states:
        pair, missing = _parts_of(state)
        if count_bits(missing) <= 1:
            for letter in range(centre + 1, NO_CENTRE + 1):
                if has_bit(space.graph.centres[pair], letter) and not missing & ~space.bounds.bit_of[letter]:
                    goal, centre = state, letter
    return goal, centre


@kernel
def find_parent(space: SearchSpace, parents: Array, child: State) -> tuple[State, int]:
    """The state in `parents` that leads to `child`, and the letter between them. This spares storing parent links."""
    graph, (target, missing) = space.graph, _parts_of(child)
    for parent in parents:
        pair, was_missing = _parts_of(parent)
        if count_bits(was_missing ^ missing) <= 1:
            for edge in range(graph.starts[pair], graph.starts[pair + 1]):
                if graph.targets[edge] == target and was_missing & ~space.bounds.bit_of[graph.letters[edge]] == missing:
                    return parent, int(graph.letters[edge])
    return -1, -1
