"""The options that several commands share, and the word list that they choose."""

import os
from collections.abc import Callable
from datetime import date
from functools import partial, reduce
from typing import TYPE_CHECKING, Any

import click

from wordtui.cli.output import tell
from wordtui.errors import InputError
from wordtui.home import has_store
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.list_source import Accents, ListSource
from wordtui.lexicon.loading import load_lexicon
from wordtui.rounds.clock import MAX_SECONDS

if TYPE_CHECKING:
    from wordtui.store.store import Store

MAX_JOBS = 256
_LIST_KEY = "wordtui.list"


def usable_cores() -> int:
    usable = getattr(os, "sched_getaffinity", None)
    return min(len(usable(0)) if usable else os.cpu_count() or 1, MAX_JOBS)


def combine_options(*decorators: Callable[[Any], Any]) -> Callable[[Any], Any]:
    """One decorator that applies all the given click options, in the order listed."""
    return lambda command: reduce(lambda decorated, decorator: decorator(decorated), reversed(decorators), command)


def _remember(context: click.Context, parameter: click.Parameter, value: str | None) -> None:
    if value is not None:
        context.meta.setdefault(_LIST_KEY, {})[parameter.name] = value


_list_option = partial(click.option, expose_value=False, callback=_remember)
# These count wherever they stand on the command line, so commands call chosen_lexicon() instead of taking arguments.
words_option = combine_options(
    _list_option(
        "--words",
        metavar="FILE",
        type=click.Path(readable=False),
        help="A word list to use in place of the bundled one.",
    ),
    _list_option("--column", metavar="NAME|N", help="The list's column of words, counted from 1; or all."),
    _list_option("--encoding", metavar="NAME", help="The list's encoding, such as windows-1250."),
    _list_option(
        "--accents", type=click.Choice(["keep", "fold"]), help="Whether the list's accented letters are their own."
    ),
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print one JSON object per line.")
seed_option = click.option("--seed", type=int, metavar="N", help="The same seed gives the same result.")
daily_option = click.option("--daily", is_flag=True, help="Today's puzzle, the same for everyone.")
count_option = click.option("--count", type=click.IntRange(min=1), default=1, metavar="N", help="How many to deal.")
trace_option = click.option("--trace", "--json", "trace", is_flag=True, help="Print each step as a line of JSON.")
time_option = click.option(
    "--time", "seconds", type=click.IntRange(0, MAX_SECONDS), metavar="SECONDS", help="Time allowed; 0 is untimed."
)


def chosen_lexicon(store: "Store | None" = None, *, tell_notes: bool = True) -> Lexicon:
    """Load the word list given with --words, or else the player's default. Prints its warnings if `tell_notes`."""
    path = _list_options().get("words")
    lexicon = _default_lexicon(store) if path is None else load_lexicon(as_chosen(ListSource(path)))
    for note in lexicon.notes if tell_notes else ():
        tell(f"wordtui: {note}")
    return lexicon


def as_chosen(source: ListSource) -> ListSource:
    """A copy of the source, with its settings overridden by any --column, --encoding and --accents flags."""
    from wordtui.text.encodings import checked_encoding

    given = _list_options()
    if "column" in given and not given["column"].strip():
        raise InputError("--column is empty. Expected a column's title, or its number from 1.")
    return ListSource(
        source.path,
        given.get("column", source.column),
        checked_encoding(given["encoding"]) if "encoding" in given else source.encoding,
        Accents(given["accents"]) if "accents" in given else source.accents,
    )


def _list_options() -> dict[str, str]:
    given: dict[str, str] = click.get_current_context().meta.get(_LIST_KEY, {})
    return given


def chosen_day(daily: bool, seed: int | None) -> date | None:
    if daily and seed is not None:
        raise InputError("--daily and --seed each choose the puzzle: give only one of them.")
    return date.today() if daily else None


def _default_lexicon(store: "Store | None") -> Lexicon:
    saved = _saved_source(store)
    if not saved:
        if flag := next(iter(_list_options()), None):
            raise InputError(f"--{flag} says how to read a word list. Name one with --words FILE.")
        return load_lexicon()
    source = as_chosen(ListSource.parse(saved))
    try:
        return load_lexicon(source)
    except InputError as error:
        raise InputError(f"Your default word list: {error} `wordtui words --bundled` goes back to ours.") from None


def _saved_source(store: "Store | None") -> str:
    if store is not None:
        return store.settings.default_list
    if not has_store():
        return ""
    from wordtui.store.store import Store

    with Store() as opened:
        saved = opened.settings.default_list
        for notice in opened.take_notices() if opened.database.is_saving else ():
            tell(f"wordtui: {notice}")
        return saved
