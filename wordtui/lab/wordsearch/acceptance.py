"""The rules for accepting a change that loses points: annealing, threshold accepting and hill climbing.

A move adds random noise to the gain of each choice, and takes the greatest. So a rule is a distribution of noise.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from wordtui.lab.jit import Array, inline, random_below, unsigned

_THRESHOLD_PER_DEGREE = 4.0
_TIE_BREAK = 0.5  # less than a point


class AcceptanceRule(NamedTuple):
    """A search method (anneal, threshold or climb), defined by the random noise added to each choice's gain."""

    noise: Callable[[Array, float], Array]  # from uniform random numbers and a temperature
    uses_temperature: bool = True


def _gumbel(uniform: Array, temperature: float) -> Array:
    """Gumbel noise from uniform numbers. By the Gumbel-max trick, a choice wins with weight exp(gain / temperature)."""
    return np.asarray(-temperature * np.log(-np.log(uniform)))


ACCEPTANCE_RULES = {
    "anneal": AcceptanceRule(_gumbel),
    "threshold": AcceptanceRule(lambda uniform, temperature: _THRESHOLD_PER_DEGREE * temperature * uniform),
    "climb": AcceptanceRule(lambda uniform, _temperature: _TIE_BREAK * uniform, uses_temperature=False),
}


@inline
def one_of(noise: Array) -> float:
    value: float = noise[unsigned(random_below(len(noise)))]
    return value


@inline
def accepts(noise: Array, loss: int) -> bool:
    return loss <= 0 or loss < one_of(noise) - one_of(noise)
