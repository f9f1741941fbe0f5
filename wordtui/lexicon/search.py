"""Looking words up by wildcard pattern, and finding anagrams."""

import re
from collections import Counter
from fnmatch import translate

from wordtui.errors import InputError
from wordtui.lexicon.lexicon import Lexicon
from wordtui.text.messages import quoted

BLANKS = "?._"


def matching(pattern: str, lexicon: Lexicon) -> list[str]:
    """The words that fit a pattern, in which `?`, `.` or `_` is one letter, and `*` is any run of them."""
    glob = _checked(pattern, lexicon, BLANKS + "*", "letters, ? or . for one letter, and * for any run")
    # fnmatch never goes back over a star, so no pattern can take exponential time.
    matcher = re.compile(translate(glob))
    return list(filter(matcher.match, lexicon.words if "*" in glob else lexicon.of_length(len(glob))))


def anagrams(letters: str, lexicon: Lexicon) -> list[str]:
    """The words made of exactly the given letters, in any order. A `?`, `.` or `_` stands for any one letter."""
    rack = _checked(letters, lexicon, BLANKS, "letters, and ? for a blank")
    needed = Counter(rack.replace("?", ""))
    words = lexicon.of_length(len(rack))
    for letter, count in needed.items():
        words = [word for word in words if word.count(letter) >= count]
    return list(words)


def _checked(text: str, lexicon: Lexicon, wildcards: str, expected: str) -> str:
    """The query folded, without spaces, and with `?` for each blank. Raises InputError if it is empty or invalid."""
    folded = "".join(lexicon.fold(text).split())
    if not folded:
        raise InputError(f"There is nothing to look for: expected {expected}.")
    if stray := next((char for char in folded if not char.isalpha() and char not in wildcards), None):
        raise InputError(f"{quoted(text)} holds {quoted(stray)}: expected {expected}.")
    return folded.translate(dict.fromkeys(map(ord, BLANKS), "?"))
