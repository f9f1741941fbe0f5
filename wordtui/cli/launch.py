"""Starting a front end from a command: the full-screen app, or line mode if --plain was given."""

import gc
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import date
from typing import TYPE_CHECKING, Any

import click

from wordtui.cli.options import chosen_lexicon
from wordtui.cli.output import tell
from wordtui.cli.streams import is_terminal
from wordtui.errors import InputError

if TYPE_CHECKING:
    from wordtui.lexicon.lexicon import Lexicon
    from wordtui.profile import Profile
    from wordtui.rounds.round import AnyRound
    from wordtui.rounds.setup import Dealer
    from wordtui.ui.app import StartAction
    from wordtui.ui.screens.base import BaseScreen

# What a front end does first. It may use only what both have, which is `play`.
Opening = Callable[[Any], object]

_PLAIN_KEY = "wordtui.plain"
_NO_TERMINAL = "Playing needs a terminal. Without one, add --plain to play by lines, or use `wordtui solve`."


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


def play_dealt(dealer: "Dealer", seed: int | None = None, daily: date | None = None) -> None:
    """Play a dealt round. The dealer also deals the rounds after it."""

    def prepare(profile: "Profile") -> Opening:
        round = profile.prepare_deal(dealer, seed, daily)()
        return lambda app: app.play(lambda: profile.begin(round, daily), dealer)

    launch(prepare)


def play_given(make_round: Callable[["Lexicon"], "AnyRound"]) -> None:
    """Play a round on a puzzle that the user gave."""

    def prepare(profile: "Profile") -> Opening:
        round = make_round(profile.lexicon)
        return lambda app: app.play(lambda: profile.begin(round))

    launch(prepare)


def inspect_given(make_round: Callable[["Lexicon"], "AnyRound"]) -> None:
    def prepare(profile: "Profile") -> "StartAction":
        round = make_round(profile.lexicon)
        profile.check_not_in_play(round)
        return lambda app: app.inspect(round)

    _launch_full_screen(prepare)


def open_screen(make_screen: Callable[[], "BaseScreen"]) -> None:
    _launch_full_screen(lambda _: lambda app: app.show_only(make_screen()))


def launch(prepare: Callable[["Profile"], Opening] | None = None) -> None:
    """Run the chosen front end. `prepare` runs before it starts, so that bad input gets its usual one line."""
    if not is_plain():
        _launch_full_screen(prepare)
        return
    from wordtui.plain.app import LineApp

    with opened_profile() as profile:
        opening = prepare(profile) if prepare else LineApp.resume_or_start
        opening(LineApp(profile))


@contextmanager
def opened_profile() -> Iterator["Profile"]:
    """The player's profile, with the chosen word list, for as long as a front end runs."""
    from wordtui.cli.store import tell_if_waiting
    from wordtui.profile import Profile
    from wordtui.store.store import Store

    store = Store()
    try:
        profile = Profile(store, chosen_lexicon(store, tell_notes=False))
        profile.tell(profile.lexicon.brief_note)
        yield profile
    finally:
        store.close()
        tell_if_waiting(store)


@contextmanager
def _starting_up() -> Iterator[None]:
    """Turn garbage collection off, which saves a sixth of the start-up time. The app turns it back on."""
    gc.disable()
    try:
        yield
    finally:
        gc.enable()


@_starting_up()
def _launch_full_screen(prepare: Callable[["Profile"], "StartAction"] | None) -> None:
    if is_plain():
        raise InputError("This command has no line mode. Its --help says what it can print.")
    with opened_profile() as profile:
        opening = prepare(profile) if prepare else None
        if not (is_terminal(sys.stdin) and is_terminal(sys.stdout)):
            raise InputError(_NO_TERMINAL)
        from wordtui.ui.terminal.running import run_in_terminal

        status = run_in_terminal(profile, opening)
        if damage := profile.store.database.damage:
            tell(f"wordtui: {damage}")
    if status:
        raise click.exceptions.Exit(status)
