"""One level of the beam search: the partial fills that come from trying words in one more slot."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from heapq import heappop, heappush
from itertools import islice
from operator import getitem, itemgetter
from random import Random
from typing import NamedTuple

from wordtui.grids.autofill.candidates import Candidates, SlotTrie
from wordtui.grids.autofill.costs import POOR
from wordtui.grids.autofill.tables import WordSet

_CHILDREN_PER_WIDTH = 5
_NOISE = 0.3  # the most that chance adds to a promise, so that seeds differ
_WORK_PER_STEP = 160  # in children; a step takes about as long as one of the backtracking search
_PARENT_WORK = 10


class PartialFill(NamedTuple):
    """One state of the beam search: the words placed so far, and the candidate words for each open slot."""

    promise: float
    cost: float  # of its words, and of the cheapest word left to each open slot
    candidates: list[Candidates]  # by slot; only those of open slots are current
    words: tuple[str, ...]


class Crossing(NamedTuple):
    """An unfilled slot that crosses the slot being filled, with the shared cell's position in each."""

    position: int  # in the slot being filled
    slot: int
    own_position: int
    trie: SlotTrie


class Level:
    """The ways to extend a beam by a word in one slot. Most go unread, so each is kept as (promise, word, parent)."""

    def __init__(self, slot: int, trie: SlotTrie, crossings: list[Crossing], bound: float) -> None:
        self._slot, self._trie, self._crossings, self._bound = slot, trie, crossings, bound
        self._children: list[tuple[float, int, PartialFill]] = []
        self._no_promises: list[dict[str, float]] = [defaultdict(float)] * len(trie.columns)

    def expand(self, beam: Iterable[PartialFill], width: int, rng: Random) -> Iterator[None]:
        """Rate the words for the slot in up to `width` partial fills, until there are enough. Yields at each step."""
        work = 0
        for parent, words in self._choices(islice(beam, width)):
            work += _PARENT_WORK + (self._add_children(parent, words, rng) if words else 0)
            if len(self._children) >= width * _CHILDREN_PER_WIDTH:
                break
            while work >= _WORK_PER_STEP:
                work -= _WORK_PER_STEP
                yield
        self._children.sort(key=itemgetter(0), reverse=True)

    def children(self, completed: list[Crossing]) -> Iterator[PartialFill]:
        """The extended partial fills, most promising first, except those that repeat a word or reach the cost bound."""
        slot, trie = self._slot, self._trie
        for promise, number, (_, cost, before, words) in self._children:
            word, after = trie.words[number], before.copy()
            cost += trie.costs[number] - trie.costs[before[slot].numbers[0]]
            for position, other, own_position, other_trie in self._crossings:
                left = after[other] = before[other].branchings[own_position].child(word[position])
                cost += other_trie.costs[left.numbers[0]] - other_trie.costs[before[other].numbers[0]]
            if cost < self._bound:
                for new in [word, *[each.trie.words[after[each.slot].numbers[0]] for each in completed]]:
                    if new in words:
                        break
                    words += (new,)
                else:
                    yield PartialFill(promise, cost, after, words)

    def _choices(self, beam: Iterable[PartialFill]) -> Iterator[tuple[PartialFill, WordSet]]:
        """Pairs of a partial fill and a set of words that fit it, best first. Sets that bring poor words come later."""
        waiting: list[tuple[float, int, PartialFill, WordSet]] = []
        for turn, parent in enumerate(beam):
            while waiting and -waiting[0][0] > parent.promise:
                yield heappop(waiting)[2:]
            for poor, words in enumerate(self._fitting(parent)):
                if not poor:
                    yield parent, words
                elif words and parent.cost + poor * POOR / 2 < self._bound:
                    heappush(waiting, (poor * POOR - parent.promise, turn, parent, words))
        while waiting:
            yield heappop(waiting)[2:]

    def _fitting(self, parent: PartialFill) -> tuple[WordSet, WordSet, WordSet]:
        """The words that every crossing allows, in three sets by how many poor words they force: none, one, or more."""
        fitting = up_to_one = self._trie.word_set(parent.candidates[self._slot])
        none = fitting & self._trie.good or fitting
        for _, other, position, trie in self._crossings:
            branching = trie.branching(parent.candidates[other], position)
            if not (fitting := fitting & branching.fitting):
                return 0, 0, 0
            up_to_one = up_to_one & branching.well_fitting | none
            none &= branching.well_fitting
        up_to_one &= fitting
        return none, up_to_one ^ none, fitting ^ up_to_one

    def _add_children(self, parent: PartialFill, words: WordSet, rng: Random) -> int:
        """Record a child of `parent`, with its promise, for each of the words. Returns how many were added."""
        base, promises = parent.promise - parent.candidates[self._slot].promise, self._no_promises.copy()
        for position, other, own_position, _ in self._crossings:
            base -= parent.candidates[other].promise
            promises[position] = parent.candidates[other].branchings[own_position].promises
        spelled, costs, children, before = self._trie.words, self._trie.costs, self._children, len(self._children)
        while words:
            words ^= 1 << (number := words.bit_length() - 1)
            own = base - costs[number] + _NOISE * rng.random()
            children.append((sum(map(getitem, promises, spelled[number]), own), number, parent))
        return len(children) - before
