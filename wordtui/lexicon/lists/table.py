"""`Table`, the rows and cells into which every format of word list is parsed, and helpers for its cells."""

# ruff: noqa: RUF001

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice

from wordtui.errors import InputError
from wordtui.text.messages import quoted

Row = list[str]
NumberedRow = tuple[int, Row]

SPACE = " "
ALIGNED = "  "  # columns that are lined up with runs of spaces
TABLE_SEPARATORS = ("\t", ";", ",", "|")
SAMPLE_LINES = 400
SAMPLE_WIDTH = 500
MAX_COLUMNS = 40

_MAX_LINE = 10_000
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(?:([,'’ \xa0\u202f])\d{3}(?:\1\d{3}){0,3}|(?:\.\d{3}){2,4})")
_NUMBER = re.compile(rf"{_THOUSANDS.pattern}|[-+]?\d{{1,15}}(?:[.,]\d{{0,20}})?(?:[eE][-+]?\d\d?)?")
_TRAILING_COMMENT = re.compile(r"(\S++(?:[;,\s]++\d++)?)\s++#.*")
_BULLET = re.compile(  # U+F0B7 is the bullet of Microsoft Word
    r"^ *(?:(?:[-+*•◦▪‣·–☐\uf0b7](?: \[[ xX]\])?|\(?[a-z]\)|[a-z]\.) +|\(?\d{1,7}[.)] *|[•◦▪‣])(?=\**[^\W\d])"
)
_HEADWORD = re.compile(
    r"(\*\*?|__?|['‘“`]|)([^\W\d_]{2,}+)(?:\1|(?<=\w)(?!\1)[’”])(?: +(?:\([^()]*\)|\[[^\[\]]*\]|/[^/]+/))*"
)
_RUN_OF_SPACES = re.compile(" {2,}")


@dataclass
class Table:
    """The lines of a word list, with the separator and other settings for splitting them into cells."""

    name: str  # what messages call the file
    format: str
    lines: list[str]
    separator: str | None = None  # None where a line is one entry
    titles: Row | None = None  # of the columns; None where the format does not say whether there is a header
    is_exact: bool = False  # its lines were written by one of our parsers, so they have no comments or quotes
    unit: str = "line"  # what a message counts, to say where
    remarks: list[str] = field(default_factory=list)

    def entries(self) -> Iterator[tuple[int, str]]:
        """(line number from 1, text without bullet or comment) for each line that is not blank or a comment."""
        for number, line in enumerate(self.lines, start=1):
            if entry := line if self.is_exact or line.isalpha() else without_decoration(line):
                yield number, entry

    @cached_property
    def sample(self) -> list[NumberedRow]:
        """(line number, cells) for the first SAMPLE_LINES entries, without the empty cells at the end of each row."""
        rows = ((number, self.cells(line[:SAMPLE_WIDTH])) for number, line in islice(self.entries(), SAMPLE_LINES))
        return [(number, trimmed(row)) for number, row in rows if any(row)]

    def cells(self, line: str, splits: int = -1) -> Row:
        if self.is_exact:
            return line.split("\t")
        return _odd_line(line.strip()) if self.separator is None else split(line, self.separator, splits)

    def is_blank(self, number: int) -> bool:
        return not 0 < number <= len(self.lines) or not self.lines[number - 1].strip(" \t\xa0,;")

    def question(self, number: int, doubt: str) -> InputError:
        """The error for an ambiguous list. It quotes line `number`, followed by `doubt`, which says what is unclear."""
        return InputError(f"{self.name}, {self.unit} {number:,}: {quoted(self.lines[number - 1].strip())} {doubt}")


def exact_line(cells: Row) -> str:
    """The cells joined by tabs, with their whitespace collapsed, as a line for a Table that has `is_exact` set."""
    return "\t".join(" ".join(cell.split()) for cell in cells).rstrip("\t")


def without_decoration(line: str) -> str:
    """The line without a leading bullet or number, or a trailing comment. "" if it is blank or all comment."""
    line = line[:_MAX_LINE]
    if "#" in line:
        if line.lstrip(' \t"').startswith("#"):
            return ""
        if commented := _TRAILING_COMMENT.fullmatch(line[:SAMPLE_WIDTH].strip()):
            line = commented[1]
    if not line[:2].isalpha():
        line = _BULLET.sub("", line, count=1)
    return line.strip(" \xa0") if line.strip(" \t\xa0,;") else ""


def headword(cell: str) -> str:
    """The word in a cell, without emphasis, quotes, or a remark after it: `**cat** (n.)` gives `cat`."""
    match = None if cell.isalpha() else _HEADWORD.fullmatch(cell[:SAMPLE_WIDTH])
    return match[2] if match else cell


def split(line: str, separator: str, splits: int = -1) -> Row:
    if '"' in line and splits < 0 and separator in TABLE_SEPARATORS:
        try:
            return list(map(str.strip, next(csv.reader([line], delimiter=separator, skipinitialspace=True))))
        except csv.Error:
            pass  # a cell too long for the csv module, which a plain split can still take
    if separator == ALIGNED:
        return _RUN_OF_SPACES.split(line, max(splits, 0))
    return list(map(str.strip, line.split(None if separator == SPACE else separator, splits)))


def _odd_line(line: str) -> Row:
    """A line of a one-word-a-line list as [word, score, meaning] or fewer cells, since a stray line may have those."""
    if line.isalpha():
        return [line]
    word, *rest = split(line.rstrip(","), "\t" if "\t" in line else ";")
    return [word, *rest] if is_number(cell_at(rest, 0)) else [word, "", *rest]


def trimmed(row: Row) -> Row:
    return row[: max((index + 1 for index, cell in enumerate(row) if cell), default=0)]


def cell_at(row: Row, column: int | None) -> str:
    return row[column] if column is not None and column < len(row) else ""


def filled(rows: list[Row], column: int) -> list[str]:
    """The cells of a column that are not empty."""
    return [row[column] for row in rows if column < len(row) and row[column]]


def is_numeric(rows: list[Row], column: int) -> bool:
    cells = filled(rows, column)
    return sum(map(is_number, cells)) >= max(1, len(cells) / 2)


def is_number(text: str) -> bool:
    return bool(_NUMBER.fullmatch(text))


def number_in(text: str) -> int | None:
    """The cell's value rounded to an integer, or None if the whole cell is not a number."""
    if not _NUMBER.fullmatch(text):
        return None
    if text.isdigit():
        return int(text)
    return int(re.sub(r"\D", "", text)) if _THOUSANDS.fullmatch(text) else round(float(text.replace(",", ".")))
