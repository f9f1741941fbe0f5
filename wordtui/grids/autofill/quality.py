"""The search for a fill of good words: familiar ones, or those that a scored list rates highest."""

from collections import Counter
from collections.abc import Generator, Mapping
from itertools import islice
from math import inf
from random import Random
from statistics import fmean

from wordtui.grids.autofill.beam import BeamSearch, Outcome
from wordtui.grids.autofill.costs import POOR, WordCosts
from wordtui.grids.autofill.fills import FillStream, every_fill, until_first_fill
from wordtui.grids.autofill.network import Network
from wordtui.grids.autofill.tables import WordSet
from wordtui.grids.grid import Slot
from wordtui.grids.scoring import Fill

_EASY_STEPS_PER_SLOT = 4  # for a fill of the best words alone
_PLAIN_STEPS_PER_SLOT = 12  # before the first beam, where no word is better than another
_NARROW, _WIDE, _WIDEST = 100, 1200, 3000  # widths of the beam: for a first fill, for a good one, and at most
_WIDTH_PER_POOR_WORD = 150  # of the first fill, so that an easy grid gets less effort
_RETRY_SIZES = (25, 35)  # the slots that are emptied around one where the beam is stuck
_POOR_REPAIRS = ((15, 100), (25, 300), (35, 300), (25, 300))  # in turn: the slots to empty, and the width of the beam
_FAIR_REPAIRS = ((15, 60),)  # for a word that is neither poor nor one of the best
_REPAIR_STEPS_PER_SLOT = 15


def quality_fills(network: Network, rng: Random) -> FillStream:
    """A stream of fills, each of better words (lower cost) than the last. If it ends with none, no fill exists."""
    costs = WordCosts(network)
    wanted, everything = [table.wanted for table in network.tables], [table.everything for table in network.tables]
    for allowed in [wanted] if wanted == everything else [wanted, everything]:
        search = _QualitySearch(network, costs, allowed, rng)
        if fill := (yield from search.first_fill()):
            yield fill
            yield from search.cheaper_fills(fill)
            return


class _QualitySearch:
    """The search for a low-cost fill that uses the `allowed` words of each slot."""

    def __init__(self, network: Network, costs: WordCosts, allowed: list[WordSet], rng: Random) -> None:
        self._network, self._costs, self._rng = network, costs, rng
        # Given letters may call for a word that is not allowed, as a theme's may.
        fitting = map(network.matching_givens, range(len(allowed)))
        self._allowed = [words & matching or matching for words, matching in zip(allowed, fitting, strict=True)]

    def first_fill(self) -> Generator[None, None, Fill | None]:
        """Any fill, or None if none exists. Ever wider beams alternate with backtracking, which can prove that."""
        network = self._network
        slots = zip(network.tables, self._allowed, strict=True)
        best = [self._costs.of_table[table].best & words or words for table, words in slots]
        backtracking, effort = every_fill(network, self._rng, self._allowed), _NARROW
        if best == self._allowed:
            fill = yield from until_first_fill(backtracking, _PLAIN_STEPS_PER_SLOT * len(best))
        else:
            fill = yield from until_first_fill(every_fill(network, self._rng, best), _EASY_STEPS_PER_SLOT * len(best))
        while not (fill := fill or (yield from self._beam_fill(min(effort, _WIDEST)))):
            for _ in range(2 * effort):
                try:
                    if fill := next(backtracking):
                        return fill
                except StopIteration:
                    return None
                yield None
            effort *= 2
        return fill

    def cheaper_fills(self, fill: Fill) -> FillStream:
        """A stream of fills cheaper than `fill`: from a new beam search if it has poor words, then by local repairs."""
        if poor_count := sum(is_poor for _, is_poor in self._costly(fill)):
            other = yield from self._beam_fill(min(_WIDTH_PER_POOR_WORD * poor_count, _WIDE))
            if other and self._cost(other) < self._cost(fill):
                yield (fill := other)
        yield from islice(self._repairs(fill), _REPAIR_STEPS_PER_SLOT * len(fill.words))

    def _repairs(self, fill: Fill) -> FillStream:
        """Large neighbourhood search: refill the slots around each costly word, poor ones first, for cheaper fills."""
        tries = Counter[tuple[int, str]]()
        while True:
            untried = [
                (is_poor, entry)
                for entry, is_poor in self._costly(fill)
                if tries[entry] < len(_POOR_REPAIRS if is_poor else _FAIR_REPAIRS)
            ]
            if not untried:
                return
            is_poor, entry = max(untried, key=lambda each: (each[0], -tries[each[1]], self._rng.random()))
            size, width = (_POOR_REPAIRS if is_poor else _FAIR_REPAIRS)[tries[entry]]
            tries[entry] += 1
            kept = self._emptied_around(entry[0], size, dict(enumerate(fill.words)))
            outcome = yield from self._beam_search(kept, width, self._cost(fill) - (POOR / 4 if is_poor else 0.01))
            if outcome.stuck_at is None:
                yield (fill := self._fill_of(outcome))

    def _costly(self, fill: Fill) -> list[tuple[tuple[int, str], bool]]:
        """((slot, word), is_poor) for each word that costs more than its slot's cheapest. Poor means much more."""
        return [(entry, excess > POOR / 2) for entry in enumerate(fill.words) if (excess := self._excess(*entry))]

    def _beam_fill(self, width: int) -> Generator[None, None, Fill | None]:
        """A fill by beam search, or None. If the search sticks, it retries with the slots near that point emptied."""
        outcome = yield from self._beam_search({}, width)
        for size in _RETRY_SIZES:
            if outcome.stuck_at is not None and (kept := self._emptied_around(outcome.stuck_at, size, outcome.words)):
                outcome = yield from self._beam_search(kept, width)
        return self._fill_of(outcome) if outcome.stuck_at is None else None

    def _beam_search(self, kept: Mapping[int, str], width: int, bound: float = inf) -> Generator[None, None, Outcome]:
        network = self._network
        only = {slot: network.tables[slot].only(word) for slot, word in kept.items()}
        state = network.initial_state([only.get(slot, words) for slot, words in enumerate(self._allowed)])
        conflict = network.make_consistent(state)
        yield None
        if conflict:
            return Outcome(dict(kept), conflict.slot)
        return (yield from BeamSearch(network, self._costs, width, self._rng, bound).run(state.words))

    def _emptied_around(self, centre: int, size: int, words: Mapping[int, str]) -> dict[int, str]:
        """`words` (by slot) without the `size` slots nearest to slot `centre`. Noise varies which slots those are."""
        slots = self._network.slots
        order = sorted(range(len(slots)), key=lambda slot: _distance(slots[slot], slots[centre]) + self._rng.random())
        return {slot: words[slot] for slot in order[size:] if slot in words}

    def _excess(self, slot: int, word: str) -> float:
        """How much more a word costs than the cheapest that fits the slot's given letters."""
        cheapest = next(self._network.tables[slot].spell(self._allowed[slot]))
        return self._costs.of(slot, word) - self._costs.of(slot, cheapest)

    def _cost(self, fill: Fill) -> float:
        return sum(self._costs.of(slot, word) for slot, word in enumerate(fill.words))

    def _fill_of(self, outcome: Outcome) -> Fill:
        return Fill.of(self._network.grid, [word for _, word in sorted(outcome.words.items())])


def _distance(slot: Slot, centre: Slot) -> float:
    """The mean of the least and the average Manhattan distance from the cells of `slot` to the slot `centre`."""
    steps = [min(abs(row - y) + abs(column - x) for y, x in centre.cells) for row, column in slot.cells]
    return (min(steps) + fmean(steps)) / 2
