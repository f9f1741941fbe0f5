"""The screens of crossword fills."""

from typing import TYPE_CHECKING

from wordtui.games.fill.round import FillRound
from wordtui.rounds.play import Play
from wordtui.ui.games import GameScreens

if TYPE_CHECKING:
    from wordtui.ui.games.fill.inspector import FillInspector
    from wordtui.ui.games.fill.results import FillResults
    from wordtui.ui.games.fill.round import FillScreen


def _round(play: Play[FillRound]) -> "FillScreen":
    from wordtui.ui.games.fill.round import FillScreen

    return FillScreen(play)


def _results(play: Play[FillRound]) -> "FillResults":
    from wordtui.ui.games.fill.results import FillResults

    return FillResults(play)


def _inspector(round: FillRound, word: str | None, was_played: bool) -> "FillInspector":
    from wordtui.ui.games.fill.inspector import FillInspector

    return FillInspector(round, word, was_played=was_played)


SCREENS = GameScreens(_round, _results, _inspector)
