"""The way to a lexicon."""

from pathlib import Path

from wordtui.lexicon.lexicon import Lexicon


def load_lexicon(path: str | None = None) -> Lexicon:
    """The list in a file, or else the bundled one."""
    words = Path(path or "/usr/share/dict/words").read_text().split()
    return Lexicon((word for word in words if word.isalpha() and word.islower()), path or "")
