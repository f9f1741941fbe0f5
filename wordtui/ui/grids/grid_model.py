"""A plain description of a grid to draw, and the sizes at which it can be drawn. It holds no rules."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from wordtui.grids.grid import Bar, Cell, Grid, Slot

MAX_HEAT = 4


class LetterStyle(StrEnum):
    """How a cell's text is written. Each has a mark of its own as well as a colour."""

    PLAIN = "plain"
    GIVEN = "given"
    PENCIL = "pencil"
    RIGHT = "right"
    WRONG = "wrong"
    REVEALED = "revealed"
    STRESSED = "stressed"  # a difference between two grids, or a letter that the solver chose


class CellModel(NamedTuple):
    """What to draw in one open cell."""

    text: str = ""
    ink: LetterStyle = LetterStyle.PLAIN
    circled: bool = False
    shaded: bool = False
    heat: int = 0  # up to MAX_HEAT: a ground of rising strength


@dataclass(frozen=True)
class GridModel:
    """What to draw for a whole grid. A cell that is neither a square nor omitted is a block."""

    height: int
    width: int
    squares: Mapping[Cell, CellModel]
    numbers: Mapping[Cell, str] = field(default_factory=dict)
    omitted: Collection[Cell] = frozenset()
    bars: Collection[Bar] = frozenset()
    cursor: Cell | None = None
    highlighted: Collection[Cell] = frozenset()
    related: Collection[Cell] = frozenset()  # the cells of the words that the cursor's clue leads to
    upper: Callable[[str], str] = str.upper  # capitals, as the word list's language has them
    verdicts: Mapping[Slot, bool] = field(default_factory=dict)  # a tick or a cross where the word ends

    @classmethod
    def of(cls, grid: Grid, letter_styles: Mapping[Cell, LetterStyle] | None = None) -> "GridModel":
        """The grid's letters, plain where `letter_styles` does not say. Use dataclasses.replace to add the rest."""
        letters, letter_styles = grid.letters, letter_styles or {}
        squares = {
            cell: CellModel(letters.get(cell, ""), letter_styles.get(cell, LetterStyle.PLAIN))
            for cell in grid.open_cells
        }
        return cls(grid.height, grid.width, squares)

    def has(self, cell: Cell) -> bool:
        """Whether the cell is part of the grid, as a square or a block."""
        return 0 <= cell[0] < self.height and 0 <= cell[1] < self.width and cell not in self.omitted


def numbers_of(slots: Iterable[Slot]) -> dict[Cell, str]:
    """The number to show in the first cell of each slot."""
    return {slot.cells[0]: str(slot.number) for slot in slots}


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
