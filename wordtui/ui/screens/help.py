"""What F1 shows: the screen's own explanation, and every key that works on it."""

from inspect import cleandoc

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import VerticalScroll
from textual.content import Content
from textual.widgets import Static

from wordtui.ui.layout import NEW_LINE
from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.themes import ACCENT
from wordtui.ui.widgets.key_bar import bindings_by_action


class _Page(VerticalScroll, inherit_bindings=False):
    BINDINGS = [
        Binding("down", "scroll_down", "Scroll", key_display="↑↓"),
        Binding("up", "scroll_up"),
        Binding("pagedown,space", "page_down"),
        Binding("pageup", "page_up"),
    ]


class HelpScreen(BaseScreen):
    BINDINGS = [Binding("f1,ctrl+g", "back")]
    DEFAULT_CSS = """
    HelpScreen _Page { margin: 1 0; padding: 0 2; align-horizontal: center; }
    HelpScreen Static { max-width: 84; }
    """

    def __init__(self, about: BaseScreen) -> None:
        super().__init__()
        self.title_bar.heading = f"Help: {about.title_bar.heading}"
        paragraphs = [" ".join(paragraph.split()) for paragraph in cleandoc(about.EXPLANATION).split("\n\n")]
        self._text = Content("\n\n".join([*filter(None, paragraphs), ""])) + _keys(about)

    def compose_body(self) -> ComposeResult:
        yield _Page(Static(self._text))


def _keys(screen: BaseScreen) -> Content:
    rows = [
        (" or ".join(map(screen.app.get_key_display, bindings)), bindings[0].tooltip or bindings[0].description)
        for bindings in bindings_by_action(screen)
    ]
    width = max(len(keys) for keys, _ in rows) + 2
    return NEW_LINE.join(Content.assemble((keys.ljust(width), ACCENT), meaning) for keys, meaning in rows)
