"""A fill that a setter would keep: of everyday words, or of those that a scored list rates highest."""

from collections import Counter
from collections.abc import Generator, Sequence
from itertools import accumulate
from random import Random

from wordtui.grids.autofill.fills import Finds, finds, up_to_first
from wordtui.grids.autofill.network import Network
from wordtui.grids.autofill.search import Search
from wordtui.grids.autofill.tables import UNWANTED, WordSet
from wordtui.grids.scoring import Fill

_SHARES = (0.1, 0.3, 0.5, 0.75, 0.95)  # of the list, best words first: the parts to try before the whole
_STEPS_FOR_A_PART = 1500
_STEPS_BY_REACH = {1: 20, 2: 60, 3: 200}  # for mending one word; a wider reach rewrites more of the grid
_LIKING = 30  # in choosing a letter, one of the best words counts for so many others


class _FussySearch(Search):
    """It leans toward the best words, even where it is allowed others."""

    def __init__(self, network: Network, rng: Random, allowed: Sequence[WordSet], best_floor: float) -> None:
        super().__init__(network, rng, allowed)
        self._liked = [table.at_least(best_floor) for table in network.tables]

    def _weigh(self, slot: int, words: WordSet) -> int:
        return words.bit_count() + _LIKING * (words & self._liked[slot]).bit_count()


def nicer_fills(network: Network, rng: Random) -> Finds:
    """A first fill, then others that each swap a poor word for a better one."""
    floors = _floors(network)
    fill = yield from _first_of_the_best_words(network, floors, rng)
    if not fill:
        return
    yield fill
    for reach, max_steps in _STEPS_BY_REACH.items():
        for slot, table in enumerate(network.tables):
            for floor in floors:
                if table.merits[fill.words[slot]] >= floor:
                    break
                allowed = network.freed_around(slot, reach, fill.words, _no_worse(network, fill, slot, floor))
                mended = yield from _first_of(_FussySearch(network, rng, allowed, floors[0]), max_steps)
                fill = mended or fill
                yield mended


def _first_of_the_best_words(network: Network, floors: list[float], rng: Random) -> Generator[None, None, Fill | None]:
    """The part that lacks only the unwanted words is nearly the whole list, so it is searched to the end."""
    for floor in floors:
        allowed = [_fitting(network, slot, floor) for slot in range(len(network.slots))]
        is_nearly_whole = all(table.at_least(floor) == table.wanted for table in network.tables)
        max_steps = None if is_nearly_whole else _STEPS_FOR_A_PART
        if fill := (yield from _first_of(_FussySearch(network, rng, allowed, floors[0]), max_steps)):
            return fill
    everything = [table.everything for table in network.tables]
    return (yield from _first_of(_FussySearch(network, rng, everything, max(floors, default=UNWANTED)), None))


def _first_of(search: Search, max_steps: int | None) -> Generator[None, None, Fill | None]:
    return up_to_first(finds(search.network, search), max_steps)


def _floors(network: Network) -> list[float]:
    """A few merits, highest first, that each shut out some of the list."""
    counts: Counter[float] = Counter()
    for table in dict.fromkeys(network.tables):
        counts.update(dict(table.merit_counts))
    merits = sorted(counts, reverse=True)
    if len(merits) <= len(_SHARES) + 1:
        return merits[:-1]
    reached = list(zip(merits, accumulate(counts[merit] for merit in merits), strict=True))
    floors = {next(merit for merit, count in reached if count >= share * counts.total()) for share in _SHARES}
    return sorted({*floors, merits[-2]} - {merits[-1]}, reverse=True)


def _fitting(network: Network, slot: int, floor: float) -> WordSet:
    """The good words; or all, where the givens call for a poor one, as a theme entry may."""
    table = network.tables[slot]
    return table.at_least(floor) & network.matching_givens(slot) or table.everything


def _no_worse(network: Network, fill: Fill, mended_slot: int, floor: float) -> list[WordSet]:
    """The slot must reach the floor. Another word may sink to the floor, but only from above it."""
    merits = [table.merits[word] for table, word in zip(network.tables, fill.words, strict=True)]
    merits[mended_slot] = floor
    return [table.at_least(min(merit, floor)) for table, merit in zip(network.tables, merits, strict=True)]
