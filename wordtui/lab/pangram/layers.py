"""The kernels that go from one layer of half-built palindromes to the next.

A state is one number: its rank, then its pair, then the letters that it lacks. So sorting a layer puts the most
promising states first, and equal states side by side.
"""

from typing import NamedTuple

from wordtui.lab.bits import Bits, count_bits, has_bit
from wordtui.lab.jit import Array, inline, kernel
from wordtui.lab.pangram.bounds import Bounds, least_to_come
from wordtui.lab.pangram.graph import NO_CENTRE, Graph
from wordtui.lab.vocabulary import MAX_LETTERS

State = int

LAST_STATE = (1 << 63) - 1
HALF_BITS = 14  # of a set of letters, to index a table

_RANK_SHIFT = MAX_LETTERS + 24
_LAST_RANK = (LAST_STATE >> _RANK_SHIFT) - 1
_RANK_OF_A_LETTER = 8  # still to come, beside the hardness of those that are missing


class Space(NamedTuple):
    graph: Graph
    bounds: Bounds
    hardness: Array  # [half, set]: how hard those letters are to place


@inline
def state_of(pair: int, missing: Bits) -> State:
    return pair << MAX_LETTERS | missing


@inline
def _parts_of(state: State) -> tuple[int, Bits]:
    return (state & ((1 << _RANK_SHIFT) - 1)) >> MAX_LETTERS, state & ((1 << MAX_LETTERS) - 1)


@kernel
def expand(space: Space, parents: Array, room: int, low: State, high: State, children: Array) -> tuple[int, bool]:
    """List the children from low to high that might finish within so many letters.

    Returns how many there are, and whether any were left out for being above high.
    """
    graph, count, are_more = space.graph, 0, False
    for parent in parents:
        pair, lacked = _parts_of(parent)
        for edge in range(graph.starts[pair], graph.starts[pair + 1]):
            target, missing = graph.targets[edge], lacked & ~space.bounds.bit_of[graph.letters[edge]]
            if 2 * count_bits(missing) - 1 > room:
                continue
            least = least_to_come(space.bounds, target, missing)
            hardness = space.hardness[0, missing & ((1 << HALF_BITS) - 1)] + space.hardness[1, missing >> HALF_BITS]
            rank = min(_RANK_OF_A_LETTER * least + hardness, _LAST_RANK)
            child = children[count] = rank << _RANK_SHIFT | state_of(target, missing)
            count += (least <= room) & (low <= child) & (child <= high)
            are_more |= (least <= room) & (child > high)
    return count, are_more


@kernel
def find_finish(space: Space, states: Array) -> tuple[State, int]:
    """A state that a centre makes a pangram, and that centre, which is NO_CENTRE if it can be. Or else -1."""
    finish, centre = -1, -1
    for state in states:
        pair, missing = _parts_of(state)
        if count_bits(missing) <= 1:
            for letter in range(centre + 1, NO_CENTRE + 1):
                if has_bit(space.graph.centres[pair], letter) and not missing & ~space.bounds.bit_of[letter]:
                    finish, centre = state, letter
    return finish, centre


@kernel
def find_parent(space: Space, parents: Array, child: State) -> tuple[State, int]:
    """A state that leads to the child, and by which letter. Looking for it now spares a link in every state."""
    graph, (target, missing) = space.graph, _parts_of(child)
    for parent in parents:
        pair, lacked = _parts_of(parent)
        if count_bits(lacked ^ missing) <= 1:
            for edge in range(graph.starts[pair], graph.starts[pair + 1]):
                if graph.targets[edge] == target and lacked & ~space.bounds.bit_of[graph.letters[edge]] == missing:
                    return parent, int(graph.letters[edge])
    return -1, -1
