"""A word list that a user supplies."""

import zlib
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import PurePath

from wordtui.lexicon.bundle import bundle, position
from wordtui.lexicon.list_source import ListSource
from wordtui.lexicon.masking import clue_from
from wordtui.text.alphabets import A_TO_Z, Alphabet
from wordtui.text.files import name_of

_SAMPLE_SIZE = 300
_TAGS = 4095


@dataclass(eq=False, repr=False)
class UserList:
    """A user's word list. If it is English, it falls back on the bundled definitions and clues."""

    words: list[str]
    source: str = ""
    scores: dict[str, int] = field(default_factory=dict)
    meanings: dict[str, list[str]] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    brief_note: str = ""  # the notes, cut down for the screen
    alphabet: Alphabet = A_TO_Z

    has_tiers = False
    everyday = None

    @property
    def name(self) -> str:
        return name_of(PurePath(ListSource.parse(self.source).path).name) if self.source else "a custom list"

    @cached_property
    def tag(self) -> int:
        return zlib.crc32("\n".join(self.words).encode()) % _TAGS + 1

    @cached_property
    def letters(self) -> str:
        """The distinct letters that the list's words use, sorted by code point."""
        return "".join(sorted(set("".join(self.words))))

    @cached_property
    def is_english(self) -> bool:
        """Whether most of its words are in the bundled list, or it has most everyday words, as a huge list does."""
        return _mostly_in(self.words, bundle().words) or _mostly_in(bundle().everyday, self.words)

    @cached_property
    def clues(self) -> dict[str, str]:
        borrowed = bundle().clues if self.is_english else {}
        clues = {word: borrowed[word] for word in self.words if word in borrowed and word not in self.meanings}
        for word, meanings in self.meanings.items():
            own = (clue_from(meaning, word) for meaning in meanings)
            if (clue := next(filter(None, own), borrowed.get(word))) and not self.is_obscene(word):
                clues[word] = clue
        return dict(sorted(clues.items()))

    def fold(self, text: str) -> str:
        return self.alphabet.fold(text)

    def upper(self, text: str) -> str:
        return self.alphabet.upper(text)

    def tier(self, word: str) -> None:
        return None

    def familiarity(self, word: str) -> float | None:
        return bundle().familiarity(word) if self.is_english else None

    def is_obscene(self, word: str) -> bool:
        return bundle().is_obscene(word) and self.is_english

    def definitions(self, word: str) -> list[str]:
        if word in self.meanings:
            return list(self.meanings[word])
        return bundle().definitions(word) if self.is_english else []

    def base(self, word: str) -> str | None:
        return bundle().base(word) if self.is_english else None


def _mostly_in(words: list[str], others: list[str]) -> bool:
    sample = words[:: len(words) // _SAMPLE_SIZE + 1]
    return sum(position(word, others) is not None for word in sample) > len(sample) / 2
