"""The ladder as it is drawn: a row of tiles for each rung, and words beside it."""

from collections.abc import Sequence
from typing import NamedTuple

from textual.content import Content
from textual.geometry import Size

from wordtui.ui.big_letters import big_lines, can_be_big
from wordtui.ui.layout import ACCENT, FAINT, NEW_LINE, clipped

_TILE_SIZES = Size(9, 5), Size(7, 3), Size(5, 3), Size(3, 1)
_MARGIN = 2
_LEAST_TEXT, _MOST_TEXT = 35, 56


class RungModel(NamedTuple):
    """What to draw for one rung."""

    letters: str  # in capitals, with a space for each blank
    text: Content
    is_current: bool
    letter_style: str = "bold"


def draw_ladder(rungs: Sequence[RungModel], room: Size) -> Content:
    longest = len(rungs[-1].letters)
    tile = _tile_size(rungs, room)
    text_width = min(room.width - longest * tile.width - 2 * _MARGIN - 1, _MOST_TEXT)
    gap = [Content()] if len(rungs) * (tile.height + 1) <= room.height else []
    lines = [line for rung in rungs for line in (*_rung_lines(rung, tile, text_width), *gap)]
    left = max(room.width - longest * tile.width - text_width - 2 * _MARGIN, 0) // 2
    top = [Content()] * (max(room.height - len(lines) + len(gap), 0) // 2)
    return NEW_LINE.join([*top, *(line.pad_left(left) for line in lines)])


def _tile_size(rungs: Sequence[RungModel], room: Size) -> Size:
    def fits(tile: Size) -> bool:
        width = len(rungs[-1].letters) * tile.width + 2 * _MARGIN + _LEAST_TEXT
        can_be_drawn = tile.height < 5 or all(can_be_big(rung.letters) for rung in rungs)
        return can_be_drawn and width <= room.width and len(rungs) * tile.height <= room.height

    return next(filter(fits, _TILE_SIZES), _TILE_SIZES[-1])


def _rung_lines(rung: RungModel, tile: Size, text_width: int) -> list[Content]:
    tiles = [_tile_lines(letter, rung, tile) for letter in rung.letters]
    text = clipped(rung.text, text_width, tile.height).split()
    text = [Content()] * ((tile.height - len(text) + (tile.height > len(text) + 1)) // 2) + text
    return [
        Content.assemble(
            ("▸ " if rung.is_current and row == tile.height // 2 else "  ", ACCENT),
            *(lines[row] for lines in tiles),
            " " * _MARGIN,
            *text[row : row + 1],
        )
        for row in range(tile.height)
    ]


def _tile_lines(letter: str, rung: RungModel, tile: Size) -> list[Content]:
    if tile.height == 1:
        return [Content.styled(f" {letter.strip() or '_'} ", rung.letter_style)]
    corners, across, down, style = ("┏┓┗┛", "━", "┃", ACCENT) if rung.is_current else ("╭╮╰╯", "─", "│", FAINT)
    inner, is_big = tile.width - 2, tile.height >= 5 and letter != " "
    face = big_lines(letter) if is_big else [letter] * (tile.height - 2)
    return [
        Content.styled(corners[0] + (letter if is_big else "").ljust(inner, across) + corners[1], style),
        *(Content.assemble((down, style), (line.center(inner), rung.letter_style), (down, style)) for line in face),
        Content.styled(corners[2] + across * inner + corners[3], style),
    ]
