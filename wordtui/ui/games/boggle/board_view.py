"""The widgets that show a board."""

from collections.abc import Callable
from itertools import groupby
from operator import itemgetter

from rich.segment import Segment
from textual import events
from textual.geometry import Region
from textual.strip import Strip
from textual.widget import Widget

from wordtui.games.boggle.board import Board, Tile
from wordtui.ui.games.boggle.board_renderer import BoardRenderer, Canvas, Overlay

_STYLES = ("frame", "face", "lit", "bad", "heat-1", "heat-2", "heat-3", "heat-4")


class BoardView(Widget):
    COMPONENT_CLASSES = {f"board--{name}" for name in _STYLES}
    DEFAULT_CSS = """
    BoardView {
        width: 1fr;
        height: 1fr;
        background: $background;
        & > .board--frame { color: $border-blurred; }
        & > .board--face { color: $foreground; text-style: bold; }
        & > .board--lit { color: $accent; text-style: bold; }
        & > .board--bad { color: $error; text-style: bold; }
        & > .board--heat-1 { background: $accent 12%; text-style: bold; }
        & > .board--heat-2 { background: $accent 30%; text-style: bold; }
        & > .board--heat-3 { background: $accent 55%; text-style: bold; }
        & > .board--heat-4 { background: $accent; color: $background; text-style: bold; }
    }
    """

    def __init__(self, board: Board, upper: Callable[[str], str] = str.upper) -> None:
        super().__init__()
        self._upper = upper
        self.board = board
        self.overlay = Overlay()
        self._turns = 0
        self._lines: Canvas = []

    @property
    def renderer(self) -> BoardRenderer:
        return BoardRenderer(self.board, self.size, self._turns, self._upper)

    def show(self, overlay: Overlay) -> None:
        if overlay != self.overlay:
            self.overlay = overlay
            self._redraw()

    def use_board(self, board: Board) -> None:
        self.board, self.overlay, self._turns = board, Overlay(), 0
        self._redraw()

    def turn(self, by: int = 1) -> None:
        self._turns += by
        self._redraw()

    def on_resize(self) -> None:
        self._redraw()

    def render_line(self, y: int) -> Strip:
        runs = groupby(self._lines[y] if y < len(self._lines) else (), key=itemgetter(1))
        segments = [
            Segment("".join(map(itemgetter(0), glyphs)), self.get_component_rich_style(f"board--{style}"))
            for style, glyphs in runs
        ]
        return Strip(segments).adjust_cell_length(self.size.width, self.get_component_rich_style("board--face"))

    def _redraw(self) -> None:
        """Draw the board again, sending only the lines that changed to the terminal."""
        old, self._lines = self._lines, self.renderer.draw(self.overlay)
        if changed := [y for y, line in enumerate(self._lines) if old[y : y + 1] != [line]]:
            self.refresh(*(Region(0, y, self.size.width, 1) for y in changed))


class PlayableBoard(BoardView):
    """A board on which words can be clicked or dragged out."""

    def __init__(
        self,
        board: Board,
        touched: Callable[[Tile, bool], object],
        released: Callable[[], object],
        upper: Callable[[str], str],
    ) -> None:
        """`touched` is told whether the tile was reached by dragging; `released` is called at the end of a drag."""
        super().__init__(board, upper)
        self._touched, self._released = touched, released
        self._held: Tile | None = None
        self._has_dragged = False

    def on_mouse_down(self, event: events.MouseDown) -> None:
        self._held, self._has_dragged = self.renderer.tile_at(event.get_content_offset_capture(self)), False
        if self._held is not None:
            self.capture_mouse()
            self._touched(self._held, False)

    def on_mouse_move(self, event: events.MouseMove) -> None:
        if self._held is not None:
            tile = self.renderer.tile_at(event.get_content_offset_capture(self), near_centre=True)
            if tile is not None and tile != self._held:
                self._held, self._has_dragged = tile, True
                self._touched(tile, True)

    def on_mouse_up(self) -> None:
        self.release_mouse()
        if self._held is not None and self._has_dragged:
            self._released()
        self._held = None
