"""The word data shipped with the package. Each file is read on first use, with no Python loop over all the words."""

import io
import zlib
from bisect import bisect_left
from collections.abc import Sequence
from enum import StrEnum
from functools import cache, cached_property
from itertools import compress
from pathlib import Path
from typing import TYPE_CHECKING

from wordtui.lexicon.senses import Sense
from wordtui.text.letters import fold

if TYPE_CHECKING:
    from zipfile import ZipFile

DATA = Path(__file__).with_name("data")
PAGE_LINES = 1024
EDITION = 2  # goes up with each release that changes the words or their tiers
GZIP_WINDOW = 31


class Tier(StrEnum):
    """How widely a word is known. A word's tier does not affect its points."""

    EVERYDAY = "everyday"
    KNOWN = "known"
    RARE = "rare"

    @classmethod
    def of(cls, familiarity: float) -> "Tier":
        """The tier for a familiarity from 0 to 1."""
        return cls.EVERYDAY if familiarity >= 0.6 else cls.KNOWN if familiarity >= 0.3 else cls.RARE


class Bundle:
    """The bundled word list, read from the files in `data`, which follow the order of `words`."""

    name = "the bundled list"
    brief_note = ""
    tag = 0
    has_tiers = True
    is_english = True

    def __init__(self) -> None:
        self.scores: dict[str, int] = {}
        self.notes: list[str] = []
        self._pages: dict[str, list[str]] = {}

    def __contains__(self, word: str) -> bool:
        return position(word, self.words) is not None

    @cached_property
    def words(self) -> list[str]:
        return read_lines("words.txt.gz")

    @cached_property
    def everyday(self) -> list[str]:
        """The everyday words. They have a file of their own, so that dealing need not read the whole list."""
        return read_lines("everyday.txt.gz")

    @cached_property
    def clues(self) -> dict[str, str]:
        """A map from each everyday word that has a clue to that clue, in alphabetical order of the words."""
        clues = read_lines("clues.txt.gz")
        return dict(compress(zip(self.everyday, clues, strict=True), clues))

    @cached_property
    def banned_in_lines(self) -> frozenset[str]:
        """The offensive words that no straight line of a dealt puzzle may spell, including slurs not in `words`."""
        return frozenset(read_lines("banned-in-lines.txt.gz"))

    @cached_property
    def hundredths_by_word(self) -> dict[str, int]:
        """A map from every word to its familiarity, from 0 to 100. For many words it is quicker than `familiarity`."""
        return dict(zip(self.words, self._hundredths, strict=True))

    def fold(self, text: str) -> str:
        return fold(text)

    def upper(self, text: str) -> str:
        return text.upper()

    def tier(self, word: str) -> Tier:
        return Tier.of(self.familiarity(word))

    def familiarity(self, word: str) -> float:
        index = position(word, self.words)
        return 0.0 if index is None else self._hundredths[index] / 100

    def more_clues(self, word: str) -> list[str]:
        """A word's extra clues, in other styles. A word no longer dealt keeps its clue here, for old puzzle codes."""
        return self._more_clues[word].split("\t") if word in self._more_clues else []

    def is_obscene(self, word: str) -> bool:
        return word in self.obscene

    def definitions(self, word: str) -> list[str]:
        return [sense.worded(self._line("glosses", sense.gloss)) for sense in self._senses(word)]

    def base(self, word: str) -> str | None:
        return next(
            (sense.base for sense in self._senses(word) if sense.formation and sense.formation.is_inflection), None
        )

    @cached_property
    def _hundredths(self) -> bytes:
        return _unzipped("familiarity.gz")

    @cached_property
    def _more_clues(self) -> dict[str, str]:
        return dict(line.split("\t", 1) for line in read_lines("more-clues.txt.gz"))

    @cached_property
    def obscene(self) -> frozenset[str]:
        return frozenset(read_lines("obscene.txt.gz"))

    @cached_property
    def _dictionary(self) -> "ZipFile":
        from zipfile import ZipFile

        # Held in memory, so that there is no open file for threads and forked processes to share.
        return ZipFile(io.BytesIO((DATA / "dictionary.zip").read_bytes()))

    def _senses(self, word: str) -> list[Sense]:
        index = position(word, self.words)
        return [] if index is None else [Sense.unpacked(text, word) for text in self._line("senses", index).split()]

    def _line(self, part: str, number: int) -> str:
        page, line = divmod(number, PAGE_LINES)
        name = f"{part}/{page}"
        if name not in self._pages:
            self._pages[name] = self._dictionary.read(name).decode().split("\n")
        return self._pages[name][line]


@cache
def bundle() -> Bundle:
    return Bundle()


def position(word: str, words: Sequence[str]) -> int | None:
    """The index of a word in a sorted list, or None if it is absent."""
    index = bisect_left(words, word)
    return index if index < len(words) and words[index] == word else None


def read_lines(name: str) -> list[str]:
    """The lines of a gzipped file of the bundled data."""
    return _unzipped(name).decode().split("\n")


def _unzipped(name: str) -> bytes:
    return zlib.decompress((DATA / name).read_bytes(), GZIP_WINDOW)
