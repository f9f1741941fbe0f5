"""The basic crossword types: cells, directions, slots and grids."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property, lru_cache
from typing import NamedTuple

EMPTY, BLOCK = ".", "#"

Cell = tuple[int, int]  # row and column, from 0
Bar = tuple[Cell, Cell]  # it stands between a cell and the one to its right or below it, in that order


def place_name(cell: Cell) -> str:
    """A cell's row and column for a message, counted from 1."""
    return f"row {cell[0] + 1}, column {cell[1] + 1}"


def fits(word: str, pattern: str) -> bool:
    """Whether a word has the length and the letters of a pattern, such as "c.t"."""
    return len(word) == len(pattern) and all(given in (EMPTY, own) for own, given in zip(word, pattern, strict=True))


class Direction(StrEnum):
    """The direction of a slot: across or down."""

    ACROSS = "across"
    DOWN = "down"

    @property
    def other(self) -> "Direction":
        return Direction.DOWN if self is Direction.ACROSS else Direction.ACROSS

    def step(self, cell: Cell, by: int = 1) -> Cell:
        """The cell that is `by` cells further in this direction, or back if negative. It may be outside the grid."""
        row, column = cell
        return (row, column + by) if self is Direction.ACROSS else (row + by, column)


class Slot(NamedTuple):
    """A run of cells that holds one word, with its clue number and direction."""

    number: int
    direction: Direction
    cells: tuple[Cell, ...]

    @property
    def name(self) -> str:
        """The slot's full name, such as "4 Down"."""
        return f"{self.number} {self.direction.title()}"

    @property
    def short_name(self) -> str:
        """The slot's short name, such as "4D"."""
        return f"{self.number}{self.direction[0].upper()}"


def find_slots(open_cells: Collection[Cell], bars: Collection[Bar] = ()) -> tuple[Slot, ...]:
    """The slots (runs of two or more open cells with no bar between), with clue numbers: all across, then all down."""
    runs = [(direction, run) for direction in Direction for run in _runs(set(open_cells), set(bars), direction)]
    numbers = {cell: number for number, cell in enumerate(sorted({run[0] for _, run in runs}), start=1)}
    return tuple(Slot(numbers[run[0]], direction, run) for direction, run in runs)


def _runs(cells: set[Cell], bars: set[Bar], direction: Direction) -> Iterator[tuple[Cell, ...]]:
    following = {
        cell: after for cell in cells if (after := direction.step(cell)) in cells and (cell, after) not in bars
    }
    for start in sorted(following.keys() - following.values()):
        run = [start]
        while run[-1] in following:
            run.append(following[run[-1]])
        yield tuple(run)


_slots_of = lru_cache(maxsize=32)(find_slots)  # a search makes many grids of one pattern


@dataclass(frozen=True)
class Grid:
    """An immutable crossword grid, as one string for each row. A cell is a lower-case letter, EMPTY or BLOCK."""

    rows: tuple[str, ...]

    @classmethod
    def of(cls, text: str) -> "Grid":
        """Parse rows separated by slashes, as `str(grid)` writes them. The text is not validated."""
        return cls(tuple(text.split("/")))

    def __str__(self) -> str:
        return "/".join(self.rows)

    def __getitem__(self, cell: Cell) -> str:
        return self.rows[cell[0]][cell[1]]

    @property
    def height(self) -> int:
        return len(self.rows)

    @property
    def width(self) -> int:
        return len(self.rows[0])

    @cached_property
    def open_cells(self) -> tuple[Cell, ...]:
        """Every cell that is not a block, in reading order."""
        return tuple(
            (row, column) for row, text in enumerate(self.rows) for column, char in enumerate(text) if char != BLOCK
        )

    @cached_property
    def empty_cells(self) -> tuple[Cell, ...]:
        return tuple(cell for cell in self.open_cells if self[cell] == EMPTY)

    @property
    def letters(self) -> dict[Cell, str]:
        return {cell: self[cell] for cell in self.open_cells if self[cell] != EMPTY}

    @cached_property
    def slots(self) -> tuple[Slot, ...]:
        return _slots_of(self.open_cells)

    @cached_property
    def crossings(self) -> frozenset[Cell]:
        """The cells that are in two slots."""
        across, down = (
            {cell for slot in self.slots if slot.direction is way for cell in slot.cells} for way in Direction
        )
        return frozenset(across & down)

    @cached_property
    def patterns(self) -> tuple[str, ...]:
        """Each slot's current letters, with "." for an empty cell (such as "c.t"), in the order of `slots`."""
        return tuple(map(self.text, self.slots))

    @property
    def dimensions(self) -> str:
        return f"{self.height}×{self.width}"

    def text(self, slot: Slot) -> str:
        """The slot's current letters, with "." for each empty cell, such as "c.t"."""
        return "".join(self[cell] for cell in slot.cells)

    def transposed(self) -> "Grid":
        return Grid(tuple("".join(column) for column in zip(*self.rows, strict=True)))

    def extends(self, other: "Grid") -> bool:
        """Whether this grid has the same size and blocks as `other`, and all of its letters. It may have more."""
        is_same_pattern = (self.height, self.width, self.open_cells) == (other.height, other.width, other.open_cells)
        return is_same_pattern and other.letters.items() <= self.letters.items()

    def with_letters(self, letters: Mapping[Cell, str]) -> "Grid":
        rows = [list(text) for text in self.rows]
        for (row, column), letter in letters.items():
            rows[row][column] = letter
        return Grid(tuple("".join(chars) for chars in rows))
