"""Run an open-ended search: keep to its budget, verify each new best answer, and save its checkpoint."""

import time
from abc import ABC, abstractmethod
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from random import Random
from typing import Any, Generic, Literal, NamedTuple, TypeVar, cast

from wordtui.lab.checkpoint import Checkpoint
from wordtui.lab.jit import seed_kernels
from wordtui.lab.threads import interleaved
from wordtui.rounds.clock import Clock, Now

Answer = TypeVar("Answer")

_SECONDS_BETWEEN_SAVES = 10


def verify(answer: object, by_kernel: object, by_plain_python: object) -> None:
    """Raise AssertionError if a kernel's value for the answer differs from the value that plain Python computed."""
    if by_kernel != by_plain_python:
        raise AssertionError(f"For {answer}, a kernel gives {by_kernel} and plain Python gives {by_plain_python}.")


class Budget(NamedTuple):
    """The length of a run, in seconds or in steps. A step is one board, move or state tried."""

    amount: float
    unit: Literal["seconds", "steps"]


@dataclass(frozen=True)
class ScoredAnswer(Generic[Answer]):
    """An answer that a search found (a board, a grid or a pangram), with its score."""

    answer: Answer
    score: int


@dataclass(frozen=True)
class Batch(Generic[Answer]):
    """The result of one short task of a search: the number of steps taken, and any answer found."""

    steps: int
    solution: ScoredAnswer[Answer] | None = None
    proved: bool = False  # that nothing better than the best so far exists


Task = Callable[[], Batch[Answer]]


class Run(Generic[Answer]):
    """One run of a search. It tracks the budget, the best answer so far and the checkpoint."""

    def __init__(
        self,
        search: "Search[Answer]",
        budget: Budget,
        jobs: int,
        checkpoint: Checkpoint | None = None,
        now: Now = time.monotonic,
    ) -> None:
        self.search, self.budget, self.jobs = search, budget, jobs
        self.clock = Clock(now)
        self.best: ScoredAnswer[Answer] | None = None
        self.history: list[tuple[float, int]] = []  # when each best was found, and its score
        self.steps = 0
        self.proved = False
        self._checkpoint, self._saved_at = checkpoint, 0.0
        self._allowance, self._earlier_share, self._earlier_steps = budget.amount, 0.0, 0
        if checkpoint and checkpoint.saved:
            self._resume(checkpoint.saved)

    @property
    def budget_used(self) -> float:
        """The fraction of this run's budget that is spent, from 0 to 1."""
        used = self.steps if self.budget.unit == "steps" else self.clock.elapsed
        return min(used / self._allowance, 1.0)

    @property
    def share_done(self) -> float:
        """The fraction of the whole search that is done, including earlier interrupted runs that this run resumes."""
        return 1 - (1 - self._earlier_share) * (1 - self.budget_used)

    @property
    def rate(self) -> float:
        """The average number of steps a second in this run."""
        return self.steps / max(self.clock.elapsed, 1e-9)

    def improvements(self, seed: int | None) -> Generator[ScoredAnswer[Answer], None, None]:
        """Run the search, and yield each new best answer, until the budget is spent or the best is proved optimal."""
        self._save()  # so that a checkpoint which cannot be written is known at once
        if self.best:
            yield self.best
        if self.proved:
            return
        rng = Random(None if seed is None else f"{seed} {self._earlier_steps}")  # so a resumed run makes new choices
        try:
            with closing(self.search.explore(self, rng)) as batches:
                for batch in batches:
                    yield from self._record(batch)
                    if self.proved or (self.best and self.budget_used == 1):
                        return
        finally:
            self.clock.stop()
            self._save()

    def in_threads(self, chains: Iterable[Iterator[Task[Answer]]], rng: Random) -> Generator[Batch[Answer], None, None]:
        """Run each chain of tasks on a thread, and yield the results. The chains themselves advance on this thread.

        With a budget of steps the chains take strict turns, so that the threads' timing cannot change the result.
        """
        seeded = [(partial(_run_seeded, task, rng.getrandbits(32)) for task in chain) for chain in chains]
        return interleaved(seeded, in_turn=self.budget.unit == "steps")

    def _record(self, batch: Batch[Answer]) -> Iterator[ScoredAnswer[Answer]]:
        self.steps += batch.steps
        self.proved = batch.proved
        if (found := batch.solution) and (not self.best or self.search.is_better(found.score, self.best.score)):
            verify(found.answer, found.score, self.search.plain_score(found.answer))
            self._keep(found)
            yield found
        if self.best:
            self.clock.start()  # only now, when every kernel has been compiled
        if self.clock.elapsed >= self._saved_at + _SECONDS_BETWEEN_SAVES:
            self._save()

    def _keep(self, best: ScoredAnswer[Answer]) -> None:
        self.history.append((self.clock.elapsed, best.score))
        self.best = best

    def _save(self) -> None:
        self._saved_at = self.clock.elapsed
        if self._checkpoint:
            self._checkpoint.save(
                budget=self.budget,
                share_done=self.share_done,
                steps=self._earlier_steps + self.steps,
                best=self.best and self.search.dump_answer(self.best.answer),
                proved=self.proved,
                search=self.search.dump(),
            )

    def _resume(self, saved: dict[str, Any]) -> None:
        """Restore the state saved in a checkpoint. If the budget is unchanged, only its unspent part is allowed."""
        self._earlier_share, self._earlier_steps = saved["share_done"] % 1, saved["steps"]
        if Budget(*saved["budget"]) == self.budget:
            self._allowance *= 1 - self._earlier_share
        if saved["best"]:
            answer = self.search.load_answer(saved["best"])
            self._keep(ScoredAnswer(answer, self.search.plain_score(answer)))
        self.proved = saved["proved"]
        self.search.load(saved["search"])


def _run_seeded(task: Task[Answer], seed: int) -> Batch[Answer]:
    seed_kernels(seed)
    return task()


class Search(ABC, Generic[Answer]):
    """The base class of the open-ended searches, which a Run drives. What it dumps must be JSON-serializable."""

    @abstractmethod
    def explore(self, run: Run[Answer], rng: Random) -> Generator[Batch[Answer], None, None]:
        """Search, and yield a Batch after each short task. The run's clock starts at the first Batch with an answer."""

    @abstractmethod
    def plain_score(self, answer: Answer) -> int:
        """The answer's score, computed in plain Python as a check on the kernels."""

    def is_better(self, score: int, other: int) -> bool:
        return score > other

    @abstractmethod
    def dump(self) -> Any:
        """The search's state for a checkpoint, apart from the best answer, which the Run saves."""

    @abstractmethod
    def load(self, state: Any) -> None:
        """Restore the state that `dump` returned."""

    def dump_answer(self, answer: Answer) -> Any:
        return answer

    def load_answer(self, dumped: Any) -> Answer:
        """The answer that `dump_answer` saved. By default it is a tuple, which JSON has turned into a list."""
        return cast(Answer, tuple(dumped))
