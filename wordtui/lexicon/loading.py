"""Loading a lexicon: the bundled one, or one from a user's file."""

from contextlib import suppress
from functools import lru_cache

from wordtui.errors import InputError
from wordtui.lexicon.bundle import bundle
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.list_source import Accents, ListSource
from wordtui.text.files import STANDARD_INPUT


def load_lexicon(source: str | ListSource | None = None) -> Lexicon:
    """Load a user's word list, or the bundled one for None. A string is a path, or a saved `Lexicon.source`."""
    if source is None:
        return Lexicon(None, word_source=bundle())
    from wordtui.lexicon.lists.reader import read_list

    user_list, _ = read_list(ListSource.parse(source) if isinstance(source, str) else source)
    return Lexicon(None, user_list.source, word_source=user_list)


def as_dealt(lexicon: Lexicon, list_tag: int) -> Lexicon:
    """The lexicon for a puzzle's `list_tag`: the same file reread as A to Z if that has the tag, or else `lexicon`.

    Version 0.1 removed the accents from every list, so its codes and stored rounds hold the tag of those words.
    """
    if list_tag in (0, lexicon.tag) or lexicon.source in ("", STANDARD_INPUT):
        return lexicon
    folded = _folded(lexicon.unedited)
    return folded if folded.tag == list_tag else lexicon


@lru_cache(maxsize=1)
def _folded(lexicon: Lexicon) -> Lexicon:
    if not all(word.replace("ñ", "").isascii() for word in lexicon.words):
        with suppress(InputError):
            return load_lexicon(ListSource.parse(lexicon.source)._replace(accents=Accents.A_TO_Z))
    return lexicon
