"""The intents of a crossword with clues, besides those of every grid."""

from collections.abc import Sequence
from dataclasses import dataclass

from wordtui.grids.grid import Cell, Slot
from wordtui.rounds.intents import Intent


@dataclass(frozen=True)
class Check(Intent):
    cells: Sequence[Cell]
    slot: Slot | None = None  # the one to read back in line mode; with None, each that has a wrong letter


@dataclass(frozen=True)
class Reveal(Intent):
    cells: Sequence[Cell]
    slot: Slot | None = None


@dataclass(frozen=True)
class LookUp(Intent):
    """List the words that fit a slot's letters. If there are any, the remark is about a `Matches`."""

    slot: Slot | None


class Export(Intent):
    """Hand the puzzle over to be written to a file. The remark is about an `Exportable`."""
