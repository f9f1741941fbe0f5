"""Puzzle codes, such as B-7KQ3M-….

A code is a game's letter and then five-bit symbols in Crockford's base 32: the word list's tag, the game's own fields,
and a checksum. It spells the puzzle out, so it does not depend on any dealer. Released codes must always read the same.
"""

import zlib
from collections.abc import Iterator

from wordtui.errors import InputError
from wordtui.text.messages import quoted

_DIGITS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
_LOOK_ALIKES = str.maketrans("OIL", "011", "- \t\r\n")
_PLAIN_CHARS = "abcdefghijklmnopqrstuvwxyz#./+"
_ESCAPE, _END = 30, 31
_MORE = 16  # set on every symbol of a number but its last
_CHECK_LENGTH = 3
_GROUP_LENGTH = 5
_MAX_LENGTH = 4000


def write_code(letter: str, list_tag: int, *fields: int | str) -> str:
    """The puzzle code for a game's letter and fields: integers from 0, or texts (a to z and `#./+` are shortest)."""
    symbols = [symbol for field in (list_tag, *fields) for symbol in _encode(field)]
    body = "".join(_DIGITS[symbol] for symbol in _scramble(symbols))
    body += _checksum(letter + body)
    return "-".join([letter, *(body[start : start + _GROUP_LENGTH] for start in range(0, len(body), _GROUP_LENGTH))])


def looks_like_code(text: str) -> bool:
    """Whether the text seems meant as a puzzle code, valid or not, rather than as a board or grid typed out."""
    return text[1:2] == "-" or sum(map(str.isdigit, text)) > 2


class CodeReader:
    """Decodes a puzzle code. Creating it checks the code; `number` and `text` then read the fields in order."""

    def __init__(self, code: str) -> None:
        self._code = code
        text = code.upper().translate(_LOOK_ALIKES)
        strange = next((char for char in text if char not in _DIGITS), None)
        if strange:
            raise self.error(f"it has {quoted(strange)}")
        if not _CHECK_LENGTH + 1 < len(text) <= _MAX_LENGTH:
            raise self.error("it is too long" if len(text) > _MAX_LENGTH else "it is too short")
        if _checksum(text[:-_CHECK_LENGTH]) != text[-_CHECK_LENGTH:]:
            raise self.error("a character is wrong, missing or out of place")
        self.letter = text[0]
        self._symbols = iter(_scramble([_DIGITS.index(char) for char in text[1:-_CHECK_LENGTH]]))
        self.list_tag = self.number()

    def number(self) -> int:
        value = shift = 0
        while (symbol := self._next()) & _MORE:
            value |= (symbol - _MORE) << shift
            shift += 4
        return value | symbol << shift

    def text(self) -> str:
        symbols = iter(self._next, _END)
        return "".join(self._escaped() if symbol == _ESCAPE else _PLAIN_CHARS[symbol] for symbol in symbols)

    def error(self, reason: str) -> InputError:
        return InputError(
            f"{quoted(self._code)} is not a puzzle code: {reason}. "
            "Expected a letter and groups of letters and digits, as on a results screen."
        )

    def _escaped(self) -> str:
        point = self.number()
        if point > 0x10FFFF or not chr(point).isprintable():
            raise self.error("it spells a character that cannot be shown")
        return chr(point)

    def _next(self) -> int:
        symbol = next(self._symbols, None)
        if symbol is None:
            raise self.error("it ends too soon")
        return symbol


def _encode(field: int | str) -> Iterator[int]:
    if isinstance(field, int):
        while field >= _MORE:
            field, low = divmod(field, _MORE)
            yield _MORE | low
        yield field
        return
    for char in field:
        yield from [_PLAIN_CHARS.index(char)] if char in _PLAIN_CHARS else [_ESCAPE, *_encode(ord(char))]
    yield _END


def _scramble(symbols: list[int]) -> list[int]:
    """Scramble the symbols, or unscramble them, so that a code's answers cannot be read at a glance."""
    return [symbol ^ (index * index * 7 + index * 12 + 19) % 32 for index, symbol in enumerate(symbols)]


def _checksum(text: str) -> str:
    crc = zlib.crc32(text.encode())
    return "".join(_DIGITS[crc >> 5 * place & 31] for place in range(_CHECK_LENGTH))
