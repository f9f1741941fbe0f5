"""Starting the full-screen app from a command."""

import gc
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import date
from typing import TYPE_CHECKING

import click

from wordtui.cli.options import chosen_lexicon
from wordtui.cli.output import tell
from wordtui.errors import InputError
from wordtui.rounds.setup import dealer_random

if TYPE_CHECKING:
    from wordtui.lexicon.lexicon import Lexicon
    from wordtui.profile import Profile
    from wordtui.rounds.round import AnyRound
    from wordtui.rounds.setup import Dealer
    from wordtui.ui.app import StartAction
    from wordtui.ui.screens.base import BaseScreen


def play_dealt(dealer: "Dealer", seed: int | None = None, daily: date | None = None) -> None:
    """Play a dealt round. The dealer also deals the rounds after it."""

    def prepare(profile: "Profile") -> "StartAction":
        round = dealer(profile.lexicon, dealer_random(seed, daily))
        return lambda app: app.start(round, dealer, daily)

    launch(prepare)


def play_given(make_round: Callable[["Lexicon"], "AnyRound"]) -> None:
    """Play a round on a puzzle that the user gave."""

    def prepare(profile: "Profile") -> "StartAction":
        round = make_round(profile.lexicon)
        return lambda app: app.start(round)

    launch(prepare)


def inspect_given(make_round: Callable[["Lexicon"], "AnyRound"]) -> None:
    def prepare(profile: "Profile") -> "StartAction":
        round = make_round(profile.lexicon)
        profile.check_not_in_play(round)
        return lambda app: app.inspect(round)

    launch(prepare)


def open_screen(make_screen: Callable[[], "BaseScreen"]) -> None:
    launch(lambda _: lambda app: app.show_only(make_screen()))


@contextmanager
def _starting_up() -> Iterator[None]:
    """Turn garbage collection off, which saves a sixth of the start-up time. The app turns it back on."""
    gc.disable()
    try:
        yield
    finally:
        gc.enable()


@_starting_up()
def launch(prepare: Callable[["Profile"], "StartAction"] | None = None) -> None:
    """Run the app. `prepare` runs before the screen is taken over, so that bad input gets its usual one line."""
    from wordtui.profile import Profile
    from wordtui.store.store import Store

    with Store() as store:
        profile = Profile(store, chosen_lexicon(store, tell_notes=False))
        for note in profile.lexicon.notes:
            profile.tell(note)
        opening = prepare(profile) if prepare else None
        if not (sys.stdin and sys.stdin.isatty() and sys.stdout and sys.stdout.isatty()):
            raise InputError("Playing needs a terminal. Without one, use `wordtui solve` or `wordtui deal`.")
        from wordtui.ui.terminal.running import run_in_terminal

        status = run_in_terminal(profile, opening)
        if store.database.damage:
            tell(f"wordtui: {store.database.damage}")
    if status:
        raise click.exceptions.Exit(status)
