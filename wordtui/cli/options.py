"""The options that several commands share, and the word list that they choose."""

import os
from collections.abc import Callable, Iterable, Iterator
from datetime import date
from functools import partial, reduce
from random import Random
from typing import TYPE_CHECKING, Any, TypeVar

import click

from wordtui.cli.output import warn
from wordtui.errors import InputError
from wordtui.home import has_store
from wordtui.lexicon.lexicon import Lexicon, Tier
from wordtui.lexicon.list_source import Accents, ListSource
from wordtui.lexicon.loading import load_lexicon
from wordtui.rounds.clock import MAX_SECONDS
from wordtui.rounds.rivals import MOST_RIVALS, RIVAL_LEVELS
from wordtui.rounds.setup import dealer_random

if TYPE_CHECKING:
    from wordtui.store.store import Store

T = TypeVar("T")

MAX_JOBS = 256
FILE = click.Path(readable=False, allow_dash=True)  # its reader has the clearer errors

_LIST_KEY, _PLAIN_KEY = "wordtui.list", "wordtui.plain"


def usable_cores() -> int:
    usable = getattr(os, "sched_getaffinity", None)
    return min(len(usable(0)) if usable else os.cpu_count() or 1, MAX_JOBS)


def combine_options(*decorators: Callable[[Any], Any]) -> Callable[[Any], Any]:
    """One decorator that applies all the given click options, in the order listed."""
    return lambda command: reduce(lambda decorated, decorator: decorator(decorated), reversed(decorators), command)


def choice_of(values: Iterable[str]) -> "click.Choice[str]":
    """The values of a StrEnum as an option's choices. Given the enum itself, click would offer its members' names."""
    return click.Choice([str(value) for value in values])


def _remember(context: click.Context, parameter: click.Parameter, value: str | None) -> None:
    if value is not None:
        context.meta.setdefault(_LIST_KEY, {})[parameter.name] = value


_list_option = partial(click.option, expose_value=False, callback=_remember)
# These count wherever they stand on the command line, so commands call chosen_lexicon() instead of taking arguments.
words_option = combine_options(
    _list_option("--words", metavar="FILE", type=FILE, help="A word list to use in place of the bundled one."),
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
tier_option = click.option("--tier", type=choice_of(Tier), help="Use no word rarer than this.")
time_option = click.option(
    "--time", "seconds", type=click.IntRange(0, MAX_SECONDS), metavar="SECONDS", help="Time allowed; 0 is untimed."
)


def _check_rivals(_: click.Context, __: click.Parameter, levels: tuple[str, ...]) -> tuple[str, ...]:
    if len(levels) > MOST_RIVALS:
        raise InputError(f"That is {len(levels)} rivals. Expected at most {MOST_RIVALS}.")
    return levels


rival_option = click.option(
    "--rival",
    "rivals",
    type=click.Choice(RIVAL_LEVELS),
    multiple=True,
    callback=_check_rivals,
    help="Add a computer player.",
)


def _remember_plain(context: click.Context, _: click.Parameter, is_given: bool) -> None:
    if is_given:
        context.meta[_PLAIN_KEY] = True


# It counts wherever it stands on the command line, so commands call is_plain() instead of taking an argument.
PLAIN_OPTION = click.Option(
    ["--plain"],
    is_flag=True,
    expose_value=False,
    callback=_remember_plain,
    help="Play by lines of text, for screen readers and scripts.",
)


def is_plain() -> bool:
    """Whether --plain was given."""
    return _PLAIN_KEY in click.get_current_context().meta


def chosen_lexicon(store: "Store | None" = None, *, tell_notes: bool = True) -> Lexicon:
    """Load the word list given with --words, or else the player's default. Prints its warnings if `tell_notes`."""
    path = _list_options().get("words")
    lexicon = _default_lexicon(store) if path is None else load_lexicon(as_chosen(ListSource(path)))
    warn(*lexicon.notes if tell_notes else ())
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


def dealt_rounds(dealer: Callable[[Lexicon, Random], T], seed: int | None, daily: bool, count: int) -> Iterator[T]:
    """The rounds that a `deal` command's options ask for."""
    rng, lexicon = dealer_random(seed, chosen_day(daily, seed)), chosen_lexicon()
    return (dealer(lexicon, rng) for _ in range(count))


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
        warn(*opened.take_notices() if opened.database.is_saving else ())
        return saved
