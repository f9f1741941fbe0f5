"""Drawing a board as characters: where each tile goes at each scale, and how tiles and paths look."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import Enum
from itertools import pairwise, repeat
from typing import NamedTuple

from textual.geometry import Offset, Region, Size

from wordtui.games.boggle.board import BLOCKER, Board, Path, Tile
from wordtui.ui.big_letters import big_lines, can_be_big, doubled

Glyph = tuple[str, str]  # a character, and the name of its style
Canvas = list[list[Glyph]]  # by line, and then by column

HEAT_LEVELS = 4
_BLANK: Glyph = " ", "face"
_DOUBLED_LETTER_HEIGHT = 7  # with a line of margin above and below


class TileStyle(Enum):
    """How a tile is drawn: its frame's characters, and its two styles. No two differ by colour alone."""

    PLAIN = "╭╮╰╯─│", "frame", "face"
    LIT = "┏┓┗┛━┃", "lit", "lit"
    HINTED = "╔╗╚╝═║", "lit", "face"
    BROKEN = "┏┓┗┛╍╏", "bad", "bad"
    FADED = "╭╮╰╯┄┆", "frame", "frame"


@dataclass(frozen=True)
class Overlay:
    """What is drawn over a board."""

    path: Path = ()
    tile_styles: Mapping[Tile, TileStyle] = field(default_factory=dict)  # the path's other tiles are lit
    notes: Mapping[Tile, str] = field(default_factory=dict)
    heat: Mapping[Tile, int] = field(default_factory=dict)  # from 1 to HEAT_LEVELS


class Scale(NamedTuple):
    """The size of a tile, and of the gap between tiles."""

    tile: Size
    gap: Size

    @property
    def has_big_letters(self) -> bool:
        return self.tile.width >= 13

    def size_of(self, rows: int, columns: int) -> Size:
        return self.region(rows - 1, columns - 1).union(Region(0, 0, 1, 1)).size

    def region(self, row: int, column: int) -> Region:
        pitch = self.tile + self.gap
        return Region(column * pitch.width, row * pitch.height, *self.tile)


SCALES = tuple(
    Scale(Size(width, height), Size(gap_across, gap_down))
    for width, height, gap_across, gap_down in (
        (25, 11, 3, 1),
        (19, 9, 2, 1),
        (15, 7, 2, 1),
        (13, 5, 2, 1),
        (11, 5, 2, 1),
        (7, 3, 2, 1),
        (7, 3, 1, 1),
        (5, 3, 2, 0),
        (5, 3, 1, 0),
        (4, 1, 1, 1),
        (4, 1, 0, 0),
    )
)
_ARROWS = dict(zip([(down, across) for down in (-1, 0, 1) for across in (-1, 0, 1)], "↖↑↗← →↙↓↘", strict=True))


class BoardRenderer:
    """A board laid out at the largest scale that fits, perhaps turned."""

    def __init__(self, board: Board, room: Size, turns: int = 0, upper: Callable[[str], str] = str.upper) -> None:
        self._board = board = board.shown(upper)
        rows, columns = (board.width, board.height) if turns % 2 else (board.height, board.width)
        self._cells = {tile: _turned(board, tile, turns) for tile in range(len(board.faces))}
        scales = [scale for scale in SCALES if not scale.has_big_letters or can_be_big("".join(board.faces))]
        self._scale = next((scale for scale in scales if _fits(scale.size_of(rows, columns), room)), SCALES[-1])
        size = self._scale.size_of(rows, columns)
        self._size = Size(max(room.width, size.width), max(room.height, size.height))
        self._origin = Offset((self._size.width - size.width) // 2, (self._size.height - size.height) // 2)

    def region(self, tile: Tile) -> Region:
        return self._scale.region(*self._cells[tile]).translate(self._origin)

    def tile_at(self, point: Offset, *, near_centre: bool = False) -> Tile | None:
        """The tile at a point. A drag counts only near a centre, so that a diagonal misses its neighbours."""
        margin = (1, 1, 1, 1) if near_centre and self._scale.tile.height > 1 else (0, 0, 0, 0)
        return next((tile for tile in self._board.tiles if self.region(tile).shrink(margin).contains(*point)), None)

    def draw(self, overlay: Overlay) -> Canvas:
        canvas = [[_BLANK] * self._size.width for _ in range(self._size.height)]
        for tile in self._cells:
            self._draw_tile(canvas, tile, overlay)
        for start, end in pairwise(overlay.path):
            self._draw_arrow(canvas, start, end, overlay.tile_styles.get(end, TileStyle.LIT).value[1])
        return canvas

    def _draw_tile(self, canvas: Canvas, tile: Tile, overlay: Overlay) -> None:
        tile_style = overlay.tile_styles.get(tile, TileStyle.LIT if tile in overlay.path else TileStyle.PLAIN)
        frame, frame_style, face_style = tile_style.value
        if heat := overlay.heat.get(tile, overlay.path[:1] == (tile,)):  # a path's first tile is tinted
            face_style = f"heat-{heat:d}"
        face, note, (x, y, width, height) = self._board.faces[tile], overlay.notes.get(tile, ""), self.region(tile)
        if height == 1:
            ends = "  " if tile_style is TileStyle.PLAIN else "[]" if tile_style is TileStyle.LIT else frame[5] * 2
            _write(canvas, x, y, f"{ends[0]}{note[:2] or face:2}{ends[1]}", face_style)
            return
        inner = width - 2
        caption = face if self._scale.has_big_letters and face != BLOCKER else ""
        _write(canvas, x, y, frame[0] + caption.ljust(inner, frame[4]) + frame[1], frame_style)
        _write(canvas, x, y + height - 1, frame[2] + frame[4] * inner + frame[3], frame_style)
        _write(canvas, x + width - 1 - len(note), y + height - 1, note, "bad" if note == "✗" else "lit")
        for down, line in enumerate(self._face_lines(face, inner, height - 2), 1):
            _write(canvas, x, y + down, frame[5] * width, frame_style)
            _write(canvas, x + 1, y + down, line, "frame" if face == BLOCKER else face_style)

    def _face_lines(self, face: str, width: int, height: int) -> list[str]:
        if face == BLOCKER:
            return ["▒" * width] * height
        lines = big_lines(face) if self._scale.has_big_letters else [face]
        if self._scale.has_big_letters and height >= _DOUBLED_LETTER_HEIGHT and 2 * len(lines[0]) <= width:
            lines = doubled(lines)
        padding = [""] * ((height - len(lines)) // 2)
        return [line.center(width) for line in (*padding, *lines, *padding)]

    def _draw_arrow(self, canvas: Canvas, start: Tile, end: Tile, style: str) -> None:
        (row, column), (end_row, end_column) = self._cells[start], self._cells[end]
        down, across, target = end_row - row, end_column - column, self.region(end)
        if not self._scale.gap.width:
            return
        edge = self._scale.gap.height  # with no gap between rows, the arrow stands on the frame
        x = {1: target.x - 1, 0: target.x + target.width // 2, -1: target.right}[across]
        y = {1: target.y - edge, 0: target.y + target.height // 2, -1: target.bottom - 1 + edge}[down]
        arrow = _ARROWS[down, across]
        if down and across and canvas[y][x] is not _BLANK:  # two diagonals cross here
            x, arrow = (x - across, arrow) if self._scale.gap.width > 1 else (x, "╳")
        elif not down and self._scale.gap.width > 1:
            canvas[y][x - across] = "─", style
        canvas[y][x] = arrow, style


def _write(canvas: Canvas, x: int, y: int, text: str, style: str) -> None:
    canvas[y][x : x + len(text)] = zip(text, repeat(style))


def _fits(size: Size, room: Size) -> bool:
    return size.width <= room.width and size.height <= room.height


def _turned(board: Board, tile: Tile, turns: int) -> tuple[int, int]:
    """A tile's row and column after so many quarter turns clockwise."""
    (row, column), height, width = board.cell(tile), board.height, board.width
    for _ in range(turns % 4):
        row, column, height, width = column, height - 1 - row, width, height
    return row, column
