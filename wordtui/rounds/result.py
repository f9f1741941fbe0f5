"""How a round stands, in terms that every game shares."""

from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

# The least share of the target that earns each rank.
RANKS = (
    (1.0, "Master"),
    (0.7, "Virtuoso"),
    (0.5, "Expert"),
    (0.35, "Wordsmith"),
    (0.2, "Adept"),
    (0.1, "Apprentice"),
    (0.0, "Beginner"),
)


class Aid(Enum):
    """How much help the player had with a word."""

    NONE = auto()
    HINTED = auto()
    REVEALED = auto()

    def worth(self, points: int) -> int:
        """What a word of so many points scores with this help."""
        return 0 if self is Aid.REVEALED else points


@dataclass(frozen=True)
class Result:
    """A round's score, beside the scores that were possible."""

    score: int
    unaided: int  # the part of the score that no hint helped with; records count only this
    optimal: int | None  # None until the solver has finished
    par: int | None  # None also for a list with no tiers
    words: tuple[str, ...]
    hints: int
    assisted: bool = False  # an aid was on that helps with every word, so the round sets no record

    @property
    def target(self) -> int | None:
        """The score that a player measures up to: par, or optimal where there is no par."""
        return self.par or self.optimal

    @property
    def rank(self) -> str | None:
        if not self.target:
            return None
        if self.unaided == self.optimal and not self.assisted:
            return "Perfect"
        return rank_of(self.score, self.target)


def rank_of(score: float, target: float) -> str:
    return next(name for share, name in RANKS if max(score, 0) >= share * target)


class Miss(NamedTuple):
    """A word that was there to be found, and what it was worth."""

    word: str
    points: int
