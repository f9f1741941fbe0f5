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
    values: Mapping[Cell, int] | None = None  # the points of the player's letters, in a game that shows them
    doubled: Collection[Cell] = frozenset()  # the cells whose letters count twice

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
    """The columns and lines inside a cell, and what is around it: shared rules, its own frame, or nothing."""

    width: int
    height: int  # always odd, so that a letter can be in the middle
    rule: int = 1
    gap: tuple[int, int] | None = None  # the columns and lines between tiles, which are cells with their own frames

    @property
    def pitch(self) -> tuple[int, int]:
        """The columns and lines from one cell to the next."""
        columns, lines = self._between
        return self.width + 2 * self.rule + columns, self.height + 2 * self.rule + lines

    @property
    def _between(self) -> tuple[int, int]:
        return self.gap or (-self.rule, -self.rule)  # cells that share a rule overlap by it

    def corner(self, cell: Cell) -> tuple[int, int]:
        """The column and line at which a cell starts, with its rules."""
        return cell[1] * self.pitch[0], cell[0] * self.pitch[1]

    def cell_at(self, column: int, line: int) -> Cell:
        return line // self.pitch[1], column // self.pitch[0]

    def size(self, model: GridModel) -> tuple[int, int]:
        columns, lines = self.corner((model.height, model.width))
        return max(columns - self._between[0], 0), max(lines - self._between[1], 0)


COMPACT, SMALL, WIDE = Scale(3, 1, rule=0), Scale(3, 1), Scale(5, 1)
_RULED = WIDE, Scale(7, 3), Scale(11, 5), Scale(16, 7)
_TILED = (
    *(Scale(5, 1, gap=gap) for gap in ((0, 0), (1, 0), (3, 1))),
    Scale(9, 3, gap=(0, 0)),
    *(Scale(11, 3, gap=gap) for gap in ((0, 0), (1, 0), (3, 1))),
    *(Scale(width, height, gap=(1, 0)) for width, height in ((13, 5), (18, 7), (22, 9))),
)
SCALES = COMPACT, SMALL, *_RULED, *_TILED


def scale_to_fit(model: GridModel, columns: int, lines: int) -> Scale:
    """The largest scale at which the whole grid shows, or else the smallest."""
    # A bar needs a rule to stand on, and a value needs a wide cell.
    larger = _RULED if model.bars else (WIDE, *_TILED) if model.values is not None else _TILED
    for scale in reversed((SMALL, *larger)):
        width, height = scale.size(model)
        if width <= columns and height <= lines:
            return scale
    return COMPACT
