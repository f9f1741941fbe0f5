"""Split an xd file into sections, by its `## Headings`, or else by the order and form of its lines."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from wordtui.games.crossword.formats.reading import split_lines

HEADER = re.compile(r"([A-Za-z][\w -]{0,40}):\s*(.*)")
CLUE = re.compile(r"([A-Za-z]?)(\d{1,6})\.(?:\s+(.*))?")

_HEADING = re.compile(r"##\s+(\w.*)")
_CLUE_DETAIL = re.compile(r"[A-Za-z]?\d+ \^")
# These come with text that is copied from a terminal or a web page.
_COLOUR = re.compile(r"\x1b\[[\d;]{0,40}m")
_ODD_SPACE = re.compile(r"[\t\u00a0\u2007\u202f]")


class Line(NamedTuple):
    """A line of the file, with its number from 1."""

    number: int
    text: str


Sections = defaultdict[str, list[Line]]


def split_sections(text: str) -> Sections:
    lines = list(_without_comments(_COLOUR.sub("", _ODD_SPACE.sub(" ", text))))
    has_headings = any(_HEADING.fullmatch(line.text) and line.text.lower().endswith("grid") for line in lines)
    sections: Sections = defaultdict(list)
    name, gap, clues = "metadata", 0, _CluesSoFar()
    for line in lines:
        if heading := _HEADING.fullmatch(line.text):
            name = heading[1].lower()
            continue
        if line.text and not has_headings:
            name = _guess_section(name, line.text, after_gap=gap > 0)
        if name == "clues" and (clue := CLUE.fullmatch(line.text)) and not clues.take(clue, gap):
            name = "notes"
        if line.text or name == "notes":
            sections[name].append(line)
        gap = 0 if line.text else gap + 1
    return sections


class _CluesSoFar:
    """A record of the clue lines read so far, used to tell another clue from a note that begins with a number."""

    def __init__(self) -> None:
        self._names: set[str] = set()
        self._had_group = self._had_answer = False

    def take(self, clue: re.Match[str], gap: int) -> bool:
        """Record a line that looks like a clue and follows `gap` blank lines. Returns False if it is really a note."""
        group, number, has_answer = clue[1].upper(), clue[2], " ~ " in clue[0]
        is_repeat = group + number in self._names
        if group or has_answer:
            is_note = is_repeat and gap > 1
        else:
            is_note = is_repeat or (self._had_group and gap > (0 if self._had_answer else 1))
        self._names |= {number, group + number}
        self._had_group, self._had_answer = bool(group), has_answer
        return not is_note


def join_wrapped_lines(lines: list[Line]) -> Iterator[Line]:
    """Yield the lines, with any clue that mail or an editor wrapped joined back into one line."""
    pieces: list[Line] = []
    for line in [*lines, Line(0, "")]:
        is_next = pieces and line.number == pieces[-1].number + 1 and "~ " not in pieces[-1].text
        if is_next and not (CLUE.fullmatch(line.text) or _CLUE_DETAIL.match(line.text)):
            pieces.append(line)
            continue
        if pieces:
            yield Line(pieces[0].number, " ".join(piece.text for piece in pieces))
        pieces = [line]


def _guess_section(name: str, text: str, *, after_gap: bool) -> str:
    """The section that a line belongs to, guessed from its form and from `name`, the previous line's section."""
    is_clue = CLUE.fullmatch(text) or _CLUE_DETAIL.match(text)
    if name == "metadata" and not HEADER.fullmatch(text) and " " not in text:
        return "grid"
    if name == "grid" and is_clue and " " in text:
        return "clues"
    if name == "clues" and after_gap and not is_clue:
        return "notes"
    return name


def _without_comments(text: str) -> Iterator[Line]:
    in_comment = False
    for number, line in enumerate(map(str.strip, split_lines(text)), start=1):
        if in_comment or line.startswith("<!--"):
            in_comment = "-->" not in line
        else:
            yield Line(number, line)
