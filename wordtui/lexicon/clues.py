"""A clue from a definition in a user's list. The bundled clues are made ahead, by the build script."""

from wordtui.lexicon.masking import gives_away

MAX_CLUE = 60


def clue_from(definition: str, word: str) -> str | None:
    """The whole definition, or else the first part of it that is short and keeps the answer hidden."""
    parts = map(str.strip, [definition, *definition.split(";")])
    clue = next((part for part in parts if 0 < len(part) <= MAX_CLUE and not gives_away(part, word)), None)
    return clue and clue[0].upper() + clue[1:]
