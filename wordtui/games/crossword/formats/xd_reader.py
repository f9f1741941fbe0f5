"""Reading the xd format, which is plain text with headers, a grid and clues, and Puzzmo's dialect of it."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from wordtui.games.crossword.formats.builder import (
    MAX_CLUES,
    MAX_LINE,
    MAX_NOTES,
    CrosswordFile,
    FormatError,
    PuzzleBuilder,
    byline,
)
from wordtui.games.crossword.formats.xd_sections import CLUE, HEADER, Line, Sections, split_sections, unwrapped
from wordtui.games.crossword.puzzle import ALTERNATIVE
from wordtui.grids.grid import Cell, Direction, Slot
from wordtui.text.letters import fold
from wordtui.text.messages import counted

_MAX_LINES = 20 * MAX_CLUES
_GROUPS = "AD"
_MARKUP = (
    (re.compile(r"\{([*/_~^=-])([^{}]*)\1\}"), r"\2"),  # italic, bold and the like
    (re.compile(r"\{([@#])([^{}|]*)\|[^{}]*\1\}"), r"\2"),  # a link or a colour: the text comes first
    (re.compile(r"\{!!?[^{}|]*\|([^{}|]*)(?:\|[^{}]*)?!\}"), r"\1"),  # a picture: its description comes second
)
_MARKUP_DEPTH = 4


class _RawClue(NamedTuple):
    """A clue as the file has it."""

    line: int
    group: str
    number: int
    text: str
    answer: str

    @property
    def slot_names(self) -> list[str]:
        """The slots that the clue may serve. One in no group is a uniclue, for both words at its number."""
        return [f"{self.number}{group}" for group in _GROUPS if self.group in (group, "")]


def read_xd(text: str) -> CrosswordFile:
    if text.count("\n") + text.count("\r") - text.count("\r\n") > _MAX_LINES:
        raise FormatError(f"has too many lines to be a crossword: the limit is {_MAX_LINES:,}")
    sections = split_sections(text)
    raw_clues = list(_raw_clues(unwrapped(sections["clues"])))
    if not (sections["grid"] and raw_clues):
        raise FormatError("is not a crossword, or is cut short. Expected a .puz, .ipuz or .xd file with its clues")
    headers = _headers(sections["metadata"])
    builder = _grid_matching_clues(sections, headers, raw_clues)
    _place_clues(raw_clues, builder)
    _check_unclued(builder)
    author = byline(headers.get("author", ""), headers.get("editor", ""))
    notes = [headers.get("description", ""), headers.get("notes", ""), *(line.text for line in sections["notes"])]
    return builder.build(headers.get("title", ""), author, headers.get("copyright", ""), "\n".join(notes))


def _headers(lines: list[Line]) -> dict[str, str]:
    matches = (HEADER.fullmatch(line.text) for line in lines)
    return {match[1].strip().lower(): match[2] for match in matches if match and match[2] != "N/A"}


def _raw_clues(lines: Iterable[Line]) -> Iterator[_RawClue]:
    for line in lines:
        if match := CLUE.fullmatch(line.text):
            text, tilde, answer = f" {match[3] or ''} ".rpartition(" ~ ")
            text, answer = (text, answer) if tilde else (answer, "")
            yield _RawClue(line.number, match[1].upper(), int(match[2]), _plain(text), answer.strip())


def _grid_matching_clues(sections: Sections, headers: dict[str, str], raw_clues: list[_RawClue]) -> PuzzleBuilder:
    """The grid, with a dot as an unsolved cell or as Puzzmo's block, whichever suits the clues' numbers."""
    wanted = {name for clue in raw_clues for name in clue.slot_names}
    builders = (read_grid(sections, headers, blocks) for blocks in (BLOCK + DOT, BLOCK))
    return min(builders, key=lambda builder: len(wanted ^ {slot.short_name for slot in builder.slots()}))


def _place_clues(raw_clues: list[_RawClue], builder: PuzzleBuilder) -> None:
    slots = {slot.short_name: slot for slot in builder.slots()}
    mismatched = []
    for clue in raw_clues:
        own = [slots[name] for name in clue.slot_names if name in slots]
        if not clue.slot_names:
            builder.add_clue(f"{clue.group}{clue.number}", "", (), clue.text)
        elif not own:
            raise FormatError(f"has a clue at line {clue.line} for {clue.group}{clue.number}, which its grid lacks")
        for slot in own:
            builder.add_clue(str(clue.number), slot.direction, slot.cells, clue.text)
        mismatched += [slot.name for slot in own if clue.group and _disagrees(clue.answer, slot, builder)]
    if mismatched:
        builder.warnings.append(f"has an answer for {mismatched[0]} that differs from its grid; the grid is used")
    if builder.other_clues:
        builder.warnings.append("has clues that are neither across nor down: see the notes")


def _check_unclued(builder: PuzzleBuilder) -> None:
    """Warn of words with no clue, and refuse a file that lacks the last ones, since it has lost its end."""
    clued = {clue.slot for clue in builder.clues}
    unclued = [slot for slot in builder.slots() if slot not in clued]
    if unclued and unclued == list(builder.slots()[-len(unclued) :]):
        raise FormatError(f"is cut short: it has no clues from {unclued[0].name} on")
    if unclued:
        builder.warnings.append(f"has no clue for {counted(len(unclued), 'word')}")


def _disagrees(answer: str, slot: Slot, builder: PuzzleBuilder) -> bool:
    """Whether a clue's answer differs from the grid. A word with alternatives in a cell never does."""
    in_grid = [builder.answers.get(cell, "") for cell in slot.cells]
    is_plain = all(text and ALTERNATIVE not in text for text in in_grid)
    return bool(answer) and is_plain and _letters_of(answer) != _letters_of("".join(in_grid))


def _letters_of(text: str) -> str:
    return "".join(filter(str.isalnum, fold(text[:MAX_LINE])))


def _plain(clue: str) -> str:
    """A clue without its markup. A backslash starts a new line of the clue."""
    text = clue[: 2 * MAX_LINE]
    for pattern, kept in _MARKUP * (_MARKUP_DEPTH if "{" in text else 0):
        text = pattern.sub(kept, text)
    return re.sub(r"(?<=.)\\(?=.)", " / ", text.strip())


BLOCK, DOT, OMITTED = "#", ".", "_"

_BARS = {"bar-top": Direction.DOWN, "bar-left": Direction.ACROSS}
_PROPERTIES = (*_BARS, "background", "background-light", "background-dark")


def read_grid(sections: Sections, headers: dict[str, str], blocks: str) -> PuzzleBuilder:
    rows = sections["grid"]
    builder = PuzzleBuilder(len(rows), len(rows[0].text))
    chars = _chars(rows, builder)
    rebuses = dict(re.findall(r"([^\s,])=([^\s,]+)", headers.get("rebus", "")[:MAX_LINE]))
    builder.omitted = {cell for cell, char in chars.items() if char == OMITTED and char not in rebuses}
    builder.open_cells = {cell for cell, char in chars.items() if char not in blocks} - builder.omitted
    builder.answers = {cell: rebuses.get(char, char) for cell, char in chars.items() if char != DOT}
    _mark_special_cells(chars, headers.get("special", "").lower(), builder)
    _read_design(sections["design"], builder)
    starts = _chars(sections["start"], builder).items()
    builder.givens = {cell: rebuses.get(char, char) for cell, char in starts if char not in (BLOCK, DOT, OMITTED)}
    builder.number_cells()
    return builder


def _chars(rows: list[Line], builder: PuzzleBuilder) -> dict[Cell, str]:
    for row, line in enumerate(rows):
        if row >= builder.height:
            raise FormatError(f"has more rows than its grid, at line {line.number}")
        if len(line.text) != builder.width:
            found = counted(len(line.text), "cell")
            raise FormatError(f"has {found} in row {row + 1}, at line {line.number}. Expected {builder.width}")
    return {(row, column): char for row, line in enumerate(rows) for column, char in enumerate(line.text)}


def _mark_special_cells(chars: dict[Cell, str], special: str, builder: PuzzleBuilder) -> None:
    """Circle or shade the cells in lower case, unless the whole grid was simply typed that way."""
    if special or any(map(str.isupper, chars.values())):
        marked = builder.shaded if special.startswith("shade") else builder.circled
        marked.update(cell for cell, char in chars.items() if char.islower())


def _read_design(lines: list[Line], builder: PuzzleBuilder) -> None:
    """Read Puzzmo's design: a style sheet whose selectors are characters, then a grid of those characters."""
    end = next((index + 1 for index, line in enumerate(lines) if "</style>" in line.text.lower()), 0)
    styles = _styles(" ".join(line.text for line in lines[:end])[:MAX_NOTES])
    for cell, char in _chars(lines[end:], builder).items():
        for name, value in styles.get(char, {}).items():
            if name in _BARS and value == "true":
                builder.bars.add((_BARS[name].step(cell, -1), cell))
            elif name.startswith("background"):
                (builder.circled if value == "circle" else builder.shaded).add(cell)


def _styles(attempt: str) -> dict[str, dict[str, str]]:
    styles: dict[str, dict[str, str]] = {}
    for rule in attempt.partition(">")[2].split("}"):
        selectors, _, body = rule.partition("{")
        pairs = (declaration.lower().partition(":") for declaration in body.split(";"))
        declared = {name.strip(): value.strip() for name, _, value in pairs if name.strip() in _PROPERTIES}
        for selector in set(map(str.strip, selectors.split(","))):
            styles.setdefault(selector, {}).update(declared)
    return styles
