"""The pause, which hides the puzzle."""

from collections.abc import Callable

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.widgets import Static

from wordtui.rounds.intents import Discard, Finish, Intent
from wordtui.ui.screens.choice import Choice, ChoiceScreen
from wordtui.ui.screens.confirm import DiscardScreen
from wordtui.ui.themes import ACCENT, MUTED
from wordtui.ui.widgets.list_box import TextRow


class PauseScreen(ChoiceScreen):
    EXPLANATION = "The clock is stopped. A round that you leave is kept, and the menu offers to resume it."
    BINDINGS = [
        Binding("space", "choose"),
        Binding("ctrl+f", "finish", "Finish", tooltip="Finish the round now"),
        Binding("d", "discard", "Discard", tooltip="Throw the round away, once you have confirmed it"),
        Binding("escape", "back", "Resume"),
    ]
    DEFAULT_CSS = """
    PauseScreen Static { text-align: center; margin-bottom: 1; }
    PauseScreen ListBox { width: 32; }
    """

    def __init__(self, heading: str, standing: str, act: Callable[[Intent], object], *, offer_finish: bool) -> None:
        super().__init__()
        self.title_bar.heading = heading
        self._standing, self._act, self._offer_finish = standing, act, offer_finish

    def compose_header(self) -> ComposeResult:
        yield Static(Content.assemble(("Paused\n", ACCENT), (self._standing, MUTED)))

    def choices(self) -> list[Choice | TextRow]:
        return [
            Choice("Resume", self.app.back),
            Choice("Finish and see the results", self.action_finish),
            Choice("Leave it for later", self.app.show_menu),
            Choice("Discard it", self.action_discard),
        ]

    def on_mount(self) -> None:
        self.show_choices()
        self.rows.action_move(self._offer_finish)

    def action_finish(self) -> None:
        self.app.back()
        self._act(Finish())

    def action_discard(self) -> None:
        self.app.push_screen(DiscardScreen(f"{self.title_bar.heading}, {self._standing}", self._discard))

    def _discard(self) -> None:
        self._act(Discard())
        self.app.show_menu()
