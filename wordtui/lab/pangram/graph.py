"""The graph of palindromes, made small: pairs that can go on in just the same ways become one."""

from typing import NamedTuple

import numpy as np

from wordtui.lab.arrays import distinct
from wordtui.lab.jit import Array

START = 0  # the pair with no word unfinished
NO_CENTRE = 31  # in a set of centres: the two halves can meet with no letter between them
LETTER_BITS = 5

_PAIR_BITS = 29


class Edges(NamedTuple):
    sources: Array
    letters: Array
    targets: Array


class Graph(NamedTuple):
    """The edges of pair n are those from starts[n] up to starts[n + 1]."""

    starts: Array
    letters: Array
    targets: Array
    centres: Array  # of each pair: the letters that can stand between the halves and finish the palindrome


def merge_alike(edges: Edges, centres: Array) -> Graph:
    kinds = _kinds_of_pairs(edges, centres)
    sources, letters, targets = _distinct_edges(kinds[edges.sources], edges.letters, kinds[edges.targets])
    merged_centres = np.zeros(kinds.max() + 1, np.int64)
    merged_centres[kinds] = centres
    starts = sources.searchsorted(np.arange(len(merged_centres) + 1))
    return Graph(starts, letters.astype(np.uint8), targets.astype(np.int32), merged_centres)


def _kinds_of_pairs(edges: Edges, centres: Array) -> Array:
    """Split kinds by where their edges lead, until none splits. A set of edges is known by a random 64-bit sum."""
    kinds, count = _numbered(centres), 0
    chance = np.random.default_rng(0)
    while count < kinds.max() + 1:
        count = kinds.max() + 1
        sources, letters, targets = _distinct_edges(edges.sources, edges.letters, kinds[edges.targets])
        marks = chance.integers(-1 << 63, 1 << 63, size=(count, 1 << LETTER_BITS))
        sums = chance.integers(-1 << 63, 1 << 63, size=count)[kinds]
        np.add.at(sums, sources, marks[targets, letters])
        kinds = _numbered(sums)
    return kinds


def _numbered(marks: Array) -> Array:
    """Equal marks get equal numbers, and the start keeps its own."""
    _, numbers = np.unique(marks, return_inverse=True)
    return np.asarray((numbers - numbers[START]) % (numbers.max() + 1))


def _distinct_edges(sources: Array, letters: Array, targets: Array) -> Edges:
    rest, targets = np.divmod(distinct((sources << LETTER_BITS | letters) << _PAIR_BITS | targets), 1 << _PAIR_BITS)
    sources, letters = np.divmod(rest, 1 << LETTER_BITS)
    return Edges(sources, letters, targets)
