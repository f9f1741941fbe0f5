"""The screen on which a player chooses how the cursor moves as they type in a grid."""

from collections.abc import Callable

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Center, Middle
from textual.content import Content

from wordtui.grids.habits import USUAL_HABITS, Habits, WordEnd
from wordtui.rounds.setup import Option
from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.themes import ACCENT, MUTED
from wordtui.ui.widgets.list_box import ListBox, TextRow
from wordtui.ui.widgets.text import MessageLine

_LABEL_WIDTH = 18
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


class HabitsScreen(BaseScreen):
    HEADING = "Navigation in a grid"
    EXPLANATION = "These options are kept, and hold for crosswords and for crossword fills alike."
    BINDINGS = [
        Binding("right", "change(1)", "Change", key_display="←→"),
        Binding("space", "change(1)"),
        Binding("left", "change(-1)"),
        Binding("enter,ctrl+n,f2", "back"),
    ]
    DEFAULT_CSS = """
    HabitsScreen Middle { width: 100%; height: 1fr; }
    HabitsScreen ListBox { width: 68; height: 5; }
    HabitsScreen MessageLine { width: 68; height: 2; padding: 0 2; text-align: left; }
    """

    def __init__(self, habits: Habits, changed: Callable[[Habits], None]) -> None:
        super().__init__()
        self._chosen, self._changed = habits._asdict(), changed
        self._note = MessageLine()
        self._rows = ListBox[Option](self._draw, self._show_note, lambda: self.action_change(1))

    def compose_body(self) -> ComposeResult:
        yield Middle(Center(self._rows), Center(self._note))

    def on_mount(self) -> None:
        self._show_options()

    def action_change(self, by: int) -> None:
        if option := self._rows.selected:
            values = list(option.choices)
            self._chosen[option.name] = values[(values.index(self._chosen[option.name]) + by) % len(values)]
            self._changed(Habits(**self._chosen))
            self._show_options()

    def _show_options(self) -> None:
        self._rows.show([row for option in _OPTIONS for row in (option, TextRow())], keep_place=True)

    def _show_note(self) -> None:
        self._note.say(more=self._rows.selected.note if self._rows.selected else "")

    def _draw(self, option: Option, _: int) -> Content:
        choices = [
            (f"[{name}]", ACCENT) if value == self._chosen[option.name] else (f" {name} ", MUTED)
            for value, name in option.choices.items()
        ]
        return Content.assemble(option.label.ljust(_LABEL_WIDTH), *choices)
