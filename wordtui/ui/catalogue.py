"""What the app has to offer. Each screen is imported only when it is opened."""

from typing import NamedTuple


class GameScreens(NamedTuple):
    round: str
    results: str
    setup: str  # the Setup that deals the next round, when the last was not dealt in this run


class Place(NamedTuple):
    """A menu entry that opens a screen."""

    title: str
    blurb: str
    screen: str


GAME_SCREENS = {
    "boggle": GameScreens(
        "wordtui.ui.boggle.round:BoggleScreen",
        "wordtui.ui.boggle.results:BoggleResults",
        "wordtui.ui.boggle.setup:SETUP",
    ),
}

PLACES = (
    Place(
        "Code or board",
        "Play a code that was shared with you, or a Boggle board from your table.",
        "wordtui.ui.screens.given:GivenScreen",
    ),
    Place(
        "History",
        "Every round so far: look at its results again, or finish it.",
        "wordtui.ui.screens.history:HistoryScreen",
    ),
)
