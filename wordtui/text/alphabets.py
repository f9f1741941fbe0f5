"""Alphabets: which letters can be played, how other letters are normalised to them, and how they are capitalised."""

# ruff: noqa: RUF001, RUF003

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from wordtui.text.letters import fold

LATIN = "LATIN"
# In these scripts, a letter fills one cell of a terminal and can stand alone on a tile.
SCRIPTS = (LATIN, "CYRILLIC", "GREEK", "ARMENIAN", "GEORGIAN", "HEBREW", "ARABIC")

# Forms that are one tile: those that end a Hebrew word, and Romanian's cedillas, which code pages have for its commas.
_FINAL_FORMS = dict(zip("ךםןףץ", "כמנפצ", strict=True))
_CEDILLAS = {"ş": "ș", "ţ": "ț"}
_TURKISH_SMALL = str.maketrans("Iİ", "ıi")
_TURKISH_CAPITALS = str.maketrans("ıi", "Iİ")


def script_of(char: str) -> str:
    """The script of a letter, as Unicode names it: LATIN, GREEK."""
    return unicodedata.name(char, "").partition(" ")[0]


@dataclass(frozen=True)
class Alphabet:
    """The letters that a word list can play, with its rules for case and accents. The default is A to Z and Ñ."""

    own_letters: str = "ñ"  # they stay as they are, where others lose their accents
    script: str | None = None  # every plain letter of it can be played; None allows only A to Z
    keeps_accents: bool = False  # every accented letter is a letter of its own
    has_dotless_i: bool = False  # as in Turkish, where I is the capital of ı, and İ that of i

    def fold(self, text: str) -> str:
        """The text in lower case, with accents removed except from letters that this alphabet keeps distinct."""
        if text.isascii() and not self.has_dotless_i:
            return text.lower()
        return unicodedata.normalize("NFC", text).translate(self._folded_letters)

    def upper(self, text: str) -> str:
        """Folded text in upper case, at the same length: ß becomes ẞ and not SS, so that it still fills one tile."""
        if self.script == "GEORGIAN":
            return text  # it is written without capitals
        return (text.translate(_TURKISH_CAPITALS) if self.has_dotless_i else text).replace("ß", "ẞ").upper()

    @cached_property
    def is_word(self) -> Callable[[str], object]:
        """A function that tests whether a text consists only of this alphabet's folded, playable letters."""
        if self.script is None:
            letters = [*"abcdefghijklmnopqrstuvwxyz", *self.fold(self.own_letters)]
        else:
            chars = (char for char in map(chr, range(0x2000)) if char.isalpha() and script_of(char) == self.script)
            letters = [char for char in chars if self.fold(char) == char == self.fold(self.upper(char))]
        return re.compile(f"[{''.join(letters)}]+").fullmatch

    @cached_property
    def _folded_letters(self) -> dict[int, str]:
        return _Translation(self._fold_letter)

    def _fold_letter(self, char: str) -> str:
        small = (char.translate(_TURKISH_SMALL) if self.has_dotless_i else char).lower()
        if small in _CEDILLAS and _CEDILLAS[small] in self.own_letters:
            return _CEDILLAS[small]
        if small in self.own_letters or (self.keeps_accents and _is_accented(small)):
            return small
        folded = fold(small)
        return _FINAL_FORMS.get(folded, folded)


def _is_accented(letter: str) -> bool:
    """Whether a letter is a distinct one such as é, ø or ß, rather than a variant form of others, like ς or ﬁ."""
    is_shape = len(letter) > 1 or letter in "ς" or unicodedata.decomposition(letter).startswith("<")
    return letter.isalpha() and not is_shape and letter not in _FINAL_FORMS


class _Translation(dict[int, str]):
    """A table for `str.translate` that computes each character's replacement on first use, and caches it."""

    def __init__(self, translate: Callable[[str], str]) -> None:
        self._translate = translate

    def __missing__(self, code_point: int) -> str:
        self[code_point] = translated = self._translate(chr(code_point))
        return translated


A_TO_Z = Alphabet()
