"""Upper bounds on the score of a fill, with which branch and bound cuts its search short."""

from bisect import bisect_left
from collections import defaultdict
from functools import cached_property

from wordtui.grids.autofill.network import Network, State
from wordtui.grids.autofill.tables import WordSet
from wordtui.grids.grid import EMPTY, Direction
from wordtui.grids.scoring import tile_value

PointsTable = list[WordSet]  # item n is the set of a slot's words that earn n points or more


class UpperBounds:
    """Upper bounds on the score of any fill of a state, from the most that each slot's words could earn.

    The score is added up in two ways: with both counts of each crossing letter given to its across word, and with both
    given to its down word. A better fill must do well in each, which is a much harder test than the plain sum.
    """

    def __init__(self, network: Network) -> None:
        self._network = network
        self._sums = [_points_tables(network, direction) for direction in Direction]
        if any(None in crossings for crossings in network.crossings):
            # With uncrossed cells, as in a lattice, the plain sum is sometimes lower than both.
            self._sums.append(dict(enumerate(self._plain_tables)))

    def of(self, slot: int, words: WordSet) -> int:
        """The most points that any of the words would earn in the slot, with each letter counted once."""
        return _most_of(words, self._plain_tables[slot])

    def at_least(self, slot: int, least: int) -> WordSet:
        """The words that would earn `least` points or more in the slot, with each letter counted once."""
        return self._plain_tables[slot][max(least, 0)]

    @cached_property
    def _plain_tables(self) -> list[PointsTable]:
        weights = ([int(given == EMPTY) for given in pattern] for pattern in self._network.grid.patterns)
        return [_points_table(self._network, slot, of_slot) for slot, of_slot in enumerate(weights)]

    def of_state(self, state: State) -> int:
        """The most that a fill of the state could score. For a finished state, that is its score."""
        return min(sum(_most_points(tables, state)) for tables in self._sums)

    def against(self, state: State, to_beat: int) -> tuple[int, dict[int, WordSet]]:
        """The state's bound; and if that is over `to_beat`, each slot's words that are too cheap for a better fill."""
        sums = [(tables, _most_points(tables, state)) for tables in self._sums]
        bound = min(sum(most_points) for _, most_points in sums)
        cheap: dict[int, WordSet] = defaultdict(int)
        for tables, most_points in sums if bound > to_beat else ():
            slack = sum(most_points) - to_beat - 1
            for (slot, table), most in zip(tables.items(), most_points, strict=True):
                words = state.words[slot]
                if most > slack and (too_cheap := words ^ (words & table[most - slack])):
                    cheap[slot] |= too_cheap
        return bound, cheap


def _most_points(tables: dict[int, PointsTable], state: State) -> list[int]:
    """For each slot that has a table, the most that any of its words would earn."""
    return [_most_of(state.words[slot], table) for slot, table in tables.items()]


def _most_of(words: WordSet, table: PointsTable) -> int:
    return bisect_left(table, True, lo=1, key=lambda earning: not words & earning) - 1


def _points_tables(network: Network, direction: Direction) -> dict[int, PointsTable]:
    """A table for each slot that earns anything when the slots of one direction earn all the points of crossings."""
    tables = {}
    for slot, pattern in enumerate(network.grid.patterns):
        at_crossing = 2 if network.slots[slot].direction is direction else 0
        cells = zip(pattern, network.crossings[slot], strict=True)
        weights = [0 if given != EMPTY else at_crossing if crossing else 1 for given, crossing in cells]
        if any(weights):
            tables[slot] = _points_table(network, slot, weights)
    return tables


def _points_table(network: Network, slot: int, weights: list[int]) -> PointsTable:
    """A slot's table, where the letter at each position counts as many times as its weight."""
    values = [*map(tile_value, network.index.alphabet)]
    worth = {0: network.matching_givens(slot)}
    for weight, by_letter in zip(weights, network.tables[slot].by_letter, strict=True):
        if weight:
            worth = _with_one_more_letter(worth, by_letter, [weight * value for value in values])
    at_least = [0]
    for total in range(max(worth, default=0), -1, -1):
        at_least.append(at_least[-1] | worth.get(total, 0))
    return at_least[:0:-1]


def _with_one_more_letter(worth: dict[int, WordSet], by_letter: list[WordSet], values: list[int]) -> dict[int, WordSet]:
    """Regroup `worth` (word sets by points so far) after adding each word's letter value at one more position."""
    by_value: dict[int, WordSet] = defaultdict(int)
    for value, words in zip(values, by_letter, strict=True):
        by_value[value] |= words
    longer: dict[int, WordSet] = defaultdict(int)
    for total, words in worth.items():
        for value, valued in by_value.items():
            if both := words & valued:
                longer[total + value] |= both
    return longer
