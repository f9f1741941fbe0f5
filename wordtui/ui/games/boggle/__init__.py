"""The screens of Boggle."""

from typing import TYPE_CHECKING

from wordtui.games.boggle.round import BoggleRound
from wordtui.rounds.play import Play
from wordtui.ui.games import GameScreens

if TYPE_CHECKING:
    from wordtui.ui.games.boggle.inspector import BoggleInspector
    from wordtui.ui.games.boggle.results import BoggleResults
    from wordtui.ui.games.boggle.round import BoggleScreen


def _round(play: Play[BoggleRound]) -> "BoggleScreen":
    from wordtui.ui.games.boggle.round import BoggleScreen

    return BoggleScreen(play)


def _results(play: Play[BoggleRound]) -> "BoggleResults":
    from wordtui.ui.games.boggle.results import BoggleResults

    return BoggleResults(play)


def _inspector(round: BoggleRound, word: str | None, was_played: bool) -> "BoggleInspector":
    from wordtui.ui.games.boggle.inspector import BoggleInspector

    return BoggleInspector(round, word, was_played=was_played)


SCREENS = GameScreens(_round, _results, _inspector)
