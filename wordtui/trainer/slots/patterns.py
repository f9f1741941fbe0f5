"""Choosing the pattern, such as ".a.", in which a word is drilled."""

from collections.abc import Iterator
from itertools import combinations
from operator import ne
from random import Random

from wordtui.grids.grid import EMPTY, fits
from wordtui.grids.scoring import points, tile_value
from wordtui.lexicon.lexicon import Lexicon

_MOST_EMPTY = 3


def pattern_for(word: str, lexicon: Lexicon, rng: Random) -> str:
    """A pattern that hides the word's costliest letter, and in which it is the best word if any pattern allows that."""
    near = [other for other in lexicon.of_length(len(word)) if 0 < sum(map(ne, other, word)) <= _MOST_EMPTY]

    def flaws(pattern: str) -> tuple[bool, bool, bool, bool]:
        leads = [points(other, pattern) - points(word, pattern) for other in near if fits(other, pattern)]
        is_beaten, is_tied, has_no_choice = max(leads, default=0) > 0, 0 in leads, not leads
        return is_beaten, pattern.count(EMPTY) == 1, is_tied, has_no_choice

    patterns = list(_patterns(word))
    return min(rng.sample(patterns, len(patterns)), key=flaws)


def costliest_position(word: str) -> int:
    return word.index(max(word, key=tile_value))


def _patterns(word: str) -> Iterator[str]:
    for count in range(1, min(_MOST_EMPTY, len(word) - 1) + 1):
        for empty in combinations(range(len(word)), count):
            if costliest_position(word) in empty:
                yield "".join(EMPTY if at in empty else letter for at, letter in enumerate(word))
