"""The words that fit a slot, to choose from."""

from collections.abc import Callable, Sequence

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content

from wordtui.crossword.clued.fitting import Gap
from wordtui.crossword.clued.puzzle import Clue
from wordtui.crossword.entries import Letters
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.text import counted, harmless
from wordtui.ui.crossword.clued.clue_box import draw_clues
from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.themes import MUTED
from wordtui.ui.widgets.drawn import Drawn
from wordtui.ui.widgets.rows import Rows


class FitsScreen(BaseScreen):
    EXPLANATION = """
        Every word of the list that fits the letters in this slot, everyday words first. Pencil marks and letters
        that a check found wrong count as blanks. The list has no names or phrases, so the answer may not be here.
    """
    BINDINGS = [Binding("enter", "write", "Write it in"), Binding("ctrl+w", "back")]
    DEFAULT_CSS = """
    FitsScreen #clue { height: 2; margin: 1 2 0 2; }
    FitsScreen Rows { height: 1fr; margin-bottom: 1; }
    """

    def __init__(
        self, clue: Clue, gap: Gap, words: Sequence[str], lexicon: Lexicon, write: Callable[[Letters], None]
    ) -> None:
        super().__init__()
        self.title_bar.heading = f"Words that fit {' '.join(gap.pattern.upper())}"
        self.title_bar.detail = Content.styled(counted(len(words), "word"), MUTED)
        self._clue, self._gap, self._words, self._lexicon, self._write = clue, gap, words, lexicon, write
        self._rows = Rows[str](self._draw_word, chosen=self.action_write)

    def compose_body(self) -> ComposeResult:
        yield Drawn(lambda size: draw_clues(self._clue, None, size), id="clue")
        yield self._rows

    def on_mount(self) -> None:
        self._rows.show(self._words)

    def action_write(self) -> None:
        if word := self._rows.selected:
            self.app.back()
            self._write(self._gap.letters_for(word))

    def _draw_word(self, word: str, _: int) -> Content:
        return Content.assemble((word.upper(), "bold"), "  ", (harmless(self._lexicon.gloss(word)), MUTED))
