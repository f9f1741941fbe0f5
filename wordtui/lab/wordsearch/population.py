"""The population of grids, which picks what to anneal next: first fresh starts, then mutations of the best grids."""

import math
from dataclasses import dataclass
from random import Random
from typing import Any

import numpy as np

from wordtui.lab.jit import Array
from wordtui.lab.vocabulary import Vocabulary
from wordtui.lab.wordsearch.schedule import Schedule
from wordtui.lab.wordsearch.scored_grid import BLANK
from wordtui.lab.wordsearch.worker import Region

WHOLE: Region = slice(None), slice(None)

_MOST_SAVED = 1000  # individuals in a checkpoint
_BAND_SHARE = 0.8  # of the fresh starts, where there is a key letter
_ONE_SURVIVOR_AT = 0.9  # of the time
_GROWTH = 30  # of one fresh start over all before it: the first are quick, so that there is soon something to show


@dataclass(eq=False)
class Individual:
    """A member of the population: the best grid descended from one starting grid, and its score."""

    letters: Array
    score: int = -1


@dataclass(eq=False)
class Trial:
    """One annealing run on an individual's grid, or on a region of it, and how far it has got."""

    individual: Individual
    letters: Array  # as they are now
    region: Region  # where the moves are made
    heat: float  # 1 is that of a fresh start
    share: float  # of the time
    fixed: Array | None = None  # cells that stay as they are until the grid has formed around them
    stage: float = 0.0  # how far it has cooled, from 0 to 1

    def advance(self, stage: float, letters: Array, score: int) -> None:
        """Record the trial's new stage and grid. The grid replaces the individual's if it scores at least as much."""
        self.stage, self.letters = stage, letters
        if score >= self.individual.score:
            self.individual.letters, self.individual.score = letters, score


class Population:
    """The grids that have finished at least one annealing run, and the runs (trials) in progress."""

    def __init__(
        self,
        vocabulary: Vocabulary,
        shape: tuple[int, int],
        schedule: Schedule,
        start: Individual | None,
        key: str | None,
    ) -> None:
        """Start empty, or with only the `start` grid to refine. `key` is a rare letter that every word has, if any."""
        self._vocabulary, self._shape, self._schedule = vocabulary, shape, schedule
        self._individuals = [] if start is None else [start]
        self._seeds_itself, self._key = start is None, key
        self._under_way: list[Trial] = []
        self._interrupted: list[Trial] = []

    def next_trial(self, share_done: float, rng: Random) -> Trial:
        self._under_way.append(self._interrupted.pop() if self._interrupted else self._new_trial(share_done, rng))
        return self._under_way[-1]

    def end(self, trial: Trial) -> None:
        if trial.individual not in self._individuals:
            self._individuals.append(trial.individual)
        self._under_way.remove(trial)

    def dump(self) -> dict[str, Any]:
        best = sorted(self._individuals, key=lambda individual: -individual.score)[:_MOST_SAVED]
        return {
            "individuals": [(individual.letters.tolist(), individual.score) for individual in best],
            "trials": [_dump_trial(trial, best) for trial in self._under_way + self._interrupted],
        }

    def load(self, state: dict[str, Any]) -> None:
        individuals = [Individual(np.array(letters, np.uint8), score) for letters, score in state["individuals"]]
        self._individuals += individuals
        self._interrupted = [_load_trial(trial, individuals) for trial in state["trials"]]

    def _new_trial(self, share_done: float, rng: Random) -> Trial:
        schedule, seeding = self._schedule, self._schedule.seeding
        if self._seeds_itself and (share_done < seeding or not self._individuals):
            return self._fresh_start(min(_GROWTH * share_done, schedule.seeding_trial, seeding - share_done), rng)
        ranked = sorted(self._individuals, key=lambda individual: -individual.score)
        left = max(_ONE_SURVIVOR_AT - share_done, 0) / (_ONE_SURVIVOR_AT - seeding)
        survivors = ranked[: math.ceil((len(ranked) / 4) ** min(left, 1))]
        return self._mutation(rng.choice(survivors), rng)

    def _mutation(self, individual: Individual, rng: Random) -> Trial:
        """A new trial that reheats a rectangle of the individual's grid, or all of it, perhaps shifted by a cell."""
        letters, heat, share = individual.letters, rng.uniform(*self._schedule.reheat), self._schedule.later_trial
        kind = rng.choices(["whole", "shifted", "rectangle"], [2, 1, 2])[0]
        if kind == "rectangle":
            region = _span(self._shape[0], rng), _span(self._shape[1], rng)
            return Trial(individual, letters, region, heat, share * (letters[region].size / letters.size) ** 2 / 4)
        if kind == "shifted":
            letters = np.roll(letters, rng.choice([-1, 1]), rng.randrange(2))
        return Trial(individual, letters, WHOLE, heat, share, self._band_in(letters))

    def _band_in(self, letters: Array) -> Array | None:
        """A mask of the key letter's cells in the rows that it more than half fills; None if there is no key."""
        if not self._key:
            return None
        is_key = letters == self._vocabulary.encode(self._key)[0]
        return np.asarray(is_key & (is_key.mean(axis=1, keepdims=True) > 1 / 2))

    def _fresh_start(self, share: float, rng: Random) -> Trial:
        has_band = self._key and rng.random() < _BAND_SHARE
        letters = self._band(rng) if has_band else self._stripes(rng)
        return Trial(Individual(letters), letters, WHOLE, 1.0, share, letters != BLANK if has_band else None)

    def _band(self, rng: Random) -> Array:
        """A blank starting grid but for a row of the key letter and, below it, a row of a letter that can follow it."""
        (height, width), word = self._shape, rng.choice(self._vocabulary.words)
        pair = self._vocabulary.encode(word[word.index(self._key or "") :][:2][:height])
        row = round(rng.betavariate(4, 4) * (height - len(pair)))
        left, right = rng.randint(0, width // 6), width - rng.randint(0, width // 6)
        letters = np.full(self._shape, BLANK, np.uint8)
        letters[row : row + len(pair), left:right] = pair[:, None]
        return letters

    def _stripes(self, rng: Random) -> Array:
        """A starting grid with the same random words down every column. Stripes score well, but seldom form unaided."""
        height, width = self._shape
        text = "".join(rng.choices(self._vocabulary.words, k=2 * height))
        return np.tile(self._vocabulary.encode(text[rng.randrange(height) :][:height]), (width, 1)).T


def _dump_trial(trial: Trial, individuals: list[Individual]) -> dict[str, Any]:
    return {
        **vars(trial),
        "individual": individuals.index(trial.individual) if trial.individual in individuals else None,
        "letters": trial.letters.tolist(),
        "region": [(span.start, span.stop) for span in trial.region],
        "fixed": None if trial.fixed is None else trial.fixed.tolist(),
    }


def _load_trial(dumped: dict[str, Any], individuals: list[Individual]) -> Trial:
    letters, (rows, columns) = np.array(dumped["letters"], np.uint8), dumped["region"]
    individual = Individual(letters) if dumped["individual"] is None else individuals[dumped["individual"]]
    region, fixed = (slice(*rows), slice(*columns)), dumped["fixed"] and np.array(dumped["fixed"])
    return Trial(individual, letters, region, dumped["heat"], dumped["share"], fixed, dumped["stage"])


def _span(side: int, rng: Random) -> slice:
    """A random slice of rows or columns. It is drawn past the edges and clipped, so that edges are often included."""
    length = rng.randint(min(3, side), side + side // 2)
    start = rng.randint(-(length // 3), max(side - length + length // 3, 0))
    return slice(max(start, 0), start + length)
