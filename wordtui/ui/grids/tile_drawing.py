"""Drawing the frame of a tile, which is a cell that shares no rules with its neighbours."""

from enum import Enum
from functools import lru_cache
from typing import NamedTuple

from rich.cells import cell_len

from wordtui.ui.ascii_fallback import shows_unicode
from wordtui.ui.grids.cell_drawing import Line, Span


class Frame(Enum):
    """A frame's characters: three for the top, two for the sides and three for the bottom."""

    NONE = "        "
    LIGHT = "╭─╮││╰─╯"
    DASHED = "╭┄╮┆┆╰┄╯"
    HEAVY = "┏━┓┃┃┗━┛"
    SOLID = "▗▄▖▐▌▝▀▘"  # in the colour of the tile's inside, so that the two make one shape


_SOLID_IN_ASCII = ".-.  '-'"


class FrameLook(NamedTuple):
    """All that decides what a tile's frame looks like."""

    frame: Frame
    ink: str = "rule"
    number: str = ""
    note: Span | None = None
    right: Span | None = None  # the verdicts on the words that end here
    below: Span | None = None


@lru_cache(maxsize=4096)
def tile_lines(inside: tuple[Line, ...], look: FrameLook, width: int) -> tuple[Line, ...]:
    """A cell's lines in their frame, which has the number at the top left and the note at the bottom right."""
    chars = _SOLID_IN_ASCII if look.frame is Frame.SOLID and not shows_unicode() else look.frame.value
    top_left, top, top_right, left, right, bottom_left, bottom, bottom_right = (Span(char, look.ink) for char in chars)
    above = [top_left, *[top] * width, top_right]
    above[: cell_len(look.number)] = [Span(look.number, "number")]
    below = [bottom] * width
    if look.below:
        below[min(width // 2, width - 4) if look.note else width // 2] = look.below
    if look.note:
        below[-len(look.note.text) :] = [look.note]
    sides = (
        (left, *line, look.right if look.right and depth == len(inside) // 2 else right)
        for depth, line in enumerate(inside)
    )
    return tuple(above), *sides, (bottom_left, *below, bottom_right)
