"""Detecting the encoding of a user's file, and decoding it."""

# ruff: noqa: RUF001

import codecs
import io
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import NamedTuple

from wordtui.errors import InputError
from wordtui.text.messages import quoted

WESTERN = "windows-1252"

# Given the lines that are not UTF-8, it names their code page or raises UnsureOfEncodingError.
CodePageChooser = Callable[[list[bytes]], str]

_SAMPLE = 8192
_EVIDENCE = 2_000_000  # bytes, from the first that is not UTF-8
# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
_WIDE_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LINE = re.compile(rb"[^\r\n]*+[\r\n]*+")
_UTF8_SEQUENCE = re.compile(rb"[\xc2-\xf4][\x80-\xbf]")
_COMMON_LEAD_BYTES = b"\xc2\xc3\xe2"  # at the very end of a file, the first half of a UTF-8 letter or quote
_BINARY_CONTROLS = frozenset(map(chr, [*range(1, 7), *range(14, 26), *range(28, 32)]))
_ACCENTED = "[À-ÖØ-öø-ÿŠŒŽšœžŸ]"
_WESTERN_RUN = r"(?i:[áéíóúý]?[þðæö][áéíóúýþðæö]*+|áéíóú|àèìòù|[åäö]+|[æøå]+|[äöüß]+|çà|ñ[úu])\b"
_ODD_SYMBOL = "[¤¦¨¬¯¸ƒˆ‰˜\ufffd]"
_SIGNS_OF_GARBLING = (
    rf"(?<![\w#])(?!{_WESTERN_RUN}){_ACCENTED}{{2,}}+(?![\w#])",  # a Cyrillic or Greek word is all accented letters
    r"(?=[¡-ÿ]{0,4}[¡-¾ÐðÝýÞþ×÷])(?:([¡-ÿ])(?!\1)){5}",  # Chinese and Korean are runs of letters and symbols
    rf"{_ODD_SYMBOL}[^\x00-\x7f]|[^\x00-\x7f]{_ODD_SYMBOL}|‚[^\x00-\x7fÄÖÜäöü]|[‚ƒ\ufffd].[‚ƒ\ufffd]",  # Japanese
    rf"(?<=[a-z])[¹³¿¶±¾](?=[a-z])|{_ACCENTED}[¹³¿¶±¾¢£¥§]|[¢£¥§¹¶]{_ACCENTED}",  # Polish has symbols within words
)
_GARBLED = re.compile(rf"(?=[^\x00-\x7f])(?:{'|'.join(_SIGNS_OF_GARBLING)})")


class Decoded(NamedTuple):
    text: str
    encoding: str


class UnsureOfEncodingError(Exception):
    """Raised when no code page is clearly right. `candidates` lists the plausible ones, the likeliest first."""

    def __init__(self, candidates: Sequence[str]) -> None:
        self.candidates = candidates


def checked_encoding(name: str) -> str:
    """An encoding's name in lower case. Raises InputError if it does not name a text encoding."""
    with suppress(LookupError, ValueError):
        "a".encode(name).decode(name)
        if codecs.lookup(name).name not in ("idna", "punycode", "unicode-escape", "raw-unicode-escape"):
            return name.lower()
    raise InputError(f"{quoted(name)} is not an encoding. Expected a name such as utf-8, windows-1250 or koi8-r.")


def decode_detecting(data: bytes, name: str, choose_code_page: CodePageChooser, given: str | None = None) -> Decoded:
    """A file's text, without byte-order marks, and its encoding: from a mark, or else `given`, or else detected."""
    encoding = _marked_encoding(data) or (given and _unless_marked_utf8(data, given)) or _unmarked_utf16(data)
    if _is_binary(data[:_SAMPLE].decode(encoding or "latin-1", errors="replace")):
        raise InputError(f"{name} is not a text file.")
    try:
        text, encoding = (data.decode(encoding), encoding) if encoding else _decode_narrow(data, name, choose_code_page)
    except UnicodeError as error:
        if given and encoding == given and isinstance(error, UnicodeDecodeError):
            line = data[: error.start].decode(given, errors="replace").count("\n") + 1
            raise InputError(f"{name}, line {line:,}: this is not valid {given}. Try another --encoding.") from None
        raise InputError(f"{name} is cut short or damaged: it is not valid {(encoding or 'utf-8').upper()}.") from None
    if "\0" in text:
        raise InputError(f"{name} is damaged or is not a text file.")
    return Decoded(text.replace("\ufeff", "").removesuffix("\x1a"), encoding)  # DOS ended files with Ctrl+Z


def find_garbled(text: str) -> re.Match[str] | None:
    """The first match that suggests that text decoded as Windows-1252 is really in another code page, or None."""
    return _GARBLED.search(text)


def _marked_encoding(data: bytes) -> str | None:
    return next((encoding for mark, encoding in _WIDE_MARKS if data.startswith(mark)), None)


def _unless_marked_utf8(data: bytes, given: str) -> str:
    return "utf-8" if data.startswith(codecs.BOM_UTF8) else given


def _unmarked_utf16(data: bytes) -> str | None:
    """The UTF-16 encoding of unmarked data, or None. In it, most high bytes are below 7, as in Latin or Greek."""
    even, odd = data[:_SAMPLE:2], data[1:_SAMPLE:2]
    for high, low, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if 0 in high and sum(map(high.count, range(7))) > len(high) / 2 and low.count(0) < len(low) / 10:
            return encoding
    return None


def _is_binary(sample: str) -> bool:
    return "\0" in sample or sum(map(sample.count, _BINARY_CONTROLS)) > len(sample) / 50


def _decode_narrow(data: bytes, name: str, choose_code_page: CodePageChooser) -> Decoded:
    try:
        return Decoded(data.decode(), "utf-8")
    except UnicodeDecodeError as error:
        if error.end == len(data) and data[error.start] in _COMMON_LEAD_BYTES:
            raise
        start = max(data.rfind(b"\n", 0, error.start), data.rfind(b"\r", 0, error.start), error.start - _SAMPLE) + 1
    evidence = data[start : start + _EVIDENCE].splitlines()
    legacy = [line for line in evidence if not _is_utf8(line)]
    try:
        code_page = choose_code_page(legacy)
    except UnsureOfEncodingError as unsure:
        first = len(data[:start].splitlines()) + 1
        raise _encoding_question(name, first, evidence, unsure.candidates) from None
    # In other code pages a line can be valid UTF-8 by chance, so there it takes many such lines to show a mix.
    needed = 1 if code_page == WESTERN else max(2, len(legacy) / 4)
    if _UTF8_SEQUENCE.search(data) and _utf8_lines(data[: start + _EVIDENCE] if needed > 1 else data, needed):
        return Decoded(_decode_mixed(data, code_page), f"utf-8 and {code_page}")
    return Decoded(data.decode(code_page, errors="replace"), code_page)


def _is_utf8(line: bytes) -> bool:
    return line.isascii() or line.decode(errors="ignore").encode() == line


def _utf8_lines(data: bytes, needed: float) -> bool:
    """Whether at least `needed` lines are valid UTF-8 and not plain ASCII."""
    found = 0
    for line in _LINE.finditer(data):
        found += not line[0].isascii() and _is_utf8(line[0])
        if found >= needed:
            return True
    return False


def _decode_mixed(data: bytes, code_page: str) -> str:
    """Decode each line as UTF-8 if it is valid, or else in `code_page`. Lists are often pasted together from both."""
    text = io.StringIO(newline="")
    lines = (match[0] for match in _LINE.finditer(data))
    text.writelines(line.decode("utf-8" if _is_utf8(line) else code_page, errors="replace") for line in lines)
    return text.getvalue()


def _encoding_question(name: str, first: int, lines: list[bytes], candidates: Sequence[str]) -> InputError:
    """The error that asks for --encoding. If it can, it shows a line as the two likeliest code pages would read it."""
    for number, line in enumerate(lines if candidates else (), start=first):
        texts = {line.decode(code_page, errors="replace"): code_page for code_page in candidates[:2]}
        if len(texts) > 1:
            choices = " or ".join(f"{quoted(text)} (--encoding {code_page})" for text, code_page in texts.items())
            return InputError(f"{name}, line {number:,}: this could be {choices}. Give the right one.")
    return InputError(
        f"{name}, line {first:,}: this is not UTF-8, and its encoding cannot be told. "
        "Name it, as in --encoding windows-1250, or save the file as UTF-8."
    )
