"""The pieces of a message: a user's text made safe to show, and counts with their plurals."""

import re
import unicodedata

_PICTURE = "[\u2190-\u2bff\U0001f000-\U0001faff]"
# The zero-width joiner between two emoji, and the invisible tags that spell out a flag such as Scotland's.
_EMOJI_GLUE = re.compile(
    f"((?:(?<={_PICTURE})|(?<={_PICTURE}\ufe0f))\u200d(?={_PICTURE})"
    "|(?<=\U0001f3f4)[\U000e0030-\U000e007a]{2,7}\U000e007f)"
)


def strip_controls(text: str) -> str:
    """The text as one line with no control characters, so that a terminal shows it and does not obey it.

    What holds a joined emoji together is kept.
    """
    if text.isprintable():
        return text
    parts = _EMOJI_GLUE.split(text)
    parts[::2] = map(_printable, parts[::2])
    return "".join(parts)


def _printable(text: str) -> str:
    return "".join(char if char.isprintable() else _replacement(char) for char in text)


def _replacement(char: str) -> str:
    """What replaces an unprintable character. Soft hyphens, joiners and marks of direction are dropped."""
    if re.fullmatch(_PICTURE, char):
        return char  # an emoji that is newer than Python's tables
    return " " if char.isspace() else "" if unicodedata.category(char) == "Cf" else "\ufffd"


def quoted(text: str, limit: int = 40) -> str:
    """A user's text in quotation marks, cut short, for use in a message."""
    return f'"{strip_controls(text[:limit])}{"…" if len(text) > limit else ""}"'


def counted(count: int, noun: str, plural: str = "") -> str:
    """A count with its noun: "1 word", "2 words"."""
    return f"{count:,} {noun if abs(count) == 1 else plural or noun + 's'}"
