"""A sense of a word, as the build script stores it and the bundle reads it back."""

from enum import Enum
from typing import NamedTuple


class Link(Enum):
    """How a word is made from its base. The value is the stored code."""

    PLURAL = "p"
    PRESENT = "s"
    PAST = "d"
    PARTICIPLE = "n"
    GERUND = "g"
    COMPARATIVE = "c"
    SUPERLATIVE = "t"
    SPELLING = "v"
    DERIVED = "f"
    NEGATED = "u"
    REPEATED = "r"

    @property
    def is_inflection(self) -> bool:
        return self not in (Link.SPELLING, Link.DERIVED, Link.NEGATED, Link.REPEATED)


_WORDING = {
    Link.PLURAL: "plural of {}",
    Link.PRESENT: "present tense of {}",
    Link.PAST: "past of {}",
    Link.PARTICIPLE: "past participle of {}",
    Link.GERUND: "-ing form of {}",
    Link.COMPARATIVE: "comparative of {}",
    Link.SUPERLATIVE: "superlative of {}",
    Link.SPELLING: "another spelling of {}",
    Link.DERIVED: "from {}",
    Link.NEGATED: "opposite of {}",
    Link.REPEATED: "{} again",
}


class Sense(NamedTuple):
    """One sense of a word: the number of its gloss, which is the word's own or that of the base to which it links."""

    gloss: int
    link: Link | None = None
    base: str = ""

    def worded(self, gloss: str) -> str:
        return f"{_WORDING[self.link].format(self.base.upper())}: {gloss}" if self.link else gloss

    def packed(self, word: str) -> str:
        """The sense as it is stored. MINERS has `p,1,,1234`: a plural of the word less one letter, plus nothing."""
        if not self.link:
            return str(self.gloss)
        shared = next(size for size in range(len(word), -1, -1) if self.base.startswith(word[:size]))
        return f"{self.link.value},{len(word) - shared},{self.base[shared:]},{self.gloss}"

    @classmethod
    def unpacked(cls, text: str, word: str) -> "Sense":
        if text.isdigit():
            return cls(int(text))
        link, cut, ending, gloss = text.split(",")
        return cls(int(gloss), Link(link), word[: len(word) - int(cut)] + ending)
