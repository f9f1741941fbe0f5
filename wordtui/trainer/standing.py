"""Standing, which is where a fill's score lies between typical (0) and par (1), and the rank that follows from it."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple, Self

from wordtui.rounds.result import Rank, rank_of
from wordtui.rounds.stored import StoredRound

LOWEST, HIGHEST = -0.5, 1.25  # for one round, so that neither a disaster nor luck decides a rank
RECENT_ROUNDS = 10
LEAST_ROUNDS = 6  # with fewer, those that are lacking count as typical

_MASTER = 0.9  # a little under par, so that a Master may slip now and then
_MOST_TYPICAL = 0.85  # of par: on a grid with less room than this, as older codes have, par is a matter of luck
_OWN_GRID = "own grid"  # in a rule set


class Form(NamedTuple):
    """A player's mean standing over their recent rounds."""

    standing: float
    rounds: int

    @classmethod
    def of(cls, latest_first: Iterable[StoredRound]) -> Self:
        recent = list(islice(standings_of(latest_first), RECENT_ROUNDS))
        return cls(sum(recent) / max(len(recent), LEAST_ROUNDS), len(recent))

    @property
    def rank(self) -> Rank:
        if not self.rounds:
            return Rank()
        if self.rounds < LEAST_ROUNDS:
            basis = f"after {self.rounds} of {LEAST_ROUNDS} ranking rounds"
        else:
            basis = f"lately {self.standing:z.0%} from typical to par"
        return Rank(rank_of(self.standing, _MASTER), basis)


def standings_of(rounds: Iterable[StoredRound]) -> Iterator[float]:
    """The standing of each round that tells of the player's skill. It goes by unaided points, as hints lead to par."""
    for stored in rounds:
        typical, par = stored.result.typical, stored.result.par
        if typical is None or not par or typical > _MOST_TYPICAL * par:
            continue
        if stored.counts_for_records and _OWN_GRID not in stored.rule_set:
            yield min(max((stored.result.unaided - typical) / (par - typical), LOWEST), HIGHEST)
