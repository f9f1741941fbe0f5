"""The layout of a crossword's grid and clues, for the room that there is."""

from collections.abc import Callable

from textual.app import ComposeResult
from textual.containers import Container, Horizontal, Vertical
from textual.content import Content
from textual.geometry import Size

from wordtui.games.crossword.attempt import Attempt
from wordtui.games.crossword.puzzle import Clue
from wordtui.grids.cursor import Cursor
from wordtui.grids.grid import Direction, Slot
from wordtui.ui.games.crossword.clue_box import draw_clues
from wordtui.ui.games.crossword.clue_list import ClueList
from wordtui.ui.grids.grid_view import GridView
from wordtui.ui.grids.scale import scale_to_fit
from wordtui.ui.widgets.text import DynamicText

_BOX_LINES = 4
_GRID_MARGIN = 4
_LEAST_SIDE, _ROOMY_SIDE, _TWO_COLUMN_SIDE, _MOST_SIDE = 24, 44, 64, 110
_MINI_ROWS, _MOST_SIDE_OF_MINI = 7, 56  # a few clues read best in one column, close to their grid


class GridWithClues(Vertical):
    """The grid, the clue lists and the cursor's clues, which go under the grid or beside it."""

    DEFAULT_CSS = """
    GridWithClues {
        align-vertical: middle;
        &.-mini > Horizontal { max-height: 29; }
        & > Horizontal { height: 1fr; align-horizontal: center; }
        #side { padding: 0 1 1 0; }
        #lists { height: 1fr; }
        #lists.-two-columns { layout: horizontal; }
        #lists.-two-columns ClueList { margin-right: 1; }
        #under { height: 4; padding: 0 2; }
        #beside { height: 6; padding: 0 1; margin-top: 1; }
    }
    """

    def __init__(self, grid_view: GridView, attempt: Attempt, cursor: Cursor, chosen: Callable[[Slot], None]) -> None:
        super().__init__(classes="-mini" if attempt.puzzle.height <= _MINI_ROWS else "")
        self._grid_view, self._attempt, self._cursor = grid_view, attempt, cursor
        groups = ([clue for clue in attempt.puzzle.clue_of.values() if clue.direction is way] for way in Direction)
        self._lists = [ClueList(clues, cursor, attempt.entries, chosen) for clues in groups if clues]
        self._under, self._beside = DynamicText(self._draw_box, id="under"), DynamicText(self._draw_box, id="beside")
        self._both_lists = Container(*self._lists, id="lists")
        self._side = Vertical(self._beside, self._both_lists, id="side")

    def compose(self) -> ComposeResult:
        yield Horizontal(self._grid_view, self._side)
        yield self._under

    def follow_cursor(self) -> None:
        self._under.refresh()
        self._beside.refresh()
        for clue_list in self._lists:
            clue_list.follow_cursor()

    def on_resize(self) -> None:
        width, height = self.size
        with_box_under = self._grid_width(width - _LEAST_SIDE, height - _BOX_LINES)
        with_box_beside = self._grid_width(width - _ROOMY_SIDE, height)
        left_beside = width - with_box_beside
        is_beside = left_beside >= (_ROOMY_SIDE if with_box_beside > with_box_under else _TWO_COLUMN_SIDE)
        grid_width = with_box_beside if is_beside else with_box_under
        side = min(width - grid_width, _MOST_SIDE_OF_MINI if self.has_class("-mini") else _MOST_SIDE)
        self._beside.display, self._under.display, self._side.display = is_beside, not is_beside, side >= _LEAST_SIDE
        self._grid_view.styles.width = grid_width if self._side.display else width
        self._side.styles.width = side
        self._both_lists.set_class(side >= _TWO_COLUMN_SIDE, "-two-columns")

    def _grid_width(self, columns: int, lines: int) -> int:
        picture = self._grid_view.picture
        return scale_to_fit(picture, columns - _GRID_MARGIN, lines).size(picture)[0] + _GRID_MARGIN

    def _draw_box(self, size: Size) -> Content:
        return draw_clues(self._clue(self._cursor.slot), self._clue(self._cursor.crossing), size)

    def _clue(self, slot: Slot | None) -> Clue | None:
        """A slot's clue. A cell may be too narrow for its rebus, so a word that has one is spelled out after it."""
        if slot is None:
            return None
        clue, written = self._attempt.puzzle.clue_of[slot], self._attempt.entries.text(slot.cells)
        return clue._replace(text=f"{clue.text} → {written.upper()}") if len(written) > len(slot.cells) else clue
