"""The pieces of a message: a user's text made safe to show, and counts with their plurals."""

import unicodedata


def strip_controls(text: str) -> str:
    """The text as one line with no control characters, so that a terminal shows it and does not obey it."""
    if text.isprintable():
        return text
    return "".join(char if char.isprintable() else _replacement(char) for char in text)


def _replacement(char: str) -> str:
    """What replaces an unprintable character. Soft hyphens, joiners and marks of direction are dropped."""
    return " " if char.isspace() else "" if unicodedata.category(char) == "Cf" else "\ufffd"


def quoted(text: str, limit: int = 40) -> str:
    """A user's text in quotation marks, cut short, for use in a message."""
    return f'"{strip_controls(text[:limit])}{"…" if len(text) > limit else ""}"'


def counted(count: int, noun: str, plural: str = "") -> str:
    """A count with its noun: "1 word", "2 words"."""
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"
