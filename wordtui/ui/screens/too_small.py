"""The notice that covers any screen while the terminal is too small for it."""

from textual import events
from textual.app import ComposeResult
from textual.content import Content
from textual.geometry import Size

from wordtui.ui.layout import MUTED
from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.screens.base_app import LEAST_SIZE
from wordtui.ui.widgets.text import DynamicText


class TooSmallScreen(BaseScreen):
    DEFAULT_CLASSES = "-too-small"
    DEFAULT_CSS = """
    TooSmallScreen DynamicText { content-align: center middle; text-align: center; }
    """

    def compose(self) -> ComposeResult:
        yield DynamicText(self._draw)

    def consume_key(self, key: events.Key) -> bool:
        return key.key not in ("ctrl+c", "ctrl+q", "ctrl+z")

    def _draw(self, size: Size) -> Content:
        return Content.assemble(
            (f"wordtui needs {LEAST_SIZE.width}×{LEAST_SIZE.height}\n", "bold"),
            (f"This terminal is too small, at {size.width}×{size.height}.\nPaused until it is larger.", MUTED),
        )
