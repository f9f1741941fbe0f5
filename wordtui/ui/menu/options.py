"""A game's options, which are kept for next time."""

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Center, Middle
from textual.content import Content

from wordtui.rounds.setup import GameSetup, Option
from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.themes import ACCENT, MUTED
from wordtui.ui.widgets.list_box import ListBox, TextRow
from wordtui.ui.widgets.text import MessageLine

_LABEL_WIDTH = 14
_MOST_SPACED_OPTIONS = 7


class OptionsScreen(BaseScreen):
    EXPLANATION = "These options are kept for next time. A daily puzzle ignores them, so that it is the same for all."
    BINDINGS = [
        Binding("enter", "play", "Play"),
        Binding("right", "change(1)", "Change", key_display="←→"),
        Binding("space", "change(1)"),
        Binding("left", "change(-1)"),
    ]
    DEFAULT_CSS = """
    OptionsScreen Middle { width: 100%; height: 1fr; }
    OptionsScreen ListBox { width: 78; height: 13; }
    OptionsScreen.-tall ListBox { height: 21; }
    OptionsScreen MessageLine { width: 78; height: 2; padding: 0 2; text-align: left; }
    """

    def __init__(self, setup: GameSetup) -> None:
        super().__init__()
        self.title_bar.heading = f"{setup.title}: options"
        self._setup = setup
        self._chosen = self.profile.options_for(setup)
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
            self.profile.save_options(self._setup, self._chosen)
            self._show_options()

    def action_play(self) -> None:
        self.app.deal(self._setup.dealer(dict(self._chosen)))

    def _show_options(self) -> None:
        options = [option for option in self._setup.options if option.applies(self._chosen)]
        gap: list[Option | TextRow] = [TextRow()] * (
            self.has_class("-tall") or len(self._setup.options) <= _MOST_SPACED_OPTIONS
        )
        self._rows.show([row for option in options for row in [option, *gap]], keep_place=True)

    def _show_note(self) -> None:
        self._note.say(more=self._rows.selected.note if self._rows.selected else "")

    def _draw(self, option: Option, _: int) -> Content:
        choices = [
            (f"[{name}]", ACCENT) if value == self._chosen[option.name] else (f" {name} ", MUTED)
            for value, name in option.choices.items()
        ]
        return Content.assemble(option.label.ljust(_LABEL_WIDTH), *choices)
