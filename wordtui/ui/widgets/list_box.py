"""A list with a cursor. Only the rows in view are drawn, so ten thousand cost no more than ten."""

from collections.abc import Callable, Sequence
from typing import Generic, NamedTuple, TypeVar

from textual import events
from textual.binding import Binding
from textual.content import Content
from textual.geometry import Region, Size
from textual.scroll_view import ScrollView
from textual.strip import Strip
from textual.visual import Visual

from wordtui.ui.layout import ACCENT, MUTED

T = TypeVar("T")

_MARGIN = 2  # the cursor's mark, which shows without colour


class TextRow(NamedTuple):
    """A row that the cursor passes over: a heading, a gap, or why the list is empty."""

    text: str = ""
    style: str = MUTED


class ListBox(ScrollView, Generic[T], can_focus=True, inherit_bindings=False):
    """A scrolling list of items, drawn by a function, with a cursor on one of them."""

    DEFAULT_CSS = """
    ListBox {
        overflow-x: hidden; overflow-y: auto; background: $background; text-wrap: nowrap; text-overflow: ellipsis;
    }
    """
    BINDINGS = [
        Binding("up", "move(-1)", "Up", show=False, key_display="↑ ↓", tooltip="Move through the list"),
        Binding("down", "move(1)", show=False),
        Binding("pageup", "page(-1)", show=False),
        Binding("pagedown", "page(1)", show=False),
        Binding("home", "jump(0)", show=False),
        Binding("end", "jump(-1)", show=False),
    ]

    def __init__(
        self,
        draw: Callable[[T, int], Content],
        moved: Callable[[], object] = lambda: None,
        chosen: Callable[[], object] = lambda: None,
        id: str | None = None,
    ) -> None:
        """`draw` gets an item and the width. `chosen` is called on a click on the row that has the cursor."""
        super().__init__(id=id)
        self._draw, self._moved, self._chosen = draw, moved, chosen
        self.items: Sequence[T | TextRow] = ()
        self._stops: list[int] = []
        self._stop = 0
        self.auto_links = False

    @property
    def selected(self) -> T | None:
        item = self.items[self._stops[self._stop]] if self._stops else None
        return None if isinstance(item, TextRow) else item

    def show(self, items: Sequence[T | TextRow], *, keep_place: bool = False) -> None:
        self.items = items
        self._stops = [index for index, item in enumerate(items) if not isinstance(item, TextRow)]
        self.virtual_size = Size(0, len(items))
        self._go_to(self._stop if keep_place else 0)
        self.refresh()

    def select(self, wanted: Callable[[T], bool]) -> None:
        for stop, item in enumerate(item for item in self.items if not isinstance(item, TextRow)):
            if wanted(item):
                self._go_to(stop)
                return

    def action_move(self, rows: int) -> None:
        self._go_to(self._stop + rows)

    def action_page(self, pages: int) -> None:
        self.action_move(pages * max(self.size.height - 1, 1))

    def action_jump(self, stop: int) -> None:
        self._go_to(stop % max(len(self._stops), 1))

    def on_click(self, event: events.Click) -> None:
        offset = event.get_content_offset(self)
        if offset is not None and (index := offset.y + self.scroll_offset.y) in self._stops:
            if index == self._stops[self._stop]:
                self._chosen()
            else:
                self._go_to(self._stops.index(index))

    def on_resize(self) -> None:
        self._scroll_to_cursor()

    def render_line(self, y: int) -> Strip:
        index, width = y + self.scroll_offset.y, self.scrollable_content_region.width
        if index >= len(self.items) or width <= _MARGIN + 1:
            return Strip.blank(width, self.visual_style.rich_style)
        line = self._line(index, width - _MARGIN - 1).truncate(width, ellipsis=True, pad=True)
        return Visual.to_strips(self, line, width, 1, self.visual_style)[0]

    def _line(self, index: int, width: int) -> Content:
        item = self.items[index]
        if isinstance(item, TextRow):
            return Content.styled(" " * _MARGIN + item.text, item.style)
        text = self._draw(item, width).truncate(width, ellipsis=True, pad=True)
        if index == self._stops[self._stop]:
            return Content.assemble(("▸ ", ACCENT), text, " ").stylize_before("bold on $surface")
        return text.pad_left(_MARGIN)

    def _go_to(self, stop: int) -> None:
        left, self._stop = self._stop, max(min(stop, len(self._stops) - 1), 0)
        self._scroll_to_cursor()
        for index in self._stops[left : left + 1] + self._stops[self._stop : self._stop + 1]:
            self.refresh_line(index)
        self._moved()

    def _scroll_to_cursor(self) -> None:
        """Scroll to the cursor with a row to spare on each side, so that a heading shows too."""
        if self.is_mounted and self.size.height:
            row = self._stops[self._stop] if self._stop else 0
            spare = self.size.height > 2
            self.scroll_to_region(Region(0, row - spare, 1, 1 + 2 * spare), animate=False, immediate=True, force=True)
