"""The word search optimiser: each thread takes a trial from the population, anneals it, and reports its grids."""

from collections.abc import Generator, Iterator
from functools import partial
from itertools import count
from random import Random
from typing import Any

import numpy as np

from wordtui.errors import NoAnswerError
from wordtui.lab.driver import Batch, Run, ScoredAnswer, Search, Task
from wordtui.lab.jit import Array
from wordtui.lab.vocabulary import Vocabulary
from wordtui.lab.wordsearch.acceptance import ACCEPTANCE_RULES
from wordtui.lab.wordsearch.gaddag import build_gaddag
from wordtui.lab.wordsearch.grid import EMPTY, Grid, find_words, score
from wordtui.lab.wordsearch.patterns import index_patterns, points_by_word
from wordtui.lab.wordsearch.population import WHOLE, Individual, Population, Trial
from wordtui.lab.wordsearch.schedule import COLDEST, FOR_FEW_WORDS, FOR_MANY_WORDS, cell_heat
from wordtui.lab.wordsearch.scored_grid import BLANK
from wordtui.lab.wordsearch.worker import Worker

_FEW_WORDS = 15_000  # up to here, whole words are written in too
_MIN_STEPS = 12
_RELEASE_STAGE = 0.8  # the stage at which fixed cells are let go


class GridSearch(Search[Grid]):
    """The search for the word search grid that scores most."""

    def __init__(self, words: list[str], size: int | Grid, letter: str | None = None, method: str = "anneal") -> None:
        """Index the sorted words, which must all contain `letter` if given. `size` is a side, or a grid to refine."""
        self._shape = (size, size) if isinstance(size, int) else (len(size), len(size[0]))
        self._vocabulary = Vocabulary(word for word in words if len(word) <= max(self._shape))
        if not self._vocabulary.words:
            which = f"with {letter.upper()} " if letter else ""
            raise NoAnswerError(f"No word {which}fits the {self._shape[0]}×{self._shape[1]} grid.")
        points = points_by_word(self._vocabulary.words)
        self._patterns = index_patterns(self._vocabulary, points)
        self._gaddag = build_gaddag(self._vocabulary, points, letter) if len(points) <= _FEW_WORDS else None
        self._rule = ACCEPTANCE_RULES[method]
        self._start = None if isinstance(size, int) else self._individual(size)
        schedule, key = (FOR_FEW_WORDS, letter) if self._gaddag else (FOR_MANY_WORDS, None)
        self._temperature_at = partial(schedule.temperature, len(points))
        self._population = Population(self._vocabulary, self._shape, schedule, self._start, key)

    def plain_score(self, answer: Grid) -> int:
        return score(answer, find_words(answer, self._vocabulary.words))

    def explore(self, run: Run[Grid], rng: Random) -> Generator[Batch[Grid], None, None]:
        heat = cell_heat(len(self._patterns.points))
        workers = [Worker(self._patterns, self._gaddag, self._shape, heat) for _ in range(run.jobs)]
        if self._start:
            workers[0].load(self._start.letters)
            workers[0].step(WHOLE, self._rule, COLDEST)  # so that it is compiled before the clock starts
            yield Batch(0, ScoredAnswer(self._decoded(self._start.letters), self._start.score))
        yield from run.in_threads([self._trials(worker, run, rng) for worker in workers], rng)

    def dump(self) -> Any:
        return self._population.dump()

    def load(self, state: Any) -> None:
        self._population.load(state)

    def _trials(self, worker: Worker, run: Run[Grid], rng: Random) -> Iterator[Task[Grid]]:
        """Yield one thread's tasks for ever. Each task is a few milliseconds of the thread's current trial."""
        while True:
            trial = self._population.next_trial(run.share_done, rng)
            for stage in self._stages(trial, run):
                yield partial(self._step, worker, trial, stage, to_beat=run.best.score if run.best else -1)
                trial.advance(stage, worker.letters, worker.score)
            self._population.end(trial)

    def _step(self, worker: Worker, trial: Trial, stage: float, to_beat: int) -> Batch[Grid]:
        worker.load(trial.letters)
        worker.fix(trial.fixed if stage < _RELEASE_STAGE else None)
        temperature = trial.heat * self._temperature_at(stage)
        moves = worker.step(trial.region, self._rule, temperature)
        found = ScoredAnswer(self._decoded(worker.letters), worker.score) if worker.score > to_beat else None
        return Batch(moves, found)

    def _stages(self, trial: Trial, run: Run[Grid]) -> Iterator[float]:
        """Yield how far the trial has cooled at each step, up to 1, paced by the run's budget so as to end in time."""
        began, left = run.share_done, 1 - trial.stage
        share = min(trial.share * left, 0.9 * (1 - began)) if self._rule.uses_temperature else 0
        for steps in count():
            done = min(steps / _MIN_STEPS, (run.share_done - began) / share if share > 0 else 1, 1)
            yield 1 - left * (1 - done)
            if done == 1:
                return

    def _individual(self, grid: Grid) -> Individual:
        """The grid as a member of the population. A letter in no word becomes an empty cell, which scores more."""
        numbers = {letter: number for number, letter in enumerate(self._vocabulary.alphabet)}
        letters = np.array([[numbers.get(letter, BLANK) for letter in row] for row in grid], np.uint8)
        return Individual(letters, self.plain_score(self._decoded(letters)))

    def _decoded(self, letters: Array) -> Grid:
        symbols = self._vocabulary.alphabet.ljust(BLANK + 1, EMPTY)
        return tuple("".join(symbols[letter] for letter in row) for row in letters.tolist())
