"""The ways to choose among changes: at a temperature, each gives a choice's odds by the points that it loses."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from wordtui.lab.jit import Array

_LOSSES = np.arange(100)  # any greater loss has the odds of the last
_THRESHOLD_PER_DEGREE = 2.5


class Method(NamedTuple):
    odds_at: Callable[[float], Array]
    cools: bool = True  # and so gains by taking its time


def _annealing(temperature: float) -> Array:
    return np.asarray(np.exp(-_LOSSES / temperature))


def _threshold_accepting(temperature: float) -> Array:
    return np.where(_THRESHOLD_PER_DEGREE * temperature >= _LOSSES, 1.0, 0.0)


def _climbing(_temperature: float) -> Array:
    return np.where(_LOSSES == 0, 1.0, 0.0)


METHODS = {
    "anneal": Method(_annealing),
    "threshold": Method(_threshold_accepting),
    "climb": Method(_climbing, cools=False),
}
