"""Word costs (a less familiar or lower-rated word costs more), and the weights by which the beam search ranks words."""

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cache, cached_property
from itertools import chain, repeat, starmap
from math import exp, log
from struct import unpack
from typing import NamedTuple

from wordtui.grids.autofill.network import Network
from wordtui.grids.autofill.tables import LAST_RESORT, TIER_SCORES, WordSet, WordTable
from wordtui.lexicon.lexicon import Tier

# A cost is a negative logarithm: a word that costs 1 more must leave its crossings e times as many words to be chosen.
POOR = 5.0  # the cost of a typical poor word, such as a rare one
_LAST_RANK = 7.5  # the cost of being outranked by a whole list
_OBSCENE = 20.0
_UNITS = 8  # in a cost of 1, where costs are added as whole numbers
_MOST_UNITS = 127  # for one letter, so that it is an ASCII character, which str.translate handles fastest


class TableCosts:
    """The costs of one WordTable's words, in the table's order, which is cheapest first."""

    def __init__(self, table: WordTable, by_score: Mapping[float, float]) -> None:
        self._table = table
        self._runs = [(by_score[score], count) for score, count in table.quality_counts]
        self.best: WordSet = (1 << sum(count for cost, count in self._runs if cost == 0)) - 1
        self.good: WordSet = (1 << sum(count for cost, count in self._runs if cost <= POOR / 2)) - 1

    @cached_property
    def costs(self) -> list[float]:
        return list(chain.from_iterable(starmap(repeat, self._runs)))

    @cached_property
    def packed_units(self) -> int:
        return _packed("".join(chr(round(cost * _UNITS)) * count for cost, count in self._runs))

    @cached_property
    def columns(self) -> list[str]:
        """For each position, a string of every word's letter at that position, in the table's order."""
        text, length = "".join(self._table.words), len(self._table.by_letter)
        return [text[position::length] for position in range(length)]


class SlotWeights(NamedTuple):
    """The weight of each word in one slot: higher if the word is cheap and its letters suit the crossing slots."""

    words: list[float]  # e to the minus the sum of the word's cost and its letters' costs
    letter_costs: list[dict[str, float]]  # for each position


class WordCosts:
    """The cost of each word that could go in a grid: 0 for the best-rated words, and more for lower-rated ones."""

    def __init__(self, network: Network) -> None:
        self._network = network
        tables = dict.fromkeys(network.tables)
        counts = sum((Counter(dict(table.quality_counts)) for table in tables), Counter[float]())
        scores = sorted(counts.keys() - {LAST_RESORT}, reverse=True)
        costs = map(_familiarity_cost, scores) if network.index.lexicon.has_tiers else _rank_costs(scores, counts)
        self._by_score = {**dict(zip(scores, costs, strict=True)), LAST_RESORT: _OBSCENE}
        self.of_table = {table: TableCosts(table, self._by_score) for table in tables}
        self.weights = cache(self._weights)  # by slot
        self._letter_units = cache(self._units_by_letter)

    def of(self, slot: int, word: str) -> float:
        return self._by_score[self._network.tables[slot].qualities[word]]

    def _weights(self, slot: int) -> SlotWeights:
        """The weights of a slot's words. For speed, all are summed at once, as 16-bit fields of one large integer."""
        network = self._network
        table = self.of_table[network.tables[slot]]
        total, letter_costs = table.packed_units, []
        for column, crossing in zip(table.columns, network.crossings[slot], strict=True):
            units = dict.fromkeys(network.index.alphabet, 0)
            if crossing:
                other, position = crossing
                units = self._letter_units(network.tables[other], network.matching_givens(other), position)
                total += _packed(column.translate(str.maketrans(units)))
            letter_costs.append({letter: each / _UNITS for letter, each in units.items()})
        sums = unpack(f"<{len(table.costs)}H", total.to_bytes(2 * len(table.costs), "little"))
        return SlotWeights(list(map(_weights_by_units(len(table.columns)).__getitem__, sums)), letter_costs)

    def _units_by_letter(self, table: WordTable, words: WordSet, position: int) -> dict[str, int]:
        """Each letter's cost, in 1/_UNITS: higher if few of `words` have it at `position`. Poor words barely count."""
        good = words & self.of_table[table].good
        counts = [
            (good & each).bit_count() + exp(-POOR) * ((words & each).bit_count() + 0.01)
            for each in table.by_letter[position]
        ]
        most, letters = max(counts), zip(self._network.index.alphabet, counts, strict=True)
        return {letter: min(round(_UNITS * log(most / count)), _MOST_UNITS) for letter, count in letters}


def _familiarity_cost(score: float) -> float:
    """The cost for a familiarity of 0 to 100: 0 if everyday, small if known, and large and rising if rare."""
    if score >= TIER_SCORES[Tier.EVERYDAY]:
        return 0
    if score >= TIER_SCORES[Tier.KNOWN]:
        return 0.9 - score / 100
    return POOR + 0.3 - 3 * score / 100


def _rank_costs(scores: Sequence[float], counts: Counter[float]) -> list[float]:
    """A cost for each score, given highest first, by the share of words above it. Ranks, as lists' scales differ."""
    ranks, better = [], 0
    for score in scores:
        ranks.append(better + counts[score] / 2)
        better += counts[score]
    return [_LAST_RANK * (rank - ranks[0]) / better for rank in ranks]


@cache
def _weights_by_units(length: int) -> list[float]:
    return [exp(-units / _UNITS) for units in range(round(_OBSCENE * _UNITS) + length * _MOST_UNITS + 1)]


def _packed(units: str) -> int:
    """One integer whose 16-bit fields are the characters' code points, the first character lowest."""
    return int.from_bytes(units.encode("utf-16-le"), "little")
