"""The finite automaton that accepts the first halves of palindromes of words, and its minimization.

A palindrome is read from both ends at once. A state is a *pair*: the unfinished word at the left end and the unfinished
word at the right. An edge adds one letter at both ends. Minimization merges the states that accept the same strings.
"""

from typing import NamedTuple

import numpy as np

from wordtui.lab.jit import Array

START = 0  # the pair with no word unfinished
NO_CENTRE = 31  # in a set of centres: the two halves can meet with no letter between them
LETTER_BITS = 5

_PAIR_BITS = 29


class Edges(NamedTuple):
    """An edge list: edge n leads from pair sources[n] to pair targets[n], by letters[n]."""

    sources: Array
    letters: Array
    targets: Array


class Graph(NamedTuple):
    """The palindrome automaton as adjacency lists: the edges of pair n are starts[n] up to starts[n + 1]."""

    starts: Array
    letters: Array
    targets: Array
    centres: Array  # of each pair: the letters that can stand between the halves and finish the palindrome


def minimize(edges: Edges, centres: Array) -> Graph:
    """The automaton with its equivalent states merged. `centres` says where each state accepts, as in Graph."""
    classes = _equivalence_classes(edges, centres)
    sources, letters, targets = _distinct_edges(classes[edges.sources], edges.letters, classes[edges.targets])
    merged_centres = np.zeros(classes.max() + 1, np.int64)
    merged_centres[classes] = centres
    starts = sources.searchsorted(np.arange(len(merged_centres) + 1))
    return Graph(starts, letters.astype(np.uint8), targets.astype(np.int32), merged_centres)


def _equivalence_classes(edges: Edges, centres: Array) -> Array:
    """The number of each state's equivalence class, by partition refinement. Edge sets are compared by 64-bit hash."""
    classes, count = _numbered(centres), 0
    rng = np.random.default_rng(0)
    while count < classes.max() + 1:
        count = classes.max() + 1
        sources, letters, targets = _distinct_edges(edges.sources, edges.letters, classes[edges.targets])
        hashes = rng.integers(-1 << 63, 1 << 63, size=(count, 1 << LETTER_BITS))
        sums = rng.integers(-1 << 63, 1 << 63, size=count)[classes]
        np.add.at(sums, sources, hashes[targets, letters])
        classes = _numbered(sums)
    return classes


def _numbered(hashes: Array) -> Array:
    """Replace each hash by a small number, equal for equal hashes, such that the start state gets START."""
    _, numbers = np.unique(hashes, return_inverse=True)
    return np.asarray((numbers - numbers[START]) % (numbers.max() + 1))


def _distinct_edges(sources: Array, letters: Array, targets: Array) -> Edges:
    rest, targets = np.divmod(distinct((sources << LETTER_BITS | letters) << _PAIR_BITS | targets), 1 << _PAIR_BITS)
    sources, letters = np.divmod(rest, 1 << LETTER_BITS)
    return Edges(sources, letters, targets)


def distinct(numbers: Array) -> Array:
    """The distinct numbers, sorted. np.unique hashes them, which is many times slower."""
    ordered = np.sort(numbers)
    is_first = np.ones(len(ordered), np.bool_)
    is_first[1:] = ordered[1:] != ordered[:-1]
    return ordered[is_first]
