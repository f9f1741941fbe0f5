"""Reading Anki's text export of notes, whose first lines give its layout: `#separator:tab`, `#guid column:1`."""

import csv
import re

from wordtui.errors import InputError
from wordtui.lexicon.lists.markup import without_html
from wordtui.lexicon.lists.table import Row, Table, exact_line
from wordtui.lexicon.lists.titles import are_titles

_SEPARATORS = {"tab": "\t", "comma": ",", "semicolon": ";", "space": " ", "pipe": "|", "colon": ":"}
_BOOKKEEPING = ("guid column", "notetype column", "deck column", "tags column")
_HEADER = re.compile(rf"#(separator|html|columns|tags|deck|notetype|{'|'.join(_BOOKKEEPING)}):(.*)", re.IGNORECASE)
_SURE_SIGN = re.compile(r"\s*+(?:#.*\n){0,20}?#(?:separator:|html:(?:true|false)|\w+ column:\d)", re.IGNORECASE)
_CLOZE = re.compile(r"\{\{c\d+::([^{}]{0,500}?)(?:::[^{}]{0,500})?\}\}")


def is_anki(text: str) -> bool:
    return bool(_SURE_SIGN.match(text))


def anki_table(text: str, name: str) -> Table:
    """An Anki export as a Table, with a column for each field. The guid, note type, deck and tags are blanked."""
    lines = text.split("\n")
    start = next((index for index, line in enumerate(lines) if line.strip() and line[0] != "#"), len(lines))
    headers = {match[1].lower(): match[2] for match in map(_HEADER.match, lines[:start]) if match}
    separator = _separator(headers.get("separator", ""), lines[start : start + 1])
    ignored = {int(number[0]) - 1 for key in _BOOKKEEPING if (number := re.search(r"\d{1,3}", headers.get(key, "")))}
    is_html = not headers.get("html", "").lower().startswith("false")
    rows = [""] * len(lines)
    for index, row in _rows(lines, start, separator, name):
        rows[index] = exact_line(["" if at in ignored else _field(cell, is_html) for at, cell in enumerate(row)])
    if start < len(lines) and not any(rows):
        raise InputError(f"{name}, line {start + 1:,}: this note does not have the columns that the # lines describe.")
    titles = [title.strip() for title in headers["columns"].split(separator)] if "columns" in headers else []
    has_header = start < len(rows) and are_titles(rows[start].split("\t"))  # which only a file made by hand has
    return Table(name, "anki", rows, "\t", None if has_header else titles, is_exact=True)


def _separator(declared: str, first_rows: list[str]) -> str:
    if named := _SEPARATORS.get(re.split("[^a-z]", declared.strip().lower())[0]):
        return named
    if declared[:1] in _SEPARATORS.values():
        return declared[0]
    return next((mark for mark in "\t|;," if any(mark in row for row in first_rows)), "\t")


def _rows(lines: list[str], start: int, separator: str, name: str) -> list[tuple[int, Row]]:
    """(index of its first line, its fields) for each note. A quoted field may span several lines."""
    reader = csv.reader((f"{line}\n" for line in lines[start:]), delimiter=separator, strict=True)
    rows, index = [], start
    try:
        for row in reader:
            if not lines[index].startswith("#"):
                rows.append((index, row))
            index = start + reader.line_num
    except csv.Error:
        raise InputError(f"{name}, line {index + 1:,}: a quoted field is not closed, or is too long.") from None
    return rows


def _field(cell: str, is_html: bool) -> str:
    text = _CLOZE.sub(r"\1", cell)
    return without_html(text) if is_html else re.sub(r"\[sound:[^\[\]]*\]", "", text)
