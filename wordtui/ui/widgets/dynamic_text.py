"""Text that is drawn afresh for the room that it has."""

from collections.abc import Callable

from textual.content import Content
from textual.geometry import Size
from textual.widget import Widget


class DynamicText(Widget):
    """Call refresh() when what it shows has changed. Unlike Static.update, that does not lay the screen out again."""

    def __init__(self, draw: Callable[[Size], Content], id: str | None = None, classes: str | None = None) -> None:
        super().__init__(id=id, classes=classes)
        self._draw = draw

    def render(self) -> Content:
        return self._draw(self.size) if self.size.area else Content()
