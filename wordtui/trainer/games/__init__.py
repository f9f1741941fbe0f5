"""The coaching that is particular to a game, in a module named as the game is. The module names its class COACHING."""

from importlib import import_module
from importlib.util import find_spec
from typing import Any

from wordtui.trainer.coaching import Coaching


def coaching_of(game: str) -> type[Coaching[Any]]:
    """A game's own kind of coaching, or the general kind if it has none."""
    module = f"{__name__}.{game}"
    coaching: type[Coaching[Any]] = import_module(module).COACHING if find_spec(module) else Coaching
    return coaching
