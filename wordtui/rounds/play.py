"""A round in play: its clock runs, and each move is recorded as it is made."""

from datetime import date
from typing import Any, Generic, Protocol, TypeVar

from wordtui.rounds.clock import Clock
from wordtui.rounds.result import Result
from wordtui.rounds.round import Move, Round

RoundT = TypeVar("RoundT", bound=Round[Any])


class Recorder(Protocol):
    """What saves a round as it is played. The store supplies one."""

    round_id: int
    daily: date | None
    is_repeat: bool  # the player had seen the puzzle before

    def save(self, elapsed: float, *, finished: bool = False) -> None:
        """Keep the round as it now stands."""


class Play(Generic[RoundT]):
    """A round together with its clock and its recorder. A controller makes its moves through it."""

    def __init__(self, round: RoundT, clock: Clock, recorder: Recorder, *, is_finished: bool = False) -> None:
        self.round = round
        self.clock = clock
        self.recorder = recorder
        self.is_finished = is_finished
        self.ended_by_itself = False  # and so perhaps while the player was typing
        self.final_result: Result | None = None  # once it is set, nothing more is saved
        self._is_ended = False

    @property
    def result(self) -> Result:
        return self.final_result or self.round.result()

    @property
    def elapsed(self) -> float:
        limit = self.round.time_limit
        return self.clock.elapsed if limit is None else min(self.clock.elapsed, limit)

    @property
    def time_left(self) -> float | None:
        limit = self.round.time_limit
        return None if limit is None else limit - self.elapsed

    @property
    def is_over(self) -> bool:
        return self.is_finished or self._is_ended or self.time_left == 0 or self.round.is_complete

    def make(self, move: Move) -> bool:
        """Apply and save a move. Returns False, and changes nothing, if the move came too late."""
        if self.is_over:
            return False
        self.round.apply(move._replace(at=self.elapsed))
        self.save()
        return True

    def save(self) -> None:
        if self.final_result is None:
            self.recorder.save(self.elapsed, finished=self.is_finished)

    def pause(self) -> None:
        self.clock.stop()
        self.save()

    def resume(self) -> None:
        if not self.is_over:
            self.clock.start()

    def end(self) -> None:
        """Take no more moves. The score may still have to be worked out."""
        if not self._is_ended:
            self.ended_by_itself, self._is_ended = self.is_over, True
            self.pause()

    def finish(self) -> None:
        """Store the round as finished, with its solution if it has one."""
        self.end()
        self.is_finished = True
        self.save()


AnyPlay = Play[Any]
