"""The screen on which a player chooses how the cursor moves as they type in a grid."""

from textual.binding import Binding

from wordtui.grids.editor import GridEditor
from wordtui.grids.habits import USUAL_HABITS, Habits, WordEnd, save_habits
from wordtui.rounds.setup import Option
from wordtui.ui.screens.options import OptionsScreen

_OPTIONS = (
    Option(
        "at_word_end",
        "At a word's end",
        {WordEnd.STAY: "stay", WordEnd.FIRST_BLANK: "back to its first blank", WordEnd.NEXT_CLUE: "next clue"},
        USUAL_HABITS.at_word_end,
        "Where the cursor goes when you type the last letter of a word.",
    ),
    Option(
        "skips_filled",
        "Filled cells",
        {False: "type over them", True: "skip them"},
        USUAL_HABITS.skips_filled,
        "With skipping, you type only the missing letters. Start on a filled cell to type over a word.",
    ),
)


class HabitsScreen(OptionsScreen):
    HEADING = "Navigation in a grid"
    EXPLANATION = "These options are kept, and hold for crosswords and for crossword fills alike."
    BINDINGS = [Binding("enter,ctrl+n,f2", "back")]
    DEFAULT_CSS = """
    HabitsScreen ListBox, HabitsScreen.-tall ListBox { height: 5; }
    """

    def __init__(self, editor: GridEditor) -> None:
        super().__init__(_OPTIONS, editor.habits._asdict())
        self._editor = editor

    def save(self) -> None:
        self._editor.habits = Habits(**self.chosen)
        save_habits(self._editor.habits, self.profile.settings)
