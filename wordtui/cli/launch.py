"""Starting a front end from a command: the full-screen app, or line mode if --plain was given."""

import gc
import os
import sys
from collections.abc import Callable
from typing import Any

import click

from wordtui.cli.options import chosen_day, is_plain
from wordtui.cli.output import is_terminal, warn
from wordtui.cli.store import playing_profile
from wordtui.errors import InputError
from wordtui.lexicon.lexicon import Lexicon
from wordtui.profile import Profile
from wordtui.rounds.round import AnyRound
from wordtui.rounds.setup import Dealer

Opening = Callable[[Any], object]  # what a front end does first; the two have only `play` in common

_NO_TERMINAL = "Playing needs a terminal. Without one, add --plain to play by lines, or use `wordtui solve`."


def play_dealt(dealer: Dealer, seed: int | None, daily: bool, *, is_own: bool = False) -> None:
    """Play a dealer's round. It deals the rounds after it too, unless it only gives a puzzle of the player's own."""
    day = chosen_day(daily, seed)

    def prepare(profile: Profile) -> Opening:
        round = profile.prepare_deal(dealer, seed, day)()
        return lambda app: app.play(lambda: profile.begin(round, day), None if is_own else dealer)

    launch(prepare)


def inspect_given(make_round: Callable[[Lexicon], AnyRound], **options: object) -> None:
    """Open the inspector on a puzzle that the user gave, with any options of the game's own."""

    def prepare(profile: Profile) -> Opening:
        round = make_round(profile.lexicon)
        profile.check_not_in_play(round)
        return lambda app: app.inspect(round, **options)

    _launch_full_screen(prepare)


def open_screen(name: str, *arguments: object) -> None:
    """Start the full-screen app on the screen of this name."""
    _launch_full_screen(lambda _: lambda app: app.open(name, *arguments))


def launch(prepare: Callable[[Profile], Opening] | None = None) -> None:
    """Run the chosen front end. `prepare` runs before it starts, so that bad input gets its usual one line."""
    if not is_plain():
        _launch_full_screen(prepare)
        return
    from wordtui.plain.round import LineApp

    with playing_profile() as profile:
        opening = prepare(profile) if prepare else LineApp.resume_or_start
        opening(LineApp(profile))


def _launch_full_screen(prepare: Callable[[Profile], Opening] | None) -> None:
    if is_plain():
        raise InputError("This command has no line mode. Its --help says what it can print.")
    gc.disable()  # which saves a sixth of the start-up time; the app turns it back on
    try:
        with playing_profile() as profile:
            opening = prepare(profile) if prepare else None
            if not (is_terminal(sys.stdin) and is_terminal(sys.stdout)):
                raise InputError(_NO_TERMINAL)
            os.environ.setdefault("TEXTUAL_FPS", "120")  # after a slow frame, Textual skips two before the next
            from wordtui.ui.terminal.running import run_in_terminal

            status = run_in_terminal(profile, opening)
            warn(profile.store.database.damage)
    finally:
        gc.enable()
    if status:
        raise click.exceptions.Exit(status)
