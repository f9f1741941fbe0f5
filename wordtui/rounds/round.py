"""A round is a puzzle, its rules and a list of moves. All else is derived by replaying them."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Generator
from typing import Any, ClassVar, Generic, NamedTuple, Self, TypeVar, cast

from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.codes import CodeReader
from wordtui.rounds.result import Aid, Miss, Result

SolutionT = TypeVar("SolutionT")


class Move(NamedTuple):
    """Something that the player did, with its outcome, so that a replay does not judge it again."""

    kind: str
    value: str = ""
    at: float = 0.0  # seconds of play


class Round(ABC, Generic[SolutionT]):
    """The base of every game's round. A subclass gets the clock, saving, resuming, codes, records and training."""

    game: ClassVar[str]  # the name of the game's folder
    code_letter: ClassVar[str]  # the first character of its puzzle codes
    try_kinds: ClassVar[Collection[str]]  # the kinds of move in which the player offers a word or a letter
    hides_score: ClassVar[bool] = False  # until the round is finished, since the score would give answers away

    def __init__(self, lexicon: Lexicon, seconds: int = 0) -> None:
        self.lexicon, self.seconds = lexicon, seconds  # with 0 seconds, the round is untimed
        self.moves: list[Move] = []
        self.solution: SolutionT | None = None

    @classmethod
    @abstractmethod
    def from_code(cls, fields: CodeReader, lexicon: Lexicon) -> Self:
        """The round that a code spells out. Raises InputError if it spells none."""

    @classmethod
    def from_saved_puzzle(cls, text: str, lexicon: Lexicon) -> Self:
        return cls.from_code(CodeReader(text), lexicon)

    @property
    @abstractmethod
    def code(self) -> str | None:
        """The puzzle and its rules, to share. None for a puzzle too large to spell out."""

    @property
    def saved_puzzle(self) -> str:
        """The puzzle and its rules, to store. A game with puzzles that have no code overrides this."""
        assert self.code is not None
        return self.code

    @property
    @abstractmethod
    def title(self) -> str:
        """The round's heading, as in "Boggle 4×4"."""

    @property
    @abstractmethod
    def rule_set(self) -> str:
        """The rules in words, as in "4×4, 3:00". Rounds of one game and rule set compete for a record."""

    @property
    def time_limit(self) -> float | None:
        """The seconds allowed so far, or None if untimed."""
        return self.seconds or None

    @property
    @abstractmethod
    def is_complete(self) -> bool:
        """Whether nothing is left to do, so that the round ends by itself."""

    @property
    @abstractmethod
    def identity(self) -> str:
        """A text that is the same for rounds with the same answers, whatever their rules."""

    @property
    def has_tries(self) -> bool:
        return any(move.kind in self.try_kinds for move in self.moves)

    def has_puzzle_of(self, other: Self) -> bool:
        """Whether this round's answers give away the other's."""
        return self.identity == other.identity

    def again(self, lexicon: Lexicon) -> Self:
        """A new round on the same puzzle."""
        return self.from_saved_puzzle(self.saved_puzzle, lexicon)

    def apply(self, move: Move) -> None:
        self.moves.append(move)
        self._advance(move)

    @abstractmethod
    def _advance(self, move: Move) -> None:
        """Bring the derived state up to date. A move of a kind that the game does not know changes nothing."""

    @abstractmethod
    def solve(self) -> Generator[object, None, SolutionT]:
        """Work out every answer, yielding often so that a worker can stop. It reads no move and changes nothing."""

    def solve_now(self) -> SolutionT:
        self.solution = solution = run_to_end(self.solve())
        return solution

    def dump_solution(self, solution: SolutionT) -> Any:
        """The solution as JSON values. A finished round is stored with it, so that it outlives its word list."""
        return solution

    def load_solution(self, dumped: Any) -> SolutionT:
        """The reverse of dump_solution. A game whose solution is not a plain dict overrides both."""
        return cast(SolutionT, dict(dumped))

    @abstractmethod
    def result(self) -> Result:
        """The result so far, with or without the solution."""

    @abstractmethod
    def aid_with(self, word: str) -> Aid:
        """The help that the player had with one of the result's words."""

    @abstractmethod
    def misses(self) -> list[Miss]:
        """The words that the player did not get, for the trainer to choose from."""


AnyRound = Round[Any]


T = TypeVar("T")


def run_to_end(steps: Generator[object, None, T]) -> T:
    """Run a generator of steps, and give what it returns. For callers with no screen to keep alive."""
    try:
        while True:
            next(steps)
    except StopIteration as end:
        value: T = end.value
        return value
