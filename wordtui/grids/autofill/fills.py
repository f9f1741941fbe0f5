"""Fills, from the search's steps.

Each generator here yields at every step, so that its caller can stop it: a fill where there is a new one, else None.
"""

from collections.abc import Generator, Iterable, Iterator, Sequence
from itertools import islice
from random import Random

from wordtui.grids.autofill.best import BetterSearch, Ceilings
from wordtui.grids.autofill.network import Network
from wordtui.grids.autofill.search import Search, WhimsicalSearch
from wordtui.grids.autofill.steps import Kind, Step
from wordtui.grids.autofill.tables import WordSet
from wordtui.grids.grid import Grid
from wordtui.grids.scoring import Fill
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.round import run_to_end

Finds = Iterator[Fill | None]

_CLIMB_REACH = 2
_CLIMB_STEPS = 150


def finds(network: Network, steps: Iterable[Step]) -> Finds:
    for step in steps:
        yield Fill.of(network.grid, network.fill_words(step.state)) if step.kind is Kind.FOUND else None


def every_fill(network: Network, rng: Random | None = None, allowed: Sequence[WordSet] | None = None) -> Finds:
    return finds(network, Search(network, rng, allowed))


def up_to_first(found: Finds, max_steps: int | None = None) -> Generator[None, None, Fill | None]:
    """Returns the first fill, or None if there is none within so many steps."""
    for fill in islice(found, max_steps):
        if fill:
            return fill
        yield None
    return None


def first_fill(grid: Grid, lexicon: Lexicon, rng: Random, max_steps: int | None = None) -> Grid | None:
    """A random fill, or None if there is none within so many steps."""
    network = Network(grid, lexicon)
    fill = run_to_end(up_to_first(finds(network, WhimsicalSearch(network, rng)), max_steps))
    return fill.written_in(grid) if fill else None


def better_fills(network: Network, rng: Random, allowed: Sequence[WordSet] | None = None) -> Finds:
    """Each scores more than the last. If the generator ends, the last was the best that there is."""
    best = yield from up_to_first(every_fill(network, rng, allowed))
    if not best:
        return
    yield best
    ceilings = Ceilings(network)
    # On a large grid the proof never ends, and stays in one corner. Climbing first improves the whole grid.
    climbed = None
    while climbed != best:
        climbed = best
        for slot in range(len(network.slots)):
            freed = network.freed_around(slot, _CLIMB_REACH, best.words, allowed)
            for fill in islice(finds(network, BetterSearch(network, ceilings, best.score, rng, freed)), _CLIMB_STEPS):
                best = fill or best
                yield fill
    yield from finds(network, BetterSearch(network, ceilings, best.score, rng, allowed))
