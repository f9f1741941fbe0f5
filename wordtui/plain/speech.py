"""Wording for the ear: a screen reader skips or misreads signs that the eye takes in at once."""

import math
import re
from collections.abc import Iterable

from wordtui.text.messages import counted

_CELL_NAMES = {".": "blank", "_": "blank", "#": "block"}


def duration(seconds: float) -> str:
    """A length of time, as in "2 minutes 5 seconds". Written 2:05, it would be read as a time of day."""
    minutes, rest = divmod(math.ceil(seconds), 60)
    parts = [counted(minutes, "minute")] * bool(minutes) + [counted(rest, "second")] * bool(rest or not minutes)
    return " ".join(parts)


def spelled(letters: Iterable[str]) -> str:
    """Cells one by one, as in "C, blank, T"."""
    return ", ".join(_CELL_NAMES.get(letter) or letter.capitalize() for letter in letters)


def spoken(text: str) -> str:
    """Text that was written for the screen, with words in place of its signs."""
    text = re.sub(r"(?<=\d)×(?=\d)", " by ", text)
    text = re.sub(r"\b(\d+):(\d\d)\b", lambda time: duration(60 * int(time[1]) + int(time[2])), text)
    return text.replace(" ? ", " question mark ")


def sentences(*parts: str) -> str:
    """The parts that are not empty, on one line, each with a capital and a full stop. A gap reads "blank"."""
    stripped = filter(None, (re.sub(r"_{2,}", "blank", part).strip() for part in parts))
    return " ".join(part[0].upper() + part[1:] + "." * (part[-1] not in ".?!…") for part in stripped)


def listed(label: str, words: Iterable[str]) -> str:
    """Words after a label, as in "Found: CAT, MINER." It is empty if there are no words."""
    joined = ", ".join(words)
    return joined and f"{label}: {joined}."
