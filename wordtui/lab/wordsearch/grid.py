"""A word search grid, its words and its score, in plain Python.

Words run straight in eight directions. Each distinct word scores its length once, and each empty cell scores 1.
"""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from itertools import product

Grid = tuple[str, ...]  # rows of equal length
Cell = tuple[int, int]
Path = tuple[Cell, ...]

EMPTY = "#"
MAX_SIZE = 30
DIRECTIONS = ((0, 1), (1, 0), (1, 1), (1, -1), (0, -1), (-1, 0), (-1, -1), (-1, 1))


def find_words(grid: Grid, words: Sequence[str]) -> dict[str, Path]:
    """Those of the sorted words that are in the grid, each with the first path that spells it."""
    found: dict[str, Path] = {}
    for row, column, direction in product(range(len(grid)), range(len(grid[0])), DIRECTIONS):
        for word, path in _words_along(grid, _ray(grid, (row, column), direction), words):
            found.setdefault(word, path)
    return found


def score(grid: Grid, found: Iterable[str]) -> int:
    return sum(map(len, found)) + empty_cells(grid)


def empty_cells(grid: Grid) -> int:
    return "".join(grid).count(EMPTY)


def _ray(grid: Grid, start: Cell, direction: Cell) -> Iterator[Cell]:
    row, column = start
    while 0 <= row < len(grid) and 0 <= column < len(grid[0]):
        yield row, column
        row, column = row + direction[0], column + direction[1]


def _words_along(grid: Grid, ray: Iterator[Cell], words: Sequence[str]) -> Iterator[tuple[str, Path]]:
    letters, path, first = "", [], 0
    for row, column in ray:
        letters += grid[row][column]
        path.append((row, column))
        first = bisect_left(words, letters, first)
        if first == len(words) or not words[first].startswith(letters):
            return
        if words[first] == letters:
            yield letters, tuple(path)
