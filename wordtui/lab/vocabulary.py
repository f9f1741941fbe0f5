"""Encode words for kernels: each letter becomes its index in the word list's own alphabet."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from wordtui.errors import InputError
from wordtui.lab.jit import Array

MAX_LETTERS = 29  # a trie node has room for 32, and kernels add three marks of their own


class PackedStrings(NamedTuple):
    """Many strings concatenated in one array: string n is letters[starts[n] : starts[n + 1]]."""

    letters: Array
    starts: Array


class Vocabulary:
    """A word list and its alphabet, with conversions between text and arrays of letter numbers."""

    def __init__(self, words: Iterable[str]) -> None:
        self.words = list(words)
        self.alphabet = "".join(sorted(set("".join(self.words))))
        if len(self.alphabet) > MAX_LETTERS:
            raise InputError(f"This list uses {len(self.alphabet)} letters, and the lab's limit is {MAX_LETTERS}.")
        self._numbers = {ord(letter): number for number, letter in enumerate(self.alphabet)}

    def encode(self, text: str) -> Array:
        return np.frombuffer(bytearray(text.translate(self._numbers), "ascii"), np.uint8)

    def decode(self, letters: Iterable[int]) -> str:
        return "".join(self.alphabet[letter] for letter in letters)

    def pack(self, words: Sequence[str]) -> PackedStrings:
        return PackedStrings(self.encode("".join(words)), starts_of(words))


def lengths_of(runs: Sequence[Sequence[object]]) -> Array:
    return np.fromiter(map(len, runs), np.int64, len(runs))


def starts_of(runs: Sequence[Sequence[object]]) -> Array:
    """The start offsets of the sequences when concatenated, followed by the total length."""
    return np.concatenate(([0], np.cumsum(lengths_of(runs))))
