"""The options that several commands share, and the word list that they choose."""

from collections.abc import Callable
from datetime import date
from functools import reduce
from typing import TYPE_CHECKING, Any

import click

from wordtui.cli.output import tell
from wordtui.errors import InputError
from wordtui.home import has_store
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.loading import load_lexicon
from wordtui.rounds.clock import MAX_SECONDS

if TYPE_CHECKING:
    from wordtui.lexicon.lexicon import Lexicon
    from wordtui.store.store import Store

_WORDS_KEY = "wordtui.words"


def _remember_words(context: click.Context, _: click.Parameter, path: str | None) -> None:
    if path is not None:
        context.meta[_WORDS_KEY] = path


# It counts wherever it stands on the command line, so commands call chosen_lexicon() instead of taking an argument.
words_option = click.option(
    "--words",
    metavar="FILE",
    type=click.Path(readable=False),
    expose_value=False,
    callback=_remember_words,
    help="A word list to use in place of the bundled one.",
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print one JSON object per line.")
seed_option = click.option("--seed", type=int, metavar="N", help="The same seed gives the same result.")
daily_option = click.option("--daily", is_flag=True, help="Today's puzzle, the same for everyone.")
count_option = click.option("--count", type=click.IntRange(min=1), default=1, metavar="N", help="How many to deal.")
trace_option = click.option("--trace", "--json", "trace", is_flag=True, help="Print each step as a line of JSON.")
time_option = click.option(
    "--time", "seconds", type=click.IntRange(0, MAX_SECONDS), metavar="SECONDS", help="Time allowed; 0 is untimed."
)


def together(*decorators: Callable[[Any], Any]) -> Callable[[Any], Any]:
    """Several options as one decorator."""
    return lambda command: reduce(lambda decorated, decorator: decorator(decorated), reversed(decorators), command)


def words_path() -> str | None:
    path: str | None = click.get_current_context().meta.get(_WORDS_KEY)
    return path


def chosen_lexicon(store: "Store | None" = None, *, tell_notes: bool = True) -> "Lexicon":
    """The list given with --words, or else the player's default."""
    from wordtui.lexicon.loading import load_lexicon

    path = words_path()
    lexicon = default_lexicon(store) if path is None else load_lexicon(path)
    for note in lexicon.notes if tell_notes else ():
        tell(f"wordtui: {note}")
    return lexicon


def chosen_day(daily: bool, seed: int | None) -> date | None:
    if daily and seed is not None:
        raise InputError("--daily and --seed each choose the puzzle: give only one of them.")
    return date.today() if daily else None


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
