"""The points of letters, words and fills. One function scores both the player and the optimum."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from wordtui.grids.grid import EMPTY, Grid

LETTERS_BY_VALUE = {2: "dg", 3: "bcmp", 4: "fhvwy", 5: "k", 8: "jx", 10: "qz"}
_VALUES = {letter: value for value, letters in LETTERS_BY_VALUE.items() for letter in letters}


def tile_value(letter: str) -> int:
    """A letter's value in English Scrabble. A letter that has no tile there, such as Ñ, is worth 1."""
    return _VALUES.get(letter, 1)


@lru_cache(maxsize=1 << 14)  # one fill differs from the next in a word or two
def points(word: str, pattern: str) -> int:
    """The value of the letters that a word puts in its pattern's empty cells."""
    return sum(tile_value(letter) for letter, given in zip(word, pattern, strict=True) if given == EMPTY)


class Fill(NamedTuple):
    """A word for every slot of a grid, and their score."""

    words: tuple[str, ...]  # one for each slot of the grid, in the slots' order
    score: int

    @classmethod
    def of(cls, grid: Grid, words: Sequence[str]) -> "Fill":
        return cls(tuple(words), sum(map(points, words, grid.patterns)))

    def written_in(self, grid: Grid) -> Grid:
        """The grid with these words in it."""
        placed = zip(grid.slots, self.words, strict=True)
        return grid.with_letters(
            {cell: letter for slot, word in placed for cell, letter in zip(slot.cells, word, strict=True)}
        )
