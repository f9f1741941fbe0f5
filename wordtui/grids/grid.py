"""The vocabulary of crosswords: cells, slots and grids."""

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


class Direction(StrEnum):
    """The way that a word runs."""

    ACROSS = "across"
    DOWN = "down"

    @property
    def other(self) -> "Direction":
        return Direction.DOWN if self is Direction.ACROSS else Direction.ACROSS

    def step(self, cell: Cell, by: int = 1) -> Cell:
        """The cell that many steps on in this direction."""
        row, column = cell
        return (row, column + by) if self is Direction.ACROSS else (row + by, column)


class Slot(NamedTuple):
    """The place for one word."""

    number: int
    direction: Direction
    cells: tuple[Cell, ...]

    @property
    def name(self) -> str:
        """Its name in full, such as "4 Down"."""
        return f"{self.number} {self.direction.title()}"

    @property
    def short_name(self) -> str:
        """Its name in brief, such as "4D"."""
        return f"{self.number}{self.direction[0].upper()}"


def find_slots(open_cells: Collection[Cell], bars: Collection[Bar] = ()) -> tuple[Slot, ...]:
    """The runs of two or more cells, numbered in reading order: all the across slots, then all the down ones."""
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
    """A rectangle of cells, as rows of text. A cell holds a lower-case letter, EMPTY or BLOCK."""

    rows: tuple[str, ...]

    @classmethod
    def of(cls, text: str) -> "Grid":
        """The grid that str() wrote, as rows set apart by slashes. The text is not checked."""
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
    def patterns(self) -> tuple[str, ...]:
        """The text of each slot."""
        return tuple(map(self.text, self.slots))

    @property
    def dimensions(self) -> str:
        return f"{self.height}×{self.width}"

    def text(self, slot: Slot) -> str:
        """The slot's word, or its pattern while it has empty cells."""
        return "".join(self[cell] for cell in slot.cells)

    def transposed(self) -> "Grid":
        return Grid(tuple("".join(column) for column in zip(*self.rows, strict=True)))

    def extends(self, other: "Grid") -> bool:
        """Whether this is the other grid, with or without more letters in it."""
        is_same_pattern = (self.height, self.width, self.open_cells) == (other.height, other.width, other.open_cells)
        return is_same_pattern and other.letters.items() <= self.letters.items()

    def with_letters(self, letters: Mapping[Cell, str]) -> "Grid":
        rows = [list(text) for text in self.rows]
        for (row, column), letter in letters.items():
            rows[row][column] = letter
        return Grid(tuple("".join(chars) for chars in rows))
