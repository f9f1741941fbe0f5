"""How the first released edition of the list differs from today's, so that its rounds can still be reopened.

The folder edition-1 holds five files of that release, byte for byte. They must never change.
"""

import gzip
from pathlib import Path

from wordtui.lexicon.editions import ABSENT

FOLDER = Path(__file__).with_name("edition-1")


def first_edition() -> dict[str, str]:
    """The mark of each word that it had."""
    words, (tiers,), obscene = (_lines(f"{name}.txt.gz") for name in ("words", "tiers", "obscene"))
    capitals = set(obscene)
    return {word: tier.upper() if word in capitals else tier for word, tier in zip(words, tiers, strict=True)}


def first_edition_clues() -> dict[str, str]:
    """The clue of each word that had one, and that a released puzzle code may therefore hold."""
    pairs = zip(_lines("everyday.txt.gz"), _lines("clues.txt.gz"), strict=True)
    return {word: clue for word, clue in pairs if clue}


def differences(then: dict[str, str], now: dict[str, str]) -> list[str]:
    """A line `word mark` for each word whose mark has changed, with the mark that it had then."""
    changed = (word for word in then.keys() | now.keys() if then.get(word) != now.get(word))
    return [f"{word} {then.get(word, ABSENT)}" for word in sorted(changed)]


def _lines(name: str) -> list[str]:
    return gzip.decompress((FOLDER / name).read_bytes()).decode().split("\n")
