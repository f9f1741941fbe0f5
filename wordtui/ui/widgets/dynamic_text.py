"""Text that is drawn afresh for the room that it has."""

from collections.abc import Callable

from textual.content import Content
from textual.geometry import Size
from textual.widget import Widget


class DynamicText(Widget):
    """Text that a function draws for the widget's size. Call refresh() when it changes; that needs no layout."""

    def __init__(self, draw: Callable[[Size], Content], id: str | None = None, classes: str | None = None) -> None:
        super().__init__(id=id, classes=classes)
        self._draw = draw

    def render(self) -> Content:
        return self._draw(self.size) if self.size.area else Content()
