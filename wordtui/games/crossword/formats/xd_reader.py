"""Reading the xd format, which is plain text with headers, a grid and clues, and Puzzmo's dialect of it."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from wordtui.games.crossword.answers import ALTERNATIVE
from wordtui.games.crossword.formats.builder import CrosswordFile, PuzzleBuilder
from wordtui.games.crossword.formats.clues import Word
from wordtui.games.crossword.formats.reading import (
    FORMATS,
    MAX_CLUES,
    MAX_LINE,
    MAX_NOTES,
    FormatError,
    byline,
    check_clue_count,
)
from wordtui.games.crossword.formats.xd_sections import CLUE, HEADER, Line, Sections, join_wrapped_lines, split_sections
from wordtui.games.crossword.markup import guess_html
from wordtui.grids.grid import Cell, Slot
from wordtui.text.letters import fold
from wordtui.text.messages import counted

BLOCK, DOT, OMITTED = "#", ".", "_"
_GROUPS = "AD"
_BARS = {"bar-top": "T", "bar-left": "L"}
_PROPERTIES = (*_BARS, "background", "background-light", "background-dark")
_TAGS = {"*": "b", "/": "i", "_": "u", "-": "s", "^": "sup", "~": "sub"}
_MARKUP = (
    *((re.compile(rf"\{{\{mark}([^{{}}]*)\{mark}\}}"), rf"<{tag}>\1</{tag}>") for mark, tag in _TAGS.items()),
    (re.compile(r"\{=([^{}]*)=\}"), r"\1"),  # small capitals
    (re.compile(r"\{([@#])([^{}|]*)\|[^{}]*\1\}"), r"\2"),  # a link or a colour: the text comes first
    (re.compile(r"\{!!?[^{}|]*\|([^{}|]*)(?:\|[^{}]*)?!\}"), r"\1"),  # a picture: its description comes second
)
_REFERENCES = re.compile(r"([AD])(\d{1,6}) \^refs?:(.{0,200})", re.IGNORECASE)
_MARKUP_DEPTH = 4


class _RawClue(NamedTuple):
    """A clue as read from the xd file, before it is matched to a slot."""

    line: int
    group: str
    number: int
    html: str
    answer: str

    @property
    def slot_names(self) -> list[str]:
        """The clue's slot name in a list, such as ["1A"]. With no A or D it is a uniclue, and gives ["1A", "1D"]."""
        return [f"{self.number}{group}" for group in _GROUPS if self.group in (group, "")]


def read_xd(text: str) -> CrosswordFile:
    sections = split_sections(text)
    raw_clues = list(islice(_raw_clues(join_wrapped_lines(sections["clues"])), MAX_CLUES + 1))
    check_clue_count(len(raw_clues))
    if not (sections["grid"] and raw_clues):
        raise FormatError(f"is not a crossword, or is cut short. Expected {FORMATS}, with its clues")
    headers = _headers(sections["metadata"])
    clued = {name for clue in raw_clues for name in clue.slot_names}
    builder = _grid_matching_clues(sections, headers, clued)
    _place_clues(raw_clues, _references(sections["clues"]), builder)
    _check_unclued(clued, builder)
    author = byline(headers.get("author", ""), headers.get("editor", ""))
    notes = [headers.get("description", ""), headers.get("notes", ""), *(line.text for line in sections["notes"])]
    texts = headers.get("title", ""), author, headers.get("copyright", ""), "\n".join(notes)
    return builder.build(*(text[: 2 * MAX_NOTES].replace("<", "&lt;") for text in texts))


def _references(lines: list[Line]) -> dict[str, list[str]]:
    """Map a clue's slot name to the slot names that it refers to: "A1 ^Refs: A2 D4" gives {"1A": ["2A", "4D"]}."""
    matches = filter(None, (_REFERENCES.match(line.text) for line in lines))
    return {
        f"{match[2]}{match[1].upper()}": [number + group for group, number in re.findall(r"([AD])(\d+)", match[3])]
        for match in matches
    }


def _headers(lines: list[Line]) -> dict[str, str]:
    matches = (HEADER.fullmatch(line.text) for line in lines)
    return {match[1].strip().lower(): match[2] for match in matches if match and match[2] != "N/A"}


def _raw_clues(lines: Iterable[Line]) -> Iterator[_RawClue]:
    for line in lines:
        if match := CLUE.fullmatch(line.text):
            text, tilde, answer = f" {match[3] or ''} ".rpartition(" ~ ")
            text, answer = (text, answer) if tilde else (answer, "")
            yield _RawClue(line.number, match[1].upper(), int(match[2]), _as_html(text), answer.strip())


def _grid_matching_clues(sections: Sections, headers: dict[str, str], clued: set[str]) -> PuzzleBuilder:
    """A builder for the grid, reading "." as a block (Puzzmo) or as an unsolved cell, whichever fits the clues."""
    builders = (_read_grid(sections, headers, blocks) for blocks in (BLOCK + DOT, BLOCK))
    return min(builders, key=lambda builder: len(clued ^ {slot.short_name for slot in builder.slots()}))


def _place_clues(raw_clues: list[_RawClue], references: dict[str, list[str]], builder: PuzzleBuilder) -> None:
    slots = {slot.short_name: slot for slot in builder.slots()}
    mismatched = []
    for clue in raw_clues:
        own = [slots[name] for name in clue.slot_names if name in slots]
        if not clue.slot_names:
            builder.add_clue(f"{clue.group}{clue.number}", "", (), clue.html)
        elif not own:
            raise FormatError(f"has a clue at line {clue.line} for {clue.group}{clue.number}, which its grid lacks")
        for slot in own:
            mentioned = [slots[name] for name in references.get(slot.short_name, ()) if name in slots]
            words = [Word(other.direction, other.cells) for other in mentioned]
            builder.add_clue(str(clue.number), slot.direction, slot.cells, clue.html, references=words)
        mismatched += [slot.name for slot in own if clue.group and _disagrees(clue.answer, slot, builder)]
    if mismatched:
        builder.warnings.append(f"has an answer for {mismatched[0]} that differs from its grid; the grid is used")


def _check_unclued(clued: set[str], builder: PuzzleBuilder) -> None:
    """Add a warning if some words have no clue. Raise FormatError if they are the last words: the file is truncated."""
    unclued = [slot for slot in builder.slots() if slot.short_name not in clued]
    if unclued and unclued == list(builder.slots()[-len(unclued) :]):
        raise FormatError(f"is cut short: it has no clues from {unclued[0].name} on")
    if unclued:
        builder.warnings.append(f"has no clue for {counted(len(unclued), 'word')}")


def _disagrees(answer: str, slot: Slot, builder: PuzzleBuilder) -> bool:
    """Whether the answer after a clue differs from the grid's. False if a cell is unsolved or has alternatives."""
    in_grid = [builder.answers.get(cell, "") for cell in slot.cells]
    is_plain = all(text and ALTERNATIVE not in text for text in in_grid)
    return bool(answer) and is_plain and _letters_of(answer) != _letters_of("".join(in_grid))


def _letters_of(text: str) -> str:
    return "".join(filter(str.isalnum, fold(text[:MAX_LINE])))


def _as_html(clue: str) -> str:
    """Convert a clue's xd markup to HTML. A backslash, which is xd's line break, becomes " / "."""
    text = guess_html(clue[: 2 * MAX_LINE])
    for pattern, kept in _MARKUP * (_MARKUP_DEPTH if "{" in text else 0):
        text = pattern.sub(kept, text)
    return re.sub(r"(?<=.)\\(?=.)", " / ", text.strip())


def _read_grid(sections: Sections, headers: dict[str, str], blocks: str) -> PuzzleBuilder:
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
    builder.numbers = builder.usual_numbers()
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
    """Circle the lower-case cells, or shade them if `special` says so. An all-lower-case grid needs `special` set."""
    if special or any(map(str.isupper, chars.values())):
        marked = builder.shaded if special.startswith("shade") else builder.circled
        marked.update(cell for cell, char in chars.items() if char.islower())


def _read_design(lines: list[Line], builder: PuzzleBuilder) -> None:
    """Add the bars, circles and shading from Puzzmo's Design section: a style sheet, then a grid of its selectors."""
    end = next((index + 1 for index, line in enumerate(lines) if "</style>" in line.text.lower()), 0)
    styles = _styles(" ".join(line.text for line in lines[:end])[:MAX_NOTES])
    for cell, char in _chars(lines[end:], builder).items():
        for name, value in styles.get(char, {}).items():
            if name in _BARS and value == "true":
                builder.add_bars(cell, _BARS[name])
            elif name.startswith("background"):
                (builder.circled if value == "circle" else builder.shaded).add(cell)


def _styles(sheet: str) -> dict[str, dict[str, str]]:
    styles: dict[str, dict[str, str]] = {}
    for rule in sheet.partition(">")[2].split("}"):
        selectors, _, body = rule.partition("{")
        pairs = (declaration.lower().partition(":") for declaration in body.split(";"))
        declared = {name.strip(): value.strip() for name, _, value in pairs if name.strip() in _PROPERTIES}
        for selector in set(map(str.strip, selectors.split(","))):
            styles.setdefault(selector, {}).update(declared)
    return styles
