"""A word list, and what is known about its words."""

import zlib
from bisect import bisect_left
from collections.abc import Iterable
from enum import StrEnum
from functools import cached_property


class Tier(StrEnum):
    """How widely a word is known. All tiers score alike."""

    EVERYDAY = "everyday"
    KNOWN = "known"
    RARE = "rare"


class Lexicon:
    """Folded words in sorted order, so that the words with a prefix are one run: a trie with nothing to build."""

    def __init__(self, words: Iterable[str], source: str = "") -> None:
        self.words: list[str] = sorted(set(words))
        self.source = source
        self.has_tiers = False

    def __contains__(self, word: str) -> bool:
        index = bisect_left(self.words, word)
        return index < len(self.words) and self.words[index] == word

    @cached_property
    def tag(self) -> int:
        """A short fingerprint for puzzle codes: 0 for the bundled list in every release."""
        return zlib.crc32("\n".join(self.words).encode()) % 4095 + 1

    def tier(self, word: str) -> Tier | None:
        """None for a list with no tiers."""
        return None

    def is_obscene(self, word: str) -> bool:
        """Such a word is accepted, but never hinted, clued, drilled or put in par."""
        return False

    def is_everyday(self, word: str) -> bool:
        """Whether the word counts toward par."""
        return self.tier(word) is Tier.EVERYDAY and not self.is_obscene(word)

    def definitions(self, word: str) -> list[str]:
        """The likeliest sense first."""
        return []

    def clue(self, word: str) -> str | None:
        """A short definition that does not give the word away."""
        return None
