"""Subclasses of `Coaching` for particular games. Each is `COACHING` in the module with its game's name."""

from importlib import import_module
from importlib.util import find_spec
from typing import Any

from wordtui.trainer.coaching import Coaching


def coaching_of(game: str) -> type[Coaching[Any]]:
    """A game's subclass of `Coaching`, or `Coaching` itself if it has none."""
    module = f"{__name__}.{game}"
    coaching: type[Coaching[Any]] = import_module(module).COACHING if find_spec(module) else Coaching
    return coaching
