"""Letters as they stand on tiles, and other people's text made safe to show."""

import unicodedata

INVISIBLE = dict.fromkeys(map(ord, "\xad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"))  # for str.translate

_LIGATURES = str.maketrans({"æ": "ae", "œ": "oe", "ø": "o", "ł": "l", "đ": "d"})


def fold(text: str) -> str:
    """Lower case with accents removed, as on the tiles. Ñ is a letter of its own, and stays."""
    if text.isascii():
        return text.lower()
    decomposed = unicodedata.normalize("NFKD", text).casefold().replace("n\u0303", "ñ")
    return "".join(char for char in decomposed if not unicodedata.combining(char)).translate(_LIGATURES)


def key_of(word: str) -> str:
    """Its letters in order, which its anagrams share."""
    return "".join(sorted(word))


def harmless(text: str) -> str:
    """One line with no control characters, so that a terminal shows it and does not obey it."""
    if text.isprintable():
        return text
    return "".join(char if char.isprintable() else _stand_in(char) for char in text)


def _stand_in(char: str) -> str:
    """Soft hyphens, joiners and marks of direction were never meant to be seen."""
    return " " if char.isspace() else "" if unicodedata.category(char) == "Cf" else "\ufffd"


def quoted(text: str, limit: int = 40) -> str:
    """A user's text, cut short, for use in a message."""
    return f'"{harmless(text[:limit])}{"…" if len(text) > limit else ""}"'


def counted(count: int, noun: str, plural: str = "") -> str:
    """1 word, 2 words."""
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"
