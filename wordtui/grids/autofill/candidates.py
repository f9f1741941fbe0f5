"""Tries of each slot's candidate words, narrowed letter by letter. All the beam search's partial fills share them."""

from bisect import bisect_left
from collections import defaultdict
from functools import lru_cache, partial
from itertools import compress
from math import log

from wordtui.grids.autofill.costs import WordCosts
from wordtui.grids.autofill.network import Network
from wordtui.grids.autofill.tables import WordSet

_SAMPLE_WORDS = 200


class Candidates:
    """A node of a slot's trie: the words that match the letters written in the slot so far."""

    __slots__ = ("branchings", "numbers", "promise", "refund")

    def __init__(self, numbers: list[int], promise: float = 0, refund: float = 0) -> None:
        self.numbers = numbers  # in the slot's table, so the cheapest is first
        self.promise = promise  # the logarithm of their total weight, with the refund
        self.refund = refund  # the costs of the written letters: the weights include them, but they are settled
        self.branchings: dict[int, Branching] = {}  # by position


class Branching:
    """A trie node's words grouped by their letter at one position, and the words this allows in the crossing slot."""

    __slots__ = ("_children", "_groups", "_letter_costs", "_refund", "fitting", "promises", "well_fitting")

    def __init__(self, trie: "SlotTrie", node: Candidates, position: int) -> None:
        column, groups = trie.columns[position], defaultdict(list)
        for number in node.numbers:
            groups[column[number]].append(number)
        self._groups, self._refund, self._letter_costs = groups, node.refund, trie.letter_costs[position]
        self._children: dict[str, Candidates] = {}
        self.promises: dict[str, float] = {}
        letters = good_letters = 0
        for letter, numbers in groups.items():
            self.promises[letter] = log(sum(map(trie.weight, numbers))) + node.refund + self._letter_costs[letter]
            letters |= trie.bit_of[letter]
            if numbers[0] < trie.good_count:
                good_letters |= trie.bit_of[letter]
        crossing_words = trie.crossing_words[position]
        self.fitting: WordSet = crossing_words(letters)  # those that leave this slot a word
        self.well_fitting: WordSet = crossing_words(good_letters or letters)  # and do not force a poor one on it

    def child(self, letter: str) -> Candidates:
        child = self._children.get(letter)
        if child is None:
            refund = self._refund + self._letter_costs[letter]
            child = self._children[letter] = Candidates(self._groups[letter], self.promises[letter], refund)
        return child


class SlotTrie:
    """A lazily built trie of one slot's words. Its levels are the slot's positions, in the order they are filled."""

    def __init__(self, network: Network, costs: WordCosts, slot: int, words: WordSet) -> None:
        self._table, self._words = network.tables[slot], words
        self.words, self.bit_of = self._table.words, network.index.bit_of
        table_costs = costs.of_table[self._table]
        self.costs, self.good, self.columns = table_costs.costs, table_costs.good, table_costs.columns
        self.good_count = self.good.bit_length()
        weights, self.letter_costs = costs.weights(slot)
        self.weight = weights.__getitem__
        self.crossing_words = {
            position: partial(network.tables[crossing[0]].with_letters, crossing[1])
            for position, crossing in enumerate(network.crossings[slot])
            if crossing
        }
        self.root = Candidates(_numbers_in(words, len(self.words)))
        self.written: list[int] = []  # the positions that have their letters

    def branching(self, node: Candidates, position: int) -> Branching:
        found = node.branchings.get(position)
        if found is None:
            found = node.branchings[position] = Branching(self, node, position)
        return found

    def roughly_fitting(self, node: Candidates, position: int) -> WordSet:
        """A quick estimate of `branching(node, position).well_fitting`, from only the node's cheapest words."""
        good = bisect_left(node.numbers, self.good_count) or len(node.numbers)
        letters = set(map(self.columns[position].__getitem__, node.numbers[: min(good, _SAMPLE_WORDS)]))
        return self.crossing_words[position](sum(map(self.bit_of.__getitem__, letters)))

    def word_set(self, node: Candidates) -> WordSet:
        """A node's words as a bitset. The node must have a letter for every position in `written`."""
        words, word = self._words, self.words[node.numbers[0]]
        for position in self.written:
            words &= self._table.with_letters(position, self.bit_of[word[position]])
        return words


def _numbers_in(words: WordSet, table_size: int) -> list[int]:
    """The indexes of the words in a bitset, ascending. The same as `bits`, but in linear time."""
    return list(compress(_numbers_below(table_size), f"{words:b}"[::-1].encode().replace(b"0", b"\0")))


@lru_cache(maxsize=32)
def _numbers_below(count: int) -> list[int]:
    return list(range(count))
