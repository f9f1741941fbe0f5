"""A beam search for a low-cost fill, one slot at a time. It is quick, but it can miss a fill that exists.

All the partial fills of the beam have words in the same slots. They are ranked by their promise, which estimates the
logarithm of the number of ways to finish them, where a way counts for less the more it costs.
"""

from collections.abc import Generator, Iterator, Sequence
from itertools import chain, islice
from math import log
from operator import itemgetter
from random import Random
from typing import NamedTuple

from wordtui.grids.autofill.beam_level import Crossing, Level, PartialFill
from wordtui.grids.autofill.candidates import Candidates, SlotTrie
from wordtui.grids.autofill.costs import WordCosts
from wordtui.grids.autofill.network import Network
from wordtui.grids.autofill.tables import WordSet

_SAMPLE = slice(0, 18, 6)  # the partial fills by which the next slot is chosen
_FEW_CHOICES = 3  # a slot with fewer goes before a long one
_VARIANTS = 10  # of the partial fills that differ only away from the slot being filled; more would crowd out the rest


class Outcome(NamedTuple):
    """The result of a beam search: a complete fill's words, or the best partial fill's and the slot where it stuck."""

    words: dict[int, str]  # by slot
    stuck_at: int | None = None  # the slot that no partial fill had a word for; None if every slot has one


class BeamSearch:
    """One beam search for a fill that costs less than `bound`. At most `width` partial fills are extended per slot."""

    def __init__(self, network: Network, costs: WordCosts, width: int, rng: Random, bound: float) -> None:
        self._network, self._costs = network, costs
        self._width, self._rng, self._bound = width, rng, bound
        self._tries: dict[int, SlotTrie] = {}  # of the open slots
        self._filled: list[int] = []  # the other slots, in the order of a partial fill's words
        self._freedoms: dict[int, float] = {}  # each is kept until a letter is written near its slot

    def run(self, words: Sequence[WordSet]) -> Generator[None, None, Outcome]:
        """Run the search, yielding at each step. `words` holds each slot's possible words, and is arc consistent."""
        start = yield from self._start(words)
        if start.cost >= self._bound:
            return Outcome({}, stuck_at=0)
        best, rest = [start], iter(list[PartialFill]())
        while self._tries:
            slot = yield from self._next_slot(best[_SAMPLE])
            stuck = Outcome(self._by_slot(best[0]), slot)
            rest = yield from self._next_beam(slot, chain(best, rest))
            if not (best := list(islice(rest, _SAMPLE.stop))):
                return stuck
        return Outcome(self._by_slot(min([*best, *islice(rest, self._width)], key=lambda fill: fill.cost)))

    def _start(self, words: Sequence[WordSet]) -> Generator[None, None, PartialFill]:
        """Build the open slots' tries. Returns the first partial fill, of the slots with only one possible word."""
        cheapest = [next(table.spell(left)) for table, left in zip(self._network.tables, words, strict=True)]
        for slot, left in enumerate(words):
            if left.bit_count() == 1:
                self._filled.append(slot)
            else:
                self._tries[slot] = SlotTrie(self._network, self._costs, slot, left)
                yield
        cost = sum(self._costs.of(slot, word) for slot, word in enumerate(cheapest))
        roots = [self._tries[slot].root if slot in self._tries else Candidates([]) for slot in range(len(words))]
        return PartialFill(0, cost, roots, tuple(cheapest[slot] for slot in self._filled))

    def _next_slot(self, sample: list[PartialFill]) -> Generator[None, None, int]:
        for slot in self._tries:
            if slot not in self._freedoms:
                self._freedoms[slot] = self._freedom(slot, sample)
        yield
        return min(self._tries, key=self._freedoms.__getitem__)

    def _freedom(self, slot: int, sample: list[PartialFill]) -> float:
        """A slot's rank for filling next, lowest first: the log of its word count, per open slot that it crosses."""
        trie, crossings, total = self._tries[slot], self._crossings(slot), 0.0
        for fill in sample:
            words = trie.word_set(fill.candidates[slot])
            words = words & trie.good or words
            for _, other, position, other_trie in crossings:
                if other_trie.written:
                    words &= other_trie.roughly_fitting(fill.candidates[other], position)
            total += log((words.bit_count() + 0.3) / _FEW_CHOICES)
        return total / len(sample) / (len(crossings) + 0.01)

    def _next_beam(self, slot: int, beam: Iterator[PartialFill]) -> Generator[None, None, Iterator[PartialFill]]:
        """Fill `slot`, and any crossing slots that this completes. Returns the next beam, which is built lazily."""
        crossings = self._crossings(slot)
        level = Level(slot, self._tries.pop(slot), crossings, self._bound)
        parents = _at_most(_VARIANTS, beam, alike_in=[slot, *(each.slot for each in crossings)])
        yield from level.expand(parents, self._width, self._rng)
        for each in crossings:
            each.trie.written.append(each.own_position)
            for changed in (each.slot, *self._network.crossing_slots(each.slot)):
                self._freedoms.pop(changed, None)
        completed = [each for each in crossings if self._is_complete(each.slot)]
        for each in completed:
            del self._tries[each.slot]
        self._filled += [slot, *(each.slot for each in completed)]
        # Of the partial fills that give the open slots the same letters, the first is the cheapest, or nearly so.
        frontier = [other for other, trie in self._tries.items() if trie.written]
        return _at_most(1, level.children(completed), alike_in=frontier) if frontier else level.children(completed)

    def _crossings(self, slot: int) -> list[Crossing]:
        crossings = enumerate(self._network.crossings[slot])
        return [Crossing(at, *each, self._tries[each[0]]) for at, each in crossings if each and each[0] in self._tries]

    def _is_complete(self, slot: int) -> bool:
        return all(crossing and crossing[0] not in self._tries for crossing in self._network.crossings[slot])

    def _by_slot(self, fill: PartialFill) -> dict[int, str]:
        return dict(zip(self._filled, fill.words, strict=True))


def _at_most(limit: int, beam: Iterator[PartialFill], alike_in: list[int]) -> Iterator[PartialFill]:
    """The beam, keeping only the first `limit` of any partial fills with the same letters in the `alike_in` slots."""
    key_of, seen = itemgetter(*alike_in), dict[object, int]()
    for fill in beam:
        key = key_of(fill.candidates)
        count = seen[key] = seen.get(key, 0) + 1
        if count <= limit:
            yield fill
