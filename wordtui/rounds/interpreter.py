"""The base of each game's interpreter, which is all that a controller knows of the game."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Generator, Iterable, Mapping
from typing import Any, Generic

from wordtui.rounds.clock import Now
from wordtui.rounds.intents import Intent
from wordtui.rounds.play import RoundT
from wordtui.rounds.remarks import Remark
from wordtui.rounds.result import RecordNote, Result
from wordtui.rounds.round import Move
from wordtui.rounds.view import PuzzleView, Spelling, Table
from wordtui.text.speech import Lines

# The controller makes each move as soon as it is yielded, so a remark after a move sees what the move did.
Replies = Iterable[Move | Remark]
# Steps that change nothing, so that any thread may run them. They return what the controller then calls on its own.
Job = Generator[object, None, Callable[[], Replies]]


class Interpreter(ABC, Generic[RoundT]):
    """A game's side of a round in play: it turns intents into moves and remarks, and the round into a view."""

    def __init__(self, round: RoundT, elapsed: Now) -> None:
        self.round, self.elapsed, self.upper = round, elapsed, round.lexicon.upper
        self.spelling = Spelling.of(round.lexicon)
        self.hint_priorities: Callable[[], Mapping[str, float]] = dict  # the coach's, once it is ready

    @abstractmethod
    def interpret(self, intent: Intent) -> Replies:
        """The moves and remarks for an intent. An intent that the game does not know has none."""

    @abstractmethod
    def view(self) -> PuzzleView:
        """What the player may see now. It is asked for again after each move and each job."""

    @abstractmethod
    def result_lines(self, result: Result, record: RecordNote) -> Lines:
        """The results of a finished and solved round, for line mode."""

    def table(self) -> Table | None:
        """How the rivals stand at this moment, or None if the round has none."""
        return None

    @property
    def needs_search(self) -> bool:
        """Whether the score and the hints are out of date until `search` has been run."""
        return False

    def search(self) -> Job:
        raise NotImplementedError


AnyInterpreter = Interpreter[Any]
