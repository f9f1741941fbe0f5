"""From a command to the full screen."""

import gc
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import date
from pkgutil import resolve_name
from typing import TYPE_CHECKING

import click

from wordtui.cli.options import chosen_lexicon
from wordtui.cli.output import tell
from wordtui.errors import InputError
from wordtui.rounds.chance import dealer_random

if TYPE_CHECKING:
    from wordtui.lexicon.lexicon import Lexicon
    from wordtui.player import Dealer, Player
    from wordtui.rounds.round import AnyRound
    from wordtui.ui.app import Opening


def play_dealt(dealer: "Dealer", seed: int | None = None, daily: date | None = None) -> None:
    def prepare(player: "Player") -> "Opening":
        round = dealer(player.lexicon, dealer_random(seed, daily))
        return lambda app: app.start(round, dealer, daily)

    launch(prepare)


def play_given(make_round: Callable[["Lexicon"], "AnyRound"]) -> None:
    def prepare(player: "Player") -> "Opening":
        round = make_round(player.lexicon)
        return lambda app: app.start(round)

    launch(prepare)


def inspect_given(make_round: Callable[["Lexicon"], "AnyRound"]) -> None:
    def prepare(player: "Player") -> "Opening":
        round = make_round(player.lexicon)
        player.check_not_in_play(round)
        return lambda app: app.inspect(round)

    launch(prepare)


def open_screen(screen: str, *arguments: object) -> None:
    """The screen is named as "module:Class", so that a command need not import Textual to say which it wants."""
    launch(lambda _: lambda app: app.go(resolve_name(screen)(*arguments)))


@contextmanager
def _starting_up() -> Iterator[None]:
    """Starting makes little garbage, and looking for it takes a sixth of the time. The app turns this back on."""
    gc.disable()
    try:
        yield
    finally:
        gc.enable()


@_starting_up()
def launch(prepare: Callable[["Player"], "Opening"] | None = None) -> None:
    """`prepare` runs before the screen is taken over, so that bad input gets its one line like anywhere else."""
    from wordtui.player import Player
    from wordtui.store.store import Store

    with Store() as store:
        player = Player(store, chosen_lexicon(store, tell_notes=False))
        for note in player.lexicon.notes:
            player.tell(note)
        opening = prepare(player) if prepare else None
        if not (sys.stdin and sys.stdin.isatty() and sys.stdout and sys.stdout.isatty()):
            raise InputError("Playing needs a terminal. Without one, use `wordtui solve` or `wordtui deal`.")
        from wordtui.ui.terminal.running import run_in_terminal

        status = run_in_terminal(player, opening)
        if store.database.damage:
            tell(f"wordtui: {store.database.damage}")
    if status:
        raise click.exceptions.Exit(status)
