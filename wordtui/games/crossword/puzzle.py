"""A crossword with clues, whatever it came from."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product
from string import digits
from typing import NamedTuple

from wordtui.grids.entries import Letters
from wordtui.grids.grid import BLOCK, EMPTY, Bar, Cell, Direction, Slot, find_slots
from wordtui.text.letters import fold

ALTERNATIVE = "/"  # sets apart the answers of a cell that has more than one


def as_number(label: str) -> int | str:
    return int(label) if label.isascii() and label.isdecimal() else label


def _readings(answer: str) -> list[str]:
    """A slash or a bar that stands alone is the answer itself."""
    return re.findall(rf"[^{ALTERNATIVE}|]+", "".join(fold(answer).split())) or [answer]


class Clue(NamedTuple):
    label: str  # as printed: its number, or something like "4/12"
    direction: Direction
    cells: tuple[Cell, ...]
    text: str

    @property
    def slot(self) -> Slot:
        return Slot(int(self.label) if self.label.isdecimal() else 0, self.direction, self.cells)

    @property
    def name(self) -> str:
        return f"{self.label} {self.direction.title()}".strip()


class Extra(NamedTuple):
    """A clue that runs neither across nor down, or that has no place in the grid. It is shown with the notes."""

    label: str
    direction: str  # the heading of its list, in lower case
    cells: tuple[Cell, ...]
    text: str


@dataclass(frozen=True)
class Puzzle:
    """A cell that is neither open nor omitted is a block. All text is safe to show."""

    height: int
    width: int
    open_cells: frozenset[Cell]
    clues: tuple[Clue, ...]  # across, then down
    numbers: Mapping[Cell, str]
    answers: Letters = field(default_factory=dict)  # for every open cell, or none if the solution is locked or absent
    givens: Letters = field(default_factory=dict)
    omitted: frozenset[Cell] = frozenset()
    circled: frozenset[Cell] = frozenset()
    shaded: frozenset[Cell] = frozenset()
    bars: frozenset[Bar] = frozenset()
    extras: tuple[Extra, ...] = ()
    title: str = ""
    author: str = ""
    copyright: str = ""
    notes: str = ""

    @property
    def dimensions(self) -> str:
        return f"{self.height}×{self.width}"

    @property
    def all_cells(self) -> list[Cell]:
        """In reading order, blocks too."""
        return list(product(range(self.height), range(self.width)))

    @property
    def blank_rows(self) -> list[str]:
        """As in a grid file."""
        return [
            "".join(EMPTY if (row, column) in self.open_cells else BLOCK for column in range(self.width))
            for row in range(self.height)
        ]

    @cached_property
    def runs(self) -> tuple[Slot, ...]:
        """The slots that the blocks and bars make, numbered in the usual way, whatever the clues say."""
        return find_slots(self.open_cells, self.bars)

    @cached_property
    def clue_of(self) -> dict[Slot, Clue]:
        """Every slot that can be written in. A run of cells that the setter left unclued has a clue with no text."""
        clued = {(cell, clue.direction) for clue in self.clues for cell in clue.cells}
        unclued = [
            Clue(self.numbers.get(run.cells[0], ""), run.direction, run.cells, "")
            for run in self.runs
            if not any((cell, run.direction) in clued for cell in run.cells)
        ]
        return {clue.slot: clue for clue in sorted([*self.clues, *unclued], key=lambda clue: clue.direction)}

    @cached_property
    def signs(self) -> frozenset[str]:
        """What a solver may need to type besides letters."""
        return frozenset(digits).union(
            char for answer in self.answers.values() for char in answer if not char.isalpha()
        )

    @property
    def full_notes(self) -> str:
        extras = (f"{extra.label} {extra.direction.title()}".strip() + f": {extra.text}" for extra in self.extras)
        return "\n".join([self.notes, *extras]).strip()

    def reading(self, cell: Cell, direction: Direction) -> str:
        """By custom, a cell with two answers has the one for across first."""
        readings = _readings(self.answers[cell])
        return readings[0] if direction is Direction.ACROSS else readings[-1]

    def answer(self, slot: Slot) -> str:
        return "".join(self.reading(cell, slot.direction) for cell in slot.cells)

    def accepts(self, cell: Cell, text: str) -> bool:
        """Accents do not count, and the first letter of a rebus will do, as in other solving programs."""
        answer, readings = fold(self.answers[cell]), _readings(self.answers[cell])
        return bool(text) and fold(text) in (answer, answer[:1], "".join(readings), *readings)


@dataclass(frozen=True)
class Progress:
    """How far a solver has come, as a file can hold it."""

    letters: Letters = field(default_factory=dict)
    pencilled: frozenset[Cell] = frozenset()
    revealed: frozenset[Cell] = frozenset()
    wrong: frozenset[Cell] = frozenset()
    seconds: int = 0
