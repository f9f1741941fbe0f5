"""A crossword with clues, whether dealt or read from a file, and a player's progress on it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product
from string import digits
from typing import NamedTuple

from wordtui.games.crossword.answers import Fold, alternatives, is_right, undecorated
from wordtui.games.crossword.markup import Run
from wordtui.games.crossword.references import mentioned, mentions_starred_clues
from wordtui.grids.entries import Letters
from wordtui.grids.grid import BLOCK, EMPTY, Bar, Cell, Direction, Slot, find_slots
from wordtui.text.letters import fold


def as_number(label: str) -> int | str:
    """A clue's label as an int if it is all digits, or else unchanged."""
    return int(label) if label.isascii() and label.isdecimal() else label


class Clue(NamedTuple):
    """An across or down clue, and the cells of its answer."""

    label: str  # as printed: its number, or something like "4/12"
    direction: Direction
    cells: tuple[Cell, ...]
    text: str  # in plain form
    runs: tuple[Run, ...] = ()  # the same text with its styles, if it has any
    continued: tuple[Slot, ...] = ()  # the further parts of an answer that takes more than one slot
    references: tuple[Slot, ...] = ()  # the slots that its file says it mentions

    @property
    def slot(self) -> Slot:
        number = re.match(r"\d*", self.label)
        return Slot(int(number[0]) if number and number[0] else 0, self.direction, self.cells)

    @property
    def styled_text(self) -> tuple[Run, ...]:
        return self.runs or (Run(self.text),)

    @property
    def parts(self) -> tuple[Slot, ...]:
        return self.slot, *self.continued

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
    """A crossword's grid, clues and answers, with all text sanitized. A cell neither open nor omitted is a block."""

    height: int
    width: int
    open_cells: frozenset[Cell]
    clues: tuple[Clue, ...]  # across, then down
    numbers: Mapping[Cell, str]
    answers: Letters = field(default_factory=dict)  # for every open cell, or none if the solution is locked or absent
    short_answers: Letters = field(default_factory=dict)  # a letter that may stand for a rebus, besides its first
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
        """The rows of the empty grid, with "." for an open cell and "#" for any other."""
        return [
            "".join(EMPTY if (row, column) in self.open_cells else BLOCK for column in range(self.width))
            for row in range(self.height)
        ]

    @cached_property
    def runs(self) -> tuple[Slot, ...]:
        """The slots that follow from the blocks and bars alone, with standard numbering. The clues are ignored."""
        return find_slots(self.open_cells, self.bars)

    @cached_property
    def clue_of(self) -> dict[Slot, Clue]:
        """Map every slot to its clue. A slot that the setter left unclued gets a clue with empty text."""
        clued = {(cell, clue.direction) for clue in self.clues for cell in clue.cells}
        unclued = [
            Clue(self.numbers.get(run.cells[0], ""), run.direction, run.cells, "")
            for run in self.runs
            if not any((cell, run.direction) in clued for cell in run.cells)
        ]
        return {clue.slot: clue for clue in sorted([*self.clues, *unclued], key=lambda clue: clue.direction)}

    @cached_property
    def characters(self) -> frozenset[str]:
        """The digits, and every character in the answers: what a player may type besides the word list's letters."""
        return frozenset(digits).union(*self.answers.values(), *map(undecorated, self.answers.values()))

    @property
    def full_notes(self) -> str:
        """The notes, followed by the clues that run neither across nor down."""
        other_clues = (
            f"{other.label} {other.direction.title()}".strip() + f": {other.text}" for other in self.other_clues
        )
        return "\n".join([self.notes, *other_clues]).strip()

    def parts_of(self, slot: Slot) -> tuple[Slot, ...]:
        """All the slots of the multi-part answer that the slot belongs to, or just the slot itself."""
        return self._linked.get(slot, (slot,))

    def cells_of(self, slot: Slot) -> tuple[Cell, ...]:
        """The cells of the whole answer that this slot is part of."""
        return tuple(cell for part in self.parts_of(slot) for cell in part.cells)

    def references_of(self, slot: Slot) -> list[Slot]:
        """The other slots that a slot's clue mentions, and the other parts of its answer."""
        clue = self.clue_of[slot]
        named = (self._numbered(number, direction, slot.direction) for number, direction in mentioned(clue.text))
        starred = self._starred if mentions_starred_clues(clue.text) else ()
        slots = dict.fromkeys([*self.parts_of(slot), *clue.references, *named, *starred])
        return [other for other in slots if other and other != slot]

    def answer_at(self, cell: Cell, direction: Direction) -> str:
        """A cell's answer in one direction. Of a cell's alternative answers, across has the first and down the last."""
        return alternatives(self.answers[cell])[0 if direction is Direction.ACROSS else -1]

    def answer(self, slot: Slot, fold: Fold = fold) -> str:
        """The answer to a slot's clue, passed through `fold`. It includes the later parts of a multi-part answer."""
        parts = self.clue_of[slot].parts
        return fold("".join(self.answer_at(cell, part.direction) for part in parts for cell in part.cells))

    def accepts(self, cell: Cell, text: str, fold: Fold = fold) -> bool:
        """Whether the text is right for the cell. `fold` says which letters count as the same."""
        return is_right(text, self.answers[cell], fold) or text == self.short_answers.get(cell)

    @cached_property
    def _linked(self) -> dict[Slot, tuple[Slot, ...]]:
        heads = {clue.slot: clue.parts for clue in self.clues if clue.continued}
        return {part: parts for parts in reversed(heads.values()) for part in parts} | heads

    @cached_property
    def _starred(self) -> list[Slot]:
        return [clue.slot for clue in self.clues if clue.styled_text[0].text.startswith("*")]

    @cached_property
    def _slot_by_name(self) -> dict[tuple[int, Direction], Slot]:
        return {(slot.number, slot.direction): slot for slot in reversed(self.clue_of) if slot.number}

    def _numbered(self, number: int, direction: Direction | None, likeliest: Direction) -> Slot | None:
        directions = [direction] if direction else [likeliest, likeliest.other]
        return next(filter(None, (self._slot_by_name.get((number, way)) for way in directions)), None)


@dataclass(frozen=True)
class Progress:
    """A player's saved state on a crossword: the letters written, the marks on them, and the seconds elapsed."""

    letters: Letters = field(default_factory=dict)
    pencilled: frozenset[Cell] = frozenset()
    revealed: frozenset[Cell] = frozenset()
    wrong: frozenset[Cell] = frozenset()
    seconds: int = 0
