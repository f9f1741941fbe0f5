"""The line on which a word is typed. Textual's Input would swallow the keys that the screen needs."""

import re
from collections.abc import Callable

from textual import events
from textual.content import Content
from textual.widget import Widget

from wordtui.rounds.view import Spelling
from wordtui.ui.layout import ACCENT, BAD, MUTED

_MAX_LETTERS = 100
_MAX_PASTED_WORDS = 200


class WordEntry(Widget):
    DEFAULT_CSS = """
    WordEntry { height: 1; text-align: center; text-wrap: nowrap; }
    """

    def __init__(
        self, spelling: Spelling, changed: Callable[[], object], submitted: Callable[[str], object], prompt: str = ""
    ) -> None:
        super().__init__()
        self._changed, self._submitted, self._prompt = changed, submitted, prompt
        self._spelling = spelling
        self.letters = ""
        self.valid_length: int | None = None  # letters beyond this many are struck out

    def consume_key(self, key: events.Key) -> bool:
        if key.key in ("enter", "space"):
            self.submit()
        elif key.key == "backspace":
            self.set(self.letters[:-1])
        elif key.key in ("ctrl+u", "ctrl+w", "delete"):
            self.set("")
        elif (letters := self._spelling.fold(key.character or "")).isalpha():
            self.set(self.letters + letters)
        else:
            return False
        return True

    def consume_paste(self, text: str) -> bool:
        """Take a paste as if it were typed: whatever follows a word submits it."""
        *words, unfinished = re.split(r"[\W\d_]+", self.letters + self._spelling.fold(text))
        for word in words[:_MAX_PASTED_WORDS]:
            self.set(word)
            self.submit()
        self.set(unfinished)
        return True

    def set(self, letters: str) -> None:
        self.letters = letters[:_MAX_LETTERS]
        self.refresh()
        self._changed()

    def submit(self) -> None:
        if word := self.letters:
            self.set("")
            self._submitted(word)

    def render(self) -> Content:
        if not self.letters:
            return Content.assemble(("> ", MUTED), ("▌", ACCENT), (self._prompt, MUTED))
        text = Content.styled(self._spelling.upper(self.letters), "bold")
        if self.valid_length is not None:
            text = text.stylize(f"{BAD} strike", self.valid_length)
        return Content.assemble(("> ", MUTED), text[max(len(text) - self.size.width + 3, 0) :], ("▌", ACCENT))
