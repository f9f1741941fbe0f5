"""The results of a crossword with clues: the solved grid, and what became of each word."""

from dataclasses import replace

from textual.app import ComposeResult
from textual.containers import Horizontal
from textual.content import Content

from wordtui.controller.results import Results
from wordtui.games.crossword.interpreter import Exportable
from wordtui.games.crossword.puzzle import Clue
from wordtui.games.crossword.round import CrosswordRound
from wordtui.grids.grid import Direction, Slot
from wordtui.rounds.result import Aid, RecordNote
from wordtui.ui.games.crossword.clues import clue_text
from wordtui.ui.games.crossword.export import EXPORT_KEY, ExportScreen
from wordtui.ui.games.crossword.grid_model import results_model
from wordtui.ui.games.crossword.pages import NOTES_KEY, NotesScreen
from wordtui.ui.games.crossword.picker import PickerScreen
from wordtui.ui.grids.grid_model import scale_to_fit
from wordtui.ui.grids.grid_view import GridView
from wordtui.ui.layout import ACCENT, BAD, MUTED, justify
from wordtui.ui.screens.results import ResultsScreen
from wordtui.ui.widgets.list_box import ListBox, TextRow
from wordtui.ui.widgets.score import final_score

_LEAST_LIST_WIDTH = 31
_MOST_ALIGNED_LETTERS = 8
_GRID_MARGIN = 4


class _GridAndList(Horizontal):
    """The grid and the list of words. The grid takes only the room that it can use."""

    def on_resize(self) -> None:
        view, room = self.query_one(GridView), self.size.width - _LEAST_LIST_WIDTH
        scale = scale_to_fit(view.model, room - _GRID_MARGIN, self.size.height)
        view.styles.width = min(scale.size(view.model)[0] + _GRID_MARGIN, room)


class CrosswordResults(ResultsScreen[CrosswordRound]):
    EXPLANATION = """
        The grid shows the answers. Small letters are those that you left out, one in [brackets] you had wrong, and *
        marks one that was revealed. Move through the list, or click a cell, for each word's clue and meaning.
    """
    BINDINGS = [EXPORT_KEY, NOTES_KEY]
    DEFAULT_CSS = """
    CrosswordResults _GridAndList { height: 1fr; }
    CrosswordResults ListBox { width: 1fr; height: 1fr; }
    """

    def __init__(self, results: Results) -> None:
        super().__init__(results)
        self._model = replace(results_model(self.round.attempt), upper=self.upper)
        self._grid_view = GridView(self._model)
        self._rows = ListBox[Clue](self._draw_clue, self._show_selected)
        self._word_width = min(max(len(slot.cells) for slot in self.round.puzzle.clue_of), _MOST_ALIGNED_LETTERS)
        self._label_width = max(len(clue.label) for clue in self.round.puzzle.clues)

    def compose_answers(self) -> ComposeResult:
        yield _GridAndList(self._grid_view, self._rows)

    def on_mount(self) -> None:
        puzzle = self.round.puzzle
        firsts = [clue for slot, clue in puzzle.clue_of.items() if puzzle.parts_of(slot)[0] == slot]
        rows: list[Clue | TextRow] = []
        for direction in Direction:
            clues = [clue for clue in firsts if clue.direction is direction]
            rows += [TextRow(direction.title()), *clues] if clues else []
        self._rows.show(rows)
        self._rows.select(lambda clue: not self.round.is_found(clue.slot))

    def selected_word(self) -> str | None:
        word = self._rows.selected and self.round.answers.get(self._rows.selected.slot)
        return word if word and word.isalpha() else None

    def draw_verdict(self, width: int) -> Content:
        """The score with the time taken, and a mini's record. Puzzles from files differ too much to compete."""
        record = self.results.record if self.round.dealt else RecordNote()
        text = " · ".join(filter(None, [record.text, self.round.outcome_text(self.play.elapsed)]))
        return final_score(self.result, record._replace(text=text), width)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return super().check_action(action, parameters) and (action != "notes" or not self.round.dealt)

    def action_new_round(self) -> None:
        if self.round.dealt:
            super().action_new_round()
        else:
            self.app.push_screen(PickerScreen())

    def action_export(self) -> None:
        self.app.push_screen(ExportScreen(Exportable.of(self.round, self.play.elapsed)))

    def action_notes(self) -> None:
        self.app.push_screen(NotesScreen(self.round.puzzle))

    def on_grid_view_clicked(self, clicked: GridView.Clicked) -> None:
        """Select the clicked word. A second click goes to the one that crosses it."""
        shown = self._rows.selected
        self._rows.select(lambda clue: clicked.cell in self.round.puzzle.cells_of(clue.slot) and clue != shown)

    def _show_selected(self) -> None:
        if clue := self._rows.selected:
            self._grid_view.show(replace(self._model, highlighted=self.round.puzzle.cells_of(clue.slot)))
            gloss = (self.round.solution or {}).get(self.round.answers.get(clue.slot, ""), "")
            is_news = clue.text.lower().partition(" (")[0] not in gloss.lower()
            self.message.say(f"{clue.name}: {clue.text}", self._wrong_entry(clue.slot) or (gloss if is_news else ""))

    def _wrong_entry(self, slot: Slot) -> str:
        attempt, cells = self.round.attempt, self.round.puzzle.cells_of(slot)
        is_wrong = self.round.answers and any(cell not in attempt.right for cell in attempt.own_letters(cells))
        return f"You had {self.upper(attempt.entries.text(cells))}." if is_wrong else ""

    def _draw_clue(self, clue: Clue, width: int) -> Content:
        slot, label = clue.slot, (f"{clue.label:>{self._label_width}} ", MUTED)
        word = self.round.answers.get(slot) or self.round.attempt.entries.text(self.round.puzzle.cells_of(slot))
        text = Content.assemble(
            (self.upper(word).ljust(self._word_width), "bold"),
            "  ",
            clue_text(clue).stylize_before(MUTED),
        )
        if not self.round.answers:
            return Content.assemble(label, text)
        mark = ("✓ ", ACCENT) if self.round.is_found(slot) else ("✗ ", BAD)
        outcome = Content.assemble(self.card_mark(word), (self._aid(slot), MUTED), f"{self.round.points(slot):3}")
        return justify(Content.assemble(mark, label, text), outcome, width)

    def _aid(self, slot: Slot) -> str:
        aid = self.round.attempt.aid_with(slot) if self.round.attempt.has_right(slot) else Aid.NONE
        return "" if aid is Aid.NONE else aid.name.lower()
