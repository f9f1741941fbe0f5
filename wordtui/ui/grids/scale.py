"""The sizes at which a grid can be drawn."""

from typing import NamedTuple

from wordtui.grids.grid import Cell
from wordtui.ui.grids.grid_model import GridModel


class Scale(NamedTuple):
    """The columns and lines inside a cell, and the thickness of the rules around it."""

    width: int
    height: int
    rule: int = 1

    @property
    def pitch(self) -> tuple[int, int]:
        """The columns and lines from one cell to the next."""
        return self.width + self.rule, self.height + self.rule

    def corner(self, cell: Cell) -> tuple[int, int]:
        """The column and line at which a cell starts, with its rules."""
        return cell[1] * self.pitch[0], cell[0] * self.pitch[1]

    def cell_at(self, column: int, line: int) -> Cell:
        return line // self.pitch[1], column // self.pitch[0]

    def size(self, model: GridModel) -> tuple[int, int]:
        columns, lines = self.corner((model.height, model.width))
        return columns + self.rule, lines + self.rule


COMPACT, SMALL, MEDIUM, LARGE = Scale(3, 1, rule=0), Scale(3, 1), Scale(5, 2), Scale(7, 3)
_WITH_BIG_LETTERS = Scale(9, 4), Scale(11, 5), Scale(13, 6), Scale(16, 7), Scale(18, 8), Scale(20, 9)
SCALES = COMPACT, SMALL, MEDIUM, LARGE, *_WITH_BIG_LETTERS


def scale_to_fit(model: GridModel, columns: int, lines: int) -> Scale:
    """The largest scale at which the whole grid shows, or else the smallest."""
    for scale in reversed(SCALES):
        width, height = scale.size(model)
        if width <= columns and height <= lines:
            return scale
    return COMPACT
