"""Reading the model-written lists that correct and complete the sources."""

from pathlib import Path
from typing import NamedTuple

LISTS = Path(__file__).with_name("lists")


class WrittenGloss(NamedTuple):
    """A model-written gloss, which goes before WordNet's. Its part of speech says which inflections it serves."""

    part: str  # n, v, a, r, or x for a word with no inflections
    gloss: str


def lines(name: str) -> list[str]:
    """A list's lines, without blank ones and comments."""
    text = (LISTS / name).read_text(encoding="utf-8")
    return [line for line in text.splitlines() if line and not line.startswith("#")]


def words(name: str) -> set[str]:
    return {word for line in lines(name) for word in line.split()}


def glosses(pattern: str = "glosses*.txt") -> dict[str, list[WrittenGloss]]:
    """Each word's glosses, from every list whose name matches. Those of glosses.txt come first."""
    written: dict[str, list[WrittenGloss]] = {}
    for path in sorted(LISTS.glob(pattern), key=lambda path: path.stem):
        for spellings, part, gloss in (line.split(" ", 2) for line in lines(path.name)):
            for word in spellings.split(","):
                written.setdefault(word, []).append(WrittenGloss(part, gloss))
    return written


def definitions() -> dict[tuple[str, str], str]:
    """The plain definition of each word and part of speech whose first gloss will not do as one."""
    written = glosses("definitions.txt")
    return {(word, part): definition for word, entries in written.items() for part, definition in entries}


def extra_clues() -> dict[str, list[str]]:
    """Each word's clues in other styles than a definition."""
    clues: dict[str, list[str]] = {}
    for word, clue in (line.split(" ", 1) for line in lines("clues.txt")):
        clues.setdefault(word, []).append(clue)
    return clues
