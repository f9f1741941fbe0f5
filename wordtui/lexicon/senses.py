"""The stored form of a word's dictionary senses, which the build script writes and the bundle reads."""

from enum import Enum
from typing import NamedTuple


class Formation(Enum):
    """How a word is formed from its base word, such as by a plural. The value is the letter used in the data files."""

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
    MISDONE = "m"

    @property
    def is_inflection(self) -> bool:
        return self is not Formation.SPELLING and not self.is_derivation

    @property
    def is_derivation(self) -> bool:
        """Whether this formation changes the meaning (as UN- or RE- does), unlike an inflection or another spelling."""
        return self in (Formation.DERIVED, Formation.NEGATED, Formation.REPEATED, Formation.MISDONE)


_WORDING = {
    Formation.PLURAL: "plural of {}",
    Formation.PRESENT: "present tense of {}",
    Formation.PAST: "past of {}",
    Formation.PARTICIPLE: "past participle of {}",
    Formation.GERUND: "-ing form of {}",
    Formation.COMPARATIVE: "comparative of {}",
    Formation.SUPERLATIVE: "superlative of {}",
    Formation.SPELLING: "another spelling of {}",
    Formation.DERIVED: "from {}",
    Formation.NEGATED: "opposite of {}",
    Formation.REPEATED: "{} again",
    Formation.MISDONE: "{} wrongly",
}


class Sense(NamedTuple):
    """One meaning of a word: the index of its definition, and, if that is a base word's, the base and the formation."""

    gloss: int
    formation: Formation | None = None
    base: str = ""

    def worded(self, gloss: str) -> str:
        return f"{_WORDING[self.formation].format(self.base.upper())}: {gloss}" if self.formation else gloss

    def packed(self, word: str) -> str:
        """The sense as stored text. MINERS has `p,1,,1234`: plural; for the base cut 1 letter, add none; gloss 1234."""
        if not self.formation:
            return str(self.gloss)
        shared = next(size for size in range(len(word), -1, -1) if self.base.startswith(word[:size]))
        return f"{self.formation.value},{len(word) - shared},{self.base[shared:]},{self.gloss}"

    @classmethod
    def unpacked(cls, text: str, word: str) -> "Sense":
        if text.isdigit():
            return cls(int(text))
        formation, cut, ending, gloss = text.split(",")
        return cls(int(gloss), Formation(formation), word[: len(word) - int(cut)] + ending)
