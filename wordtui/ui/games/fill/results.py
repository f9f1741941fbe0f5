"""The results of a fill: the player's grid beside the par and best fills, the words missed, and every fill."""

from dataclasses import replace
from typing import NamedTuple

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal, Vertical
from textual.content import Content

from wordtui.games.fill.review import MissedWord, ordinal, rank_text
from wordtui.games.fill.round import FillRound
from wordtui.grids.autofill.conflicts import why_no_fill
from wordtui.grids.autofill.network import Network
from wordtui.grids.grid import Cell, Grid
from wordtui.grids.scoring import Fill
from wordtui.lexicon.lexicon import Tier
from wordtui.rounds.play import Play
from wordtui.text.messages import strip_controls
from wordtui.ui.games.fill.panel import optimal_name
from wordtui.ui.grids.grid_view import GridView
from wordtui.ui.grids.picture import LetterStyle, Picture
from wordtui.ui.screens.results import ResultsScreen
from wordtui.ui.themes import ACCENT, MUTED
from wordtui.ui.widgets.list_box import ListBox, TextRow
from wordtui.ui.widgets.tabs import Tabs
from wordtui.ui.widgets.text import DynamicText

_MISSED, _FILLS = range(2)
_TIER_NOTES = {Tier.KNOWN: "less common", Tier.RARE: "rare"}


class _RankedFill(NamedTuple):
    rank: int
    fill: Fill


class _CaptionedGrid(Vertical):
    """A grid under its caption."""

    def __init__(self) -> None:
        self._caption = Content()
        self._heading = DynamicText(lambda _: self._caption, classes="caption")
        self._view = GridView(Picture(0, 0, {}))
        super().__init__(self._heading, self._view)

    def show(self, name: str, detail: str, picture: Picture) -> None:
        self._caption = Content.assemble((name, "bold"), (f" {detail}", MUTED))
        self._heading.refresh()
        self._view.show(picture)


class FillResults(ResultsScreen[FillRound]):
    EXPLANATION = """
        Your grid stands beside the par fill, which is the best of everyday words, and the best fill of all. A letter in
        brackets differs from yours.

        Missed has the words that would have scored more in each slot. Enter shows the best fill that has the word.
        Fills has them all, the best first. A fill is marked "everyday" if it counts toward par.
    """
    BINDINGS = [
        Binding("tab", "switch_list(1)", "Lists", tooltip="The missed words, or all the fills"),
        Binding("right", "switch_list(1)"),
        Binding("shift+tab,left", "switch_list(-1)"),
        Binding("enter", "show_fill", "Its fill", show=False, tooltip="The best fill that has this word"),
    ]
    DEFAULT_CSS = """
    FillResults #grids { height: 3fr; min-height: 8; padding: 0 1; }
    FillResults _CaptionedGrid { padding-right: 1; }
    FillResults .caption { height: 1; text-align: center; text-wrap: nowrap; text-overflow: ellipsis; }
    FillResults Tabs { padding: 0 1; }
    FillResults ListBox { height: 2fr; }
    FillResults.-tall #grids { height: 5fr; }
    """

    def __init__(self, play: Play[FillRound]) -> None:
        super().__init__(play)
        assert self.round.solution is not None
        self.optimal_name = optimal_name(self.round)
        self._solution, self._grid = self.round.solution, self.round.grid
        self._own, _ = self.round.scored_grid()
        self._missed = self.round.missed_by_slot()
        self._grids = _CaptionedGrid(), _CaptionedGrid(), _CaptionedGrid()
        self._grids[1].display = self._solution.par is not None
        self._grids[2].display = self._solution.best is not None
        fills = f"Fills {len(self._solution.fills):,}{'' if self._solution.is_whole else ' found so far'}"
        self._tabs = Tabs([f"Missed {len(self._missed)}", fills], self._show_list)
        self._rows = ListBox[MissedWord | _RankedFill](self._draw_row, self._show_selected, self.action_show_fill)

    def compose_answers(self) -> ComposeResult:
        yield Horizontal(*self._grids, id="grids")
        yield self._tabs
        yield self._rows

    def on_mount(self) -> None:
        self._show_list()
        if attempt := self.round.best_attempt():
            self.message.good(f"{rank_text(attempt.fill, self._solution)}.")

    def selected_word(self) -> str | None:
        return self._rows.selected.word if isinstance(self._rows.selected, MissedWord) else None

    def action_switch_list(self, by: int) -> None:
        self._tabs.step(by)

    def action_show_fill(self) -> None:
        if isinstance(missed := self._rows.selected, MissedWord):
            self._tabs.open(_FILLS)
            self._rows.select(lambda row: row.fill == missed.fill)

    def _show_list(self) -> None:
        rows = self._missed if self._tabs.index == _MISSED else self._ranked()
        self._rows.show(rows or [TextRow(self._why_empty())])

    def _ranked(self) -> list[_RankedFill]:
        ranks: dict[int, int] = {}
        placed = enumerate(self._solution.fills, start=1)
        return [_RankedFill(ranks.setdefault(fill.score, place), fill) for place, fill in placed]

    def _why_empty(self) -> str:
        if self._solution.fills:
            return "No slot had a better word than yours."
        if self._solution.is_whole:
            return f"No fill exists: {why_no_fill(Network(self._grid, self.round.lexicon))}."
        return "No fill was found in time."

    def _show_selected(self) -> None:
        row = self._rows.selected
        highlighted = self._grid.slots[row.slot].cells if isinstance(row, MissedWord) else ()
        self._show_grids(row if isinstance(row, _RankedFill) else None, highlighted)
        if isinstance(row, MissedWord):
            self.message.say(row.word.upper(), self.round.lexicon.gloss(row.word) or "(no definition)")
        else:
            self.message.say(more=self._unusual_words(row.fill) if row else "")

    def _unusual_words(self, fill: Fill) -> str:
        lexicon = self.round.lexicon
        unusual = (word for word in fill.words if lexicon.tier(word) in _TIER_NOTES and not lexicon.is_obscene(word))
        return "  ".join(f"{word.upper()}: {lexicon.gloss(word) or 'no definition'}." for word in unusual)

    def _show_grids(self, browsed: _RankedFill | None, highlighted: tuple[Cell, ...]) -> None:
        own, par, best = self._grids
        own.show("Yours", str(self.result.score), self._picture(self._own, highlighted))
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
            captioned.show(name, str(fill.score), self._picture(fill.written_in(self._grid), highlighted))

    def _picture(self, grid: Grid, highlighted: tuple[Cell, ...]) -> Picture:
        letter_styles = dict.fromkeys(self._grid.letters, LetterStyle.GIVEN)
        letter_styles |= {
            cell: LetterStyle.STRESSED for cell in self._grid.empty_cells if grid[cell] != self._own[cell]
        }
        return replace(Picture.of(grid, letter_styles), highlighted=highlighted)

    def _draw_row(self, row: MissedWord | _RankedFill, _: int) -> Content:
        return self._draw_missed(row) if isinstance(row, MissedWord) else self._draw_fill(row)

    def _draw_missed(self, missed: MissedWord) -> Content:
        lexicon, width = self.round.lexicon, max(map(len, self._grid.patterns))
        tier = lexicon.tier(missed.word)
        note = f"({_TIER_NOTES[tier]}) " if tier in _TIER_NOTES else ""
        return Content.assemble(
            (self._grid.slots[missed.slot].short_name.rjust(3), MUTED),
            f" {missed.word.upper():{width}} {missed.points:2}  ",
            self.card_mark(missed.word),
            (note + strip_controls(lexicon.gloss(missed.word)), MUTED),
        )

    def _draw_fill(self, ranked: _RankedFill) -> Content:
        fill = ranked.fill
        is_own = fill.words == self._own.patterns
        tag = ("yours", ACCENT) if is_own else ("everyday" if fill in self._solution.everyday else "", MUTED)
        return Content.assemble(
            (f"{ranked.rank:4}.", MUTED), f" {fill.score:3}  ", (tag[0].ljust(9), tag[1]), " ".join(fill.words).upper()
        )
