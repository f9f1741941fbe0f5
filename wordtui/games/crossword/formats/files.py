"""Crossword files on disk. Reading goes by content; writing goes by the extension, and never replaces a file."""

from collections.abc import Callable
from pathlib import Path

from wordtui.errors import InputError
from wordtui.games.crossword.formats.builder import CrosswordFile, FormatError
from wordtui.games.crossword.formats.ipuz_reader import is_ipuz, read_ipuz
from wordtui.games.crossword.formats.ipuz_writer import write_ipuz
from wordtui.games.crossword.formats.puz_reader import is_puz, read_puz
from wordtui.games.crossword.formats.puz_writer import write_puz
from wordtui.games.crossword.formats.xd_reader import read_xd
from wordtui.games.crossword.puzzle import Progress, Puzzle
from wordtui.text.files import MEGABYTE, decode, name_of, read_bytes

MAX_BYTES = 20 * MEGABYTE
EXTENSIONS = (".puz", ".ipuz", ".xd")
WRITERS: dict[str, Callable[[Puzzle, Progress], bytes]] = {".puz": write_puz, ".ipuz": write_ipuz}


def read_crossword(path: str, name: str = "") -> CrosswordFile:
    """Read a crossword file of any format. Messages call it by `name`, or else by its path."""
    return parse_crossword(read_bytes(path, MAX_BYTES), name_of(name or path))


def parse_crossword(data: bytes, name: str) -> CrosswordFile:
    """Read a crossword from the bytes of a file. The warnings that it returns are whole sentences."""
    try:
        file = _parse(data, name)
    except FormatError as error:
        raise InputError(f"{name} {error}.") from None
    return file._replace(warnings=[f"{name} {warning}." for warning in file.warnings])


def _parse(data: bytes, name: str) -> CrosswordFile:
    if is_puz(data):
        return read_puz(data)
    try:
        text = decode(data, name)
    except InputError as error:
        cause = f"{name} is damaged or is not a crossword." if b"\0" in data else error
        raise InputError(f"{cause} Expected a .puz, .ipuz or .xd file.") from None
    return read_ipuz(text) if is_ipuz(text) else read_xd(text)


def write_crossword(path: str, puzzle: Puzzle, progress: Progress) -> None:
    """Write a new file in the format that its extension names."""
    writer = WRITERS.get(Path(path).suffix.lower())
    if writer is None:
        raise InputError(f"{name_of(path)} names no format to export to. Expected a name that ends in .puz or .ipuz.")
    content = writer(puzzle, progress)
    try:
        with Path(path).open("xb") as target:
            target.write(content)
    except FileExistsError:
        raise InputError(f"{name_of(path)} already exists, and is never overwritten. Choose another name.") from None
    except (OSError, ValueError) as error:
        raise InputError(
            f"{name_of(path)} cannot be written: {str(getattr(error, 'strerror', error)).lower()}."
        ) from None
