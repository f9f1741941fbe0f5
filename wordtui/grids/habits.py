"""How a player likes the cursor to move as they type in a grid. It is kept in their settings."""

from enum import StrEnum
from typing import NamedTuple

from wordtui.store.settings import Settings

_AT_WORD_END, _SKIPS_FILLED = "grid.at_word_end", "grid.skips_filled"


class WordEnd(StrEnum):
    """Where the cursor goes after the last letter of a word."""

    STAY = "stay"
    FIRST_BLANK = "first-blank"
    NEXT_CLUE = "next-clue"


class Habits(NamedTuple):
    """A player's options for typing, which the fill game and crosswords share."""

    at_word_end: WordEnd = WordEnd.FIRST_BLANK
    skips_filled: bool = False


USUAL_HABITS = Habits()


def load_habits(settings: Settings) -> Habits:
    stored = settings.get(_AT_WORD_END, "")
    at_word_end = WordEnd(stored) if stored in list(WordEnd) else USUAL_HABITS.at_word_end
    return Habits(at_word_end, settings.get(_SKIPS_FILLED, USUAL_HABITS.skips_filled))


def save_habits(habits: Habits, settings: Settings) -> None:
    settings.set(_AT_WORD_END, habits.at_word_end)
    settings.set(_SKIPS_FILLED, habits.skips_filled)
