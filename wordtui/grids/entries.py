"""The letters in a grid's cells, and the edits that change them. Undo and redo are moves, so they survive a save."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from wordtui.grids.grid import EMPTY, Cell, Slot
from wordtui.rounds.intents import Intent
from wordtui.rounds.round import Move, Round, SolutionT

WRITE, PENCIL, UNDO, REDO = "write", "pencil", "undo", "redo"

Letters = Mapping[Cell, str]  # a cell's text is lower case: one letter, several in a rebus, or "" to erase


def letters_move(letters: Letters, kind: str = WRITE) -> Move:
    """A move that puts text in cells. It is one step for undo, and a game may use kinds of its own."""
    return Move(kind, json.dumps([[*cell, text] for cell, text in letters.items()], separators=(",", ":")))


def letters_of(move: Move) -> dict[Cell, str]:
    """The letters that letters_move put in a move."""
    return {(row, column): text for row, column, text in json.loads(move.value)}


class _Entry(NamedTuple):
    text: str
    pencilled: bool


_Edit = dict[Cell, _Entry]


@dataclass
class Entries:
    """The text in each cell of a grid."""

    letters: dict[Cell, str]  # givens too; an empty cell is absent
    fixed: set[Cell]  # the cells that cannot be changed
    pencilled: set[Cell]
    last_changed: tuple[Cell, ...] = ()  # by the latest move

    def copy(self) -> "Entries":
        return Entries(dict(self.letters), set(self.fixed), set(self.pencilled), self.last_changed)

    def is_own(self, cell: Cell) -> bool:
        """Whether the cell holds a letter that the player wrote."""
        return cell in self.letters and cell not in self.fixed

    def is_full(self, cells: Iterable[Cell]) -> bool:
        return all(cell in self.letters for cell in cells)

    def text(self, cells: Iterable[Cell]) -> str:
        """The word in these cells, with EMPTY for each that has no letter."""
        return "".join(self.letters.get(cell, EMPTY) for cell in cells)


class WrittenLetters(Entries):
    """Entries that moves change, with the history for undo and redo."""

    def __init__(self, givens: Letters) -> None:
        super().__init__(dict(givens), set(givens), set())
        self._undo_edits: list[_Edit] = []
        self._redo_edits: list[_Edit] = []

    @property
    def can_undo(self) -> bool:
        return any(map(self._changes, reversed(self._undo_edits)))

    @property
    def can_redo(self) -> bool:
        return any(map(self._changes, reversed(self._redo_edits)))

    def apply(self, move: Move) -> None:
        """Carry out a write, a pencil mark, an undo or a redo. A move of any other kind changes nothing."""
        self.last_changed = ()
        if move.kind in (WRITE, PENCIL):
            self.write(letters_of(move), pencilled=move.kind == PENCIL)
        elif move.kind == UNDO:
            self._pop_edit(self._undo_edits, self._redo_edits)
        elif move.kind == REDO:
            self._pop_edit(self._redo_edits, self._undo_edits)

    def write(self, letters: Letters, *, pencilled: bool = False) -> None:
        if inverse := self._apply_edit(
            {cell: _Entry(text, pencilled and bool(text)) for cell, text in letters.items()}
        ):
            self._undo_edits.append(inverse)
            self._redo_edits.clear()

    def fix(self, letters: Letters) -> None:
        """Write for good: neither typing nor undo changes these cells again."""
        self._apply_edit({cell: _Entry(text, pencilled=False) for cell, text in letters.items()})
        self.fixed.update(letters)

    def clear_undo(self) -> None:
        """Forget the history, so that undo goes back no further than this."""
        self._undo_edits.clear()

    def _pop_edit(self, source: list[_Edit], target: list[_Edit]) -> None:
        """Apply the latest edit of one stack, and push its inverse on the other."""
        while source:
            # An edit whose cells have all been fixed since does nothing, and must not cost a key press.
            if inverse := self._apply_edit(source.pop()):
                target.append(inverse)
                return

    def _apply_edit(self, edit: _Edit) -> _Edit:
        """Apply an edit, and return the edit that takes it back."""
        changes = self._changes(edit)
        inverse = {cell: self._entry(cell) for cell in changes}
        for cell, entry in changes.items():
            self._put(cell, entry)
        self.last_changed = tuple(changes)
        return inverse

    def _changes(self, edit: _Edit) -> _Edit:
        """The part of an edit that would change something."""
        return {cell: entry for cell, entry in edit.items() if cell not in self.fixed and entry != self._entry(cell)}

    def _entry(self, cell: Cell) -> _Entry:
        return _Entry(self.letters.get(cell, ""), cell in self.pencilled)

    def _put(self, cell: Cell, entry: _Entry) -> None:
        self.letters.pop(cell, None)
        self.pencilled.discard(cell)
        if entry.text:
            self.letters[cell] = entry.text
        if entry.pencilled:
            self.pencilled.add(cell)


class Place(NamedTuple):
    """Where a player is in a grid."""

    slot: Slot | None  # None in a cell that no word uses
    cell: Cell


@dataclass(frozen=True)
class Write(Intent):
    """Put text in cells, or with "" rub them out, as one step for undo."""

    letters: Letters
    slot: Slot | None = None  # the one that the player is writing in
    is_pencil: bool = False

    @property
    def move(self) -> Move:
        return letters_move(self.letters, PENCIL if self.is_pencil else WRITE)


class Undo(Intent):
    move = Move(UNDO)


class Redo(Intent):
    move = Move(REDO)


Edit = Write | Undo | Redo


class GridRound(Round[SolutionT]):
    """A round in which letters are written in a grid."""

    try_kinds = WRITE, PENCIL
    entries: WrittenLetters
