"""The screen that shows all the text of a puzzle: who made it, its notes, and every clue in full."""

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content

from wordtui.games.crossword.puzzle import Puzzle
from wordtui.grids.grid import Direction
from wordtui.ui.games.crossword.clue_box import clue_text
from wordtui.ui.layout import NEW_LINE
from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.themes import ACCENT, MUTED
from wordtui.ui.widgets.text import TextPage

NOTES_KEY = Binding("ctrl+o", "notes", "Notes", tooltip="The title, author and notes, and every clue in full")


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
