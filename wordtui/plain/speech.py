"""Wording for the ear: a screen reader skips or misreads signs that the eye takes in at once."""

import math
import re
from collections.abc import Iterable

from wordtui.text.messages import counted


def duration(seconds: float) -> str:
    """A length of time, as in "2 minutes 5 seconds". Written 2:05, it would be read as a time of day."""
    minutes, rest = divmod(math.ceil(seconds), 60)
    parts = [counted(minutes, "minute")] * bool(minutes) + [counted(rest, "second")] * bool(rest or not minutes)
    return " ".join(parts)


def spelled(letters: Iterable[str]) -> str:
    """Letters one by one, as in "C, blank, T". A space or an underscore is a blank."""
    return ", ".join("blank" if letter in " _" else letter.capitalize() for letter in letters)


def spoken(text: str) -> str:
    """Text that was written for the screen, with words or commas in place of its signs."""
    text = re.sub(r"(?<=\d)×(?=\d)", " by ", text)
    return re.sub(r"[◆★✓✗] ?", "", text).replace(" · ", ", ")


def sentences(*parts: str) -> str:
    """The parts that are not empty, on one line, each with a capital and a full stop."""
    stripped = filter(None, map(str.strip, parts))
    return " ".join(part[0].upper() + part[1:] + "." * (part[-1] not in ".?!…") for part in stripped)


def listed(label: str, words: Iterable[str]) -> str:
    """Words after a label, as in "Found: CAT, MINER." It is empty if there are no words."""
    joined = ", ".join(words).upper()
    return joined and f"{label}: {joined}."
