"""A word search grid, its words, its score and its file, in plain Python.

Words run straight in eight directions. Each distinct word scores its length once, and each empty cell scores 1.
"""

import json
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import product

from wordtui.errors import InputError
from wordtui.grids.grid_file import parse_rows
from wordtui.text.files import MEGABYTE, name_of, read_text
from wordtui.text.letters import fold

Grid = tuple[str, ...]  # rows of equal length
Cell = tuple[int, int]
Path = tuple[Cell, ...]

EMPTY = "#"
MAX_SIZE = 30
DIRECTIONS = ((0, 1), (1, 0), (1, 1), (1, -1), (0, -1), (-1, 0), (-1, -1), (-1, 1))

_FORM = 'Expected a letter, or "#" or "." for an empty cell'


def find_words(grid: Grid, words: Sequence[str]) -> dict[str, Path]:
    """Map each word found in the grid to the first straight line of cells that spells it. `words` must be sorted."""
    found: dict[str, Path] = {}
    for row, column, direction in product(range(len(grid)), range(len(grid[0])), DIRECTIONS):
        for word, path in _words_from(grid, (row, column), direction, words):
            found.setdefault(word, path)
    return found


def score(grid: Grid, found: Iterable[str]) -> int:
    return sum(map(len, found)) + empty_cells(grid)


def empty_cells(grid: Grid) -> int:
    return "".join(grid).count(EMPTY)


def _words_from(grid: Grid, start: Cell, direction: Cell, words: Sequence[str]) -> Iterator[tuple[str, Path]]:
    row, column = start
    letters, path, first = "", [], 0
    while 0 <= row < len(grid) and 0 <= column < len(grid[0]):
        letters += grid[row][column]
        path.append((row, column))
        first = bisect_left(words, letters, first)
        if first == len(words) or not words[first].startswith(letters):
            return
        if words[first] == letters:
            yield letters, tuple(path)
        row, column = row + direction[0], column + direction[1]


def read_grid(path: str, fold: Callable[[str], str] = fold) -> Grid:
    """Read a grid from a file: one row to a line, or else the last line of the output of `lab wordsearch --json`."""
    text = read_text(path, 10 * MEGABYTE)
    try:
        rows = parse_rows(_last_grid_in(text) if text.lstrip().startswith("{") else text, MAX_SIZE, _FORM, fold)
    except InputError as error:
        raise InputError(f"{name_of(path)}: {error}") from None
    return tuple(row.replace(".", EMPTY) for row in rows)


def _last_grid_in(lines: str) -> str:
    with suppress(ValueError, LookupError, TypeError, RecursionError):
        if isinstance(rows := json.loads(lines.strip().rpartition("\n")[2])["grid"], list):
            return "\n".join(rows)
    raise InputError('its last line has no grid. Expected JSON such as {"grid": ["ab", "cd"]}.')
