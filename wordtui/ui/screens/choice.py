"""A screen that is a short list of things to do."""

from collections.abc import Callable
from typing import NamedTuple

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Center, Middle
from textual.content import Content
from textual.screen import Screen

from wordtui.text.messages import strip_controls
from wordtui.ui.layout import MUTED
from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.widgets.list_box import ListBox, TextRow

_TITLE_WIDTH = 19


class Choice(NamedTuple):
    """One entry of a menu."""

    title: str
    act: Callable[[], object]
    detail: str = ""  # beside the title
    blurb: str = ""  # under the list, while the cursor is here


Choices = list[Choice | TextRow]


class ChoiceScreen(BaseScreen):
    """A menu. A subclass supplies `choices`."""

    BINDINGS = [Binding("enter", "choose", "Choose")]
    DEFAULT_CSS = """
    ChoiceScreen Middle { width: 100%; height: 1fr; }
    ChoiceScreen ListBox { width: 62; }
    ChoiceScreen MessageLine { width: 62; height: 3; padding: 0 2; margin-top: 1; text-align: left; }
    """

    def __init__(self, first_row: int = 0) -> None:
        super().__init__()
        self._first_row = first_row
        self.rows = ListBox[Choice](_draw_choice, self._show_blurb, self.action_choose)

    def compose_body(self) -> ComposeResult:
        with Middle():
            yield from self.compose_header()
            yield Center(self.rows)
            yield Center(self.message)

    def compose_header(self) -> ComposeResult:
        yield from ()

    def choices(self) -> Choices:
        """The menu's entries, with any gaps between them. It is called afresh each time that the screen shows."""
        raise NotImplementedError

    def link(self, title: str, make_screen: Callable[[], Screen[None]], detail: str, blurb: str) -> Choice:
        """An entry that opens another screen."""
        return Choice(title, lambda: self.app.push_screen(make_screen()), detail, blurb)

    def on_mount(self) -> None:
        self.show_choices()
        self.rows.action_move(self._first_row)

    def on_screen_resume(self) -> None:
        self.show_choices()

    def action_choose(self) -> None:
        if choice := self.rows.selected:
            choice.act()

    def show_choices(self) -> None:
        choices = self.choices()
        self.rows.styles.height = len(choices)
        self.rows.show(choices, keep_place=True)

    def _show_blurb(self) -> None:
        self.message.say(more=self.rows.selected.blurb if self.rows.selected else "")
        self.refresh_bindings()


def _draw_choice(choice: Choice, _: int) -> Content:
    return Content.assemble(choice.title.ljust(_TITLE_WIDTH), (strip_controls(choice.detail), MUTED))
