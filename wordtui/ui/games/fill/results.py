"""The results of a fill: the player's grid beside the par and best fills, the words missed, and every fill."""

from dataclasses import replace
from typing import NamedTuple

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Container, Horizontal, Vertical
from textual.content import Content
from textual.geometry import Size

from wordtui.controller.results import Results
from wordtui.games.fill.remarks import why_nothing_missed
from wordtui.games.fill.review import MissedWord, ordinal, rank_text
from wordtui.games.fill.round import FillRound
from wordtui.grids.grid import EMPTY, Cell, Grid
from wordtui.grids.scoring import Fill
from wordtui.lexicon.lexicon import Tier
from wordtui.text.messages import strip_controls
from wordtui.ui.grids.grid_model import COMPACT, GridModel, LetterStyle
from wordtui.ui.grids.grid_view import GridView
from wordtui.ui.layout import ACCENT, MUTED
from wordtui.ui.screens.results import ResultsScreen
from wordtui.ui.widgets.list_box import ListBox, TextRow
from wordtui.ui.widgets.tabs import Tabs, tab_keys
from wordtui.ui.widgets.text import DynamicText

_MISSED, _FILLS = range(2)
_GAP = 2
_LINES_AROUND_GRIDS = {False: 16, True: 23}  # for the score, the lists and the rest, by whether the screen is tall
_TIER_NOTES = {Tier.KNOWN: "less common", Tier.RARE: "rare"}


class _RankedFill(NamedTuple):
    rank: int
    fill: Fill


class _CaptionedGrid(Vertical):
    """A grid under its caption."""

    def __init__(self) -> None:
        self._caption = Content()
        self._heading = DynamicText(self._draw_caption, classes="caption")
        self._view = GridView(GridModel(0, 0, {}))
        super().__init__(self._heading, self._view)

    def show(self, name: str, detail: str, model: GridModel) -> None:
        self._caption = Content.assemble((name, "bold"), (f" {detail}", MUTED))
        self._heading.refresh()
        self._view.show(model)

    def _draw_caption(self, _: Size) -> Content:
        key = Content.assemble(("   g", ACCENT), " Next grid") if self.screen.has_class("-one-grid") else ""
        return self._caption + key


class FillResults(ResultsScreen[FillRound]):
    EXPLANATION = """
        Your grid stands beside the par fill, which is the best of everyday words, and the best fill of all. A letter in
        brackets differs from yours. Where the grids are too large to show together, g goes from one to the next.

        Missed has the words that would have scored more in each slot. Enter shows the best fill that has the word.
        Fills has them all, the best first. A fill is marked "everyday" if it counts toward par.
    """
    BINDINGS = [
        *tab_keys("Lists", "The missed words, or all the fills"),
        Binding("g", "next_grid", "Grid", show=False, tooltip="Your grid, the par fill or the best fill"),
        Binding("enter", "show_fill", "Its fill", show=False, tooltip="The best fill that has this word"),
    ]
    DEFAULT_CSS = """
    FillResults #grids { height: 3fr; min-height: 8; padding: 0 1; }
    FillResults _CaptionedGrid { padding-right: 1; }
    FillResults .caption { height: 1; text-align: center; text-wrap: nowrap; text-overflow: ellipsis; }
    FillResults Tabs { padding: 0 1; }
    FillResults #lists { height: 2fr; }
    FillResults ListBox { height: 1fr; }
    FillResults.-tall #grids { height: 5fr; }
    FillResults.-one-grid #answers { layout: horizontal; }
    FillResults.-one-grid #grids { width: 3fr; height: 100%; padding-right: 0; }
    FillResults.-one-grid #lists { width: 2fr; height: 100%; }
    FillResults.-one-grid _CaptionedGrid { display: none; padding: 0; }
    FillResults.-one-grid _CaptionedGrid.-chosen { display: block; }
    """

    def __init__(self, results: Results) -> None:
        super().__init__(results)
        assert self.round.solution is not None
        self._solution, self._grid = self.round.solution, self.round.grid
        self._own, _ = self.round.scored_grid()
        self._missed = self.round.missed_by_slot()
        self._grids = _CaptionedGrid(), _CaptionedGrid(), _CaptionedGrid()
        fills = self._own, self._solution.par, self._solution.best
        self._shown_grids = [grid for grid, fill in zip(self._grids, fills, strict=True) if fill]
        count = f"Fills {len(self._solution.fills):,}{'' if self._solution.is_whole else ' so far'}"
        self._tabs = Tabs([f"Missed {len(self._missed)}", count], self._show_list)
        self._rows = ListBox[MissedWord | _RankedFill](self._draw_row, self._show_selected, self.action_show_fill)

    def compose_answers(self) -> ComposeResult:
        with Container(id="answers"):
            yield Horizontal(*self._shown_grids, id="grids")
            yield Vertical(self._tabs, self._rows, id="lists")

    def on_resize(self) -> None:
        columns = len(self._shown_grids) * (self._grid.width * COMPACT.width + _GAP) + _GAP
        lines = self._grid.height + _LINES_AROUND_GRIDS[self.has_class("-tall")]
        self.set_class(columns > self.size.width or lines > self.size.height, "-one-grid")

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return super().check_action(action, parameters) and (action != "next_grid" or self.has_class("-one-grid"))

    def on_mount(self) -> None:
        self._choose_grid(self._grids[0])
        self._show_list()
        if attempt := self.round.best_attempt():
            self.message.good(f"{rank_text(attempt.fill, self._solution)}.")

    def selected_word(self) -> str | None:
        return self._rows.selected.word if isinstance(self._rows.selected, MissedWord) else None

    def action_next_grid(self) -> None:
        at = [grid.has_class("-chosen") for grid in self._shown_grids].index(True)
        self._choose_grid(self._shown_grids[(at + 1) % len(self._shown_grids)])

    def _choose_grid(self, chosen: _CaptionedGrid) -> None:
        """Choose the grid to show where there is room for only one."""
        for grid in self._grids:
            grid.set_class(grid is chosen, "-chosen")

    def action_show_fill(self) -> None:
        if isinstance(missed := self._rows.selected, MissedWord):
            self._tabs.open(_FILLS)
            self._rows.select(lambda row: row.fill == missed.fill)

    def _show_list(self) -> None:
        rows = self._missed if self._tabs.index == _MISSED else self._ranked()
        self._rows.show(rows or [TextRow(why_nothing_missed(self.round))])

    def _ranked(self) -> list[_RankedFill]:
        ranks: dict[int, int] = {}
        placed = enumerate(self._solution.fills, start=1)
        return [_RankedFill(ranks.setdefault(fill.score, place), fill) for place, fill in placed]

    def _show_selected(self) -> None:
        row = self._rows.selected
        highlighted = self._grid.slots[row.slot].cells if isinstance(row, MissedWord) else ()
        self._show_grids(row if isinstance(row, _RankedFill) else None, highlighted)
        if isinstance(row, _RankedFill):
            self._choose_grid(self._grids[2])
        if isinstance(row, MissedWord):
            self.message.say(self.upper(row.word), self.gloss(row.word) or "(no definition)")
        else:
            self.message.say(more=self._unusual_words(row.fill) if row else "")

    def _unusual_words(self, fill: Fill) -> str:
        lexicon = self.round.lexicon
        unusual = (word for word in fill.words if lexicon.tier(word) in _TIER_NOTES and not lexicon.is_obscene(word))
        return "  ".join(f"{self.upper(word)}: {lexicon.gloss(word) or 'no definition'}." for word in unusual)

    def _show_grids(self, browsed: _RankedFill | None, highlighted: tuple[Cell, ...]) -> None:
        own, par, best = self._grids
        own.show("Yours", str(self.result.score), self._model(self._own, highlighted))
        self._show_fill(par, "Par", self._solution.par, highlighted)
        if browsed and browsed.fill != self._solution.best:
            name = f"{ordinal(browsed.rank)} best" if browsed.rank > 1 else "Equal best"
            self._show_fill(best, name, browsed.fill, highlighted)
        else:
            self._show_fill(
                best, "Best" if self._solution.is_whole else "Best found so far", self._solution.best, highlighted
            )

    def _show_fill(
        self, captioned: _CaptionedGrid, name: str, fill: Fill | None, highlighted: tuple[Cell, ...]
    ) -> None:
        if fill:
            captioned.show(name, str(fill.score), self._model(fill.written_in(self._grid), highlighted))

    def _model(self, grid: Grid, highlighted: tuple[Cell, ...]) -> GridModel:
        letter_styles = dict.fromkeys(self._grid.letters, LetterStyle.GIVEN)
        letter_styles |= {
            cell: LetterStyle.STRESSED for cell in self._grid.empty_cells if self._own[cell] not in (EMPTY, grid[cell])
        }
        return replace(GridModel.of(grid, letter_styles), highlighted=highlighted)

    def _draw_row(self, row: MissedWord | _RankedFill, _: int) -> Content:
        return self._draw_missed(row) if isinstance(row, MissedWord) else self._draw_fill(row)

    def _draw_missed(self, missed: MissedWord) -> Content:
        lexicon, width = self.round.lexicon, max(map(len, self._grid.patterns))
        tier = lexicon.tier(missed.word)
        note = f"({_TIER_NOTES[tier]}) " if tier in _TIER_NOTES else ""
        return Content.assemble(
            (self._grid.slots[missed.slot].short_name.rjust(3), MUTED),
            f" {self.upper(missed.word):{width}} {missed.points:2}  ",
            self.card_mark(missed.word),
            (note + strip_controls(lexicon.gloss(missed.word)), MUTED),
        )

    def _draw_fill(self, ranked: _RankedFill) -> Content:
        fill = ranked.fill
        is_own = fill.words == self._own.patterns
        tag = ("yours", ACCENT) if is_own else ("everyday" if fill in self._solution.everyday else "", MUTED)
        return Content.assemble(
            (f"{ranked.rank:4}.", MUTED),
            f" {fill.score:3}  ",
            (tag[0].ljust(9), tag[1]),
            self.upper(" ".join(fill.words)),
        )
