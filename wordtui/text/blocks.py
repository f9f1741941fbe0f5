"""Reading a text file of any length in blocks of whole lines, so that memory does not grow with the file."""

from collections.abc import Iterator
from contextlib import nullcontext
from functools import partial
from typing import IO, NamedTuple

from wordtui.errors import InputError
from wordtui.text.files import GZIP_MAGIC, MEGABYTE, decode, name_of, opened, unzipped, with_line_feeds

BLOCK_BYTES = 1 << 18

_LONGEST_LINE = MEGABYTE
_WIDE_ENCODINGS = "utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be"


class Block(NamedTuple):
    first_line: int  # its number in the file, from 1
    text: str  # with a line feed between lines, and none after the last


def read_blocks(path: str) -> Iterator[Block]:
    """A file's text in blocks of whole lines, skipping blank blocks. It is unzipped and decoded as in `read_text`."""
    name, number, is_blank = name_of(path), 1, True
    for data, is_whole in _whole_lines(_chunks(path)):
        if not is_whole:
            decode(data, name)  # which refuses what is not text at all, with a better message
            raise InputError(f"{name}, line {number}: this line is too long. The limit is 1 MB.")
        text = decode(data, name if number == 1 else f"{name} after line {number - 1}")
        text = with_line_feeds(f".{text}", name)[1:]  # the dot lets a block be blank, as a file may not be
        if text.strip():
            is_blank = False
            yield Block(number, text.removesuffix("\n"))
        number += text.count("\n")
    if is_blank:
        raise InputError(f"{name} is empty.")


def _whole_lines(chunks: Iterator[bytes]) -> Iterator[tuple[bytes, bool]]:
    """(piece, is_whole) for the bytes recut at line ends, with any byte-order mark. A too long line is not whole."""
    held, mark, encoding = next(chunks, b""), b"", None
    for chunk in chunks:
        encoding = encoding or _wide_encoding(held)
        end = _last_line_end(held, encoding or "ascii")
        if end:
            yield mark + held[:end], True
            mark = "\ufeff".encode(encoding) if encoding else b""
        elif len(held) > _LONGEST_LINE:
            yield mark + held, False
        held = held[end:] + chunk
    yield mark + held, True


def _wide_encoding(data: bytes) -> str | None:
    """The UTF-16 or UTF-32 encoding in which the data has a line end, or None if there is no such encoding."""
    return next((wide for wide in _WIDE_ENCODINGS for end in "\n\r" if _end_of_last(end.encode(wide), data)), None)


def _last_line_end(data: bytes, encoding: str) -> int:
    """The index after the last line end, or 0. A final carriage return is ignored, as a line feed may follow it."""
    line_feed, carriage_return = "\n".encode(encoding), "\r".encode(encoding)
    return _end_of_last(line_feed, data) or _end_of_last(carriage_return, data[: -2 * len(line_feed)])


def _end_of_last(character: bytes, data: bytes) -> int:
    """The index after the last occurrence of `character` that is aligned to its own byte width, or 0 if none is."""
    start = data.rfind(character)
    while start > 0 and start % len(character):
        start = data.rfind(character, 0, start + len(character) - 1)
    return 0 if start < 0 else start + len(character)


def _chunks(path: str) -> Iterator[bytes]:
    """A file's bytes in chunks of at most BLOCK_BYTES, unzipped if the file is gzip."""
    with opened(path) as file:
        reader = _Peeked(file)
        with unzipped(reader, name_of(path)) if reader.start == GZIP_MAGIC else nullcontext(reader) as source:
            yield from iter(partial(source.read, BLOCK_BYTES), b"")


class _Peeked:
    """A reader that exposes a file's first two bytes as `start`, yet still reads from the top. It works on pipes."""

    def __init__(self, file: IO[bytes]) -> None:
        self._file, self.start = file, file.read(len(GZIP_MAGIC))

    def read(self, size: int) -> bytes:
        head, self.start = self.start[:size], self.start[size:]
        return head + self._file.read(size - len(head))
