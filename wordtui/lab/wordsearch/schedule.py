"""Annealing schedules for word search grids: how the time is divided among trials, and their temperatures."""

from typing import NamedTuple

import numpy as np

Curve = dict[float, float]  # points, which straight lines join

COLDEST = 0.01
_HOTTEST_FOR_CELLS: Curve = {2500: 1.4, 15_000: 2.35}  # beside word moves: to tidy up, yet let a lone word go


class Schedule(NamedTuple):
    """An annealing schedule: the fraction of the search's time that trials get, and their temperatures in points."""

    seeding: float  # for all the fresh starts
    seeding_trial: float  # for one
    later_trial: float  # for one mutation of a whole grid
    reheat: tuple[float, float]  # the least and most heat of a mutation, where a fresh start has 1
    hottest: Curve  # by the number of words: more words make a firmer grid
    cooling: Curve  # by the stage of a trial: the share of its heat that is left

    def temperature(self, words: int, stage: float) -> float:
        return _by_size(self.hottest, words) * float(np.interp(stage, list(self.cooling), list(self.cooling.values())))


def cell_heat(words: int) -> float:
    """The ratio of the temperature of cell moves to that of word moves, for a list of this many words."""
    return _by_size(_HOTTEST_FOR_CELLS, words) / _by_size(FOR_FEW_WORDS.hottest, words)


def _by_size(curve: Curve, words: int) -> float:
    return float(np.interp(np.log(words), np.log(list(curve)), list(curve.values())))


# With many words, little beats one slow cooling, spent mostly where the grid is just freezing.
FOR_MANY_WORDS = Schedule(
    seeding=0.86,
    seeding_trial=0.86,
    later_trial=0.03,
    reheat=(0.75, 0.95),
    hottest={15_000: 3.3, 170_000: 3.95},
    cooling={0: 1, 0.08: 0.96, 0.75: 0.85, 0.96: 0.64, 0.995: 0.25, 1: COLDEST},
)

# With few, a grid keeps the bands that it starts with, so try many.
FOR_FEW_WORDS = Schedule(
    seeding=0.25,
    seeding_trial=0.012,
    later_trial=0.07,
    reheat=(0.8, 1.05),
    hottest={30: 0.7, 2500: 4.7},
    cooling={0: 1, 0.92: 0.48, 1: COLDEST},
)
