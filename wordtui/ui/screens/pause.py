"""The pause, which hides the puzzle."""

from collections.abc import Callable
from typing import NamedTuple

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Center, Middle
from textual.content import Content
from textual.widgets import Static

from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.themes import ACCENT, MUTED
from wordtui.ui.widgets.rows import Rows


class _Choice(NamedTuple):
    text: str
    act: Callable[[], object]


class PauseScreen(BaseScreen):
    EXPLANATION = "The clock is stopped. A round that you leave is kept, and the menu offers to resume it."
    BINDINGS = [
        Binding("enter,space", "choose", "Choose"),
        Binding("ctrl+f", "finish", "Finish", tooltip="Finish the round now"),
        Binding("escape", "back", "Resume"),
    ]
    DEFAULT_CSS = """
    PauseScreen Middle { width: 100%; height: 1fr; }
    PauseScreen Static { text-align: center; margin-bottom: 1; }
    PauseScreen Rows { width: 36; height: 3; }
    """

    def __init__(self, heading: str, standing: str, finish: Callable[[], object], *, offer_finish: bool) -> None:
        super().__init__()
        self.title_bar.heading = heading
        self._standing, self._finish, self._offer_finish = standing, finish, offer_finish
        self._rows = Rows[_Choice](lambda choice, _: Content(choice.text), chosen=self.action_choose)

    def compose_body(self) -> ComposeResult:
        yield Middle(Static(Content.assemble(("Paused\n", ACCENT), (self._standing, MUTED))), Center(self._rows))

    def on_mount(self) -> None:
        finish = _Choice("Finish and see the results", self.action_finish)
        self._rows.show([_Choice("Resume", self.app.back), finish, _Choice("Leave it for later", self.app.show_menu)])
        if self._offer_finish:
            self._rows.select(lambda choice: choice is finish)

    def action_choose(self) -> None:
        if choice := self._rows.selected:
            choice.act()

    def action_finish(self) -> None:
        self.app.back()
        self._finish()
