"""The history of a solver's steps, which the inspector plays forward and back in bounded memory."""

import time
from collections import deque
from collections.abc import Callable, Iterator
from enum import Enum, auto
from typing import Generic, NamedTuple, TypeVar

StepT = TypeVar("StepT")


class StepCategory(Enum):
    """The kind of a solver's step, which decides the inspector's counter that it adds to, if any."""

    ONWARD = auto()
    PRUNED = auto()
    BACKTRACK = auto()
    ANSWER = auto()


class Frame(NamedTuple, Generic[StepT]):
    """One step of a solver, with the running totals up to and including it. Frame 0 is the start, and has no step."""

    step: StepT | None = None
    number: int = 0
    category: StepCategory = StepCategory.ONWARD
    pruned: int = 0
    backtracks: int = 0
    answers: int = 0
    seconds: float = 0.0  # spent in the solver itself


Goal = Callable[[Frame[StepT]], bool]


class StepHistory(Generic[StepT]):
    """A cursor that moves forward and back through a solver's steps, keeping the last `kept` in memory.

    To go further back, the search is run again, so it must take the same steps each time.
    """

    def __init__(
        self, search: Callable[[], Iterator[StepT]], category_of: Callable[[StepT], StepCategory], kept: int
    ) -> None:
        self._search, self._category_of = search, category_of
        self.kept = kept
        self.furthest = 0
        self.length: int | None = None  # known once the end has been seen
        self._restart()

    @property
    def is_at_end(self) -> bool:
        return self.frame.number == self.length

    def forward(self) -> bool:
        """Move one step forward. Returns False if the search has ended."""
        following = self._ahead.pop() if self._ahead else self._record()
        if following is None:
            return False
        self._behind.append(self.frame)
        self.frame: Frame[StepT] = following
        return True

    def back(self) -> bool:
        """Move one step back. Returns False at the start, or if the earlier step is no longer in memory."""
        if not self._behind:
            return False
        self._ahead.append(self.frame)
        self.frame = self._behind.pop()
        return True

    def rewind(self) -> None:
        if len(self._behind) < self.frame.number:
            self._restart()
        while self.back():
            pass

    def seek(self, number: int) -> Iterator[None]:
        """Move to step `number`, or to the end if that is sooner. Yields after each move, so the caller can stop."""
        if number < self.frame.number - len(self._behind):
            self._restart()
        while self.frame.number > number and self.back():
            yield
        while self.frame.number < number and self.forward():
            yield

    def seek_next(self, goal: Goal[StepT]) -> Iterator[None]:
        """Move forward to the next frame for which `goal` is true, or else to the end. Yields between moves."""
        while self.forward() and not goal(self.frame):
            yield

    def seek_first(self, goal: Goal[StepT]) -> Iterator[None]:
        self.rewind()
        return self.seek_next(goal)

    def seek_previous_answer(self) -> Iterator[None]:
        """Move back to the previous step that found an answer, or else to the start. Yields between moves."""
        wanted = self.frame.answers - (self.frame.category is StepCategory.ANSWER)
        while wanted and self.back():
            if self.frame.category is StepCategory.ANSWER:
                return
            yield
        self.rewind()
        if wanted:
            yield from self.seek_next(lambda frame: frame.answers == wanted)

    def _restart(self) -> None:
        self._steps = self._search()
        self._behind: deque[Frame[StepT]] = deque(maxlen=self.kept)
        self._ahead: list[Frame[StepT]] = []
        self.frame = Frame()

    def _record(self) -> Frame[StepT] | None:
        last = self.frame
        started = time.perf_counter()
        step = next(self._steps, None)
        seconds = time.perf_counter() - started
        if step is None:
            self.length = last.number
            return None
        self.furthest = max(self.furthest, last.number + 1)
        category = self._category_of(step)
        return Frame(
            step,
            last.number + 1,
            category,
            last.pruned + (category is StepCategory.PRUNED),
            last.backtracks + (category is StepCategory.BACKTRACK),
            last.answers + (category is StepCategory.ANSWER),
            last.seconds + seconds,
        )
