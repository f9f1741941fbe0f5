"""The pieces of a message: a user's text made safe to show, and counts with their plurals."""

import unicodedata


def strip_controls(text: str) -> str:
    """One line with no control characters, so that a terminal shows it and does not obey it."""
    if text.isprintable():
        return text
    return "".join(char if char.isprintable() else _stand_in(char) for char in text)


def _stand_in(char: str) -> str:
    """Soft hyphens, joiners and marks of direction were never meant to be seen."""
    return " " if char.isspace() else "" if unicodedata.category(char) == "Cf" else "\ufffd"


def quoted(text: str, limit: int = 40) -> str:
    """A user's text, cut short, for use in a message."""
    return f'"{strip_controls(text[:limit])}{"…" if len(text) > limit else ""}"'


def counted(count: int, noun: str, plural: str = "") -> str:
    """1 word, 2 words."""
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"
