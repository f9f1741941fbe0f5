"""Check a cell's entry against its answer, allowing for rebuses, alternative answers and decorated characters."""

import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache

ALTERNATIVE = "/"  # sets apart the answers of a cell that has more than one

Fold = Callable[[str], str]

_NAMED_LETTER = re.compile(r"(?:CIRCLED|SQUARED|PARENTHESIZED|INDICATOR) .*LETTER ([A-Z])$")
_DECORATIONS = dict.fromkeys(map(ord, "\ufe0e\ufe0f\u20e3"))  # what makes an emoji or a keycap of a plain character


def alternatives(answer: str) -> list[str]:
    """Split a cell's answer into its alternatives, at each / or |. An answer of only such marks is kept whole."""
    return re.findall(rf"[^{ALTERNATIVE}|]+", "".join(answer.split())) or [answer]


def undecorated(text: str) -> str:
    """The text with plain characters for decorated ones, such as 1 for ❶ and a for 🅰."""
    return text if text.isascii() else "".join(map(_plain_character, text.translate(_DECORATIONS)))


@lru_cache(maxsize=1024)
def _plain_character(char: str) -> str:
    if letter := _NAMED_LETTER.search(unicodedata.name(char, "")):
        return letter[1].lower()
    number = unicodedata.numeric(char, -1.0) if unicodedata.category(char) == "No" else -1.0
    return str(int(number)) if number >= 0 and number.is_integer() else char


def is_right(text: str, answer: str, fold: Fold) -> bool:
    """Whether the text is accepted as a cell's answer, by the rules of other solving programs.

    A rebus may be given by its first letter. Files often store only that letter, so the reverse is right too.
    """
    written, allowed = (alternatives(fold(undecorated(each))) for each in (text, answer))
    if len(written) > 1:
        return set(written) <= set(allowed)
    [entry] = written
    is_part = any(entry in (each, each[:1]) for each in allowed) or [entry[:1]] == allowed
    return bool(entry) and (is_part or entry == "".join(allowed))
