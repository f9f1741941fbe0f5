"""The screens of crosswords with clues."""

from typing import TYPE_CHECKING

from wordtui.games.crossword.round import CrosswordRound
from wordtui.rounds.play import Play
from wordtui.ui.games import GameScreens

if TYPE_CHECKING:
    from wordtui.ui.games.crossword.results import CrosswordResults
    from wordtui.ui.games.crossword.round import CrosswordScreen


def _round(play: Play[CrosswordRound]) -> "CrosswordScreen":
    from wordtui.ui.games.crossword.round import CrosswordScreen

    return CrosswordScreen(play)


def _results(play: Play[CrosswordRound]) -> "CrosswordResults":
    from wordtui.ui.games.crossword.results import CrosswordResults

    return CrosswordResults(play)


SCREENS = GameScreens(_round, _results)
