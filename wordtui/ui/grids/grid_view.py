"""The widget that shows a grid: centred, as large as there is room for, and scrolling with the cursor."""

from dataclasses import dataclass
from itertools import groupby
from operator import itemgetter
from typing import ClassVar

from rich.segment import Segment
from rich.style import Style
from textual import events
from textual.geometry import Offset, Region, Size
from textual.message import Message
from textual.scroll_view import ScrollView
from textual.strip import Strip

from wordtui.grids.grid import Cell
from wordtui.ui.grids.cell_drawing import Line, Span
from wordtui.ui.grids.grid_model import COMPACT, MAX_HEAT, GridModel, LetterStyle, Scale, scale_to_fit
from wordtui.ui.grids.grid_renderer import GridRenderer

_BACKGROUNDS = (
    "page",
    "paper",
    "tile",
    "lit",
    "lit-tile",
    "related",
    "cursor",
    *(f"heat-{heat}" for heat in range(1, MAX_HEAT + 1)),
)
_INKS = (*LetterStyle, "rule", "outline", "bar", "block", "hatch", "shade", "number", "value", "note")
_CELLS_IN_VIEW_AROUND_CURSOR = 3
_MAX_KEPT_STRIPS = 1_000


class GridView(ScrollView, can_focus=False):
    """Shows a GridModel, and reports clicks on its cells."""

    COMPONENT_CLASSES: ClassVar[set[str]] = {f"grid--{name}" for name in (*_BACKGROUNDS, *_INKS)}
    ALLOW_SELECT = False
    DEFAULT_CSS = """
    GridView {
        width: 1fr;
        height: 1fr;
        overflow: auto auto;
        scrollbar-size: 1 1;

        & > .grid--paper { background: $foreground 5%; }
        & > .grid--tile { background: $foreground 14%; }
        & > .grid--lit { background: $accent 22%; }
        & > .grid--lit-tile { background: $accent 36%; }
        & > .grid--related { background: $accent 11%; }
        & > .grid--heat-1 { background: $accent 8%; }
        & > .grid--heat-2 { background: $accent 16%; }
        & > .grid--heat-3 { background: $accent 26%; }
        & > .grid--heat-4 { background: $accent 38%; }
        & > .grid--cursor { color: $accent; background: $background; text-style: bold reverse; }

        & > .grid--rule { color: $foreground 35%; }
        & > .grid--outline { color: $accent; }
        & > .grid--bar { color: $foreground; }
        & > .grid--hatch { color: $foreground 22%; }
        & > .grid--block { color: $foreground 35%; }
        & > .grid--shade { color: $foreground 35%; }
        & > .grid--number { color: $foreground 65%; }
        & > .grid--value { color: $text-accent; }
        & > .grid--note { color: $foreground 45%; }

        & > .grid--plain { color: $foreground; text-style: bold; }
        & > .grid--given { color: $foreground; text-style: bold; }
        & > .grid--pencil { color: $foreground 70%; text-style: italic; }
        & > .grid--right { color: $text-success; text-style: bold; }
        & > .grid--wrong { color: $text-error; text-style: bold; }
        & > .grid--revealed { color: $text-warning; }
        & > .grid--stressed { color: $text-accent; text-style: bold; }
    }
    """

    @dataclass
    class Clicked(Message):
        cell: Cell

    def __init__(self, model: GridModel, *, id: str | None = None) -> None:
        super().__init__(id=id)
        self._renderer = GridRenderer(model, COMPACT)
        self._styles_by_name: dict[tuple[str, str, bool], Style] = {}
        self._strips: dict[Line, Strip] = {}
        self._lines: dict[int, Line] = {}  # those of the drawing that have been in view, by their numbers

    @property
    def model(self) -> GridModel:
        return self._renderer.model

    @property
    def scale(self) -> Scale:
        return self._renderer.scale

    def show(self, model: GridModel) -> None:
        room = self.outer_size.region.shrink(self.styles.gutter).size  # as it would be with no scroll bars
        shown, self._lines = self._lines, {}
        self._renderer = GridRenderer(model, scale_to_fit(model, *room))
        if (size := Size(*self.scale.size(model))) != self.virtual_size:
            self.virtual_size = size
            self.refresh()
        self._follow_cursor()
        self._refresh_changed(shown)

    def _refresh_changed(self, shown: dict[int, Line]) -> None:
        """Repaint only the lines that differ from those shown, since painting costs far more than comparing."""
        top, (width, height) = self._origin.y, self.size
        in_view = range(max(top, 0), min(top + height, self.virtual_size.height))
        if changed := [number for number in in_view if self._line(number) != shown.get(number)]:
            self.refresh(*(Region(0, number - top, width, 1) for number in changed))

    def _line(self, number: int) -> Line:
        if number not in self._lines:
            self._lines[number] = self._renderer.line(number)
        return self._lines[number]

    def on_resize(self) -> None:
        self.show(self.model)
        self.call_after_refresh(self._follow_cursor)  # the scroll bars' room is known only then

    def on_click(self, event: events.Click) -> None:
        offset = event.get_content_offset(self)
        if offset is not None and (cell := self.scale.cell_at(*(offset + self._origin))) in self.model.squares:
            self.post_message(self.Clicked(cell))

    def notify_style_update(self) -> None:
        super().notify_style_update()
        self._styles_by_name, self._strips = {}, {}

    def render_line(self, y: int) -> Strip:
        left, top = self._origin
        width, page = self.size.width, self._style(Span(""))
        if not 0 <= top + y < self.virtual_size.height:
            return Strip.blank(width, page)
        line = Span(" " * -left), *self._line(top + y)
        return self._strip(line).crop_extend(max(left, 0), max(left, 0) + width, page)

    def _strip(self, line: Line) -> Strip:
        if line not in self._strips:
            if len(self._strips) >= _MAX_KEPT_STRIPS:
                self._strips.clear()
            runs = groupby((span for span in line if span.text), key=itemgetter(1, 2, 3))
            texts = (Span("".join(span.text for span in spans), *style) for style, spans in runs)
            self._strips[line] = Strip(Segment(span.text, self._style(span)) for span in texts)
        return self._strips[line]

    @property
    def _origin(self) -> Offset:
        """The point of the drawing at the widget's top left: negative where there is room to centre it."""
        spare = self.scrollable_content_region.size - self.virtual_size
        return self.scroll_offset - Offset(spare.width // 2, spare.height // 2)

    def _follow_cursor(self) -> None:
        followed = self.model.cursor or next(iter(self.model.highlighted), None)
        if followed and self.size:
            columns, lines = (pitch * _CELLS_IN_VIEW_AROUND_CURSOR for pitch in self.scale.pitch)
            cell = Region(*self.scale.corner(followed), *self.scale.pitch)
            room = self.scrollable_content_region.size
            columns, lines = min(columns, room.width // 3), min(lines, room.height // 3)
            self.scroll_to_region(cell.grow((lines, columns, lines, columns)), animate=False, immediate=True)

    def _style(self, span: Span) -> Style:
        key = span.ink, span.background, span.underlined
        if key not in self._styles_by_name:
            self._styles_by_name[key] = self._blend(span.ink, span.background) + Style(underline=span.underlined)
        return self._styles_by_name[key]

    def _blend(self, ink: str, background: str) -> Style:
        behind = self.get_component_rich_style(f"grid--{background}")
        if background == "cursor":  # reversed, so that it shows with any number of colours
            return behind
        if ink in _BACKGROUNDS:  # the edge of a solid tile
            ground = self.get_component_rich_style(f"grid--{ink}")
            return Style(color=ground.color if ground.reverse else ground.bgcolor) + behind.background_style
        return self.get_component_rich_style(f"grid--{ink}") + behind.background_style
