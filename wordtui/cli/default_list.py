"""The word list that is used when --words names none."""

from typing import TYPE_CHECKING

from wordtui.cli.output import tell
from wordtui.errors import InputError
from wordtui.home import has_store
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.loading import load_lexicon

if TYPE_CHECKING:
    from wordtui.store.store import Store


def default_lexicon(store: "Store | None") -> Lexicon:
    try:
        return load_lexicon(_saved_path(store) or None)
    except InputError as error:
        raise InputError(f"Your default word list: {error} `wordtui words --bundled` goes back to ours.") from None


def _saved_path(store: "Store | None") -> str:
    if store is not None:
        return store.settings.default_list
    if not has_store():
        return ""
    from wordtui.store.store import Store

    with Store() as opened:
        path = opened.settings.default_list
        for notice in opened.take_notices() if opened.database.is_saving else ():
            tell(f"wordtui: {notice}")
        return path
