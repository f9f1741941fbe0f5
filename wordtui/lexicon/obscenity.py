"""The check that keeps offensive words out of the straight lines of a dealt puzzle."""

from collections import defaultdict
from collections.abc import Sequence

from wordtui.lexicon.bundle import bundle
from wordtui.lexicon.lexicon import Lexicon

Rows = Sequence[Sequence[str]]

_SHORTEST = 3


def spells_obscenity(rows: Rows, lexicon: Lexicon) -> bool:
    """Whether part of a row, a column or a diagonal, read either way, is a slur, an obscenity or a word about sex.

    A row is a string, or a list of tile faces. Rows may differ in length. A block or an empty cell breaks a line.
    With a list that is not English, nothing is offensive.
    """
    banned = bundle().banned_in_lines if lexicon.is_english else frozenset()
    texts = ("".join(way) for line in _straight_lines(rows) for way in (line, reversed(line)))
    return any(not banned.isdisjoint(_substrings(text)) for text in texts)


def _straight_lines(rows: Rows) -> list[list[str]]:
    lines: dict[tuple[str, int], list[str]] = defaultdict(list)
    width = max(map(len, rows), default=0)
    for y, row in enumerate(rows):
        for x, face in enumerate([*row, *[""] * (width - len(row))]):
            for line in ("row", y), ("column", x), ("falling", x - y), ("rising", x + y):
                lines[line].append(face or " ")
    return list(lines.values())


def _substrings(text: str) -> list[str]:
    return [text[start:end] for start in range(len(text)) for end in range(start + _SHORTEST, len(text) + 1)]
