"""The grid editor: a cursor, and typing, pasting, rubbing out and undo at it. It knows nothing of rounds or screens."""

from collections.abc import Callable, Collection, Sequence

from wordtui.grids.cursor import Cursor
from wordtui.grids.entries import Edit, Entries, Letters, Redo, Undo, Write
from wordtui.grids.grid import Cell, Slot
from wordtui.grids.habits import USUAL_HABITS


class GridEditor(Cursor):
    """A cursor that can also write. It passes each edit to `apply`, which returns a copy of the letters after it."""

    def __init__(
        self, cells: Collection[Cell], slots: Sequence[Slot], entries: Entries, apply: Callable[[Edit], Entries]
    ) -> None:
        super().__init__(cells, slots, entries)
        self._apply = apply
        self.habits = USUAL_HABITS
        self.is_pencil = False

    def write(self, letters: Letters) -> None:
        """Write in those of the cells that can be changed, and leave the cursor where it is."""
        if writable := {cell: text for cell, text in letters.items() if cell not in self.entries.fixed}:
            self.entries = self._apply(Write(writable, self.slot, self.is_pencil))

    def type(self, text: str) -> None:
        """Write in the cursor's cell, and move on as the player's habits say."""
        was_blank = self.cell not in self.entries.letters
        self.write({self.cell: text})
        self.advance(self.habits, was_blank=was_blank)

    def paste(self, words: Sequence[str]) -> None:
        """Write the first word at the cursor, and each further one in the next unfinished slot."""
        for number, word in enumerate(words):
            if number:
                self.next_word()
            if letters := dict(zip(self.cells_for(len(word)), word, strict=False)):
                self.go_to(list(letters)[-1])
                self.write(letters)
                self.advance()

    def erase(self) -> None:
        if self.entries.is_own(self.cell):
            self.write({self.cell: ""})

    def backspace(self) -> None:
        """Rub out the cursor's letter, or else the one before it."""
        if not self.entries.is_own(self.cell):
            self.retreat()
        self.erase()

    def undo(self) -> None:
        self._retrace(Undo())

    def redo(self) -> None:
        self._retrace(Redo())

    def _retrace(self, edit: Edit) -> None:
        before, self.entries = self.entries, self._apply(edit)
        if self.entries != before:
            self.go_to(self.entries.last_changed[0])
