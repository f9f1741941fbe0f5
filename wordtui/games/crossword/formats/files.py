"""Read crossword files, detecting the format by content, and write new files in the format of their extension."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from wordtui.errors import InputError
from wordtui.games.crossword.formats.across_text import is_across_text, read_across_text
from wordtui.games.crossword.formats.builder import CrosswordFile
from wordtui.games.crossword.formats.ipuz_reader import is_ipuz, read_ipuz
from wordtui.games.crossword.formats.ipuz_writer import ipuz_losses, write_ipuz
from wordtui.games.crossword.formats.jpz_writer import jpz_losses, write_jpz
from wordtui.games.crossword.formats.puz_reader import is_puz, read_puz
from wordtui.games.crossword.formats.puz_writer import puz_losses, write_puz
from wordtui.games.crossword.formats.reading import FORMATS, FormatError
from wordtui.games.crossword.formats.xd_reader import read_xd
from wordtui.games.crossword.puzzle import Progress, Puzzle
from wordtui.text.files import MEGABYTE, decode, name_of, read_bytes

MAX_BYTES = 20 * MEGABYTE
EXTENSIONS = (".puz", ".ipuz", ".jpz", ".xd")

_ZIP_MAGIC = b"PK\3\4"
_XML = re.compile(r"\s*+(?:<!--.{0,10000}?-->\s*+)?<[?!]?[A-Za-z]", re.DOTALL)
_DECLARED_ENCODING = re.compile(rb"""\s{0,99}<\?xml[^>]{1,99}encoding=["']((?:iso|windows|cp|koi)[\w-]{1,20})""", re.I)


class Writer(NamedTuple):
    """The two functions that export to one format: `write` makes the bytes, and `losses` lists the warnings."""

    write: Callable[[Puzzle, Progress], bytes]
    losses: Callable[[Puzzle, Progress], Iterable[str]]  # what it or other programs will lose, in whole sentences


WRITERS = {
    ".puz": Writer(write_puz, puz_losses),
    ".ipuz": Writer(write_ipuz, ipuz_losses),
    ".jpz": Writer(write_jpz, jpz_losses),
}


def read_crossword(path: str, name: str = "") -> CrosswordFile:
    """Read a crossword file of any supported format. Errors and warnings cite `name`, or else the path."""
    return parse_crossword(read_bytes(path, MAX_BYTES), name_of(name or path))


def parse_crossword(data: bytes, name: str) -> CrosswordFile:
    """Parse the bytes of a crossword file of any supported format. Errors and warnings begin with `name`."""
    try:
        file = _parse(data, name)
    except FormatError as error:
        raise InputError(f"{name} {error}.") from None
    return file._replace(warnings=[f"{name} {warning}." for warning in file.warnings])


def _parse(data: bytes, name: str) -> CrosswordFile:
    if data.startswith(_ZIP_MAGIC):
        from wordtui.games.crossword.formats.archives import unzipped

        data = unzipped(data, EXTENSIONS, MAX_BYTES)
    if is_puz(data):
        return read_puz(data)
    text = _decode(data, name)
    if is_across_text(text):
        return read_across_text(text)
    if _XML.match(text):
        from wordtui.games.crossword.formats.jpz_reader import read_jpz

        return read_jpz(text)
    return read_ipuz(text) if is_ipuz(text) else read_xd(text)


def _decode(data: bytes, name: str) -> str:
    """Decode the file's bytes. A code page in an XML declaration is used only if the bytes are not valid UTF-8."""
    if declared := _DECLARED_ENCODING.match(data):
        code_page = declared[1].decode().lower()
        for encoding in ("utf-8", "cp1252" if code_page == "iso-8859-1" else code_page):
            with suppress(LookupError, UnicodeError):
                return data.decode(encoding)
    try:
        return decode(data, name)
    except InputError as error:
        cause = f"{name} is damaged or is not a crossword." if b"\0" in data else error
        raise InputError(f"{cause} Expected {FORMATS}.") from None


def write_crossword(path: str, puzzle: Puzzle, progress: Progress) -> list[str]:
    """Write a new file in the format that its extension names. Returns warnings of what will be lost."""
    writer = WRITERS.get(Path(path).suffix.lower())
    if writer is None:
        raise InputError(
            f"{name_of(path)} names no format to export to. Expected a name that ends in .puz, .ipuz or .jpz."
        )
    content = writer.write(puzzle, progress)
    try:
        with Path(path).open("xb") as target:
            target.write(content)
    except FileExistsError:
        raise InputError(f"{name_of(path)} already exists, and is never overwritten. Choose another name.") from None
    except (OSError, ValueError) as error:
        reason = str(getattr(error, "strerror", error)).lower()
        raise InputError(f"{name_of(path)} cannot be written: {reason}.") from None
    return list(writer.losses(puzzle, progress))
