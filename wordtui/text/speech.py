"""Wording for the ear: a screen reader skips or misreads signs that the eye takes in at once."""

import math
import re
from collections.abc import Iterable
from typing import Self

from wordtui.text.messages import counted

Lines = Iterable[str]  # an empty line is not printed

_CELL_NAMES = {".": "blank", "_": "blank", "#": "block"}


class Phrase(str):
    """A string for the screen that also carries another wording, for line mode."""

    spoken: str

    def __new__(cls, shown: str, spoken: str) -> Self:
        phrase = super().__new__(cls, shown)
        phrase.spoken = spoken
        return phrase


def spoken(text: str) -> str:
    """A text as line mode says it. Only a Phrase changes, so a title such as "John 3:16" is never taken for a time."""
    return text.spoken if isinstance(text, Phrase) else text


def phrase(template: str, *parts: str) -> Phrase:
    """A template with the parts put in for each {}, in both of their wordings."""
    return Phrase(template.format(*parts), template.format(*map(spoken, parts)))


def duration(seconds: float) -> str:
    """A length of time, as in "2 minutes 5 seconds". Written 2:05, it would be read as a time of day."""
    minutes, rest = divmod(math.ceil(seconds), 60)
    if not minutes:
        return counted(rest, "second")
    return counted(minutes, "minute") + (f" {counted(rest, 'second')}" if rest else "")


def spelled(letters: Iterable[str]) -> str:
    """The letters of some cells, named one by one, as in "C, blank, T"."""
    return ", ".join(_CELL_NAMES.get(letter) or letter.capitalize() for letter in letters)


def pattern_phrase(letters: str) -> str:
    """A slot's letters, such as "C.T", which line mode spells out if any cell is empty."""
    return letters if letters.isalpha() else Phrase(letters, spelled(letters))


def with_sizes_spoken(text: str) -> str:
    """The text with "4 by 4" in place of "4×4"."""
    return re.sub(r"(?<=\d)×(?=\d)", " by ", text)


def sentences(*parts: str) -> str:
    """The parts that are not empty, on one line, each with a capital and a full stop. A run of _ becomes "blank"."""
    stripped = filter(None, (re.sub(r"_{2,}", "blank", spoken(part)).strip() for part in parts))
    return " ".join(part[0].upper() + part[1:] + ("" if part[-1] in ".?!…" else ".") for part in stripped)


def listed(label: str, words: Iterable[str]) -> str:
    """Words after a label, as in "Found: CAT, MINER." It is empty if there are no words."""
    joined = ", ".join(words)
    return joined and f"{label}: {joined}."
