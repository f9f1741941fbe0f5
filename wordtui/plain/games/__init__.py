"""Each game's wording in line mode, in a module named as the game is. The module names its LineGame as GAME."""

from importlib import import_module
from importlib.util import find_spec
from typing import Any

from wordtui.errors import InputError
from wordtui.games import setup_of
from wordtui.plain.game import LineGame


def line_game_of(game: str) -> type[LineGame[Any]]:
    module = f"{__name__}.{game}"
    if not find_spec(module):
        raise InputError(f"{setup_of(game).title} has no line mode. Play it without --plain.")
    line_game: type[LineGame[Any]] = import_module(module).GAME
    return line_game
