"""Loading a lexicon: the bundled one, or one from a user's file."""

from pathlib import Path

from wordtui.lexicon.bundle import bundle
from wordtui.lexicon.lexicon import Lexicon
from wordtui.text.files import STANDARD_INPUT


def load_lexicon(path: str | None = None) -> Lexicon:
    """The list in a file, or else the bundled one."""
    if path is None:
        return Lexicon(None, word_source=bundle())
    from wordtui.lexicon.lists.reader import read_list

    source = path if path == STANDARD_INPUT else str(Path(path).absolute())
    return Lexicon(None, source, word_source=read_list(path, source))
