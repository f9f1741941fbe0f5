"""What F1 shows: the screen's own explanation, and every key that works on it."""

from inspect import cleandoc
from textwrap import wrap

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content

from wordtui.ui.layout import ACCENT, NEW_LINE
from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.widgets.bars import bindings_by_action
from wordtui.ui.widgets.text import TextPage

_PAGE_WIDTH = 75  # in the smallest terminal


class HelpScreen(BaseScreen):
    BINDINGS = [Binding("f1,ctrl+g", "back")]

    def __init__(self, about: BaseScreen) -> None:
        super().__init__()
        self.title_bar.heading = f"Help: {about.title_bar.heading}"
        paragraphs = [" ".join(paragraph.split()) for paragraph in cleandoc(about.EXPLANATION).split("\n\n")]
        self._text = Content("\n\n".join([*filter(None, paragraphs), ""])) + _keys(about)

    def compose_body(self) -> ComposeResult:
        yield TextPage(self._text)


def _keys(screen: BaseScreen) -> Content:
    rows = [
        (" or ".join(map(screen.app.get_key_display, bindings)), bindings[0].tooltip or bindings[0].description)
        for bindings in bindings_by_action(screen)
    ]
    width = max(len(keys) for keys, _ in rows) + 2
    hanging = "\n" + " " * width
    return NEW_LINE.join(
        Content.assemble((keys.ljust(width), ACCENT), hanging.join(wrap(meaning, _PAGE_WIDTH - width)))
        for keys, meaning in rows
    )
