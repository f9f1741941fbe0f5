"""A line of tabs, one of them open."""

from collections.abc import Callable, Sequence

from textual import events
from textual.binding import Binding
from textual.content import Content
from textual.widget import Widget

from wordtui.ui.layout import ACCENT, MUTED, justify


def tab_keys(description: str, tooltip: str) -> list[Binding]:
    """The keys that step through a screen's tabs."""
    forward = Binding("tab", "tab(1)", description, tooltip=tooltip)
    return [forward, Binding("right", "tab(1)"), Binding("shift+tab,left", "tab(-1)")]


class Tabs(Widget):
    """A line of tabs. The open one is in brackets, so that it shows without colour."""

    DEFAULT_CSS = """
    Tabs { height: 1; text-wrap: nowrap; text-overflow: ellipsis; }
    """

    def __init__(self, labels: Sequence[str], switched: Callable[[], object]) -> None:
        super().__init__()
        self.labels = labels
        self.index = 0
        self._switched = switched

    def step(self, by: int) -> None:
        self.open((self.index + by) % len(self.labels))

    def open(self, index: int) -> None:
        self.index = index
        self.refresh()
        self._switched()

    def on_click(self, event: events.Click) -> None:
        right = self.gutter.left
        for index, label in enumerate(self.labels):
            right += len(label) + 2
            if event.x < right:
                self.open(index)
                return

    def render(self) -> Content:
        tabs = Content.assemble(*(self._tab(index, label) for index, label in enumerate(self.labels)))
        key = Content.styled("tab", ACCENT)
        return justify(tabs, key, self.size.width) if len(tabs) + len(key) < self.size.width else tabs

    def _tab(self, index: int, label: str) -> tuple[str, str]:
        return (f"[{label}]", ACCENT) if index == self.index else (f" {label} ", MUTED)
