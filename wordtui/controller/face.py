"""The interface between a controller and a front end: intents go in, and remarks and a view come out."""

from collections.abc import Generator, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import Generic, NamedTuple, Protocol

from wordtui.controller.results import Results
from wordtui.rounds.intents import Intent
from wordtui.rounds.remarks import Remark
from wordtui.rounds.view import Contestant, PuzzleT, Table

Steps = Generator[object, None, None]


class Stage(Enum):
    PLAYING = auto()
    WAITING = auto()  # for the score, for the other players, or for the player to go on to the next drill
    FINISHED = auto()


class RoomView(NamedTuple):
    """The room that a round is played in. It has no hints and no pause."""

    round_name: str  # as in "Round 2 of 5"
    is_leader: bool  # the player starts each round, and may end it for everyone
    is_host: bool  # the room closes when the player leaves
    is_open: bool
    what_next: str  # what the player is waiting for; empty if the others are waiting for the player
    totals: Sequence[Contestant]


@dataclass(frozen=True)
class View(Generic[PuzzleT]):
    """All that a front end may show now."""

    title: str
    puzzle: PuzzleT  # the same object for as long as nothing in it changes
    stage: Stage
    elapsed: float
    time_limit: float | None = None
    table: Table | None = None
    waiting: Remark | None = None  # why a round that is over has no results yet
    room: RoomView | None = None
    results: Results | None = None  # once a round is finished, when it has nothing left to hide

    @property
    def time_left(self) -> float | None:
        return None if self.time_limit is None else self.time_limit - self.elapsed


class Controller(Protocol[PuzzleT]):
    """A round, a guest's round in a room, or a run of drills. Call its methods from one thread."""

    def act(self, intent: Intent) -> None:
        """Do what the player asks. A move that comes too late changes nothing."""

    def poll(self) -> list[Remark]:
        """Catch up with the clock and with finished work, and give the remarks that have not been given yet."""

    def view(self) -> View[PuzzleT]: ...

    def work(self, *, eager: bool = True) -> Steps | None:
        """The steps of the next job that is due, or None. Any thread may run them; poll when they end.

        Without `eager`, a job that only brings the running score and the hints up to date is left for later.
        """

    def leave(self) -> None:
        """Save whatever is in play as it stands, and let another copy of the program open it."""
