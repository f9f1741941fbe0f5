"""Each game's screens, in a folder named as the game is.

The folder has the modules `round` and `results`, and may have `inspector`. Each names its screen's class SCREEN.
"""

from collections.abc import Callable
from importlib import import_module
from importlib.util import find_spec
from typing import Literal

from textual.screen import Screen


def screen_of(game: str, module: Literal["round", "results", "inspector"]) -> Callable[..., Screen[None]]:
    """One of a game's screens. It is imported only now, to keep start-up short."""
    screen_class: Callable[..., Screen[None]] = import_module(f"{__name__}.{game}.{module}").SCREEN
    return screen_class


def has_inspector(game: str) -> bool:
    return find_spec(f"{__name__}.{game}.inspector") is not None
