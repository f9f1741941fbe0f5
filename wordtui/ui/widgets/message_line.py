"""The message line, which answers whatever the player last did."""

from textual.content import Content
from textual.reactive import reactive
from textual.widget import Widget

from wordtui.text.messages import strip_controls
from wordtui.ui.layout import clipped
from wordtui.ui.themes import ACCENT, BAD, MUTED


class MessageLine(Widget):
    """A headline, and more in a quieter voice. It wraps where its screen gives it a second line."""

    DEFAULT_CSS = """
    MessageLine { height: 1; padding: 0 1; text-align: center; }
    """

    text = reactive(Content(), always_update=True)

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
