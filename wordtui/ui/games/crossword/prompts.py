"""Short prompts that appear on the message line, so that the grid stays in view."""

from collections.abc import Callable, Mapping, Sequence
from typing import Protocol

from textual import events
from textual.content import Content

from wordtui.games.crossword.formats.reading import MAX_CELL_TEXT
from wordtui.grids.grid import Cell
from wordtui.text.letters import fold
from wordtui.ui.layout import ACCENT, MUTED


class Prompt(Protocol):
    """A prompt that takes the keys until it closes."""

    is_open: bool

    @property
    def text(self) -> Content: ...

    def consume_key(self, key: events.Key) -> bool:
        """True if the key was used. Any other closes the question, and then does what it always does."""


class ScopePrompt:
    """Asks whether to check or reveal a letter, a word or the grid. The initial chooses."""

    def __init__(self, verb: str, scopes: Mapping[str, Sequence[Cell]], act: Callable[[Sequence[Cell]], None]):
        self._verb, self._scopes, self._act = verb, scopes, act
        self.is_open = True

    @property
    def text(self) -> Content:
        keys = [(name[0], name.title()) for name in self._scopes]
        return Content.assemble((f"{self._verb} what?", "bold"), _keys(*keys, ("esc", "Cancel")))

    def consume_key(self, key: events.Key) -> bool:
        self.is_open = False
        for name, cells in self._scopes.items():
            if name[0] == fold(key.character or ""):
                self._act(cells)
        return key.is_printable or key.key == "escape"


class RebusPrompt:
    """Asks for the letters of a rebus cell. Moving on keeps them, as it does a single letter."""

    def __init__(self, letters: str, spell: Callable[[str], str], write: Callable[[str], None]) -> None:
        self._letters, self._spell, self._write = letters, spell, write
        self.is_open = True

    @property
    def text(self) -> Content:
        typed = ("This cell holds: ", MUTED), (self._letters.upper(), "bold"), ("▌", ACCENT)
        return Content.assemble(*typed, _keys(("enter", "Done"), ("esc", "Cancel")))

    def consume_key(self, key: events.Key) -> bool:
        if key.is_printable:
            self._letters = (self._letters + self._spell(key.character or "").strip())[:MAX_CELL_TEXT]
        elif key.key == "backspace":
            self._letters = self._letters[:-1]
        else:
            self.is_open = False
            if key.key != "escape":
                self._write(self._letters)
        return self.is_open or key.key in ("enter", "escape", "insert", "ctrl+e")


def _keys(*keys: tuple[str, str]) -> Content:
    return Content.assemble(*(Content.assemble("   ", (key, ACCENT), " ", (name, MUTED)) for key, name in keys))
