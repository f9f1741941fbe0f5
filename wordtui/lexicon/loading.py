"""The way to a lexicon."""

from pathlib import Path

from wordtui.lexicon.bundle import bundle
from wordtui.lexicon.files import STANDARD_INPUT
from wordtui.lexicon.lexicon import Lexicon


def load_lexicon(path: str | None = None) -> Lexicon:
    """The list in a file, or else the bundled one."""
    if path is None:
        return Lexicon(None, origin=bundle())
    from wordtui.lexicon.reading import read_list

    source = path if path == STANDARD_INPUT else str(Path(path).absolute())
    return Lexicon(None, source, origin=read_list(path, source))
