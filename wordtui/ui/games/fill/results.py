"""The results of a fill: the steps from the player's grid up to par, and the optimum, each drawn on one grid."""

from dataclasses import replace
from typing import NamedTuple

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.content import Content

from wordtui.controller.results import Results
from wordtui.games.fill.remarks import outcome, own_grid_text
from wordtui.games.fill.review import StepUp
from wordtui.games.fill.round import FillRound
from wordtui.games.fill.solution import open_slots
from wordtui.grids.grid import EMPTY, Grid
from wordtui.grids.scoring import points
from wordtui.lexicon.lexicon import Tier
from wordtui.text.messages import counted, strip_controls
from wordtui.ui.games.fill.grid_model import fill_model
from wordtui.ui.grids.grid_model import GridModel, LetterStyle
from wordtui.ui.grids.grid_view import GridView
from wordtui.ui.layout import ACCENT, MUTED, flow, justify, wrapped
from wordtui.ui.screens.results import ResultsScreen
from wordtui.ui.widgets.list_box import ListBox, TextRow
from wordtui.ui.widgets.tabs import Tabs, tab_keys

_STEPS, _OPTIMUM = range(2)
_MOST_WORDS_LIT = 4  # more would light the whole grid
_TIER_NOTES = {Tier.KNOWN: "less common", Tier.RARE: "rare"}


class _Row(NamedTuple):
    """A line of either list, and what the grid and the message show while it is selected."""

    text: Content
    figure: str
    grid: Grid
    before: Grid  # letters that differ from this one's are marked
    slots: list[int]  # to highlight; the first has the word that the keys act on


class FillResults(ResultsScreen[FillRound]):
    EXPLANATION = """
        Typical is the mean score of the fills of everyday words, par is the best of them, and optimal is the best fill
        of all.

        Steps leads from your grid up to par. Each step is an everyday fill that changes as few words as it can, and
        the grid marks what it changes. Optimum has the words of the best fill of all, with their meanings.
    """
    BINDINGS = [*tab_keys("Lists", "The steps up to par, or the optimum")]
    DEFAULT_CSS = """
    FillResults #answers { height: 1fr; align-horizontal: center; }
    FillResults GridView { max-width: 76; margin-left: 1; }
    FillResults #lists { width: 1fr; min-width: 36; max-width: 64; }
    FillResults.-tall #lists { padding-top: 2; }
    FillResults Tabs { padding: 0 1; margin-bottom: 1; }
    FillResults ListBox { height: 1fr; }
    """

    def __init__(self, results: Results) -> None:
        super().__init__(results)
        assert self.round.solution is not None
        self._best, self._steps = self.round.solution.best, self.round.steps()
        self._own, _ = self.round.scored_grid()
        self._grid_view = GridView(GridModel(0, 0, {}))
        optimum = "Optimum" if self.result.is_proved else "Best found"
        self._tabs = Tabs([f"Steps to {'par' if self.result.par else 'the best'}", optimum], self._show_list)
        self._rows = ListBox[_Row](self._draw_row, self._show_selected)

    def compose_answers(self) -> ComposeResult:
        yield Horizontal(self._grid_view, Vertical(self._tabs, self._rows, id="lists"), id="answers")

    def on_mount(self) -> None:
        self._show_list()

    def on_resize(self) -> None:
        selected = self._rows.selected
        self._show_list()
        self._rows.select(lambda row: selected is not None and row[2:] == selected[2:])

    def achievement(self) -> str:
        score, par = self.result.score, self.result.par
        if score and score == self.result.optimal and self.result.is_proved:
            return "Optimal"
        return "" if not par or score < par else "Par" if score == par else "Above par"

    def selected_word(self) -> str | None:
        row = self._rows.selected
        return row.grid.patterns[row.slots[0]] if row and row.slots else None

    def _show_list(self) -> None:
        is_steps = self._tabs.index == _STEPS
        self._rows.show(self._step_rows() if is_steps else self._optimum_rows())
        self._rows.select(lambda row: bool(row.slots))

    def _step_rows(self) -> list[_Row | TextRow]:
        won, said = outcome(self.round, self.result.score), own_grid_text(self.round, self._steps)
        rows: list[_Row | TextRow] = [TextRow(f"{won}.", ACCENT), TextRow()] if won else []
        rows.append(_Row(Content("Your grid"), str(self.result.score), self._own, self._own, []))
        rows += [*(TextRow(line.plain) for line in wrapped(Content(said), self._list_width - 4)), TextRow()]
        rows += [row for step in self._steps for row in self._rows_of(step)]
        is_only_optimum_left = not self._steps and self._best and self._best.words != self._own.patterns
        return rows + self._optimum_rows() if is_only_optimum_left else rows

    @property
    def _list_width(self) -> int:
        return self._rows.size.width or self.size.width // 2

    def _rows_of(self, step: StepUp) -> list[_Row | TextRow]:
        """A step's changes, on as many lines as they need."""
        *others, last = step.changes(self.upper)
        changes = [
            *(Content(f"{change},") for change in others),
            Content.assemble(f"{last}: ", (f"{step.gain:+}", ACCENT)),
        ]
        first, *rest = flow(changes, self._list_width - len("▸  par 40 "), gap=1)
        is_par = step is self._steps[-1] and self.result.par
        figure, patterns = f"{'par ' if is_par else ''}{step.fill.score}", self.round.grid.patterns
        slots = sorted(step.slots, key=lambda slot: -points(step.fill.words[slot], patterns[slot]))
        row = _Row(first, figure, step.fill.written_in(self._own), step.before, slots)
        return [row, *(TextRow(f"  {line.plain}", "") for line in rest)]

    def _optimum_rows(self) -> list[_Row | TextRow]:
        """The words of the best fill, the rarest first, and those with no definition last."""
        if (best := self._best) is None:
            return [TextRow("There is no fill to show.")]
        lexicon, grid, filled = self.round.lexicon, self.round.grid, best.written_in(self._own)
        slots = sorted(open_slots(grid), key=lambda slot: lexicon.familiarity(best.words[slot]) or 0)
        slots.sort(key=lambda slot: not lexicon.gloss(best.words[slot]))
        rows = (
            _Row(
                self._defined(word := best.words[slot]),
                str(points(word, grid.patterns[slot])),
                filled,
                self._own,
                [slot],
            )
            for slot in slots
        )
        return [TextRow(f"{self._tabs.labels[_OPTIMUM]}: {counted(best.score, 'point')}"), *rows]

    def _defined(self, word: str) -> Content:
        lexicon, width = self.round.lexicon, max(map(len, self.round.grid.patterns))
        note = f"({_TIER_NOTES[tier]}) " if (tier := lexicon.tier(word)) in _TIER_NOTES else ""
        return Content.assemble(f"{self.upper(word):{width}}  ", (note + strip_controls(lexicon.gloss(word)), MUTED))

    def _draw_row(self, row: _Row, width: int) -> Content:
        mark = self.card_mark(row.grid.patterns[row.slots[0]]) if row.slots else Content()
        return justify(row.text, mark + Content.styled(row.figure, MUTED), width)

    def _show_selected(self) -> None:
        row, grid = self._rows.selected or _Row(Content(), "", self._own, self._own, []), self.round.grid
        new = (cell for cell in grid.empty_cells if row.before[cell] not in (EMPTY, row.grid[cell]))
        model = fill_model(grid, row.grid, self.upper, dict.fromkeys(new, LetterStyle.STRESSED))
        lit = row.slots if len(row.slots) <= _MOST_WORDS_LIT else row.slots[:1]
        self._grid_view.show(replace(model, highlighted=[cell for slot in lit for cell in grid.slots[slot].cells]))
        if word := self.selected_word():
            self.message.say(self.upper(word), self.gloss(word) or "(no definition)")
        else:
            self.message.say()
