"""Reading users' files: a bounded number of bytes, decoded from whichever encoding they were saved in."""

import io
import sys
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, BinaryIO, cast

from wordtui.errors import InputError
from wordtui.text.messages import strip_controls

STANDARD_INPUT = "-"
MEGABYTE = 1_000_000

GZIP_MAGIC = b"\x1f\x8b"


def name_of(path: str) -> str:
    """The file's name for use in messages: its path without control characters, or "standard input" for "-"."""
    return "standard input" if path == STANDARD_INPUT else strip_controls(path) or '""'


def read_bytes(path: str, limit: int) -> bytes:
    """A file's bytes, unzipped if it is gzip. Raises InputError if it is unreadable, empty or over `limit` bytes."""
    name = name_of(path)
    with opened(path) as file:
        data = _read_within(file, limit, name)
    if data.startswith(GZIP_MAGIC):
        with unzipped(io.BytesIO(data), name) as file:
            data = _read_within(file, limit, name)
    if not data:
        raise InputError(f"{name} is empty.")
    return data


def decode(data: bytes, name: str) -> str:
    """Decode UTF-8, UTF-16, UTF-32 or Windows-1252, whichever is detected, and drop any byte-order marks."""
    from wordtui.text.encodings import WESTERN, decode_detecting, find_garbled

    text, encoding = decode_detecting(data, name, lambda _: WESTERN)
    if WESTERN in encoding and (garbled := find_garbled(text[:MEGABYTE])):
        line = text.count("\n", 0, garbled.start()) + 1
        raise InputError(f"{name}, line {line:,}: this is neither UTF-8 nor Windows-1252. Save the file as UTF-8.")
    return text


def read_text(path: str, limit: int) -> str:
    """A file's decoded text, with all line ends turned into line feeds. `limit` is its greatest size in bytes."""
    return with_line_feeds(decode(read_bytes(path, limit), name_of(path)), name_of(path))


def with_line_feeds(text: str, name: str) -> str:
    """The text with all line ends turned into line feeds. Raises InputError, naming the file, if it is blank."""
    if not text or text.isspace():
        raise InputError(f"{name} is empty.")
    for line_end in ("\r\r\n", "\r\n", "\r", "\v", "\f", "\x85", "\u2028", "\u2029"):
        if line_end[0] in text:
            text = text.replace(line_end, "\n")
    return text


@contextmanager
def opened(path: str) -> Iterator[BinaryIO]:
    """Open a file, or standard input, for its bytes. A failure to open or read it raises InputError."""
    try:
        if path == STANDARD_INPUT:
            yield sys.stdin.buffer if sys.stdin else io.BytesIO()
        else:
            with Path(path).open("rb") as file:
                yield file
    except InputError:
        raise
    except (OSError, ValueError) as error:
        raise InputError(f"{name_of(path)} {_why_unreadable(path, error)}.") from None


@contextmanager
def unzipped(reader: Any, name: str) -> Iterator[BinaryIO]:
    """Open the gzip data that `reader.read` gives. Damaged data raises InputError when it is read."""
    import gzip

    try:
        with gzip.open(reader) as file:
            yield cast(BinaryIO, file)
    except (EOFError, OSError, zlib.error):
        raise InputError(f"{name} is a gzip file that is cut short or damaged.") from None


def _read_within(file: BinaryIO, limit: int, name: str) -> bytes:
    """The file's bytes. Raises InputError if there are more than `limit`."""
    data = io.BytesIO()
    # A megabyte at a time, since one large read would allocate all of `limit` at once on Windows.
    while block := file.read(wanted := min(limit + 1 - data.tell(), MEGABYTE)):
        data.write(block)
        if len(block) < wanted:  # at a terminal, another read would wait for a second end of input
            break
    if data.tell() > limit:
        size = f"{limit / MEGABYTE:.0f} MB" if limit >= MEGABYTE else f"{limit:,} bytes"
        raise InputError(f"{name} is too large: the limit is {size}.")
    return data.getvalue()


def _why_unreadable(path: str, error: Exception) -> str:
    if isinstance(error, FileNotFoundError | NotADirectoryError | ValueError) or not path:
        return "does not exist"
    # Windows reports a folder as a matter of permission.
    if isinstance(error, IsADirectoryError) or (sys.platform == "win32" and Path(path).is_dir()):
        return "is a folder, not a file"
    return f"cannot be read: {str(getattr(error, 'strerror', error)).lower()}"
