"""The bundled word data. Each part is read when it is first needed, and none with a loop over its words."""

import io
import zlib
from functools import cache, cached_property
from itertools import compress
from pathlib import Path
from typing import TYPE_CHECKING

from wordtui.lexicon.senses import Sense
from wordtui.lexicon.word_source import Tier, position
from wordtui.text.letters import fold

if TYPE_CHECKING:
    from zipfile import ZipFile

DATA = Path(__file__).with_name("data")
PAGE_LINES = 1024
MARKS = {"e": Tier.EVERYDAY, "k": Tier.KNOWN, "r": Tier.RARE}
GZIP_WINDOW = 31


class Bundle:
    """The word source that reads the files in `data`. Tiers and senses are stored in the order of the words."""

    name = "the bundled list"
    tag = 0
    has_tiers = True
    is_english = True

    def __init__(self) -> None:
        self.scores: dict[str, int] = {}
        self.notes: list[str] = []
        self._pages: dict[str, list[str]] = {}

    @cached_property
    def words(self) -> list[str]:
        return _unzipped("words.txt.gz").split("\n")

    @cached_property
    def everyday(self) -> list[str]:
        """The everyday words. They have a file of their own, so that dealing need not read the whole list."""
        return _unzipped("everyday.txt.gz").split("\n")

    @cached_property
    def clues(self) -> dict[str, str]:
        """The clue of each everyday word that has one, in alphabetical order."""
        clues = _unzipped("clues.txt.gz").split("\n")
        return dict(compress(zip(self.everyday, clues, strict=True), clues))

    def fold(self, text: str) -> str:
        return fold(text)

    def upper(self, text: str) -> str:
        return text.upper()

    def tier(self, word: str) -> Tier:
        index = position(word, self.words)
        return Tier.RARE if index is None else MARKS[self._marks[index]]

    def familiarity(self, word: str) -> float:
        return {Tier.EVERYDAY: 0.8, Tier.KNOWN: 0.45, Tier.RARE: 0.15}[self.tier(word)]

    def is_obscene(self, word: str) -> bool:
        return word in self._obscene

    def definitions(self, word: str) -> list[str]:
        return [sense.worded(self._line("glosses", sense.gloss)) for sense in self._senses(word)]

    def base(self, word: str) -> str | None:
        return next((sense.base for sense in self._senses(word) if sense.link and sense.link.is_inflection), None)

    @cached_property
    def _marks(self) -> str:
        return _unzipped("tiers.txt.gz")

    @cached_property
    def _obscene(self) -> frozenset[str]:
        return frozenset(_unzipped("obscene.txt.gz").split("\n"))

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


def _unzipped(name: str) -> str:
    return zlib.decompress((DATA / name).read_bytes(), GZIP_WINDOW).decode()
