"""The cursor in a crossword grid, and how it moves."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import chain

from wordtui.grids.entries import Entries, Place
from wordtui.grids.grid import Cell, Direction, Slot
from wordtui.grids.habits import USUAL_HABITS, Habits, WordEnd


class Cursor:
    """A cell and a direction. It reads the entries, to know what to skip, and never changes them."""

    def __init__(self, cells: Collection[Cell], slots: Sequence[Slot], entries: Entries) -> None:
        self._cells = frozenset(cells)
        self._slots = slots
        self.entries = entries
        # Slots of one direction can overlap in a file. Reversed, so that the first of them wins.
        self._slot_at = {(cell, slot.direction): slot for slot in reversed(slots) for cell in slot.cells}
        self.continuations: Mapping[Slot, Slot] = {}  # the next part of an answer that takes more than one slot
        self.faulty: Collection[Slot] = ()  # full, but known to be wrong, and so still unfinished
        self.cell = min(cells)
        self.direction = Direction.ACROSS
        self.slot: Slot | None = None
        self.is_pointing = False  # the player chose this very cell, and not just its word
        self.go_to(min(self._empty(self._cells), default=self.cell))

    @property
    def place(self) -> Place:
        return Place(self.slot, self.cell)

    @property
    def word_cells(self) -> tuple[Cell, ...]:
        """The cells of the cursor's word. A cell that is in no slot counts as a word by itself."""
        return self.slot.cells if self.slot else (self.cell,)

    @property
    def crossing(self) -> Slot | None:
        """The slot that crosses the cursor's word at its cell."""
        return self._slot_at.get((self.cell, self.direction.other))

    def cells_for(self, length: int) -> Sequence[Cell]:
        """The cells for pasted letters: the whole word if they are as long, and else those that typing would fill."""
        cells = self.word_cells
        return cells if length == len(cells) else self._writable(cells[cells.index(self.cell) :])

    def go_to(self, cell: Cell, direction: Direction | None = None) -> None:
        """Go to an open cell and face the direction, or the present one, unless only the other has a word there."""
        if cell not in self._cells:
            return
        wanted = direction or self.direction
        if not (self.slot and self.slot.direction is wanted and cell in self.slot.cells):
            self.slot = self._slot_at.get((cell, wanted)) or self._slot_at.get((cell, wanted.other))
        self.direction = self.slot.direction if self.slot else wanted
        self._place(cell)

    def select(self, slot: Slot) -> None:
        """Go to the slot's first empty cell, or else to the first that can be changed."""
        self.slot, self.direction = slot, slot.direction
        self._place((self._empty(slot.cells) or self._writable(slot.cells) or slot.cells)[0])

    def point_at(self, cell: Cell) -> None:
        """Follow a click: go to the cell, or turn if the cursor is there already."""
        if cell == self.cell:
            self.turn()
        else:
            self.go_to(cell)
            self.is_pointing = True

    def turn(self) -> None:
        self.go_to(self.cell, self.direction.other)

    def move(self, direction: Direction, by: int) -> None:
        """Follow an arrow key: turn if it points along the crossing word, and otherwise step over any blocks."""
        if direction is not self.direction and self.crossing:
            self.turn()
            return
        along = int(direction is Direction.ACROSS)
        in_line = (cell for cell in self._cells if cell[1 - along] == self.cell[1 - along])
        ahead = [cell for cell in in_line if (cell[along] - self.cell[along]) * by > 0]
        if ahead:
            self.go_to(min(ahead) if by > 0 else max(ahead), direction)
            self.is_pointing = True
        else:
            self._place(self.cell, is_pointing=True)

    def advance(self, habits: Habits = USUAL_HABITS, *, was_blank: bool = True) -> None:
        """Move on after a letter: past any givens, into the answer's next part, or as the habit at a word's end is.

        Filled cells are skipped only from a cell that was blank, so that a word can still be typed over.
        """
        wanted = self._empty if habits.skips_filled and was_blank else self._writable
        for slot, cells in self._ahead():
            if found := wanted(cells):
                self.slot, self.cell = slot, found[0]
                self.direction = slot.direction if slot else self.direction
                return
        if habits.at_word_end is WordEnd.NEXT_CLUE:
            self.next_word()
        elif habits.at_word_end is WordEnd.FIRST_BLANK:
            self.cell = (self._empty(self.word_cells) or [self.cell])[0]

    def retreat(self) -> None:
        """Move back to the previous cell of the word that can be changed."""
        before = self.word_cells[: self.word_cells.index(self.cell)]
        self._place((self._writable(before) or [self.cell])[-1], is_pointing=True)

    def home(self) -> None:
        self._place((self._writable(self.word_cells) or self.word_cells)[0])

    def end(self) -> None:
        self._place((self._writable(self.word_cells) or self.word_cells)[-1], is_pointing=True)

    def next_word(self, by: int = 1) -> None:
        """Go to the next unfinished word, or the one before. In a full grid, go to the next that can be changed."""
        start = self._slots.index(self.slot) if self.slot else min(-by, 0)
        count = len(self._slots)
        in_turn = [self._slots[(start + by * steps) % count] for steps in range(1, count + 1)]
        unfinished = (
            slot for slot in in_turn if self._empty(slot.cells) or (slot in self.faulty and slot != self.slot)
        )
        if slot := next(chain(unfinished, (slot for slot in in_turn if self._writable(slot.cells))), None):
            self.select(slot)

    def _place(self, cell: Cell, *, is_pointing: bool = False) -> None:
        """Put the cursor in a cell, other than by typing on."""
        self.cell, self.is_pointing = cell, is_pointing

    def _ahead(self) -> Iterator[tuple[Slot | None, Sequence[Cell]]]:
        """The rest of the cursor's word, and then each further part of its answer."""
        yield self.slot, self.word_cells[self.word_cells.index(self.cell) + 1 :]
        slot, seen = self.slot, {self.slot}
        while slot and (slot := self.continuations.get(slot)) and slot not in seen:
            seen.add(slot)
            yield slot, slot.cells

    def _empty(self, cells: Iterable[Cell]) -> list[Cell]:
        return [cell for cell in cells if cell not in self.entries.letters]

    def _writable(self, cells: Iterable[Cell]) -> list[Cell]:
        return [cell for cell in cells if cell not in self.entries.fixed]
