"""What to try next. First many grids are founded; then the best are changed and reheated, ever fewer of them."""

import math
from dataclasses import dataclass
from random import Random
from typing import NamedTuple

import numpy as np

from wordtui.lab.jit import Array
from wordtui.lab.vocabulary import Vocabulary
from wordtui.lab.wordsearch.bench import Region
from wordtui.lab.wordsearch.sheet import BLANK

WHOLE: Region = slice(None), slice(None)

_BANDED = 0.8  # of the foundings, where there is a key letter
_ONE_LEFT = 0.9  # of the time
_GROWTH = 30  # of one founding trial over all before it: the first are quick, so that there is soon something to show


class Pace(NamedTuple):
    """Shares of the time."""

    founding: float
    founding_trial: float
    later_trial: float  # of a whole grid


# With many words, nothing beats one slow cooling. With few, a grid keeps the bands that it starts with, so try many.
FOR_MANY_WORDS, FOR_FEW_WORDS = Pace(0.7, 0.7, 0.05), Pace(0.35, 0.003, 0.008)


@dataclass
class Lineage:
    """The best grid to have come from one start."""

    letters: Array
    score: int = -1  # until its first trial is over


@dataclass
class Trial:
    lineage: Lineage
    letters: Array  # to start from
    region: Region  # where the moves are made
    heat: float  # 1 is about where good patterns begin to melt
    share: float  # of the time
    held: Array | None = None  # cells that stay as they are until the grid has formed around them


class Pool:
    """The lineages, which all threads share."""

    def __init__(
        self, vocabulary: Vocabulary, shape: tuple[int, int], pace: Pace, start: Lineage | None, key: str | None
    ) -> None:
        """The key is a rare letter that every word has."""
        self._vocabulary, self._shape, self._pace = vocabulary, shape, pace
        self._lineages = [] if start is None else [start]
        self._founds, self._key = start is None, key

    def next_trial(self, spent: float, chance: Random) -> Trial:
        founding, founding_trial, later_trial = self._pace
        if self._founds and (spent < founding or not self._lineages):
            return self._founding(min(_GROWTH * spent, founding_trial, founding - spent), chance)
        ranked = sorted(self._lineages, key=lambda lineage: -lineage.score)
        left = max(_ONE_LEFT - spent, 0) / (_ONE_LEFT - founding)
        contenders = ranked[: math.ceil((len(ranked) / 4) ** min(left, 1))]
        return _variation(chance.choice(contenders), later_trial, chance)

    def record(self, lineage: Lineage, letters: Array, score: int) -> None:
        if lineage.score < 0:
            self._lineages.append(lineage)
        if score >= lineage.score:
            lineage.letters, lineage.score = letters, score

    def _founding(self, share: float, chance: Random) -> Trial:
        has_band = self._key and chance.random() < _BANDED
        letters = self._band(chance) if has_band else self._stripes(chance)
        held, heat = (letters != BLANK, 1.1) if has_band else (None, 1.0)
        return Trial(Lineage(letters), letters, WHOLE, heat, share, held)

    def _band(self, chance: Random) -> Array:
        """A row of the key letter above a row of one that follows it, for words to cross in three directions."""
        (height, width), word = self._shape, chance.choice(self._vocabulary.words)
        pair = self._vocabulary.encode(word[word.index(self._key or "") :][:2][:height])
        row = round(chance.triangular(0, height - len(pair)))
        left, right = chance.randint(0, width // 6), width - chance.randint(0, width // 6)
        letters = np.full(self._shape, BLANK, np.uint8)
        letters[row : row + len(pair), left:right] = pair[:, None]
        return letters

    def _stripes(self, chance: Random) -> Array:
        """Words written down every column alike. Good grids have such bands, and seldom grow them unaided."""
        height, width = self._shape
        text = "".join(chance.choices(self._vocabulary.words, k=2 * height))
        return np.tile(self._vocabulary.encode(text[chance.randrange(height) :][:height]), (width, 1)).T


def _variation(lineage: Lineage, share: float, chance: Random) -> Trial:
    letters, heat = lineage.letters.copy(), chance.uniform(0.8, 1.0)
    kind = chance.choices(["reheat", "erase", "extend", "shift"], [4, 2, 2, 1])[0]
    if kind == "shift":
        return Trial(lineage, np.roll(letters, chance.choice([-1, 1]), chance.randrange(2)), WHOLE, heat, share)
    region = _span(letters.shape[0], chance), _span(letters.shape[1], chance)
    patch = letters[region]
    if kind == "erase":
        patch[:] = BLANK
    elif kind == "extend":
        patch[:] = patch[:, [chance.randrange(patch.shape[1])]]
    return Trial(lineage, letters, region, heat, share * (patch.size / letters.size) ** 2)


def _span(side: int, chance: Random) -> slice:
    """It may hang over an edge, or else the edges would seldom be in it."""
    length = chance.randint(min(3, side), side + side // 2)
    start = chance.randint(-(length // 3), max(side - length + length // 3, 0))
    return slice(max(start, 0), start + length)
