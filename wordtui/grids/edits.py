"""The intents that change the letters of a grid."""

from dataclasses import dataclass
from typing import NamedTuple

from wordtui.grids.entries import PENCIL, REDO, UNDO, WRITE, Letters, letters_move
from wordtui.grids.grid import Cell, Slot
from wordtui.rounds.intents import Intent
from wordtui.rounds.round import Move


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
