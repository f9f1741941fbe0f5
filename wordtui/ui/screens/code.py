"""A code that is too long for one line."""

from textual.app import ComposeResult
from textual.content import Content

from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.themes import MUTED
from wordtui.ui.widgets.text_page import TextPage

COPIED = "The code is copied, if your terminal allows it."


class CodeScreen(BaseScreen):
    HEADING = "Code"
    EXPLANATION = (
        'A code spells out a puzzle and its rules. "Code or board", in the menu, takes it with its line breaks.'
    )

    def __init__(self, command: str) -> None:
        super().__init__()
        self._command = command

    def compose_body(self) -> ComposeResult:
        yield TextPage(Content.assemble(self._command, (f"\n\n{COPIED}", MUTED)))
