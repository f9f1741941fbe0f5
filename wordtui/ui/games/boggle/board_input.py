"""Entering a word on a board, by keys or by mouse."""

from collections.abc import Callable

from textual.app import ComposeResult
from textual.containers import Vertical

from wordtui.games.boggle.board import Board, Path, Rack, Tile
from wordtui.games.boggle.tracing import typed_path
from wordtui.rounds.view import Spelling
from wordtui.ui.games.boggle.board_renderer import HEAT_LEVELS, Overlay, TileStyle
from wordtui.ui.games.boggle.board_view import PlayableBoard
from wordtui.ui.widgets.word_entry import WordEntry


class BoardInput(Vertical):
    """A board over the line on which the word appears. The word's path is lit as it grows."""

    DEFAULT_CSS = """
    BoardInput { width: 1fr; height: 1fr; }
    """

    def __init__(self, board: Board, spelling: Spelling, submitted: Callable[[str], object]) -> None:
        super().__init__()
        self.entry = WordEntry(spelling, self._redraw, submitted, "type a word")
        self.view = PlayableBoard(board, self._touch, self.entry.submit, spelling.upper)
        self._hinted: Path = ()
        self._notes: dict[Tile, str] = {}
        self._picked: Path = ()
        self._glow: dict[Tile, int] = {}

    def compose(self) -> ComposeResult:
        yield self.view
        yield self.entry

    def use_board(self, board: Board) -> None:
        self._hinted = self._picked = ()
        self.view.use_board(board)
        self.entry.set("")

    def take_words(self, is_open: bool) -> None:
        """Show or hide the line on which a word is typed. It is cleared if it is hidden."""
        self.entry.visible = is_open
        if not is_open:
            self.entry.set("")

    def show(self, hinted: Path = (), notes: dict[Tile, str] | None = None) -> None:
        self._hinted, self._notes = hinted, notes or {}
        self._redraw()

    def light_up(self, path: Path, progress: float) -> None:
        """Draw one frame of a light that runs along a path, and has gone when the progress reaches 1."""
        head = int(progress * (len(path) + HEAT_LEVELS))
        self._glow = {tile: HEAT_LEVELS - (head - at) for at, tile in enumerate(path) if 0 <= head - at < HEAT_LEVELS}
        self._redraw()

    @property
    def _path(self) -> Path:
        """The path of the letters so far. Where there are several, the one that was picked with the mouse."""
        board, letters = self.view.board, self.entry.letters
        return self._picked if board.spell(self._picked) == letters else typed_path(board, letters)

    def _redraw(self) -> None:
        path, letters = self._path, self.entry.letters
        spelled = self.view.board.spell(path)
        is_broken = not spelled.startswith(letters)
        self.entry.valid_length = len(spelled) if is_broken else None
        tile_styles = dict.fromkeys(self._hinted, TileStyle.HINTED) | dict.fromkeys(
            path, TileStyle.BROKEN if is_broken else TileStyle.LIT
        )
        arrows = () if isinstance(self.view.board, Rack) else path if letters else self._hinted
        self.view.show(Overlay(arrows, tile_styles, self._notes, self._glow))

    def _touch(self, tile: Tile, by_dragging: bool) -> None:
        """Extend the path to a tile, or cut it back to one. A click on its last tile submits it."""
        board, path = self.view.board, self._path
        if path[-1:] == (tile,) and not by_dragging:
            self.entry.submit() if len(path) > 1 else self.entry.set("")
            return
        if tile in path:
            self._picked = path[: path.index(tile) + 1]
        elif tile in board.next_tiles(path):
            self._picked = (*path, tile)
        else:
            self._picked = path if by_dragging else (tile,)
        self.entry.set(board.spell(self._picked))
