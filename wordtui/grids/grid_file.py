"""Reading grid files. Each line is a row of letters, with "." for an empty cell and "#" for a block."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

from wordtui.errors import InputError
from wordtui.grids.grid import BLOCK, EMPTY, Grid, place_name
from wordtui.text.files import MEGABYTE, name_of, read_text
from wordtui.text.letters import fold
from wordtui.text.messages import counted, quoted

MAX_SIDE = 25

_DASHES = "-\u2013"
_OTHER_MARKS = {**dict.fromkeys(f"?_{_DASHES}", EMPTY), "■": BLOCK, "█": BLOCK, "…": EMPTY * 3}
_SEPARATORS, _SPACES = "\t,;", " \xa0"
_LETTER = r"[^\W\d_]"
_WORDS = re.compile(rf"{_LETTER}{{2}}\W* +[^\W_]|[^\W_]\W* +{_LETTER}{{2}}|{_LETTER}{{2}}:\s*$")
_COMMENT = re.compile(rf"\s*#+\s+(?=.*(?:{_LETTER}{{2}}|\d|---|[^\w\s.#?■█…{re.escape(_DASHES)}]))")
_EXPECTED = 'Expected a letter, "." for an empty cell or "#" for a block'

Fold = Callable[[str], str]


class _Row(NamedTuple):
    """A line of a grid file: its number from 1, its text, and that text read as cells, one character each."""

    line: int
    text: str
    cells: str


def read_grid(path: str, fold: Fold = fold) -> Grid:
    """Read and validate the grid in a file. `fold` normalises the case and accents of its letters."""
    text = read_text(path, MEGABYTE)
    try:
        return parse_grid(text, fold)
    except InputError as error:
        raise InputError(f"{name_of(path)}: {error}") from None


def parse_grid(text: str, fold: Fold = fold) -> Grid:
    return checked_grid(Grid(parse_rows(text, fold=fold)))


def parse_rows(text: str, max_side: int = MAX_SIDE, expected: str = _EXPECTED, fold: Fold = fold) -> tuple[str, ...]:
    """The validated rows in a grid file's text. `expected` tells the user, in an error, what a cell may hold."""
    lines = text.split("\n")
    is_spreadsheet = _has_blank_fields([line for line in lines if line.strip(_SPACES) and not _COMMENT.match(line)])
    padding = _SPACES if is_spreadsheet else _SEPARATORS + _SPACES
    trimmed = ((number, line.rstrip(padding)) for number, line in enumerate(lines, start=1))
    rows = _without_comments([_Row(number, line, _cells(line, fold)) for number, line in trimmed if line])
    if len(rows) > 1 and _is_title(rows[0], rows[1:]):
        del rows[0]
    _check_rows(rows, max_side, expected, fold)
    _check_empty_cells(rows, lines)
    return tuple(row.cells for row in rows)


def checked_grid(grid: Grid) -> Grid:
    """Return the grid unchanged, or raise InputError if it has no slot or has an empty cell that is in no slot."""
    if not grid.slots:
        raise InputError("the grid has no room for a word. Expected a run of two or more cells.")
    in_slots = {cell for slot in grid.slots for cell in slot.cells}
    for cell in grid.empty_cells:
        if cell not in in_slots:
            raise InputError(f'{place_name(cell)} is in no word. Make it a block ("#"), or open a cell beside it.')
    return grid


def _without_comments(lines: list[_Row]) -> list[_Row]:
    """The lines that are not comments. "#" is also a block, so a comment needs a space and then a word or a sign.

    If the rows have spaces among their cells, a line that looks like a comment but is a row of their width is kept.
    """
    rows = [line for line in lines if not _COMMENT.match(line.text)]
    width = _width(rows) if any(_is_grouped(row.text) and EMPTY in row.cells for row in rows) else None
    return [line for line in lines if not _COMMENT.match(line.text) or (len(line.cells) == width and _is_row(line))]


def _is_grouped(text: str) -> bool:
    """Whether a line has spaces between groups of characters, as "ab. ..c" has."""
    groups = text.split(" ")
    return len(text.split()) > 1 and any(len(group) > 1 and "\t" not in group for group in groups)


def _is_row(line: _Row) -> bool:
    return all(char in (EMPTY, BLOCK) or char.isalpha() for char in line.cells)


def _width(rows: list[_Row]) -> int:
    return Counter(len(row.cells) for row in rows).most_common(1)[0][0]


def _has_blank_fields(lines: list[str]) -> bool:
    """Whether the file writes empty cells as blank spreadsheet fields. If so, ",,," is a row, and not padding."""
    rows = [line for line in lines if not _WORDS.search(line)]
    written = "".join(row for row in rows if row.strip(_SEPARATORS + _SPACES)) or "".join(rows)
    return EMPTY not in written and any(separator in written for separator in _SEPARATORS)


def _is_title(first: _Row, rows: list[_Row]) -> bool:
    """Whether the first line is a title. Raises InputError if it could as well be a row, so that no row is lost."""
    has_words, width = bool(_WORDS.search(first.text)), _width(rows)
    if not (has_words or _is_one_word_title(first, rows)):
        return False
    if _is_row(first) and (first.cells.count(EMPTY) + first.cells.count(BLOCK) > 1 or first.cells[-1] == BLOCK):
        return False
    is_wide_enough = len(first.cells) == width and _is_row(first)
    if is_wide_enough and (_has_spaced_row(first, rows) if has_words else len(rows) != width):
        return False
    # A mistyped first row of a square grid looks much like a short title.
    is_near_miss = len(rows) == width - 1 and abs(len(first.cells) - width) <= 2 and (_is_row(first) or not has_words)
    if is_wide_enough or is_near_miss:
        raise InputError(
            f'line {first.line} could be a title or a row. Start a title with "# ", or write the row as the others are.'
        )
    return True


def _has_spaced_row(first: _Row, rows: list[_Row]) -> bool:
    """Whether a first line with spaces in it is a row: it has an empty cell or a block, or the rows have spaces too."""
    return not first.cells.isalpha() or any(" " in row.text.strip() for row in rows)


def _is_one_word_title(first: _Row, rows: list[_Row]) -> bool:
    """Whether the first line is a word that is set off from the rows by its capital, its spacing or a blank line."""
    word = first.text.strip(_SEPARATORS + _SPACES)
    if not re.fullmatch(rf"{_LETTER}{{3}}[\w'’-]*[!:]?", word) or word[-1] in "_-":
        return False
    has_capital = _is_capitalised(word) and not any(_is_capitalised(row.text) for row in rows)
    is_unspaced = all(len(row.text.strip()) > len(row.cells) or not row.text.strip(_SEPARATORS) for row in rows)
    is_set_apart = rows[0].line > first.line + 1 and rows[-1].line - rows[0].line == len(rows) - 1
    return has_capital or is_unspaced or is_set_apart


def _is_capitalised(text: str) -> bool:
    return text[:1].isupper() and text[1:2].islower()


def _cells(line: str, fold: Fold) -> str:
    """A line as one character for each cell, without spaces or separators. A blank spreadsheet field becomes "."."""
    separator = next((char for char in _SEPARATORS if char in line), None)
    fields = [field.strip().strip('"') for field in line.split(separator)]
    if separator and all(len(field) <= 1 for field in fields):
        fields = [field or EMPTY for field in fields]
    elif separator:
        fields = [line.rstrip(_SEPARATORS)]  # no row of cells, so its separator is there to be refused
    chars = unicodedata.normalize("NFC", "".join("".join(fields).split()))
    return "".join(_OTHER_MARKS.get(char) or _folded(char, fold) for char in chars)


def _folded(char: str, fold: Fold) -> str:
    """The character folded, if it is a letter. One that folds to two letters, like ß, is kept, to be refused later."""
    return fold(char) if char.isalpha() and len(fold(char)) == 1 else char


def _check_rows(rows: list[_Row], max_side: int, expected: str, fold: Fold) -> None:
    if not rows:
        raise InputError(f"there is no grid in it. {expected}.")
    width = _width(rows)
    for number, row in enumerate(rows):
        if fault := _first_fault(row.cells, number, width, max_side, expected, fold):
            line = "" if row.line == number + 1 else f" (line {row.line})"
            title = '. If it is a title, start it with "# "' if not number and row.cells[:3].isalpha() else ""
            raise InputError(f"{place_name((number, fault[0]))}{line} {fault[1]}{title}.")


def _check_empty_cells(rows: list[_Row], lines: list[str]) -> None:
    """Raise InputError if empty cells are written ambiguously: as a line of spaces, or as both dashes and dots."""
    dashed = next((row for row in rows if any(dash in row.text for dash in _DASHES)), None)
    if dashed and any(EMPTY in row.text for row in rows):
        raise InputError(
            f'line {dashed.line} has "-" in a grid with ".", and either could be a block. '
            'Use one of them for empty cells, and "#" for blocks.'
        )
    if not any(EMPTY in row.cells for row in rows):
        for number in range(rows[0].line, rows[-1].line):
            if lines[number] == " " * len(rows[0].cells):
                raise InputError(f'line {number + 1} has only spaces. Write "." for each empty cell.')


def _first_fault(cells: str, row: int, width: int, max_side: int, expected: str, fold: Fold) -> tuple[int, str] | None:
    """The column and the error's text for a row's first bad character, or else for its wrong size; or None."""
    for column, char in enumerate(cells[:max_side]):
        if not is_cell(char, fold):
            return column, f"has {quoted(char)}. {expected}"
    if row >= max_side or len(cells) > max_side:
        return (0 if row >= max_side else max_side), f"is past the limit of {max_side}×{max_side} cells"
    if len(cells) != width:
        state = "is missing" if len(cells) < width else "is one too many"
        return min(len(cells), width), f"{state}: this row has {counted(len(cells), 'cell')}. Expected {width}"
    return None


def is_cell(char: str, fold: Fold = fold) -> bool:
    """Whether the character is valid in a Grid: EMPTY, BLOCK, or a letter that is already folded."""
    return char in (EMPTY, BLOCK) or (char.isalpha() and fold(char) == char)
