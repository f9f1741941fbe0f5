"""The optimiser: each thread takes a trial from the pool, cools it, and hands back the best grid that it met."""

from collections.abc import Iterator
from itertools import count
from random import Random

import numpy as np

from wordtui.errors import NoAnswerError
from wordtui.lab.driver import Find, Run, Search, Step
from wordtui.lab.jit import Array
from wordtui.lab.vocabulary import Vocabulary
from wordtui.lab.wordsearch.bench import Bench
from wordtui.lab.wordsearch.grid import EMPTY, Grid, find_words, score
from wordtui.lab.wordsearch.holes import index_holes, points_by_word
from wordtui.lab.wordsearch.methods import METHODS
from wordtui.lab.wordsearch.pen import make_pen
from wordtui.lab.wordsearch.sheet import BLANK
from wordtui.lab.wordsearch.trials import FOR_FEW_WORDS, FOR_MANY_WORDS, WHOLE, Lineage, Pool, Trial

_FEW_WORDS = 15_000  # up to here, whole words are written in too
_LEAST_BOUTS = 12
_LIST_SIZES, _MELTING_POINTS = (100, 2500, 170_000), (0.7, 2.83, 3.93)  # more words make a firmer grid
_FROZEN = 0.01
_COOLING = (0.0, 0.85, 0.99, 1.0), (1.0, 0.6, 0.2, _FROZEN)  # stages of a trial, and the share of its heat left then
_RELEASE = 0.55  # the stage at which held cells are let go


class WordSearch(Search[Grid]):
    def __init__(self, words: list[str], size: int | Grid, letter: str | None = None, method: str = "anneal") -> None:
        """The words are sorted, and all have the letter if one is given. A grid for a size is the one to refine."""
        self._shape = (size, size) if isinstance(size, int) else (len(size), len(size[0]))
        self._vocabulary = Vocabulary(word for word in words if len(word) <= max(self._shape))
        if not self._vocabulary.words:
            which = f"with {letter.upper()} " if letter else ""
            raise NoAnswerError(f"No word {which}fits a {self._shape[0]}×{self._shape[1]} grid.")
        points = points_by_word(self._vocabulary.words)
        self._holes = index_holes(self._vocabulary, points)
        self._pen = make_pen(self._vocabulary, list(points), letter) if len(points) <= _FEW_WORDS else None
        self._method = METHODS[method]
        self._melting_point = float(np.interp(np.log(len(points)), np.log(_LIST_SIZES), _MELTING_POINTS))
        self._start = None if isinstance(size, int) else Lineage(self._encoded(size), self.plain_score(size))
        pace, key = (FOR_FEW_WORDS, letter) if self._pen else (FOR_MANY_WORDS, None)
        self._pool = Pool(self._vocabulary, self._shape, pace, self._start, key)

    def plain_score(self, answer: Grid) -> int:
        return score(answer, find_words(answer, self._vocabulary.words))

    def explore(self, run: Run[Grid], chance: Random) -> Iterator[Step[Grid]]:
        bench = Bench(self._holes, self._pen, self._shape)
        if self._start:
            bench.load(self._start.letters)
            find = Find(self._decoded(bench.letters), bench.score)
            yield Step(bench.work(WHOLE, self._method.odds_at(_FROZEN)), find)
        while True:
            yield from self._cool(self._pool.next_trial(run.spent, chance), bench, run)

    def _cool(self, trial: Trial, bench: Bench, run: Run[Grid]) -> Iterator[Step[Grid]]:
        bench.load(trial.letters)
        best, most = trial.letters, -1
        for stage in self._stages(trial, run):
            bench.hold(trial.held if stage < _RELEASE else None)
            temperature = trial.heat * self._melting_point * float(np.interp(stage, *_COOLING))
            tried, find = bench.work(trial.region, self._method.odds_at(temperature)), None
            if bench.score > most:
                best, most = bench.letters, bench.score
                if not run.best or most > run.best.score:
                    find = Find(self._decoded(best), most)
            yield Step(tried, find)
        self._pool.record(trial.lineage, best, most)

    def _stages(self, trial: Trial, run: Run[Grid]) -> Iterator[float]:
        """How far the trial has gone at each bout. It follows the clock, to end in time on a machine of any speed."""
        began = run.spent
        share = min(trial.share * self._method.cools, 0.9 * (1 - began))
        for bouts in count():
            stage = min(bouts / _LEAST_BOUTS, (run.spent - began) / share if share > 0 else 1, 1)
            yield stage
            if stage == 1:
                return

    def _encoded(self, grid: Grid) -> Array:
        """A letter that is in no word is worth less than an empty cell."""
        numbers = {letter: number for number, letter in enumerate(self._vocabulary.alphabet)}
        return np.array([[numbers.get(letter, BLANK) for letter in row] for row in grid], np.uint8)

    def _decoded(self, letters: Array) -> Grid:
        symbols = self._vocabulary.alphabet.ljust(BLANK + 1, EMPTY)
        return tuple("".join(symbols[letter] for letter in row) for row in letters.tolist())
