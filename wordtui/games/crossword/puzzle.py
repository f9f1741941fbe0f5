"""A crossword with clues, whether dealt or read from a file, and a player's progress on it."""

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
    """A clue's label as a number if it is one, for JSON."""
    return int(label) if label.isascii() and label.isdecimal() else label


def _alternatives(answer: str) -> list[str]:
    """Each answer that a cell allows. A slash or a bar that stands alone is the answer itself."""
    return re.findall(rf"[^{ALTERNATIVE}|]+", "".join(fold(answer).split())) or [answer]


class Clue(NamedTuple):
    """An across or down clue, and the cells of its answer."""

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


class OtherClue(NamedTuple):
    """A clue that runs neither across nor down, or that has no place in the grid. It is shown with the notes."""

    label: str
    direction: str  # the heading of its list, in lower case
    cells: tuple[Cell, ...]
    text: str


@dataclass(frozen=True)
class Puzzle:
    """A grid with its clues and answers. A cell that is neither open nor omitted is a block.

    All of its text is safe to show.
    """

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
    other_clues: tuple[OtherClue, ...] = ()
    title: str = ""
    author: str = ""
    copyright: str = ""
    notes: str = ""

    @property
    def dimensions(self) -> str:
        return f"{self.height}×{self.width}"

    @property
    def all_cells(self) -> list[Cell]:
        """Every cell in reading order, blocks included."""
        return list(product(range(self.height), range(self.width)))

    @property
    def blank_rows(self) -> list[str]:
        """The empty grid, written as in a grid file."""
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
        """The clue of every slot. A run of cells that the setter left unclued has a clue with no text."""
        clued = {(cell, clue.direction) for clue in self.clues for cell in clue.cells}
        unclued = [
            Clue(self.numbers.get(run.cells[0], ""), run.direction, run.cells, "")
            for run in self.runs
            if not any((cell, run.direction) in clued for cell in run.cells)
        ]
        return {clue.slot: clue for clue in sorted([*self.clues, *unclued], key=lambda clue: clue.direction)}

    @cached_property
    def symbols(self) -> frozenset[str]:
        """The characters other than letters that a player may need to type."""
        return frozenset(digits).union(
            char for answer in self.answers.values() for char in answer if not char.isalpha()
        )

    @property
    def full_notes(self) -> str:
        """The notes, followed by the clues that run neither across nor down."""
        other_clues = (
            f"{other.label} {other.direction.title()}".strip() + f": {other.text}" for other in self.other_clues
        )
        return "\n".join([self.notes, *other_clues]).strip()

    def answer_at(self, cell: Cell, direction: Direction) -> str:
        """A cell's answer in one direction. By custom, a cell with two answers has the one for across first."""
        alternatives = _alternatives(self.answers[cell])
        return alternatives[0] if direction is Direction.ACROSS else alternatives[-1]

    def answer(self, slot: Slot) -> str:
        return "".join(self.answer_at(cell, slot.direction) for cell in slot.cells)

    def accepts(self, cell: Cell, text: str) -> bool:
        """Whether the text is right for the cell. Accents do not count, and a rebus's first letter will do."""
        answer, alternatives = fold(self.answers[cell]), _alternatives(self.answers[cell])
        return bool(text) and fold(text) in (answer, answer[:1], "".join(alternatives), *alternatives)


@dataclass(frozen=True)
class Progress:
    """How far a solver has come, as a file can hold it."""

    letters: Letters = field(default_factory=dict)
    pencilled: frozenset[Cell] = frozenset()
    revealed: frozenset[Cell] = frozenset()
    wrong: frozenset[Cell] = frozenset()
    seconds: int = 0
