"""`WordSource`, the interface through which a Lexicon reads the bundled data or a user's list; and `Tier`."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from enum import StrEnum
from typing import Protocol


class Tier(StrEnum):
    """How widely a word is known. A word's tier does not affect its points."""

    EVERYDAY = "everyday"
    KNOWN = "known"
    RARE = "rare"

    @classmethod
    def of(cls, familiarity: float) -> "Tier":
        """The tier for a familiarity from 0 to 1."""
        return cls.EVERYDAY if familiarity >= 0.6 else cls.KNOWN if familiarity >= 0.3 else cls.RARE


class WordSource(Protocol):
    """The data behind a Lexicon: the bundled list or a user's. Subsets and edited copies share the same source."""

    @property
    def words(self) -> list[str]: ...
    @property
    def everyday(self) -> list[str] | None: ...
    @property
    def scores(self) -> Mapping[str, int]: ...
    @property
    def clues(self) -> Mapping[str, str]: ...
    @property
    def notes(self) -> list[str]: ...
    @property
    def brief_note(self) -> str: ...
    @property
    def name(self) -> str: ...
    @property
    def tag(self) -> int: ...
    @property
    def has_tiers(self) -> bool: ...
    @property
    def is_english(self) -> bool: ...

    def fold(self, text: str) -> str: ...

    def upper(self, text: str) -> str: ...

    def tier(self, word: str) -> Tier | None: ...
    def familiarity(self, word: str) -> float | None: ...

    def is_obscene(self, word: str) -> bool: ...
    def definitions(self, word: str) -> list[str]: ...
    def base(self, word: str) -> str | None: ...


def position(word: str, words: Sequence[str]) -> int | None:
    """The index of a word in a sorted list, or None if it is absent."""
    index = bisect_left(words, word)
    return index if index < len(words) and words[index] == word else None
