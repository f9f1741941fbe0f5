"""The pages that open over a crossword: the words that match a slot's letters, and the puzzle's notes and clues."""

from collections.abc import Callable

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content

from wordtui.games.crossword.hints import Matches
from wordtui.games.crossword.puzzle import Clue, Puzzle
from wordtui.grids.entries import Letters
from wordtui.grids.grid import Direction
from wordtui.text.messages import counted, strip_controls
from wordtui.ui.games.crossword.clues import clue_text, draw_clues
from wordtui.ui.layout import ACCENT, MUTED, NEW_LINE
from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.widgets.list_box import ListBox
from wordtui.ui.widgets.text import DynamicText, TextPage

NOTES_KEY = Binding("ctrl+o", "notes", "Notes", tooltip="The title, author and notes, and every clue in full")


class MatchesScreen(BaseScreen):
    EXPLANATION = """
        Every word of the list that fits the letters in this slot, everyday words first. Pencil marks and letters
        that a check found wrong count as blanks. The list has no names or phrases, so the answer may not be here.
    """
    BINDINGS = [Binding("enter", "write", "Write it in"), Binding("ctrl+w", "back")]
    DEFAULT_CSS = """
    MatchesScreen #clue { height: 2; margin: 1 2 0 2; }
    MatchesScreen ListBox { height: 1fr; margin-bottom: 1; }
    """

    def __init__(self, clue: Clue, matches: Matches, write: Callable[[Letters], None]) -> None:
        super().__init__()
        self._clue, self._write = clue, write
        self._slot_pattern, self._words, self._lexicon = matches
        self.title_bar.heading = f"Words that fit {' '.join(self._lexicon.upper(self._slot_pattern.pattern))}"
        self.title_bar.detail = counted(len(self._words), "word")
        self._rows = ListBox[str](self._draw_word, chosen=self.action_write)

    def compose_body(self) -> ComposeResult:
        yield DynamicText(lambda size: draw_clues(self._clue, None, size), id="clue")
        yield self._rows

    def on_mount(self) -> None:
        self._rows.show(self._words)

    def action_write(self) -> None:
        if word := self._rows.selected:
            self.app.back()
            self._write(self._slot_pattern.letters_for(word))

    def _draw_word(self, word: str, _: int) -> Content:
        return Content.assemble(
            (self._lexicon.upper(word), "bold"), "  ", (strip_controls(self._lexicon.gloss(word)), MUTED)
        )


class NotesScreen(BaseScreen):
    HEADING = "Notes and clues"
    BINDINGS = [Binding("ctrl+o", "back")]

    def __init__(self, puzzle: Puzzle) -> None:
        super().__init__()
        self._puzzle = puzzle

    def compose_body(self) -> ComposeResult:
        puzzle = self._puzzle
        credits = (puzzle.title, ACCENT), (puzzle.author, ""), (puzzle.copyright, MUTED)
        paragraphs = [
            NEW_LINE.join(Content.styled(text, style) for text, style in credits if text),
            Content(puzzle.full_notes),
            *map(self._clues, Direction),
        ]
        yield TextPage(Content("\n\n").join(filter(None, paragraphs)))

    def _clues(self, direction: Direction) -> Content:
        clues = [clue for clue in self._puzzle.clues if clue.direction is direction]
        lines = [Content.assemble((clue.label, "bold"), " ", clue_text(clue)) for clue in clues]
        return NEW_LINE.join([Content.styled(direction.title(), ACCENT), *lines]) if lines else Content()
