"""The words, each with the size of the smallest SCOWL list that holds it."""

import re
from collections.abc import Iterator
from pathlib import Path

from assets.lexicon import curated
from wordtui.text.letters import fold

EVERYDAY, KNOWN, RARE = 35, 60, 80

_FILE_NAME = re.compile(r"(?:english|american|british|british_z|canadian|(?:british_|canadian_)?variant_\d)-words\.\d+")


def read_sizes(folder: Path) -> dict[str, int]:
    sizes = dict.fromkeys(curated.words("added.txt"), RARE) | dict.fromkeys(curated.words("added-known.txt"), KNOWN)
    for word, size in _entries(folder):
        sizes[word] = min(size, sizes.get(word, size))
    sizes |= {word: max(KNOWN, sizes[word]) for word in curated.words("demoted.txt")}
    junk = curated.words("junk.txt")
    return {word: size for word, size in sorted(sizes.items()) if word not in junk}


def mark(size: int) -> str:
    return "e" if size <= EVERYDAY else "k" if size <= KNOWN else "r"


def _entries(folder: Path) -> Iterator[tuple[str, int]]:
    for path in folder.iterdir():
        if _FILE_NAME.fullmatch(path.name) and (size := int(path.suffix[1:])) <= RARE:
            for entry in path.read_text(encoding="utf-8").split():
                if entry.isalpha() and entry.islower():
                    # English writes JALAPENO with or without its tilde, and has no tile for one.
                    yield fold(entry).replace("ñ", "n"), size
