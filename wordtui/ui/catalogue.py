"""What the app has to offer. Each screen is imported only when it is opened."""

from collections.abc import Callable
from typing import NamedTuple

from wordtui.player import Player
from wordtui.trainer.deck import Deck


class GameScreens(NamedTuple):
    round: str
    results: str
    setup: str  # the Setup that deals the next round, when the last was not dealt in this run
    inspector: str | None = None  # called as (round, word, was_played=…)


class Place(NamedTuple):
    """A menu entry that opens a screen."""

    title: str
    blurb: str
    screen: str
    detail: Callable[[Player], str] = lambda _: ""


GAME_SCREENS = {
    "boggle": GameScreens(
        "wordtui.ui.boggle.round:BoggleScreen",
        "wordtui.ui.boggle.results:BoggleResults",
        "wordtui.ui.boggle.setup:SETUP",
        "wordtui.ui.boggle.inspector:BoggleInspector",
    ),
    "fill": GameScreens(
        "wordtui.ui.fill.round:FillScreen",
        "wordtui.ui.fill.results:FillResults",
        "wordtui.ui.fill.setup:SETUP",
        "wordtui.ui.fill.inspector:FillInspector",
    ),
    "crossword": GameScreens(
        "wordtui.ui.crossword.clued.round:CluedScreen",
        "wordtui.ui.crossword.clued.results:CluedResults",
        "wordtui.ui.crossword.clued.setup:SETUP",
    ),
    "addagram": GameScreens(
        "wordtui.ui.addagram.round:AddagramScreen",
        "wordtui.ui.addagram.results:AddagramResults",
        "wordtui.ui.addagram.setup:SETUP",
    ),
}

PLACES = (
    Place(
        "Train",
        "Short drills on the words that you missed, each brought back just before you would forget it.",
        "wordtui.ui.trainer.home:TrainerScreen",
        lambda player: Deck(player).summary(),
    ),
    Place(
        "Statistics",
        "Your records and streaks, how you are coming on, and the kinds of word that you tend to miss.",
        "wordtui.ui.trainer.statistics:StatisticsScreen",
    ),
    Place(
        "Inspector",
        "Watch the solver search, step through it, and ask it why.",
        "wordtui.ui.inspector.chooser:InspectorChooser",
    ),
    Place(
        "Open a crossword",
        "Solve a .puz, .ipuz or .xd file. Your progress is kept, and the file is never changed.",
        "wordtui.ui.crossword.clued.picker:PickerScreen",
    ),
    Place(
        "Code or board",
        "Play a code that was shared with you, or a Boggle board from your table.",
        "wordtui.ui.screens.given:GivenScreen",
    ),
    Place(
        "History",
        "Every round so far: look at its results again, or finish it.",
        "wordtui.ui.trainer.statistics:HistoryScreen",
    ),
)
