"""Text that may be longer than the screen."""

from textual.binding import Binding
from textual.containers import VerticalScroll
from textual.content import Content
from textual.widgets import Static


class TextPage(VerticalScroll, inherit_bindings=False):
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
