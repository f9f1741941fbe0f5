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


def confirm(answer: object, by_kernel: object, by_plain_python: object) -> None:
    """No result is printed on a kernel's word alone."""
    if by_kernel != by_plain_python:
        raise AssertionError(f"For {answer}, a kernel gives {by_kernel} and plain Python gives {by_plain_python}.")


@dataclass(frozen=True)
class Find(Generic[Answer]):
    answer: Answer
    score: int


@dataclass(frozen=True)
class Step(Generic[Answer]):
    """What a thread did in a few hundredths of a second."""

    tried: int
    find: Find[Answer] | None = None
    proved: bool = False  # that nothing better than the best so far exists


class Run(Generic[Answer]):
    """One search, under way."""

    def __init__(self, search: "Search[Answer]", seconds: float, jobs: int, now: Now = time.monotonic) -> None:
        self.search, self.seconds, self.jobs = search, seconds, jobs
        self.clock = Clock(now)
        self.best: Find[Answer] | None = None
        self.history: list[tuple[float, int]] = []  # when each best was found, and its score
        self.tried = 0
        self.proved = False

    @property
    def spent(self) -> float:
        """The share of the time that has gone."""
        return min(self.clock.elapsed / self.seconds, 1.0)

    @property
    def rate(self) -> float:
        return self.tried / max(self.clock.elapsed, 1e-9)

    def improvements(self, seed: int | None) -> Generator[Find[Answer], None, None]:
        """Search until the time is up and there is an answer, or until the best is proved."""
        self.search.warm_up()
        chance = Random(seed)
        explorers = [self._explore(Random(chance.random())) for _ in range(self.search.explorers(self.jobs))]
        self.clock.start()
        try:
            with closing(merged(explorers)) as steps:
                for step in steps:
                    yield from self._take(step)
                    if self.proved or (self.best and self.spent == 1):
                        return
        finally:
            self.clock.stop()

    def _explore(self, chance: Random) -> Iterator[Step[Answer]]:
        seed_kernels(chance.getrandbits(32))
        yield from self.search.explore(self, chance)

    def _take(self, step: Step[Answer]) -> Iterator[Find[Answer]]:
        self.tried += step.tried
        self.proved = step.proved
        if (find := step.find) and (not self.best or self.search.is_better(find.score, self.best.score)):
            confirm(find.answer, find.score, self.search.plain_score(find.answer))
            self.history.append((self.clock.elapsed, find.score))
            self.best = find
            yield find


class Search(ABC, Generic[Answer]):
    @abstractmethod
    def explore(self, run: Run[Answer], chance: Random) -> Iterator[Step[Answer]]:
        """One thread's part. By its first find, which must come soon, it has called each of its kernels."""

    @abstractmethod
    def plain_score(self, answer: Answer) -> int:
        """The score by plain Python, with no kernel."""

    def is_better(self, score: int, other: int) -> bool:
        return score > other

    def explorers(self, jobs: int) -> int:
        return jobs

    def warm_up(self) -> None:
        """Compile the kernels before the clock starts."""
        seed_kernels(0)
        next(step for step in self.explore(Run(self, seconds=1, jobs=1), Random(0)) if step.find)
