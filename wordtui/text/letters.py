"""Normalising letters (to lower case, without accents), and alphagrams."""

import unicodedata

INVISIBLE = dict.fromkeys(map(ord, "\xad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"))  # for str.translate

_LIGATURES = str.maketrans({"æ": "ae", "œ": "oe", "ø": "o", "ł": "l", "đ": "d"})


def fold(text: str) -> str:
    """The text in lower case with accents removed. Ñ is a letter of its own, and stays."""
    if text.isascii():
        return text.lower()
    decomposed = unicodedata.normalize("NFKD", text).casefold().replace("n\u0303", "ñ")
    return "".join(char for char in decomposed if not unicodedata.combining(char)).translate(_LIGATURES)


def alphagram(word: str) -> str:
    """The word's letters in alphabetical order, which its anagrams share."""
    return "".join(sorted(word))
