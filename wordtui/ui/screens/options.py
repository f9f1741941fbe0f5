"""The base of every screen of options: a line for each, with its choices, and a note on the one selected."""

from collections.abc import Sequence

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Center, Middle
from textual.content import Content

from wordtui.rounds.setup import Option, OptionValues
from wordtui.ui.layout import ACCENT, MUTED
from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.widgets.list_box import ListBox, TextRow

_LEAST_LABEL_WIDTH = 14
_MOST_SPACED_OPTIONS = 7


class OptionsScreen(BaseScreen):
    """A screen on which ← and → change options. A subclass supplies `save`."""

    BINDINGS = [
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

    def __init__(self, options: Sequence[Option], chosen: OptionValues) -> None:
        super().__init__()
        self.chosen = dict(chosen)
        self._options = options
        self._label_width = max(_LEAST_LABEL_WIDTH, *(len(option.label) + 1 for option in options))
        self._rows = ListBox[Option](self._draw, self._show_note, lambda: self.action_change(1))

    def save(self) -> None:
        """Keep what is chosen. It is called after each change."""
        raise NotImplementedError

    def compose_body(self) -> ComposeResult:
        yield Middle(Center(self._rows), Center(self.message))

    def on_mount(self) -> None:
        self._show_options()

    def action_change(self, by: int) -> None:
        if option := self._rows.selected:
            values = list(option.choices)
            self.chosen[option.name] = values[(values.index(self.chosen[option.name]) + by) % len(values)]
            self.save()
            self._show_options()

    def _show_options(self) -> None:
        options = [option for option in self._options if option.applies(self.chosen)]
        is_spaced = self.has_class("-tall") or len(self._options) <= _MOST_SPACED_OPTIONS
        gap: list[Option | TextRow] = [TextRow()] if is_spaced else []
        self._rows.show([row for option in options for row in [option, *gap]], keep_place=True)

    def _show_note(self) -> None:
        self.message.say(more=self._rows.selected.note if self._rows.selected else "")

    def _draw(self, option: Option, _: int) -> Content:
        choices = [
            (f"[{name}]", ACCENT) if value == self.chosen[option.name] else (f" {name} ", MUTED)
            for value, name in option.choices.items()
        ]
        return Content.assemble(option.label.ljust(self._label_width), *choices)
