"""What NumPy does too slowly for tens of millions of numbers."""

import numpy as np

from wordtui.lab.jit import Array


def distinct(numbers: Array) -> Array:
    """As np.unique, which hashes where sorting is many times faster."""
    ordered = np.sort(numbers)
    is_first = np.ones(len(ordered), np.bool_)
    is_first[1:] = ordered[1:] != ordered[:-1]
    return ordered[is_first]
