"""The widgets that show text: drawn to fit, as a page that scrolls, or as a line that answers the player."""

from collections.abc import Callable
from itertools import zip_longest

from rich.segment import Segment
from textual.binding import Binding
from textual.containers import VerticalScroll
from textual.content import Content
from textual.geometry import Region, Size
from textual.reactive import reactive
from textual.strip import Strip
from textual.widget import Widget
from textual.widgets import Static

from wordtui.rounds.remarks import Kind, Remark
from wordtui.text.messages import strip_controls
from wordtui.ui.layout import ACCENT, BAD, MUTED, clipped, wrapped


class DynamicText(Widget):
    """Text that a function draws for the widget's size. Call refresh() when it changes; that needs no layout."""

    def __init__(self, draw: Callable[[Size], Content], id: str | None = None, classes: str | None = None) -> None:
        super().__init__(id=id, classes=classes)
        self._draw = draw
        self.auto_links = False  # it has none, and looking for them costs a tenth of each repaint

    def render(self) -> Content:
        return self._draw(self.size) if self.size.area else Content()


class TextPanel(Widget):
    """Lines that a function draws, like `DynamicText`, for text that changes with each key. Call redraw() when it does.

    It paints only the lines that have changed, and skips Textual's layout of text, so it cannot be aligned by CSS.
    """

    def __init__(self, draw: Callable[[Size], Content], id: str | None = None) -> None:
        super().__init__(id=id)
        self._draw = draw
        self._lines: list[Content] = []

    def redraw(self) -> None:
        width = self.size.width
        drawn = self._draw(self.size).split(allow_blank=True) if self.size.area else []
        fitted = [part for line in drawn for part in (wrapped(line, width) if line.cell_length > width else [line])]
        pairs, self._lines = zip_longest(self._lines, fitted, fillvalue=Content()), fitted
        if changed := [y for y, (old, new) in enumerate(pairs) if not old.is_same(new)]:
            self.refresh(*(Region(0, y, width, 1) for y in changed))

    def on_resize(self) -> None:
        self.redraw()

    def render_line(self, y: int) -> Strip:
        base = self.visual_style
        runs = self._lines[y].render(base, end="") if y < len(self._lines) else ()
        strip = Strip(Segment(text, style.rich_style) for text, style in runs)
        return strip.adjust_cell_length(self.size.width, base.rich_style)


class TextPage(VerticalScroll, inherit_bindings=False):
    """A page of text that scrolls if it is longer than the screen."""

    BINDINGS = [
        Binding("down", "scroll_down", "Scroll", key_display="↑↓"),
        Binding("up", "scroll_up"),
        Binding("pagedown,space", "page_down"),
        Binding("pageup", "page_up"),
    ]
    DEFAULT_CSS = """
    TextPage { margin: 1 0; padding: 0 2; align-horizontal: center; }
    TextPage Static { max-width: 84; }
    """

    def __init__(self, text: Content) -> None:
        super().__init__(Static(text))


class MessageLine(Widget):
    """The answer to whatever the player last did: a headline, and more in a muted style."""

    DEFAULT_CSS = """
    MessageLine { height: 1; padding: 0 1; text-align: center; }
    """

    text = reactive(Content(), always_update=True)

    def show(self, remark: Remark) -> None:
        """Show a remark in the style of its kind. News is passed over, since the view shows it."""
        if remark.kind is not Kind.NEWS:
            {Kind.RIGHT: self.good, Kind.WRONG: self.bad}.get(remark.kind, self.say)(remark.headline, remark.more)

    def good(self, headline: str, more: str = "") -> None:
        self._show(f"✓ {headline}", ACCENT, more)

    def bad(self, headline: str, more: str = "") -> None:
        self._show(f"✗ {headline}", BAD, more)

    def say(self, headline: str = "", more: str = "") -> None:
        self._show(headline, "", more)

    def render(self) -> Content:
        return clipped(self.text, self.size.width, self.size.height)

    def _show(self, headline: str, style: str, more: str) -> None:
        gap = "  " if headline and more else ""
        self.text = Content.assemble((strip_controls(headline), style), gap, (strip_controls(more), MUTED))
