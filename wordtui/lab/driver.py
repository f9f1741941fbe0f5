"""The driver of the open-ended searches: it keeps the time, runs the threads, and checks each new best."""

import time
from abc import ABC, abstractmethod
from collections.abc import Generator, Iterator
from contextlib import closing
from dataclasses import dataclass
from random import Random
from typing import Generic, TypeVar

from wordtui.lab.jit import seed_kernels
from wordtui.lab.threads import merged
from wordtui.rounds.clock import Clock, Now

Answer = TypeVar("Answer")


def verify(answer: object, by_kernel: object, by_plain_python: object) -> None:
    """Raise unless plain Python agrees with a kernel. Every result is checked so before it is printed."""
    if by_kernel != by_plain_python:
        raise AssertionError(f"For {answer}, a kernel gives {by_kernel} and plain Python gives {by_plain_python}.")


@dataclass(frozen=True)
class Solution(Generic[Answer]):
    """An answer to a search, with its score."""

    answer: Answer
    score: int


@dataclass(frozen=True)
class Step(Generic[Answer]):
    """What a thread did in a few hundredths of a second."""

    tried: int
    solution: Solution[Answer] | None = None
    proved: bool = False  # that nothing better than the best so far exists


class Run(Generic[Answer]):
    """One run of a search: its clock, its threads and its best solution so far."""

    def __init__(self, search: "Search[Answer]", seconds: float, jobs: int, now: Now = time.monotonic) -> None:
        self.search, self.seconds, self.jobs = search, seconds, jobs
        self.clock = Clock(now)
        self.best: Solution[Answer] | None = None
        self.history: list[tuple[float, int]] = []  # when each best was found, and its score
        self.tried = 0
        self.proved = False

    @property
    def share_done(self) -> float:
        """The share of the time that has gone."""
        return min(self.clock.elapsed / self.seconds, 1.0)

    @property
    def rate(self) -> float:
        """Tries a second."""
        return self.tried / max(self.clock.elapsed, 1e-9)

    def improvements(self, seed: int | None) -> Generator[Solution[Answer], None, None]:
        """Search until the time is up and there is an answer, or until the best is proved."""
        self.search.warm_up()
        rng = Random(seed)
        thread_count = [self._explore(Random(rng.random())) for _ in range(self.search.thread_count(self.jobs))]
        self.clock.start()
        try:
            with closing(merged(thread_count)) as steps:
                for step in steps:
                    yield from self._record(step)
                    if self.proved or (self.best and self.share_done == 1):
                        return
        finally:
            self.clock.stop()

    def _explore(self, rng: Random) -> Iterator[Step[Answer]]:
        seed_kernels(rng.getrandbits(32))
        yield from self.search.explore(self, rng)

    def _record(self, step: Step[Answer]) -> Iterator[Solution[Answer]]:
        self.tried += step.tried
        self.proved = step.proved
        if (solution := step.solution) and (not self.best or self.search.is_better(solution.score, self.best.score)):
            verify(solution.answer, solution.score, self.search.plain_score(solution.answer))
            self.history.append((self.clock.elapsed, solution.score))
            self.best = solution
            yield solution


class Search(ABC, Generic[Answer]):
    """An open-ended search problem, which a Run drives."""

    @abstractmethod
    def explore(self, run: Run[Answer], rng: Random) -> Iterator[Step[Answer]]:
        """Yield one thread's steps. Its first solution must come soon, and after a call to each of its kernels."""

    @abstractmethod
    def plain_score(self, answer: Answer) -> int:
        """The score by plain Python, with no kernel."""

    def is_better(self, score: int, other: int) -> bool:
        return score > other

    def thread_count(self, jobs: int) -> int:
        return jobs

    def warm_up(self) -> None:
        """Compile the kernels before the clock starts."""
        seed_kernels(0)
        next(step for step in self.explore(Run(self, seconds=1, jobs=1), Random(0)) if step.solution)
