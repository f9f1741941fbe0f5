"""Earlier editions of the bundled list, so that a stored round reopens with the answers and the par that it had."""

from functools import cached_property

from wordtui.lexicon.bundle import EDITION, Bundle, Tier, bundle, read_lines
from wordtui.lexicon.lexicon import Lexicon

ABSENT = "-"

_TIERS = {"e": Tier.EVERYDAY, "k": Tier.KNOWN, "r": Tier.RARE, ABSENT: Tier.RARE}


def mark(tier: Tier, *, is_obscene: bool) -> str:
    """The letter for a word in an edition's file: its tier's initial, in upper case if the word is obscene."""
    return tier[0].upper() if is_obscene else tier[0]


def load_edition(edition: int) -> Lexicon:
    """The bundled lexicon as it was in the given edition, or the current one if that edition is unknown."""
    return Lexicon(None, word_source=EarlierEdition(edition) if 0 < edition < EDITION else bundle())


class EarlierEdition(Bundle):
    """An earlier edition of the bundled list: its words and tiers, with current definitions.

    Its file has a line for each word that has since been added, removed or reclassified, with the `mark` it had then.
    """

    def __init__(self, edition: int) -> None:
        super().__init__()
        self._edition = edition

    @cached_property
    def words(self) -> list[str]:
        kept = (word for word in bundle().words if word not in self._marks)
        return sorted([*kept, *(word for word, mark in self._marks.items() if mark != ABSENT)])

    @cached_property
    def everyday(self) -> list[str]:
        kept = (word for word in bundle().everyday if word not in self._marks)
        return sorted([*kept, *(word for word, mark in self._marks.items() if mark == "e")])

    @cached_property
    def clues(self) -> dict[str, str]:
        return {word: bundle().clues[word] for word in self.everyday if word in bundle().clues}

    def tier(self, word: str) -> Tier:
        return _TIERS[self._marks[word].lower()] if word in self._marks else bundle().tier(word)

    def is_obscene(self, word: str) -> bool:
        return self._marks[word].isupper() if word in self._marks else bundle().is_obscene(word)

    def familiarity(self, word: str) -> float:
        return bundle().familiarity(word)

    def definitions(self, word: str) -> list[str]:
        return bundle().definitions(word)

    def base(self, word: str) -> str | None:
        return bundle().base(word)

    @cached_property
    def _marks(self) -> dict[str, str]:
        return dict(map(str.split, read_lines(f"edition-{self._edition}.txt.gz")))
