"""Reading users' files: a bounded number of bytes, decoded from whichever encoding they were saved in."""

import codecs
import io
import re
import sys
import zlib
from collections.abc import Iterator
from pathlib import Path

from wordtui.errors import InputError
from wordtui.text.messages import strip_controls

STANDARD_INPUT = "-"
MEGABYTE = 1_000_000

_GZIP_MAGIC = b"\x1f\x8b"
_SAMPLE = 8192
# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LINE = re.compile(rb"[^\r\n]*+[\r\n]*+")
_UTF8_SEQUENCE = re.compile(rb"[\xc2-\xf4][\x80-\xbf]")
_COMMON_LEAD_BYTES = b"\xc2\xc3\xe2"  # at the very end of a file, the first half of a UTF-8 letter or quote
# No Western word has such a run. Cyrillic, Greek or Chinese has, when it is read in the wrong code page.
_OTHER_SCRIPT = re.compile("(?=[¡-ÿ]{0,4}[¡-¾ÐðÝýÞþ×÷])(?:([¡-ÿ])(?!\\1)){5}")
_BINARY_CONTROLS = frozenset(map(chr, [*range(1, 7), *range(14, 26), *range(28, 32)]))


def name_of(path: str) -> str:
    """What a message calls the file."""
    return "standard input" if path == STANDARD_INPUT else strip_controls(path) or '""'


def read_bytes(path: str, limit: int) -> bytes:
    """The content of a file, unzipped if it is gzip, and never more than `limit` bytes."""
    name = name_of(path)
    try:
        with_one_over = _read_up_to(path, limit + 1)
    except (OSError, ValueError) as error:
        raise InputError(f"{name} {_why_unreadable(path, error)}.") from None
    data = _within(with_one_over, limit, name)
    if data.startswith(_GZIP_MAGIC):
        data = _within(_unzip(data, limit + 1, name), limit, name)
    if not data:
        raise InputError(f"{name} is empty.")
    return data


def decode(data: bytes, name: str) -> str:
    """The text in UTF-8, UTF-16, UTF-32 or Windows-1252, without byte-order marks."""
    encoding = _wide_encoding(data)
    if _is_binary(data[:_SAMPLE].decode(encoding or "latin-1", errors="replace")):
        raise InputError(f"{name} is not a text file.")
    try:
        text = data.decode(encoding) if encoding else _decode_narrow(data, name)
    except UnicodeDecodeError:
        raise InputError(f"{name} is cut short or damaged: it is not valid {(encoding or 'utf-8').upper()}.") from None
    if "\0" in text:
        raise InputError(f"{name} is damaged or is not a text file.")
    return text.replace("\ufeff", "").removesuffix("\x1a")  # DOS ended files with Ctrl+Z


def read_text(path: str, limit: int) -> str:
    """The text of a file, with every kind of line end as a line feed."""
    text = decode(read_bytes(path, limit), name_of(path))
    if not text or text.isspace():
        raise InputError(f"{name_of(path)} is empty.")
    for line_end in ("\r\r\n", "\r\n", "\r", "\v", "\f", "\x85", "\u2028", "\u2029"):
        if line_end[0] in text:
            text = text.replace(line_end, "\n")
    return text


def read_lines(path: str, limit: int) -> Iterator[tuple[int, str]]:
    """Each line, stripped, with its number from 1. Blank lines and comments are the caller's to skip."""
    lines = read_text(path, limit).removesuffix("\n").split("\n")
    return enumerate(map(str.strip, lines), start=1)


def _read_up_to(path: str, size: int) -> bytes:
    if path == STANDARD_INPUT:
        return sys.stdin.buffer.read(size) if sys.stdin else b""
    with Path(path).open("rb") as file:
        return file.read(size)


def _why_unreadable(path: str, error: Exception) -> str:
    if isinstance(error, FileNotFoundError | NotADirectoryError | ValueError) or not path:
        return "does not exist"
    # Windows reports a folder as a matter of permission.
    if isinstance(error, IsADirectoryError) or (sys.platform == "win32" and Path(path).is_dir()):
        return "is a folder, not a file"
    return f"cannot be read: {str(getattr(error, 'strerror', error)).lower()}"


def _within(data: bytes, limit: int, name: str) -> bytes:
    if len(data) > limit:
        size = f"{limit / MEGABYTE:.0f} MB" if limit >= MEGABYTE else f"{limit:,} bytes"
        raise InputError(f"{name} is too large: the limit is {size}.")
    return data


def _unzip(data: bytes, size: int, name: str) -> bytes:
    import gzip

    try:
        return gzip.GzipFile(fileobj=io.BytesIO(data)).read(size)
    except (EOFError, OSError, zlib.error):
        raise InputError(f"{name} is a gzip file that is cut short or damaged.") from None


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows itself by the zero half of each Latin letter.
    even, odd = data[:_SAMPLE:2], data[1:_SAMPLE:2]
    for high, low, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if high.count(0) > len(high) / 2 and low.count(0) < len(low) / 10:
            return encoding
    return None


def _decode_narrow(data: bytes, name: str) -> str:
    try:
        return data.decode()
    except UnicodeDecodeError as error:
        if error.end == len(data) and data[error.start] in _COMMON_LEAD_BYTES:
            raise
    text = _decode_mixed(data) if _UTF8_SEQUENCE.search(data) else data.decode("cp1252", errors="replace")
    if garbled := _OTHER_SCRIPT.search(text, 0, MEGABYTE):
        line = text.count("\n", 0, garbled.start()) + 1
        raise InputError(f"{name}, line {line:,}: this is neither UTF-8 nor Windows-1252. Save the file as UTF-8.")
    return text


def _decode_mixed(data: bytes) -> str:
    """Decode line by line, because lists are often pasted together from files in both encodings."""
    text = io.StringIO(newline="")
    text.writelines(_decode_line(line[0]) for line in _LINE.finditer(data))
    return text.getvalue()


def _decode_line(line: bytes) -> str:
    try:
        return line.decode()
    except UnicodeDecodeError:
        return line.decode("cp1252", errors="replace")


def _is_binary(sample: str) -> bool:
    return "\0" in sample or sum(map(sample.count, _BINARY_CONTROLS)) > len(sample) / 50
