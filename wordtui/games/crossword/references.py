"""Finding the other clues that a clue's text mentions, as in "See 17-Across" or "With 4- and 9-Down"."""

import re
from collections.abc import Iterator

from wordtui.grids.grid import Direction

_NUMBER = r"(?<![\w.$])\d{1,4}+"
_NUMBERS = rf"{_NUMBER}(?:-?+(?:[\s,/&]|and\b|or\b){{1,8}}+\d{{1,4}}+){{0,20}}"
_MENTION = re.compile(
    rf"(?P<numbers>{_NUMBERS})(?:[\s\-\u2010-\u2014]{{0,2}}(?P<long>(?i:across|down|ac|dn))|(?P<short>[AaDd]))\b"
)
_BARE = re.compile(rf"\(?(?:see|with)\s+(?P<numbers>{_NUMBERS})\s*(?:[,.)(]|$)", re.IGNORECASE)
_NOT_A_CLUE = re.compile(r"[234]D\b")
_POINTER = re.compile(r"\b(?:see|with)\b", re.IGNORECASE)
_STARRED = re.compile(r"\b(?:starred|asterisked)\b", re.IGNORECASE)


def mentioned(text: str) -> Iterator[tuple[int, Direction | None]]:
    """Yield the number and direction of each clue that the text cites. The direction is None for a bare "See 17"."""
    for mention in _MENTION.finditer(text):
        if _NOT_A_CLUE.fullmatch(mention[0]) and not _POINTER.search(text):  # a 3D film
            continue
        initial = (mention["long"] or mention["short"])[0].lower()
        direction = Direction.ACROSS if initial == "a" else Direction.DOWN
        yield from ((number, direction) for number in _numbers(mention))
    if bare := _BARE.match(text):
        yield from ((number, None) for number in _numbers(bare))


def mentions_starred_clues(text: str) -> bool:
    return bool(_STARRED.search(text))


def _numbers(mention: re.Match[str]) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", mention["numbers"])]
