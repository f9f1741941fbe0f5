"""The screen on which a fill round is played."""

from dataclasses import replace

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal

from wordtui.controller.face import Controller
from wordtui.games.fill.round import Verdict
from wordtui.games.fill.view import FillView
from wordtui.ui.games.fill.grid_model import fill_model
from wordtui.ui.games.fill.panel import draw_panel
from wordtui.ui.grids.grid_model import LetterStyle, scale_to_fit
from wordtui.ui.grids.grid_round import GridRoundScreen
from wordtui.ui.widgets.text import TextPanel

_ROOM_BESIDE_GRID, _LINES_AROUND_GRID = 14, 5


class FillScreen(GridRoundScreen[FillView]):
    EXPLANATION = """
        Fill the empty cells so that every run, across and down, is a word, and no word comes twice. There are no
        clues: any such fill is right. A finished word ends in ✓, or in ✗ if it is no word or is used twice.

        Each letter that you supply scores its Scrabble value, twice where it is in two words. Your best fill is kept,
        so find any fill first, and then swap in costlier letters. Typical is the mean of the fills of everyday words,
        par is the best of them, and optimal is the best of all. An unfinished grid scores those of its words that can
        stand together in some fill.
    """
    HINTS_EXPLANATION = (
        "A hinted word scores, but not toward a record. A revealed word gains nothing. A * marks a letter from a hint."
    )
    BINDINGS = [
        Binding("question_mark", "hint", "Hint", tooltip="The way to a fill, or to a better one; each press says more"),
        Binding("ctrl+r", "restore", "Best", tooltip="Bring back your best fill"),
    ]
    DEFAULT_CSS = """
    FillScreen #table { height: 1fr; align: center middle; }
    FillScreen #panel { width: 34; height: 100%; max-height: 32; padding: 1 1 0 0; }
    FillScreen.-wide #panel { width: 46; padding: 1 2 0 2; }
    FillScreen MessageLine { height: 2; }
    """

    def __init__(self, controller: Controller[FillView]) -> None:
        super().__init__(controller, controller.view().puzzle.grid.open_cells)
        self._panel = TextPanel(lambda size: draw_panel(self.view, self._slot, size), id="panel")
        self._shown = self.puzzle
        self.editor.expects_whole_words = True

    @property
    def _slot(self) -> int:
        return self.puzzle.slots.index(self.editor.slot) if self.editor.slot else 0

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return super().check_action(action, parameters) and (action != "restore" or bool(self.puzzle.restoring))

    def action_restore(self) -> None:
        if restoring := self.puzzle.restoring:
            self.act(restoring)

    def show_puzzle(self) -> None:
        super().show_puzzle()
        fill, shown = self.puzzle, self._shown
        self._shown = fill
        if fill.praise != shown.praise or fill.kept != shown.kept:
            self.celebrate(fill.praise)
        if bool(fill.restoring) != bool(shown.restoring):
            self.refresh_bindings()

    def compose_puzzle(self) -> ComposeResult:
        yield Horizontal(self.grid_input, self._panel, id="table")

    def on_resize(self) -> None:
        """Keep the panel beside the grid, which is no wider than the height lets it be."""
        model = fill_model(self.puzzle.grid, self.puzzle.grid, self.puzzle.spelling.upper)
        scale = scale_to_fit(model, self.size.width, self.size.height - _LINES_AROUND_GRID)
        self.grid_input.styles.max_width = scale.size(model)[0] + _ROOM_BESIDE_GRID

    def show_grid(self) -> None:
        fill = self.puzzle
        verdicts = {fill.slots[slot]: entry.verdict is Verdict.WORD for slot, entry in fill.completed.items()}
        self.editor.faulty = [slot for slot, is_good in verdicts.items() if not is_good]
        styles = dict.fromkeys(fill.hinted_cells, LetterStyle.REVEALED)
        model = fill_model(fill.grid, fill.written, fill.spelling.upper, styles)
        self.grid_input.show_at_cursor(replace(model, verdicts=verdicts), self.editor.word_cells)
        self._panel.redraw()
