"""Watching Boggle's solver."""

from math import ceil
from typing import NamedTuple

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.geometry import Size

from wordtui.games.boggle.inspection import KEPT_STEPS, current_path, explain, history_of, narrate, words_under
from wordtui.games.boggle.round import BoggleRound
from wordtui.games.boggle.search_statistics import PathCounts, SearchStatistics, count_paths, gather_statistics
from wordtui.games.boggle.solver import Step, StepKind, search
from wordtui.ui.games.boggle.board_renderer import HEAT_LEVELS, Overlay, TileStyle
from wordtui.ui.games.boggle.board_view import BoardView
from wordtui.ui.games.boggle.inspector_panels import draw_answers, draw_pruning, draw_tree
from wordtui.ui.inspector.screen import InspectorScreen
from wordtui.ui.layout import ACCENT, BAD, MUTED, legend
from wordtui.ui.widgets.text import DynamicText, TextPanel

_WORKING = Content.styled("Working it out…", MUTED)


class _HeatMap(NamedTuple):
    """Which words a heat map counts."""

    starts_only: bool
    missed_only: bool

    def __str__(self) -> str:
        words = "Missed words" if self.missed_only else "Words"
        return f"{words} {'starting on' if self.starts_only else 'passing through'} a tile"


class BoggleInspector(InspectorScreen[Step]):
    EXPLANATION = f"""
        The solver grows a path one tile at a time, and each time asks: does any word start with these letters? If none
        does, no longer path can help, so it skips them all. That is pruning. When a path has nowhere left to go, the
        solver backs up one tile and tries another way.

        The tree shows why that question is quick. Words are filed by their first letter, then by their second, and so
        on, in a prefix tree (a trie). Each tile takes one branch down it.

        The last {KEPT_STEPS:,} steps are kept. Going further back runs the search again.
    """
    BINDINGS = [Binding("h", "heat", "Heat", tooltip="Heat maps: words that start on, or pass through, each tile")]
    DEFAULT_CSS = """
    BoggleInspector #legend { height: 1; text-align: center; }
    BoggleInspector.-wide.-tall #panels { grid-columns: 3fr 2fr; }
    BoggleInspector.-wide.-tall #savings { column-span: 2; }
    """

    def __init__(self, round: BoggleRound, word: str | None = None, *, was_played: bool = False) -> None:
        """Opens at the word, if one is given."""
        panels = {
            "Tree": TextPanel(lambda size: draw_tree(round, self.history.frame.step, size)),
            "Answers": TextPanel(self._draw_answers),
            "Pruning": TextPanel(self._draw_pruning, id="savings"),
        }
        super().__init__(f"Inspector: {round.title}", history_of(round), panels)
        self._round, self._first_word = round, word
        self._had = set(round.result().words) if was_played else None
        self._board = BoardView(round.board, round.lexicon.upper)
        self._legend = DynamicText(self._draw_legend, id="legend")
        self._statistics: SearchStatistics | None = None
        self._unpruned: PathCounts | None = None
        self._heat_map: _HeatMap | None = None

    def compose_puzzle(self) -> ComposeResult:
        yield self._board
        yield self._legend

    def on_mount(self) -> None:
        steps = search(self._round.board, self._round.lexicon, self._round.rules.min_length)
        self.work("statistics", gather_statistics(steps), self._statistics_gathered)
        if self._first_word:
            self.why(self._first_word)

    def _statistics_gathered(self, statistics: SearchStatistics) -> None:
        self._statistics, self.history.length = statistics, statistics.steps
        self.redraw()
        self.work("paths", count_paths(self._round.board), self._counted)

    def _counted(self, counts: PathCounts) -> None:
        self._unpruned = counts
        self.redraw()

    def narrate(self) -> str:
        if step := self.history.frame.step:
            return narrate(step, self._round)
        return (
            "The solver tries every path, but drops one as soon as no word starts with its letters. "
            "Press Space to watch, or → for one step."
        )

    def why(self, word: str) -> None:
        path, sentence = explain(word, self._round)
        self._heat_map = None
        steps = self.history.seek_first(lambda frame: frame.step is not None and frame.step[1] == path)
        self.seek(steps if path else self.history.seek(0), lambda: self.show_explanation(sentence))

    def action_heat(self) -> None:
        kinds = (False,) if self._had is None else (False, True)
        maps = [None, *(_HeatMap(starts_only, missed_only) for missed_only in kinds for starts_only in (True, False))]
        self._heat_map = maps[(maps.index(self._heat_map) + 1) % len(maps)]
        self.redraw()

    def show_frame(self) -> None:
        statistics, heat_map = self._statistics, self._heat_map
        self._board.show(
            self._heat_overlay(statistics, heat_map) if statistics and heat_map else self._search_overlay()
        )
        self._legend.refresh()

    def _search_overlay(self) -> Overlay:
        board, step = self._round.board, self.history.frame.step
        path = current_path(step)
        tile_styles, notes = {}, {}
        for tile in board.neighbours[path[-1]] if path else ():
            if tile in path:
                notes[tile] = "•"
            elif words_under(board.spell((*path, tile)), self._round.lexicon):
                tile_styles[tile], notes[tile] = TileStyle.HINTED, "✓"
            else:
                tile_styles[tile], notes[tile] = TileStyle.FADED, "✗"
        if step and step[0] is StepKind.PRUNE:
            path = step[1]
            tile_styles[path[-1]], notes[path[-1]] = TileStyle.BROKEN, "✗"
        return Overlay(path, tile_styles, notes)

    def _heat_overlay(self, statistics: SearchStatistics, heat_map: _HeatMap) -> Overlay:
        counts = statistics.heat(
            starts_only=heat_map.starts_only, leaving_out=(heat_map.missed_only and self._had) or ()
        )
        heat = {tile: ceil(HEAT_LEVELS * count / max(counts.values())) for tile, count in counts.items()}
        return Overlay(notes={tile: str(counts[tile]) for tile in self._round.board.tiles}, heat=heat)

    def _draw_legend(self, _: Size) -> Content:
        if self._heat_map:
            return Content.assemble(("h ", ACCENT), str(self._heat_map))
        return legend(("✓", ACCENT, "goes on"), ("✗", BAD, "dead end"), ("•", ACCENT, "used"), ("h", ACCENT, "heat"))

    def _draw_answers(self, size: Size) -> Content:
        if self._statistics is None:
            return _WORKING
        return draw_answers(self._round, list(self._statistics.starts)[: self.history.frame.answers], self._had, size)

    def _draw_pruning(self, size: Size) -> Content:
        return draw_pruning(self._statistics, self._unpruned, size) if self._statistics else _WORKING
