"""Each game's commands, in a module named as the game is.

A module's `play`, `deal`, `solve` and `inspect` become `wordtui GAME`, `wordtui deal GAME`, and so on. A game need have
none of them.
"""

from functools import partial
from importlib import import_module
from importlib.util import find_spec

import click

from wordtui.cli.lazy_group import Loaders
from wordtui.games import GAMES


def game_commands(verb: str) -> Loaders:
    """The loaders of every game's command of one kind."""
    return {(game,): partial(_load, game, verb) for game in GAMES}


def _load(game: str, verb: str) -> list[click.Command]:
    module = f"{__name__}.{game}"
    command = getattr(import_module(module), verb, None) if find_spec(module) else None
    return [command] if command else []
