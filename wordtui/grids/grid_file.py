"""Grid files: a row to a line, of letters, "." for an empty cell and "#" for a block."""

import re
import unicodedata
from collections import Counter
from typing import NamedTuple

from wordtui.errors import InputError
from wordtui.grids.grid import BLOCK, EMPTY, Grid, place_name
from wordtui.text.files import MEGABYTE, name_of, read_text
from wordtui.text.letters import fold
from wordtui.text.messages import counted, quoted

MAX_SIDE = 25

_OTHER_MARKS = {"?": EMPTY, "_": EMPTY, "■": BLOCK, "█": BLOCK, "…": EMPTY * 3}
_SEPARATORS, _SPACES = "\t,;", " \xa0"
_WORDS = re.compile(r"\w\w\W* +\w|\w\W* +\w\w|\w\w:\s*$")
_EXPECTED = 'Expected a letter, "." for an empty cell or "#" for a block'


class _Row(NamedTuple):
    line: int
    cells: str


def read_grid(path: str) -> Grid:
    text = read_text(path, MEGABYTE)
    try:
        return parse_grid(text)
    except InputError as error:
        raise InputError(f"{name_of(path)}: {error}") from None


def parse_grid(text: str) -> Grid:
    return playable(Grid(parse_rows(text)))


def parse_rows(text: str, max_side: int = MAX_SIDE, expected: str = _EXPECTED) -> tuple[str, ...]:
    """The rows of a grid file. `expected` is the sentence that tells the user what a cell may hold."""
    lines = [(number, line) for number, line in enumerate(text.split("\n"), start=1) if not _is_skipped(line)]
    padding = "" if _has_blank_fields([line for _, line in lines]) else _SEPARATORS + _SPACES
    lines = [(number, line) for number, line in lines if line.strip(padding)]
    if len(lines) > 1 and _is_title(*lines[0], [line for _, line in lines[1:]]):
        del lines[0]
    rows = [_Row(number, _cells(line.rstrip(padding))) for number, line in lines]
    _check_rows(rows, max_side, expected)
    return tuple(row.cells for row in rows)


def playable(grid: Grid) -> Grid:
    """The grid, unless it has an empty cell in no slot: any letter would do there, and none would make a word."""
    if not grid.slots:
        raise InputError("the grid has no room for a word. Expected a run of two or more cells.")
    in_slots = {cell for slot in grid.slots for cell in slot.cells}
    for cell in grid.empty_cells:
        if cell not in in_slots:
            raise InputError(f'{place_name(cell)} is in no word. Make it a block ("#"), or open a cell beside it.')
    return grid


def _is_skipped(line: str) -> bool:
    """Whether a line is blank or a comment. "#" is also a block, so a comment needs a space and then a word."""
    return not line.strip(_SPACES) or re.match(r"\s*#+\s+(?=.*(\w\w|[^\w\s.#?■█]))", line) is not None


def _has_blank_fields(lines: list[str]) -> bool:
    """Whether empty cells are blank, as in a spreadsheet. Then ",,," is a row; otherwise it is only padding."""
    rows = [line for line in lines if not _WORDS.search(line)]
    written = "".join(row for row in rows if row.strip(_SEPARATORS + _SPACES)) or "".join(rows)
    return EMPTY not in written and any(separator in written for separator in _SEPARATORS)


def _is_title(number: int, line: str, rows: list[str]) -> bool:
    """Whether the first line is a title: words with spaces between them, which cannot be a row."""
    if not _WORDS.search(line):
        return False
    cells = _cells(line)
    if len(cells) != len(_cells(rows[0])) or (cells.isalnum() and not cells.isalpha()):
        return True
    if cells.isalpha() and not any(" " in row.strip() for row in rows):
        raise InputError(f'line {number} could be a title or a row. Start it with "# ", or take out its spaces.')
    return False


def _cells(line: str) -> str:
    """A line's cells, one character each. A spreadsheet sets them apart, and may leave an empty one blank."""
    separator = next((char for char in _SEPARATORS if char in line), None)
    fields = [field.strip().strip('"') for field in line.split(separator)]
    if separator and all(len(field) <= 1 for field in fields):
        fields = [field or EMPTY for field in fields]
    elif separator:
        fields = [line.rstrip(_SEPARATORS)]  # no row of cells, so its separator is there to be refused
    chars = unicodedata.normalize("NFC", "".join("".join(fields).split()))
    return "".join(_OTHER_MARKS.get(char) or _folded(char) for char in chars)


def _folded(char: str) -> str:
    """A letter as on a tile. One that folds to two, as ß does, stays as it is and is refused."""
    return fold(char) if char.isalpha() and len(fold(char)) == 1 else char


def _check_rows(rows: list[_Row], max_side: int, expected: str) -> None:
    if not rows:
        raise InputError(f"there is no grid in it. {expected}.")
    width = Counter(len(row.cells) for row in rows).most_common(1)[0][0]
    for number, row in enumerate(rows):
        if fault := _fault(row.cells, number, width, max_side, expected):
            column, reason = fault
            line = "" if row.line == number + 1 else f" (line {row.line})"
            raise InputError(f"{place_name((number, column))}{line} {reason}.")


def _fault(cells: str, row: int, width: int, max_side: int, expected: str) -> tuple[int, str] | None:
    """The first column that is wrong, and why."""
    for column, char in enumerate(cells[:max_side]):
        if not is_cell(char):
            return column, f"has {quoted(char)}. {expected}"
    if row >= max_side or len(cells) > max_side:
        return (0 if row >= max_side else max_side), f"is past the limit of {max_side}×{max_side} cells"
    if len(cells) != width:
        state = "is missing" if len(cells) < width else "is one too many"
        return min(len(cells), width), f"{state}: this row has {counted(len(cells), 'cell')}. Expected {width}"
    return None


def is_cell(char: str) -> bool:
    """Whether a Grid may hold the character."""
    return char in (EMPTY, BLOCK) or (char.isalpha() and fold(char) == char)
