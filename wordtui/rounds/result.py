"""How a round stands, in terms that every game shares."""

from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from wordtui.text.messages import counted
from wordtui.text.speech import Lines, sentences

TYPICAL, PERFECT = "typical", "Perfect"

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


class Rank(NamedTuple):
    """A rank, with what it rests on if that is more than one round. Its name is empty if there is none to give."""

    name: str = ""
    basis: str = ""


class RecordNote(NamedTuple):
    """What a finished round did to the player's record."""

    text: str = ""
    is_new: bool = False  # it set a new record
    is_barred: bool = False  # it could not set one, and the text says why
    rank: Rank | None = None  # the player's after the round, in a game where one round does not decide it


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
    is_proved: bool = True  # optimal is the best score there is, and not only the best that the solver found
    typical: float | None = None  # in a fill round, the mean score of the everyday fills

    @property
    def target(self) -> int | None:
        """The score that a player measures up to: par, or optimal where there is no par."""
        return self.par or self.optimal

    def targets(self, unproved_name: str = "best found so far") -> list[tuple[str, int]]:
        """The names and scores of typical, par and optimal, as far as they are known."""
        typical = None if self.typical is None else round(self.typical)
        named = (TYPICAL, typical), ("par", self.par), ("optimal" if self.is_proved else unproved_name, self.optimal)
        return [(name, points) for name, points in named if points is not None]

    def sentence(self) -> str:
        """The score beside its targets, as in "14 points. Par 96, optimal 212." """
        hinted = f", {self.score - self.unaided} of them hinted" if self.score > self.unaided else ""
        targets = ", ".join(f"{name} {points:,}" for name, points in self.targets())
        return sentences(counted(self.score, "point") + hinted, targets)

    def lines(self, record: RecordNote | None) -> Lines:
        """A final score in line mode, followed by the rank and the record for a round that competes for one."""
        yield f"Score: {self.sentence()}"
        if record:
            rank = ", ".join(filter(None, self.rank_with(record)))
            yield sentences(rank and f"Rank: {rank}", record.text)

    def rank_with(self, record: RecordNote) -> Rank:
        """The rank to show: the player's, if the record has it and the round was not perfect, or else the round's."""
        return record.rank if record.rank and self.rank != PERFECT else Rank(self.rank or "")

    @property
    def rank(self) -> str | None:
        if not self.target:
            return None
        if self.unaided == self.optimal and not self.assisted:
            return PERFECT
        return rank_of(self.score, self.target)


def rank_of(score: float, target: float) -> str:
    return next(name for share, name in RANKS if max(score, 0) >= share * target)


class Miss(NamedTuple):
    """A word that was there to be found, and what it was worth."""

    word: str
    points: int
