"""Each game's screens, in a folder named as the game is. The folder's `__init__` lists them as SCREENS."""

from collections.abc import Callable
from importlib import import_module
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    from wordtui.rounds.play import AnyPlay
    from wordtui.ui.inspector.screen import InspectorScreen
    from wordtui.ui.screens.results import ResultsScreen
    from wordtui.ui.screens.round import RoundScreen


class GameScreens(NamedTuple):
    """The functions that make a game's screens. Each imports its screen when it is called, to keep start-up short."""

    round: Callable[["AnyPlay"], "RoundScreen[Any]"]
    results: Callable[["AnyPlay"], "ResultsScreen[Any]"]
    # Takes a round, the word to open at, and whether the round was played.
    inspector: Callable[[Any, str | None, bool], "InspectorScreen[Any]"] | None = None


def screens_of(game: str) -> GameScreens:
    screens: GameScreens = import_module(f"{__name__}.{game}").SCREENS
    return screens
