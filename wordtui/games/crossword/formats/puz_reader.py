"""Reading Across Lite's binary format, .puz. puzpy parses it; this module handles the faults of real files."""

import re
import struct
from enum import IntFlag
from itertools import product

import puz

from wordtui.games.crossword.formats.builder import CrosswordFile, PuzzleBuilder
from wordtui.games.crossword.formats.reading import DIAGRAMLESS, FormatError
from wordtui.games.crossword.markup import guess_html
from wordtui.games.crossword.puzzle import Progress
from wordtui.grids.grid import Cell
from wordtui.text.encodings import find_garbled
from wordtui.text.files import MEGABYTE
from wordtui.text.messages import counted

_MAGIC: bytes = puz.ACROSSDOWN
_BLOCKS = puz.BLACKSQUARE + puz.BLACKSQUARE2
_SYMBOL = re.compile(r"\[\d{1,3}\]")  # a picture in the Webdings font, for which the cell's plain letter stands
_NOTE_IN_TITLE = re.compile(r" (?:NOTE|Note): *(.+)")  # as the New York Times has it, where a long title is cut short

_MAGIC_AT, _VERSION_AT, _SIZES_AT, _HEADER_LENGTH = 2, 0x18, 0x2C, 0x34
_TEXTS_BEFORE_CLUES = 3
_MAX_PUZZLE_BYTES = 2 * MEGABYTE  # checksums are slow to work out, and the largest grid with its clues takes far less


class Flag(IntFlag):
    """The bits of a cell's byte in a .puz file's GEXT (markup) section."""

    PENCILLED = 0x08
    WRONG = 0x20
    REVEALED = 0x40
    CIRCLED = 0x80


def is_puz(data: bytes) -> bool:
    """Whether the data has the .puz magic string and a zero byte. A text file could have the string alone."""
    return _MAGIC in data and b"\0" in data


def read_puz(data: bytes) -> CrosswordFile:
    data = _from_header(data)
    width, height, clue_count = struct.unpack_from("<BBH", data, _SIZES_AT)
    builder = PuzzleBuilder(height, width)
    ends_of_texts = data.count(0, _HEADER_LENGTH + 2 * width * height)
    if ends_of_texts < _TEXTS_BEFORE_CLUES + clue_count:
        raise FormatError("is cut short: it ends before its last clue")
    if ends_of_texts == _TEXTS_BEFORE_CLUES + clue_count and not data.endswith(b"\0"):
        raise FormatError("is cut short: it ends within its notes")
    source = _load(data, builder)
    cells = list(product(range(height), range(width)))
    _read_grid(source, cells, builder)
    _read_clues(source, builder)
    _read_progress(source, cells, builder)
    if not all(map(_is_readable, (source.title, source.notes, *source.clues))):
        builder.warnings.append("has text that is neither UTF-8 nor Windows-1252, so some letters are shown wrongly")
    notes = source.notes or "".join(_NOTE_IN_TITLE.findall(source.title)[:1])
    return builder.build(*map(_html, (source.title, source.author, source.copyright, notes)))


def _from_header(data: bytes) -> bytes:
    """The data without any bytes before the .puz header. Raises FormatError if it is cut short or too large."""
    start = data.index(_MAGIC) - _MAGIC_AT
    if start < 0 or len(data) < start + _HEADER_LENGTH:
        raise FormatError("is cut short: its header is not whole")
    if len(data) > start + _MAX_PUZZLE_BYTES:
        raise FormatError(f"is too large: the limit for a .puz file is {_MAX_PUZZLE_BYTES // MEGABYTE} MB")
    return data[start:]


def _load(data: bytes, builder: PuzzleBuilder) -> puz.Puzzle:
    """Parse the data with puzpy as version 1.2 or 1.3, whose Latin-1 loses no byte. Warnings go to the builder."""
    version = data[_VERSION_AT : _VERSION_AT + 3]
    if not re.fullmatch(rb"\d\.\d", version):
        builder.warnings.append("has no valid version number")
    stand_in = b"1.2" if b"1.0" <= version < b"1.3" else b"1.3"
    source = puz.Puzzle()
    try:
        source.load(data[:_VERSION_AT] + stand_in + data[_VERSION_AT + 3 :])
    except puz.PuzzleFormatError:  # raised only once every field has been read
        builder.warnings.append("has a wrong checksum, so it may be damaged")
    _refuse_cut_sections(source, data)
    return source


def _refuse_cut_sections(source: puz.Puzzle, data: bytes) -> None:
    """Raise FormatError if the file ends inside an extra section, since a lost rebus would make the puzzle wrong."""
    sections = {name.value: source.extensions[name] for name in puz.Extensions if name in source.extensions}
    is_cut_in_heading = source.postscript and any(name.startswith(source.postscript[:4]) for name in puz.Extensions)
    is_cut_in_content = any(name + struct.pack("<H", len(content)) not in data for name, content in sections.items())
    lacks_rebuses = any(sections.get(puz.Extensions.Rebus, b"")) and puz.Extensions.RebusSolutions not in sections
    if is_cut_in_heading or is_cut_in_content or lacks_rebuses:
        raise FormatError("is cut short: it ends within the sections that follow its clues")


def _text(latin: str | bytes) -> str:
    """Decode bytes, or a string read as Latin-1, as UTF-8 or else Windows-1252. A file's version is no guide."""
    raw = latin.encode("latin-1") if isinstance(latin, str) else latin
    try:
        return raw.decode()
    except UnicodeDecodeError:
        return raw.decode("cp1252", errors="replace")


def _is_readable(latin: str) -> bool:
    text = _text(latin)
    return text.encode() == latin.encode("latin-1") or not find_garbled(text)


def _html(latin: str) -> str:
    return guess_html(_text(latin))


def _blocks(source: puz.Puzzle) -> str:
    """The characters that mean a block in this file: "." and ":", or only "." if the file uses ":" as an answer."""
    is_answer = source.puzzletype != puz.PuzzleType.Diagramless and any(
        answer == puz.BLACKSQUARE2 and written not in _BLOCKS
        for answer, written in zip(source.solution, source.fill, strict=True)
    )
    return str(puz.BLACKSQUARE) if is_answer else _BLOCKS


def _read_grid(source: puz.Puzzle, cells: list[Cell], builder: PuzzleBuilder) -> None:
    chars, blocks = dict(zip(cells, source.solution, strict=True)), _blocks(source)
    builder.open_cells = {cell for cell, char in chars.items() if char not in blocks}
    builder.numbers = builder.usual_numbers()
    builder.is_locked = source.solution_state not in (puz.SolutionState.Unlocked, puz.SolutionState.NotProvided)
    if source.solution_state == puz.SolutionState.Unlocked and source.solution.strip(_BLOCKS + puz.BLANKSQUARE):
        builder.short_answers = dict(zip(cells, map(_text, source.solution), strict=True))
        builder.answers = builder.short_answers | _rebuses(source, cells)
    if source.puzzletype == puz.PuzzleType.Diagramless:
        builder.warnings.append(DIAGRAMLESS)


def _rebuses(source: puz.Puzzle, cells: list[Cell]) -> dict[Cell, str]:
    table = _text(source.extensions.get(puz.Extensions.RebusSolutions, b""))
    answers = {int(key) + 1: answer for key, answer in re.findall(r"(\d{1,3}):([^;]+)", table)}
    keys = zip(cells, source.extensions.get(puz.Extensions.Rebus, b""), strict=False)
    return {cell: answers[key] for cell, key in keys if key in answers and not _SYMBOL.fullmatch(answers[key])}


def _read_clues(source: puz.Puzzle, builder: PuzzleBuilder) -> None:
    slots, texts = sorted(builder.slots()), source.clues  # by number, and across before down
    if len(texts) < len(slots) or any(texts[len(slots) :]):
        raise FormatError(f"has {counted(len(texts), 'clue')} for a grid with {counted(len(slots), 'word')}")
    for slot, text in zip(slots, texts, strict=False):
        builder.add_clue(str(slot.number), slot.direction, slot.cells, _html(text))


def _read_progress(source: puz.Puzzle, cells: list[Cell], builder: PuzzleBuilder) -> None:
    sections = source.extensions
    flags = dict(zip(cells, sections.get(puz.Extensions.Markup, b""), strict=False))
    having = {wanted: frozenset(cell for cell, flag in flags.items() if flag & wanted.value) for wanted in Flag}
    written = zip(cells, source.fill, strict=True)
    letters = {cell: _text(char) for cell, char in written if char not in _BLOCKS + puz.BLANKSQUARE + "\0"}
    rebuses = zip(cells, map(_text, sections.get(puz.Extensions.RebusFill, b"").split(b"\0")), strict=False)
    letters |= {cell: text for cell, text in rebuses if text and not _SYMBOL.fullmatch(text)}
    if source.solution.isupper():  # some programs write pencil in lower case
        having[Flag.PENCILLED] |= {cell for cell, char in zip(cells, source.fill, strict=True) if char.islower()}
    timer = re.match(rb"\d{1,9}", sections.get(puz.Extensions.Timer, b""))
    builder.circled = set(having[Flag.CIRCLED])
    builder.progress = Progress(
        letters, having[Flag.PENCILLED], having[Flag.REVEALED], having[Flag.WRONG], int(timer[0]) if timer else 0
    )
