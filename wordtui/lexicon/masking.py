"""Hiding a word in its own definition, to make a hint or a clue of it."""

import re

from wordtui.text.letters import fold

BLANK = "___"

_WORD = re.compile(r"[^\W\d_]+")
_LINKED_BASE = re.compile(r"^[a-z -]*\b([A-Z]+)(?: again)?:")
_ENDING = re.compile(r"(?<=...)(?:ations?|nesse?s?|ments?|ings?|ions?|ity|able|ful|ous|ive|e[dr]s?|est|e?s|ly|al)$")
_SHARED_START = 5
# These stand inside other words by chance: THE is no clue to THEME.
_FILLERS = frozenset({"and", "any", "are", "but", "for", "has", "her", "his", "its", "not", "the", "who"})


def masked(definition: str, word: str) -> str:
    """The definition with "___" for each word that shares a stem with `word`, or with a base named in capitals."""
    secrets = [word, *map(fold, _LINKED_BASE.findall(definition))]

    def blanked(match: re.Match[str]) -> str:
        return BLANK if any(share_stem(fold(match[0]), secret) for secret in secrets) else match[0]

    return _WORD.sub(blanked, definition)


def gives_away(text: str, word: str) -> bool:
    """Whether the text reveals the word or its stem. Unlike in `masked`, the word also counts inside a longer one."""
    folded = fold(text)
    return (len(word) > 2 and word in folded) or any(share_stem(token, word) for token in _WORD.findall(folded))


def share_stem(token: str, word: str) -> bool:
    """Whether two words seem to share a stem. It errs toward True, as a needless blank does less harm than a leak."""
    if token == word:
        return True
    if token in _FILLERS:
        return False
    if token[:_SHARED_START] == word[:_SHARED_START] or _stem(token) == _stem(word):
        return True
    return _is_part(token, word) or _is_part(word, token)


def _is_part(part: str, whole: str) -> bool:
    stem = _stem(part)
    if len(stem) > 3:
        return stem in whole
    return len(part) > 2 and (whole.startswith(part) or whole.endswith(part) or (len(part) > 3 and part in whole))


def _stem(word: str) -> str:
    """A rough stem, alike for the forms of a word: MINE, MINERS and MINING all give MIN."""
    stem = _ENDING.sub("", word)
    if len(stem) > 3 and (stem[-1] in "eiy" or stem[-1] == stem[-2]):
        return stem[:-1]
    return stem[:-1] + "y" if len(stem) == 3 and stem.endswith("i") else stem


MAX_CLUE = 60


def clue_from(definition: str, word: str) -> str | None:
    """The definition, or its first part between semicolons, that is short and does not reveal the word; or None."""
    parts = map(str.strip, [definition, *definition.split(";")])
    clue = next((part for part in parts if 0 < len(part) <= MAX_CLUE and not gives_away(part, word)), None)
    return clue and clue[0].upper() + clue[1:]
