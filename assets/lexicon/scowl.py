"""Debian's SCOWL, the word lists of spell checkers. A word's size is that of the smallest list that holds it."""

import re
from pathlib import Path

from wordtui.text.letters import fold

SMALL, MEDIUM, LARGE, LARGEST = 35, 50, 60, 80

_SPELLINGS = r"(?:english|american|british|british_z|canadian|(?:british_|canadian_)?variant_\d)"


class Scowl:
    """Words, names and abbreviations, each folded to lower case and mapped to its size."""

    def __init__(self, folder: Path) -> None:
        self.words = _read(folder, "words", only_lower_case=True)
        self.names = _read(folder, "upper|proper-names")
        self.abbreviations = _read(folder, "abbreviations")


def _read(folder: Path, categories: str, *, only_lower_case: bool = False) -> dict[str, int]:
    sizes: dict[str, int] = {}
    paths = (path for path in folder.iterdir() if re.fullmatch(rf"{_SPELLINGS}-(?:{categories})\.\d+", path.name))
    for size, path in sorted((int(path.suffix[1:]), path) for path in paths):
        entries = path.read_text(encoding="utf-8").split() if size <= LARGEST else []
        for entry in entries:
            if entry.isalpha() and (entry.islower() or not only_lower_case):
                # English writes JALAPENO with or without its tilde, and has no tile for one.
                sizes.setdefault(fold(entry).replace("ñ", "n"), size)
    return sizes
