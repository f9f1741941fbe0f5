"""The screen on which a fill round is played."""

from dataclasses import replace

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal

from wordtui.games.fill.hints import Hint
from wordtui.games.fill.nearby import NearbySearchResult
from wordtui.games.fill.remarks import SEARCHING, Remark, StatusMessages
from wordtui.games.fill.round import FillRound, Verdict
from wordtui.grids.grid import Cell, Grid
from wordtui.rounds.play import Play
from wordtui.rounds.result import Aid
from wordtui.ui.games.fill.panel import draw_panel
from wordtui.ui.grids.grid_model import GridModel, LetterStyle, numbers_of
from wordtui.ui.grids.grid_round import GridRoundScreen
from wordtui.ui.grids.scale import scale_to_fit
from wordtui.ui.widgets.text import TextPanel
from wordtui.ui.workers import run_in_background

_ROOM_BESIDE_GRID, _LINES_AROUND_GRID = 14, 5


class FillScreen(GridRoundScreen[FillRound]):
    EXPLANATION = """
        Fill the empty cells so that every run, across and down, is a word, and no word comes twice. There are no
        clues: any such fill is right. A finished word ends in ✓, or in ✗ if it is no word or is used twice.

        Each letter that you supply scores its Scrabble value in both of its words. Optimal is the best fill, and par
        the best of everyday words. Once you have a fill it is kept, so you can safely try for a better one. An
        unfinished grid scores those of its words that can stand together in some fill.

        A hinted word scores, but not toward a record. A revealed word scores nothing. A * marks a letter from a hint.
    """
    BINDINGS = [
        Binding("question_mark", "hint", "Hint", tooltip="A check, then a count, a meaning, a letter, the word")
    ]
    DEFAULT_CSS = """
    FillScreen #table { height: 1fr; align: center middle; }
    FillScreen #panel { width: 34; height: 100%; max-height: 32; padding: 1 1 0 0; }
    FillScreen.-wide #panel { width: 46; padding: 1 2 0 2; }
    FillScreen MessageLine { height: 2; }
    """

    def __init__(self, play: Play[FillRound]) -> None:
        grid = play.round.grid
        super().__init__(play, play.round.entries, grid.open_cells, grid.slots)
        self._panel = TextPanel(lambda size: draw_panel(self.round, self._slot, size), id="panel")
        self._remarks = StatusMessages(self.round, "Ctrl+F")
        self._searching: Grid | None = None  # the letters near which fills are being sought
        self._is_hint_owed = False

    @property
    def _slot(self) -> int:
        return self.round.grid.slots.index(self.cursor.slot) if self.cursor.slot else 0

    def compose_puzzle(self) -> ComposeResult:
        yield Horizontal(self.grid_view, self._panel, id="table")

    def on_resize(self) -> None:
        """Keep the panel beside the grid, which is no wider than the height lets it be."""
        model = GridModel.of(self.round.grid)
        scale = scale_to_fit(model, self.size.width, self.size.height - _LINES_AROUND_GRID)
        self.grid_view.styles.max_width = scale.size(model)[0] + _ROOM_BESIDE_GRID

    def model(self) -> GridModel:
        written = self.round.written
        verdicts = {written.slots[slot]: verdict is Verdict.WORD for slot, verdict in self.round.verdicts().items()}
        letter_styles = {cell: self._letter_style(cell, letter) for cell, letter in written.letters.items()}
        return replace(GridModel.of(written, letter_styles), numbers=numbers_of(written.slots), verdicts=verdicts)

    def _letter_style(self, cell: Cell, letter: str) -> LetterStyle:
        if cell in self.entries.fixed:
            return LetterStyle.GIVEN
        return LetterStyle.PLAIN if self.round.hint_log.with_letter(cell, letter) is Aid.NONE else LetterStyle.REVEALED

    def show_panels(self) -> None:
        self._panel.redraw()
        if self.round.needs_search and self._searching != self.round.written:
            self._searching = self.round.written
            run_in_background(self, "nearby", self.round.search_nearby(), self._search_done, self._search_failed)

    def edited(self) -> None:
        self._is_hint_owed = False
        self._say(self._remarks.on_edit(self._slot))

    def action_hint(self) -> None:
        if self.round.solution is None and self.round.level is None:  # a grid of one's own may keep the solver long
            self.give_hint()
        else:
            super().action_hint()

    def give_hint(self) -> None:
        move = self.round.next_hint(self._slot)
        self._is_hint_owed = move is None and self.round.needs_search
        if move is None:
            self._say(SEARCHING if self._is_hint_owed else self._remarks.on_no_hint())
        elif self.play.make(move):
            hint = Hint.of(move)
            self.cursor.select(self.round.grid.slots[hint.slot])
            self._say(self._remarks.on_hint(hint))
            self.show_round()
            self.tick()

    def is_working(self) -> bool:
        return super().is_working() or self.round.needs_search

    def _say(self, remark: Remark) -> None:
        say = {True: self.message.good, False: self.message.bad, None: self.message.say}[remark.is_good]
        say(remark.headline, remark.more)

    def _search_done(self, nearby: NearbySearchResult) -> None:
        self._searching = None
        self.round.add_nearby(nearby)
        self.play.save()
        self.show_round()
        if self._is_hint_owed and self.is_active:
            self.give_hint()

    def _search_failed(self, error: Exception) -> None:
        self.app.tell_failure(error)
        self._search_done(NearbySearchResult(self.round.written, self.round.solution, self.round.known_fills, False))
