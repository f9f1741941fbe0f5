"""The stored form of a word's dictionary senses, which the build script writes and the bundle reads."""

from enum import Enum
from typing import NamedTuple


class Formation(Enum):
    """How a word is formed from its base word, such as by a plural. The value is the letter used in the data files."""

    PLURAL = "p", "plural of {}"
    PRESENT = "s", "present tense of {}"
    PAST = "d", "past of {}"
    PARTICIPLE = "n", "past participle of {}"
    GERUND = "g", "-ing form of {}"
    COMPARATIVE = "c", "comparative of {}"
    SUPERLATIVE = "t", "superlative of {}"
    SPELLING = "v", "another spelling of {}"
    DERIVED = "f", "from {}"
    NEGATED = "u", "opposite of {}"
    REPEATED = "r", "{} again"
    MISDONE = "m", "{} wrongly"

    wording: str  # how a definition names the base word

    def __new__(cls, letter: str, wording: str = "") -> "Formation":
        formation = object.__new__(cls)
        formation._value_, formation.wording = letter, wording
        return formation

    @property
    def is_inflection(self) -> bool:
        return self is not Formation.SPELLING and not self.is_derivation

    @property
    def is_derivation(self) -> bool:
        """Whether this formation changes the meaning (as UN- or RE- does), unlike an inflection or another spelling."""
        return self in (Formation.DERIVED, Formation.NEGATED, Formation.REPEATED, Formation.MISDONE)


class Sense(NamedTuple):
    """One meaning of a word: the index of its definition, and, if that is a base word's, the base and the formation."""

    gloss: int
    formation: Formation | None = None
    base: str = ""

    def worded(self, gloss: str) -> str:
        """The definition as shown: `gloss`, after the formation if there is one, as in "plural of MINER: …"."""
        return f"{self.formation.wording.format(self.base.upper())}: {gloss}" if self.formation else gloss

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
