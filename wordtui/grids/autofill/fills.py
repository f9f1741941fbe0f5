"""Functions that search for fills (all of them, a random one, or the best), and limits on their steps or time.

A FillStream yields at every step of its search, so that its caller can stop it: a new fill, or else None.
"""

import time
from collections.abc import Generator, Iterable, Iterator, Sequence
from itertools import islice
from random import Random
from typing import TypeVar

from wordtui.grids.autofill.branch_and_bound import BranchAndBound
from wordtui.grids.autofill.network import Network
from wordtui.grids.autofill.search import RandomFillSearch, Search, StepKind
from wordtui.grids.autofill.tables import WordSet
from wordtui.grids.autofill.upper_bounds import UpperBounds
from wordtui.grids.grid import Grid
from wordtui.grids.scoring import Fill
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.round import run_to_end

FillStream = Iterator[Fill | None]

_CLIMB_RADIUS = 2
_CLIMB_STEPS = 150


def fills_of(search: Search) -> FillStream:
    network = search.network
    for step in search:
        yield Fill.of(network.grid, network.fill_words(step.state)) if step.kind is StepKind.FOUND else None


def every_fill(network: Network, rng: Random | None = None, allowed: Sequence[WordSet] | None = None) -> FillStream:
    return fills_of(Search(network, rng, allowed))


def until_first_fill(found: FillStream, max_steps: int | None = None) -> Generator[None, None, Fill | None]:
    """Advance a stream, yielding at each step. Returns its first fill, or None if it ends or `max_steps` pass first."""
    for fill in islice(found, max_steps):
        if fill:
            return fill
        yield None
    return None


def first_fill(
    grid: Grid, lexicon: Lexicon, rng: Random, max_steps: int | None = None, allowed: Sequence[WordSet] | None = None
) -> Grid | None:
    """The grid completed with a random fill, or None if there is no fill or none is found within `max_steps`."""
    search = RandomFillSearch(Network(grid, lexicon), rng, allowed)
    fill = run_to_end(until_first_fill(fills_of(search), max_steps))
    return fill.written_in(grid) if fill else None


def better_fills(network: Network, rng: Random, allowed: Sequence[WordSet] | None = None) -> FillStream:
    """A stream of fills, each scoring more than the one before. If it runs to its end, the last fill is optimal."""
    best = yield from until_first_fill(every_fill(network, rng, allowed))
    if not best:
        return
    yield best
    bounds = UpperBounds(network)
    # On a large grid the proof never ends, and stays in one corner. Climbing first improves the whole grid.
    climbed = None
    while climbed != best:
        climbed = best
        for slot in range(len(network.slots)):
            neighbourhood = network.neighbourhood(slot, _CLIMB_RADIUS, best.words, allowed)
            climb = BranchAndBound(network, bounds, best.score, rng, neighbourhood)
            for fill in islice(fills_of(climb), _CLIMB_STEPS):
                best = fill or best
                yield fill
    yield from fills_of(BranchAndBound(network, bounds, best.score, rng, allowed))


T = TypeVar("T")


class TimeBudget:
    """A limit on a search's time. It counts this thread's CPU time, so a busy machine gets as far as an idle one."""

    def __init__(self, seconds: float) -> None:
        self._deadline = time.thread_time() + seconds
        self.is_spent = False  # True only once it has cut a search short

    def limit(self, steps: Iterable[T]) -> Iterator[T]:
        for step in steps:
            yield step
            if time.thread_time() > self._deadline:
                self.is_spent = True
                return
