"""Remarks: the events that a controller gives, each with a kind and a sentence."""

from enum import Enum, auto
from typing import NamedTuple

from wordtui.rounds.result import Aid
from wordtui.text.messages import counted
from wordtui.text.speech import Phrase, duration, phrase, sentences

HINT_KEY = Phrase("?", "question mark")
FINISH_KEY = Phrase("Ctrl+F", "/finish")
MORE_HINTS = phrase("Press {} for more.", HINT_KEY)
LAST_HINT = phrase("One more {} reveals it, for no points.", HINT_KEY)


class Kind(Enum):
    """What a remark tells of. A front end goes by this, and never by the sentence."""

    RIGHT = auto()
    WRONG = auto()
    HINT = auto()
    NOTE = auto()  # any other answer to the player
    QUIET = auto()  # a move that needs no comment, and makes the last remark stale
    NEWS = auto()  # something that a screen shows in the view, and so only line mode says
    FAULT = auto()  # a failure of the program's own


class Remark(NamedTuple):
    """One thing that has happened, as a headline and some more for the screen, and as a line for line mode."""

    kind: Kind
    headline: str = ""
    more: str = ""
    spoken: str | None = None  # the line, where it is not just the headline and the more
    about: object = None  # such as the word that was found, or the slot that a hint is for

    @property
    def line(self) -> str:
        return sentences(self.headline, self.more) if self.spoken is None else self.spoken


STILL_SOLVING = Remark(Kind.NOTE, "The solver is still at work.", "Ask again in a moment.")


def news(line: str) -> Remark:
    return Remark(Kind.NEWS, spoken=line)


def refusal(word: str, reason: str) -> Remark:
    """The remark on a word that does not count. The word is in capitals."""
    return Remark(Kind.WRONG, word, reason, f"{word}: {reason}.")


def earnings(word: str, points: int, aid: Aid, seconds: int = 0) -> Phrase:
    """What a word in capitals has earned, as in "MINER +2 hinted" or "MINER: 2 points, hinted"."""
    shown, spoken = f"{word} +{points}", f"{word}: {counted(points, 'point')}"
    if aid is Aid.HINTED:
        shown, spoken = f"{shown} hinted", f"{spoken}, hinted"
    if seconds:
        shown, spoken = f"{shown}  +{seconds} s", f"{spoken}, {duration(seconds)} more"
    return Phrase(shown, spoken)
