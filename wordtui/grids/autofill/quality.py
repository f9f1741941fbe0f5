"""The search for a fill of good words: everyday ones, or those that a scored list rates highest."""

from collections import Counter
from collections.abc import Generator, Sequence
from itertools import accumulate
from random import Random

from wordtui.grids.autofill.fills import FillStream, fills_in, until_first_fill
from wordtui.grids.autofill.network import Network
from wordtui.grids.autofill.search import Search
from wordtui.grids.autofill.tables import LAST_RESORT, WordSet
from wordtui.grids.scoring import Fill

_SHARES = (0.1, 0.3, 0.5, 0.75, 0.95)  # of the list, best words first: the parts to try before the whole
_STEPS_PER_THRESHOLD = 1500
_REPAIR_STEPS_BY_RADIUS = {1: 20, 2: 60, 3: 200}  # for replacing one word; a wider radius rewrites more of the grid
_BEST_WORD_WEIGHT = 30  # in choosing a letter, one of the best words counts for so many others


class _BiasedSearch(Search):
    """A search that tries the letters of the best words first, even where other words are allowed."""

    def __init__(self, network: Network, rng: Random, allowed: Sequence[WordSet], best_threshold: float) -> None:
        super().__init__(network, rng, allowed)
        self._preferred = [table.at_least(best_threshold) for table in network.tables]

    def _weight(self, slot: int, words: WordSet) -> int:
        return words.bit_count() + _BEST_WORD_WEIGHT * (words & self._preferred[slot]).bit_count()


def quality_fills(network: Network, rng: Random) -> FillStream:
    """A first fill, then others that each swap a poor word for a better one."""
    thresholds = _thresholds(network)
    fill = yield from _first_of_the_best_words(network, thresholds, rng)
    if not fill:
        return
    yield fill
    for radius, max_steps in _REPAIR_STEPS_BY_RADIUS.items():
        for slot, table in enumerate(network.tables):
            for threshold in thresholds:
                if table.qualities[fill.words[slot]] >= threshold:
                    break
                allowed = network.neighbourhood(slot, radius, fill.words, _no_worse(network, fill, slot, threshold))
                repaired = yield from _first_of(_BiasedSearch(network, rng, allowed, thresholds[0]), max_steps)
                fill = repaired or fill
                yield repaired


def _first_of_the_best_words(
    network: Network, thresholds: list[float], rng: Random
) -> Generator[None, None, Fill | None]:
    """A first fill, from the best words alone if it can be found quickly, and then from more and more of the list."""
    for threshold in thresholds:
        allowed = [_fitting(network, slot, threshold) for slot in range(len(network.slots))]
        is_nearly_whole = all(table.at_least(threshold) == table.wanted for table in network.tables)
        max_steps = None if is_nearly_whole else _STEPS_PER_THRESHOLD
        if fill := (yield from _first_of(_BiasedSearch(network, rng, allowed, thresholds[0]), max_steps)):
            return fill
    everything = [table.everything for table in network.tables]
    return (yield from _first_of(_BiasedSearch(network, rng, everything, max(thresholds, default=LAST_RESORT)), None))


def _first_of(search: Search, max_steps: int | None) -> Generator[None, None, Fill | None]:
    return until_first_fill(fills_in(search.network, search), max_steps)


def _thresholds(network: Network) -> list[float]:
    """A few levels of quality, highest first, that each shut out some of the list."""
    counts: Counter[float] = Counter()
    for table in dict.fromkeys(network.tables):
        counts.update(dict(table.quality_counts))
    qualities = sorted(counts, reverse=True)
    if len(qualities) <= len(_SHARES) + 1:
        return qualities[:-1]
    reached = list(zip(qualities, accumulate(counts[quality] for quality in qualities), strict=True))
    thresholds = {next(quality for quality, count in reached if count >= share * counts.total()) for share in _SHARES}
    return sorted({*thresholds, qualities[-2]} - {qualities[-1]}, reverse=True)


def _fitting(network: Network, slot: int, threshold: float) -> WordSet:
    """The words that reach the threshold; or all, where the given letters call for a poor one, as a theme may."""
    table = network.tables[slot]
    return table.at_least(threshold) & network.matching_givens(slot) or table.everything


def _no_worse(network: Network, fill: Fill, repaired_slot: int, threshold: float) -> list[WordSet]:
    """The words allowed in a repair: the slot must reach the threshold, and no other word may sink below it."""
    qualities = [table.qualities[word] for table, word in zip(network.tables, fill.words, strict=True)]
    qualities[repaired_slot] = threshold
    return [table.at_least(min(quality, threshold)) for table, quality in zip(network.tables, qualities, strict=True)]
