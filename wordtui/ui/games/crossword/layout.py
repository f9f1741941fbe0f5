"""The layout of a crossword's grid and clues, for the room that there is."""

from collections.abc import Callable

from textual.app import ComposeResult
from textual.containers import Container, Horizontal, Vertical
from textual.content import Content
from textual.geometry import Size

from wordtui.games.crossword.puzzle import Puzzle
from wordtui.grids.cursor import Cursor
from wordtui.grids.grid import Direction, Slot
from wordtui.ui.games.crossword.clues import ClueList, draw_clues
from wordtui.ui.grids.grid_model import scale_to_fit
from wordtui.ui.grids.grid_view import GridView
from wordtui.ui.widgets.text import DynamicText

_BOX_LINES = 4
_GRID_MARGIN = 4
_LEAST_SIDE, _ROOMY_SIDE, _TWO_COLUMN_SIDE, _MOST_SIDE = 24, 44, 64, 110
_MINI_ROWS, _MOST_SIDE_OF_MINI = 7, 56  # a few clues read best in one column, close to their grid
_LEAST_HEIGHT_OF_MINI = 29


class GridWithClues(Vertical):
    """The grid, the clue lists and the cursor's clues, which go under the grid or beside it."""

    DEFAULT_CSS = """
    GridWithClues {
        align-vertical: middle;
        & > Horizontal { height: 1fr; align-horizontal: center; }
        #side { padding: 0 1 1 0; }
        #lists { height: 1fr; }
        #lists.-two-columns { layout: horizontal; }
        #lists.-two-columns ClueList { margin-right: 1; }
        &.-roomy-mini ClueList { height: auto; max-height: 50%; margin-bottom: 1; }
        #under { height: 4; padding: 0 2; }
        #beside { height: 6; padding: 0 1; margin-top: 1; }
    }
    """

    def __init__(self, grid_view: GridView, puzzle: Puzzle, cursor: Cursor, chosen: Callable[[Slot], None]) -> None:
        super().__init__()
        self._is_mini = puzzle.height <= _MINI_ROWS
        self._grid_view, self._puzzle, self._cursor = grid_view, puzzle, cursor
        groups = ([clue for clue in puzzle.clue_of.values() if clue.direction is way] for way in Direction)
        self._lists = [ClueList(clues, cursor, puzzle, chosen) for clues in groups if clues]
        self._under, self._beside = DynamicText(self._draw_box, id="under"), DynamicText(self._draw_box, id="beside")
        self._both_lists = Container(*self._lists, id="lists")
        self._side = Vertical(self._beside, self._both_lists, id="side")
        self._both = Horizontal(self._grid_view, self._side)

    def compose(self) -> ComposeResult:
        yield self._both
        yield self._under

    def follow_cursor(self) -> None:
        self._under.refresh()
        self._beside.refresh()
        for clue_list in self._lists:
            clue_list.follow_cursor()

    def on_resize(self) -> None:
        width, height = self.size
        with_box_under = self._grid_size(width - _LEAST_SIDE, height - _BOX_LINES).width
        with_box_beside = self._grid_size(width - _ROOMY_SIDE, height).width
        left_beside = width - with_box_beside
        is_roomy_mini = self._is_mini and height >= _LEAST_HEIGHT_OF_MINI
        self.set_class(is_roomy_mini, "-roomy-mini")
        is_beside = left_beside >= (
            _ROOMY_SIDE if with_box_beside > with_box_under or is_roomy_mini else _TWO_COLUMN_SIDE
        )
        grid_width = with_box_beside if is_beside else with_box_under
        side = min(width - grid_width, _MOST_SIDE_OF_MINI if self._is_mini else _MOST_SIDE)
        self._beside.display, self._under.display, self._side.display = is_beside, not is_beside, side >= _LEAST_SIDE
        self._grid_view.styles.width = grid_width if self._side.display else width
        self._side.styles.width = side
        if self._is_mini:  # its clues stay level with it
            grid_height = self._grid_size(grid_width, height if is_beside else height - _BOX_LINES).height
            self._both.styles.max_height = max(grid_height, _LEAST_HEIGHT_OF_MINI)
        self._both_lists.set_class(side >= _TWO_COLUMN_SIDE, "-two-columns")

    def _grid_size(self, columns: int, lines: int) -> Size:
        """The room that the grid takes, with its margin, when it is as large as it can be in so much."""
        model = self._grid_view.model
        width, height = scale_to_fit(model, columns - _GRID_MARGIN, lines).size(model)
        return Size(width + _GRID_MARGIN, height)

    def _draw_box(self, size: Size) -> Content:
        slot, crossing, clue_of = self._cursor.slot, self._cursor.crossing, self._puzzle.clue_of
        return draw_clues(
            slot and clue_of[slot], crossing and clue_of[crossing], size, self._remark(slot) if slot else ""
        )

    def _remark(self, slot: Slot) -> str:
        """The word spelled out if it has a rebus, which its cell may be too narrow for, and where Ctrl+L leads."""
        written, references = self._cursor.entries.text(slot.cells), self._puzzle.references_of(slot)
        rebus = f"→ {written.upper()}" if len(written) > len(slot.cells) else ""
        link = "\xa0^l\xa0Go\xa0there" if references else ""
        return "  ".join(filter(None, [rebus, link]))
