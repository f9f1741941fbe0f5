"""What a player sees of any round on a grid, and how its slots are said in line mode."""

from abc import abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import count
from typing import ClassVar

from wordtui.grids.entries import Entries, Letters
from wordtui.grids.grid import EMPTY, Cell, Slot
from wordtui.rounds.intents import Intent
from wordtui.rounds.view import PuzzleView
from wordtui.text.messages import counted
from wordtui.text.speech import Lines, listed, sentences, spelled


@dataclass(frozen=True)
class GridPuzzleView(PuzzleView):
    """The base of the view of a game that is played in slots."""

    slots: Sequence[Slot]
    entries: Entries

    usage: ClassVar[Sequence[str]] = (
        "Type a slot and its word, as in 1a cat, or 2 down are. A hyphen in place of the word rubs it out.",
        "A slot alone says it, with its crossings, and a word alone then goes in it. /next says the next open one.",
        "A question mark gives a hint, after a slot or alone. /undo and /redo take a change back, or make it again.",
    )

    @abstractmethod
    def letters_for(self, slot: Slot, typed: str) -> Letters:
        """The letters that a typed word puts in a slot. Raises InputError if it does not fit."""

    def spell(self, typed: str) -> str:
        """Typed text as it is written in cells."""
        return self.spelling.fold(typed)

    def can_write(self, char: str) -> bool:
        return char.isalpha()

    def clue(self, slot: Slot) -> str:
        return ""

    def marks(self, slot: Slot) -> Sequence[str]:
        """Sentences for what a screen marks in a slot, such as circles or a cross."""
        return ()

    def is_open(self, slot: Slot) -> bool:
        """Whether the player can tell that a slot needs more work."""
        return not self.entries.is_full(slot.cells)

    def commands(self, slot: Slot) -> Mapping[str, Intent | Lines]:
        """The game's own commands in line mode, for the current slot. Each is an intent, or lines to say."""
        return {}

    def lines(self) -> Lines:
        return map(self.slot_line, self.slots)

    def progress_lines(self) -> Lines:
        full = [slot for slot in self.slots if self.entries.is_full(slot.cells)]
        yield listed("Filled", (f"{self.name(slot)} {self.letters_text(slot.cells)}" for slot in full))
        yield f"{counted(len(self.slots) - len(full), 'slot')} to fill."

    def slot_line(self, slot: Slot) -> str:
        """A slot's name, clue, length, known letters and marks."""
        length, known = counted(len(slot.cells), "letter"), self.letters_text(slot.cells)
        parts = self.clue(slot), f"{length}: {known}" if known else length, *self.marks(slot)
        return f"{self.name(slot)}: {sentences(*parts)}"

    def written_line(self, slot: Slot) -> str:
        """The line that reads back a word which has just been written in a slot."""
        return f"{self.name(slot)}: {self.letters_text(slot.cells)}."

    def letters_text(self, cells: Sequence[Cell]) -> str:
        """The word in some cells, spelled out if it has blanks. It is empty if all the cells are blank."""
        texts = [self.spelling.upper(self.entries.letters.get(cell, "")) for cell in cells]
        if all(texts) or not any(texts):
            return "".join(texts)
        return spelled(text or EMPTY for text in texts)

    def name(self, slot: Slot) -> str:
        return self.renumbered[slot].name

    @cached_property
    def renumbered(self) -> dict[Slot, Slot]:
        """A copy of each slot with a number that is unique in its direction, as a file may repeat or omit numbers."""
        spare, taken, slots = count(max(slot.number for slot in self.slots) + 1), set(), {}
        for slot in self.slots:
            is_unique = slot.number and slot.short_name not in taken
            slots[slot] = slot if is_unique else slot._replace(number=next(spare))
            taken.add(slot.short_name)
        return slots
