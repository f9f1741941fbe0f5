"""A screen that asks for one line of text."""

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Center, Middle
from textual.content import Content
from textual.widgets import Input, Static

from wordtui.errors import InputError, NoAnswerError
from wordtui.text.messages import strip_controls
from wordtui.ui.screens.base import BaseScreen

_MAX_LENGTH = 5000


class _Field(Input):
    BINDINGS = [Binding("enter", "submit", "Go")]

    def on_paste(self, event: events.Paste) -> None:
        """Take every line of a paste. Input keeps only the first, and a pasted board has several."""
        event.prevent_default().stop()
        lines = event.text[:_MAX_LENGTH].strip().splitlines()
        self.insert_text_at_cursor(strip_controls("/".join(line.strip() for line in lines)))


class PromptScreen(BaseScreen):
    """A question with a text field. A subclass supplies QUESTION and `answer`."""

    QUESTION = ""
    HAS_TEXT_FIELD = True
    DEFAULT_CSS = """
    PromptScreen Middle { width: 100%; height: 1fr; }
    PromptScreen Static { width: 72; padding: 0 1; margin-bottom: 1; }
    PromptScreen Input, PromptScreen Input:focus { width: 72; border: round $accent; background: $background; }
    PromptScreen MessageLine { width: 72; height: 4; margin-top: 1; text-align: left; }
    """

    def __init__(self) -> None:
        super().__init__()

    def compose_body(self) -> ComposeResult:
        parts = Static(Content(self.QUESTION)), _Field(max_length=_MAX_LENGTH, select_on_focus=False), self.message
        yield Middle(*map(Center, parts))

    def answer(self, text: str) -> None:
        """Act on the text, or raise InputError."""
        raise NotImplementedError

    def on_input_submitted(self, event: Input.Submitted) -> None:
        try:
            if self.is_active:
                self.answer(event.value.strip())
        except (InputError, NoAnswerError) as error:
            self.message.bad(str(error))
