"""The screens of addagrams."""

from typing import TYPE_CHECKING

from wordtui.games.addagram.round import AddagramRound
from wordtui.rounds.play import Play
from wordtui.ui.games import GameScreens

if TYPE_CHECKING:
    from wordtui.ui.games.addagram.results import AddagramResults
    from wordtui.ui.games.addagram.round import AddagramScreen


def _round(play: Play[AddagramRound]) -> "AddagramScreen":
    from wordtui.ui.games.addagram.round import AddagramScreen

    return AddagramScreen(play)


def _results(play: Play[AddagramRound]) -> "AddagramResults":
    from wordtui.ui.games.addagram.results import AddagramResults

    return AddagramResults(play)


SCREENS = GameScreens(_round, _results)
