"""The points of letters, words and fills. One function scores both the player and the optimum."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from wordtui.grids.grid import EMPTY, Grid

LETTERS_BY_VALUE = {2: "dg", 3: "bcmp", 4: "fhvwy", 5: "k", 8: "jx", 10: "qz"}
# In these scripts, a letter is worth more the rarer it is.
_CYRILLIC = {2: "дклмпу", 3: "бгьяё", 4: "йы", 5: "жзхцч", 8: "шэюєї", 10: "фщъґ"}
_GREEK = {2: "κπρυ", 3: "λμω", 4: "γδ", 8: "βφχ", 10: "ζθξψ"}
_TABLES = (LETTERS_BY_VALUE, _CYRILLIC, _GREEK)
_VALUES = {letter: value for table in _TABLES for value, letters in table.items() for letter in letters}


def letters_by_value(letters: Iterable[str]) -> dict[int, str]:
    """The letters that are worth each number of points, the most first, in the script that best fits `letters`."""
    given = set(letters)
    table = max(_TABLES, key=lambda table: len(given.intersection("".join(table.values()))))
    return dict(reversed(table.items())) | {1: "".join(sorted(given.difference(_VALUES)))}


def tile_value(letter: str) -> int:
    """A letter's points: for A to Z, as in English Scrabble. A letter that is in no table, such as Ñ, is worth 1."""
    return _VALUES.get(letter, 1)


@lru_cache(maxsize=1 << 14)  # one fill differs from the next in a word or two
def points(word: str, pattern: str) -> int:
    """A word's score in a slot: the sum of the values of its letters where `pattern` has an empty cell."""
    return sum(tile_value(letter) for letter, given in zip(word, pattern, strict=True) if given == EMPTY)


class Fill(NamedTuple):
    """A complete solution of a grid: one word for each slot, and the total score."""

    words: tuple[str, ...]  # one for each slot of the grid, in the slots' order
    score: int

    @classmethod
    def of(cls, grid: Grid, words: Sequence[str]) -> "Fill":
        return cls(tuple(words), sum(map(points, words, grid.patterns)))

    def written_in(self, grid: Grid) -> Grid:
        """A copy of the grid with this fill's words written in its slots."""
        placed = zip(grid.slots, self.words, strict=True)
        return grid.with_letters(
            {cell: letter for slot, word in placed for cell, letter in zip(slot.cells, word, strict=True)}
        )
