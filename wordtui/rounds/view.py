"""What a game lets a front end see of a round in play. It is plain data, with no answer that is still hidden."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import ClassVar, NamedTuple, TypeVar

from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.result import Result
from wordtui.text.messages import counted
from wordtui.text.speech import Lines, listed


class Spelling(NamedTuple):
    """A word list's two conversions: from typed text to its letters, and from its letters to capitals."""

    fold: Callable[[str], str]
    upper: Callable[[str], str]

    @classmethod
    def of(cls, lexicon: Lexicon) -> "Spelling":
        return cls(lexicon.fold, lexicon.upper)


class Part(NamedTuple):
    """A piece of a puzzle, such as a ladder's rung, that line mode can say and aim a hint at."""

    line: str
    is_open: bool  # it has no answer yet


@dataclass(frozen=True)
class PuzzleView(ABC):
    """The base of each game's view. A screen draws its fields, and line mode says what its methods give."""

    spelling: Spelling = field(repr=False, compare=False)

    instructions: ClassVar[str] = ""  # the rules, in a sentence or two
    usage: ClassVar[Sequence[str]] = (
        "Type words, with spaces or Enter between them. A question mark gives a hint, and each one says more.",
    )

    def rules(self) -> str:
        return self.instructions

    @abstractmethod
    def lines(self) -> Lines:
        """The puzzle as it now stands."""

    @abstractmethod
    def progress_lines(self) -> Lines:
        """The words and the score that the player has so far."""

    @property
    @abstractmethod
    def standing(self) -> str:
        """How far the player has come, in a few words, for the pause."""

    def parts(self) -> Mapping[str, Part]:
        """The pieces of the puzzle that a player can name, by their names."""
        return {}


@dataclass(frozen=True)
class ScoredView(PuzzleView):
    """The base of the view of a game that shows its score, and the words found, as it is played."""

    result: Result

    @property
    def standing(self) -> str:
        return counted(self.result.score, "point")

    def progress_lines(self) -> Lines:
        words = self.result.words
        yield listed(counted(len(words), "word"), map(self.spelling.upper, words)) or "No words yet."
        yield self.result.sentence()


PuzzleT = TypeVar("PuzzleT", bound=PuzzleView, covariant=True)


class Contestant(NamedTuple):
    """One of several players, as the others may see them."""

    name: str
    figure: int | None  # words or points in a round, or points in all of a room's rounds
    is_own: bool = False
    note: str = ""  # such as "away"
    is_ready: bool = False  # for a room's next round
    words: Sequence[str] = ()  # a teammate's, in the order found


class Table(NamedTuple):
    """The players of a round that has rivals or is in a room."""

    players: Sequence[Contestant]
    rule: str  # what becomes of a word that several of them find
    team_words: Sequence[str] = ()  # the teammates' words, the latest first
    team_score: int | None = None
    unit: str = "word"  # what the players' figures count

    @property
    def team_sentence(self) -> str:
        return "" if self.team_score is None else f"The team has {counted(self.team_score, 'point')}"

    @property
    def others(self) -> list[Contestant]:
        return [player for player in self.players if not player.is_own]
