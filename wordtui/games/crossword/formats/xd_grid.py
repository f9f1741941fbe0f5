"""The grid of an xd file, with the designs and starting letters that Puzzmo's dialect adds."""

import re

from wordtui.games.crossword.formats.draft import MAX_LINE, MAX_NOTES, Draft, FormatError
from wordtui.games.crossword.formats.xd_sections import Line, Sections
from wordtui.grids.grid import Cell, Direction
from wordtui.text.messages import counted

BLOCK, DOT, OMITTED = "#", ".", "_"

_BARS = {"bar-top": Direction.DOWN, "bar-left": Direction.ACROSS}
_PROPERTIES = (*_BARS, "background", "background-light", "background-dark")


def read_grid(sections: Sections, headers: dict[str, str], blocks: str) -> Draft:
    rows = sections["grid"]
    draft = Draft(len(rows), len(rows[0].text))
    chars = _chars(rows, draft)
    rebuses = dict(re.findall(r"([^\s,])=([^\s,]+)", headers.get("rebus", "")[:MAX_LINE]))
    draft.omitted = {cell for cell, char in chars.items() if char == OMITTED and char not in rebuses}
    draft.open_cells = {cell for cell, char in chars.items() if char not in blocks} - draft.omitted
    draft.answers = {cell: rebuses.get(char, char) for cell, char in chars.items() if char != DOT}
    _mark_special_cells(chars, headers.get("special", "").lower(), draft)
    _read_design(sections["design"], draft)
    starts = _chars(sections["start"], draft).items()
    draft.givens = {cell: rebuses.get(char, char) for cell, char in starts if char not in (BLOCK, DOT, OMITTED)}
    draft.number_as_usual()
    return draft


def _chars(rows: list[Line], draft: Draft) -> dict[Cell, str]:
    for row, line in enumerate(rows):
        if row >= draft.height:
            raise FormatError(f"has more rows than its grid, at line {line.number}")
        if len(line.text) != draft.width:
            found = counted(len(line.text), "cell")
            raise FormatError(f"has {found} in row {row + 1}, at line {line.number}. Expected {draft.width}")
    return {(row, column): char for row, line in enumerate(rows) for column, char in enumerate(line.text)}


def _mark_special_cells(chars: dict[Cell, str], special: str, draft: Draft) -> None:
    """Lower case marks them, unless the whole grid was simply typed that way."""
    if special or any(map(str.isupper, chars.values())):
        marked = draft.shaded if special.startswith("shade") else draft.circled
        marked.update(cell for cell, char in chars.items() if char.islower())


def _read_design(lines: list[Line], draft: Draft) -> None:
    """A style sheet whose selectors are single characters, and then a grid of those characters."""
    end = next((index + 1 for index, line in enumerate(lines) if "</style>" in line.text.lower()), 0)
    styles = _styles(" ".join(line.text for line in lines[:end])[:MAX_NOTES])
    for cell, char in _chars(lines[end:], draft).items():
        for name, value in styles.get(char, {}).items():
            if name in _BARS and value == "true":
                draft.bars.add((_BARS[name].step(cell, -1), cell))
            elif name.startswith("background"):
                (draft.circled if value == "circle" else draft.shaded).add(cell)


def _styles(sheet: str) -> dict[str, dict[str, str]]:
    styles: dict[str, dict[str, str]] = {}
    for rule in sheet.partition(">")[2].split("}"):
        selectors, _, body = rule.partition("{")
        pairs = (declaration.lower().partition(":") for declaration in body.split(";"))
        declared = {name.strip(): value.strip() for name, _, value in pairs if name.strip() in _PROPERTIES}
        for selector in set(map(str.strip, selectors.split(","))):
            styles.setdefault(selector, {}).update(declared)
    return styles
