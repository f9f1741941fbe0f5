"""Reading Across Lite's text format, versions 1 and 2: sections under tags such as <GRID>, and a clue to a line."""

import re

from wordtui.games.crossword.formats.builder import CrosswordFile, PuzzleBuilder
from wordtui.games.crossword.formats.reading import DIAGRAMLESS, FormatError, split_lines
from wordtui.games.crossword.markup import guess_html
from wordtui.grids.grid import Cell, Direction
from wordtui.text.messages import counted, quoted

_SIGNATURE = re.compile(r"\s*+<ACROSS PUZZLE(?: V\d)?>", re.IGNORECASE)
_TAG = re.compile(r"<(TITLE|AUTHOR|COPYRIGHT|SIZE|GRID|REBUS|ACROSS|DOWN|NOTEPAD)>\s*(.*)", re.IGNORECASE)
_OTHER_TAG = re.compile(r"<[A-Z]+>")
_SIZE = re.compile(r"(\d{1,9})\s*+[xX×]\s*+(\d{1,9})")
_REBUS = re.compile(r"(\S):([^:]++)(?::(\S?))?;?")  # the marker in the grid, the answer, and a letter for it
_SYMBOL = re.compile(r"\[\d+\]")  # a character of the Webdings font, in place of an answer
_BLOCK, _HIDDEN_BLOCK = ".:"

Sections = dict[str, list[str]]


def is_across_text(text: str) -> bool:
    return bool(_SIGNATURE.match(text))


def read_across_text(text: str) -> CrosswordFile:
    sections = _sections(text)
    for name in ("grid", *Direction):
        if name not in sections:
            raise FormatError(f"is cut short: it has no <{name.upper()}> section")
    builder, chars = _grid(sections)
    _read_answers(chars, sections.get("rebus", []), builder)
    for direction in Direction:
        _read_clues(sections[direction], direction, builder)
    texts = ("\n".join(sections.get(name, [])) for name in ("title", "author", "copyright", "notepad"))
    return builder.build(*map(guess_html, texts))


def _sections(text: str) -> Sections:
    """Map each section's name to its lines. A repeated tag is read as text, since a clue or a note may contain one."""
    sections: Sections = {}
    lines: list[str] = []
    for line in map(str.strip, split_lines(text)):
        if "across" not in sections and _OTHER_TAG.fullmatch(line) and not _TAG.fullmatch(line):
            raise FormatError(f"has a section {quoted(line)}, which is not part of Across Lite's text format")
        if (tag := _TAG.fullmatch(line)) and tag[1].lower() not in sections and not (tag[2] and "across" in sections):
            lines = sections[tag[1].lower()] = [tag[2]] if tag[2] else []
        else:
            lines.append(line)
    return sections


def _grid(sections: Sections) -> tuple[PuzzleBuilder, dict[Cell, str]]:
    rows = ["".join(line.split()) for line in sections["grid"] if line]
    size = _SIZE.fullmatch("".join(sections.get("size", [])))
    width, height = map(int, size.groups()) if size else (len(rows[0]) if rows else 0, len(rows))
    if rows and (len(rows), len(rows[0])) == (width, height):  # some programs put the height first
        width, height = height, width
    builder = PuzzleBuilder(height, width)
    chars = builder.by_cell(rows)
    builder.open_cells = {cell for cell, char in chars.items() if char not in (_BLOCK, _HIDDEN_BLOCK)}
    builder.numbers = builder.usual_numbers()
    if _HIDDEN_BLOCK in chars.values():
        builder.warnings.append(DIAGRAMLESS)
    return builder, chars


def _read_answers(chars: dict[Cell, str], rebus_lines: list[str], builder: PuzzleBuilder) -> None:
    """Store each cell's answer in the builder, expanding rebus markers. A MARK line circles the lower-case cells."""
    rebuses: dict[str, tuple[str, str]] = {}
    for line in filter(None, rebus_lines):
        if rebus := _REBUS.fullmatch(line):
            marker, answer, short = rebus.groups("")
            rebuses[marker] = (short if _SYMBOL.fullmatch(answer) else answer.rstrip(";")), short
        elif not line.endswith(";") and line.upper() != "MARK":
            raise FormatError(f"has the rebus {quoted(line)}. Expected one such as 1:HEART:H")
    for cell, char in chars.items():
        builder.answers[cell], builder.short_answers[cell] = rebuses.get(char) or rebuses.get(char.upper(), (char, ""))
    if any(":" not in line and "MARK" in line.upper() for line in rebus_lines):
        builder.circled = {cell for cell, char in chars.items() if char.islower()}


def _read_clues(lines: list[str], direction: Direction, builder: PuzzleBuilder) -> None:
    """Add a direction's clues to the builder in slot order. Blank lines count as clues only if the total needs them."""
    slots = [slot for slot in builder.slots() if slot.direction is direction]
    texts = list(filter(None, lines))
    if len(texts) != len(slots):
        has_empty_clues = len(lines) >= len(slots) and not any(lines[len(slots) :]) and all(lines[len(slots) - 1 :][:1])
        if not has_empty_clues:
            found, wanted = counted(len(texts), f"{direction} clue"), counted(len(slots), f"{direction} word")
            raise FormatError(f"has {found} for a grid with {wanted}. Expected one clue to a line")
        texts = lines[: len(slots)]
    for slot, text in zip(slots, texts, strict=True):
        builder.add_clue(str(slot.number), direction, slot.cells, guess_html(text))
