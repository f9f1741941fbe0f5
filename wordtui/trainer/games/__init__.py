"""Subclasses of `Coaching` for particular games. The module `boggle` has BoggleCoaching."""

from importlib.util import find_spec
from pkgutil import resolve_name
from typing import Any

from wordtui.trainer.coaching import Coaching


def coaching_of(game: str) -> type[Coaching[Any]]:
    """A game's subclass of `Coaching`, or `Coaching` itself if it has none."""
    module = f"{__name__}.{game}"
    coaching: type[Coaching[Any]] = resolve_name(f"{module}:{game.title()}Coaching") if find_spec(module) else Coaching
    return coaching
