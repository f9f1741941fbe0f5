"""The question that is asked before a round is thrown away."""

from collections.abc import Callable

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.widgets import Static

from wordtui.errors import InputError
from wordtui.text.messages import strip_controls
from wordtui.ui.screens.choice import Choice, ChoiceScreen
from wordtui.ui.themes import ACCENT, MUTED
from wordtui.ui.widgets.list_box import TextRow


class DiscardScreen(ChoiceScreen):
    """The cursor starts on keeping the round, so that a stray Enter loses nothing."""

    HEADING = "Discard"
    EXPLANATION = "A discarded round leaves your history, records and rating for good. Cards that it made are kept."
    BINDINGS = [
        Binding("y", "discard", "Discard"),
        Binding("n", "back"),
        Binding("escape", "back", "Keep"),
    ]
    DEFAULT_CSS = """
    DiscardScreen Static { text-align: center; margin-bottom: 1; }
    DiscardScreen ListBox { width: 32; }
    """

    def __init__(self, description: str, discard: Callable[[], object]) -> None:
        super().__init__()
        self._description, self._discard = description, discard

    def compose_header(self) -> ComposeResult:
        yield Static(Content.assemble(("Discard this round?\n", ACCENT), (strip_controls(self._description), MUTED)))

    def choices(self) -> list[Choice | TextRow]:
        return [Choice("Keep it", self.app.back), Choice("Discard it for good", self.action_discard)]

    def action_discard(self) -> None:
        app = self.app
        app.back()
        try:
            self._discard()
        except InputError as error:
            app.tell_failure(error)
