"""The screen on which a fill round is played."""

from collections.abc import Callable
from dataclasses import replace

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal

from wordtui.games.fill.hints import Hint, HintStage
from wordtui.games.fill.nearby import NearbyFills, NearbySearch
from wordtui.games.fill.review import rank_text
from wordtui.games.fill.round import FillRound, Verdict
from wordtui.grids.grid import Cell, Grid
from wordtui.grids.scoring import Fill
from wordtui.rounds.play import Play
from wordtui.rounds.result import Aid
from wordtui.ui.games.fill.panel import FAULTS, draw_panel
from wordtui.ui.grids.grid_round import GridRoundScreen
from wordtui.ui.grids.picture import LetterStyle, Picture, numbers_of
from wordtui.ui.grids.scale import LARGE
from wordtui.ui.widgets.text import DynamicText
from wordtui.ui.workers import run_in_background

_ROOM_BESIDE_GRID = 14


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
        self.grid_view.styles.max_width = grid.width * LARGE.pitch[0] + _ROOM_BESIDE_GRID
        self._panel = DynamicText(lambda size: draw_panel(self.round, self._slot, size), id="panel")
        self._searched: Grid | None = None  # the letters for which fills were last sought
        self._is_searching = False
        self._is_certain = True
        self._after_search: Callable[[], object] | None = None

    @property
    def _slot(self) -> int:
        return self.round.grid.slots.index(self.cursor.slot) if self.cursor.slot else 0

    def compose_puzzle(self) -> ComposeResult:
        yield Horizontal(self.grid_view, self._panel, id="table")

    def picture(self) -> Picture:
        written = self.round.written
        verdicts = {written.slots[slot]: verdict is Verdict.WORD for slot, verdict in self.round.verdicts().items()}
        letter_styles = {cell: self._ink(cell, letter) for cell, letter in written.letters.items()}
        return replace(Picture.of(written, letter_styles), numbers=numbers_of(written.slots), verdicts=verdicts)

    def _ink(self, cell: Cell, letter: str) -> LetterStyle:
        if cell in self.entries.fixed:
            return LetterStyle.GIVEN
        return LetterStyle.PLAIN if self.round.hint_log.with_letter(cell, letter) is Aid.NONE else LetterStyle.REVEALED

    def show_panels(self) -> None:
        self._panel.refresh()
        self._search_nearby()

    # Remarks on what was written

    def edited(self) -> None:
        self._after_search = None
        fill = self.round.full_grid()
        if fill and self.round.is_valid(fill):
            self._announce_fill(fill)
            return
        slots, verdicts = self.round.grid.slots, self.round.verdicts()
        touched = [slot for slot in verdicts if fill or set(slots[slot].cells).intersection(self.entries.last_changed)]
        slot = min(touched, key=lambda slot: (verdicts[slot] is Verdict.WORD, slot != self._slot), default=None)
        if slot is None:
            self.message.say()
        else:
            self._announce_word(slot, verdicts[slot])

    def _announce_fill(self, fill: Fill) -> None:
        rank = rank_text(fill, self.round.solution) if self.round.solution else f"A fill worth {fill.score}"
        attempt = self.round.best_attempt()
        safe = "It is kept" if attempt and attempt.fill == fill else "Your best is kept"
        self.message.good(f"{rank}.", f"{safe}: try for more, or finish with Ctrl+F.")

    def _announce_word(self, slot: int, verdict: Verdict) -> None:
        word = self.round.written.patterns[slot]
        if verdict is Verdict.WORD:
            self.message.good(word.upper(), self.round.lexicon.gloss(word))
        else:
            self.message.bad(word.upper(), f"at {self.round.grid.slots[slot].name} is {FAULTS[verdict]}")

    # Hints

    def give_hint(self) -> None:
        if self._is_searching:
            self._after_search = self.give_hint
            self.message.say("Looking for a way to finish…")
        elif (move := self.round.next_hint(self._slot, is_certain=self._is_certain)) is None:
            self.message.say("There is no hint to give here.", "Try another word, or finish with Ctrl+F.")
        elif self.play.make(move):
            self._show_hint(Hint.of(move))
            self.show_round()
            self.tick()

    def _show_hint(self, hint: Hint) -> None:
        self.cursor.select(self.round.grid.slots[hint.slot])
        if self.entries.last_changed and self.round.full_grid():
            self.edited()
        elif hint.stage is HintStage.WORD:
            self.message.say(hint.text, self.round.lexicon.gloss(hint.word))
        elif hint.is_last_before_the_word(self.round.written):
            self.message.say(hint.text, "One more ? reveals it, for no points.")
        else:
            self.message.say(hint.text, "Press ? for more.")

    # A grid with too many fills to list needs a search for each state of its letters.

    def _search_nearby(self) -> None:
        round, known = self.round, self.round.solution
        if known and not known.is_whole and self._searched != round.written:
            self._searched, self._is_searching = round.written, True
            nearby = NearbySearch(round.grid, round.written, round.completed(), round.lexicon)
            run_in_background(self, "nearby", nearby.search(known), self._search_done, self._search_failed)

    def _search_done(self, nearby: NearbyFills) -> None:
        self.round.solution, self._is_certain = nearby
        self.play.save()
        self._resume_after_search()

    def _search_failed(self, error: Exception) -> None:
        self._is_certain = False
        self.app.tell_failure(error)
        self._resume_after_search()

    def _resume_after_search(self) -> None:
        waiting, self._after_search, self._is_searching = self._after_search, None, False
        self.show_round()
        if waiting and self.is_active:
            waiting()

    def is_working(self) -> bool:
        return super().is_working() or self._is_searching
