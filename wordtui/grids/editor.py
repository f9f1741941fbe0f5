"""The grid editor: a cursor, and typing, pasting, rubbing out and undo at it. It knows nothing of rounds or screens."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace

from wordtui.grids.cursor import Cursor
from wordtui.grids.entries import Edit, Entries, Letters, Redo, Undo, Write
from wordtui.grids.grid import Cell, Slot
from wordtui.grids.habits import USUAL_HABITS
from wordtui.grids.typing_run import TypingRun


class GridEditor(Cursor):
    """A cursor that can also write. It passes each edit to `apply`, which returns a copy of the letters after it."""

    def __init__(
        self, cells: Collection[Cell], slots: Sequence[Slot], entries: Entries, apply: Callable[[Edit], Entries]
    ) -> None:
        super().__init__(cells, slots, entries)
        self._apply = apply
        self.habits = USUAL_HABITS
        self.is_pencil = False
        self.expects_whole_words = False  # even in a slot with no fixed letter, wherever in it the cursor is
        self._run: TypingRun | None = None

    def write(self, letters: Letters) -> None:
        """Write in those of the cells that can be changed, and leave the cursor where it is."""
        if writable := {cell: text for cell, text in letters.items() if cell not in self.entries.fixed}:
            self.entries = self._apply(Write(writable, self.slot, self.is_pencil))

    def type(self, text: str) -> None:
        """Write the next letter of a whole word or of its missing letters, and move on as the player's habits say."""
        run = self._current_run() if len(text) == 1 else None
        if run and self._goes_on(run, longer := run.plus(text)):
            self._show(longer, run)
        elif run and run.next_cell:
            return  # the key contradicts a fixed letter
        elif len(text) == 1 and (fresh := self._new_run(run)) and fresh.plus(text).reading:
            self._show(fresh.plus(text), fresh)
        else:
            self._run, was_blank = None, self.cell not in self.entries.letters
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
        self._run = None
        if self.entries.is_own(self.cell):
            self.write({self.cell: ""})

    def backspace(self) -> None:
        """Rub out the letter just typed in a run; or the cursor's letter, or else the one before it."""
        if (run := self._current_run()) and run.slot == self.slot and run.letters:
            self._take_back(run)
            return
        if not self.entries.is_own(self.cell):
            self.retreat()
        self.erase()

    def undo(self) -> None:
        self._retrace(Undo())

    def redo(self) -> None:
        self._retrace(Redo())

    def _retrace(self, edit: Edit) -> None:
        self._run = None
        before, self.entries = self.entries, self._apply(edit)
        if self.entries != before:
            self.go_to(self.entries.last_changed[0])

    # Runs of typing

    def _place(self, cell: Cell, *, is_pointing: bool = False) -> None:
        super()._place(cell, is_pointing=is_pointing)
        self._run = None

    def _current_run(self) -> TypingRun | None:
        """The run so far, unless something else, such as a hint, has changed the letters since."""
        run = self._run
        if (
            run
            and run.before.fixed == self.entries.fixed
            and {**run.before.letters, **run.letters} == self.entries.letters
        ):
            return run
        return None

    def _goes_on(self, run: TypingRun, longer: TypingRun) -> bool:
        """Whether a key belongs to the run. Once the cursor has left the slot, only a whole word's keys do."""
        return bool(longer.reading) and (run.slot == self.slot or longer.reading == run.whole)

    def _new_run(self, last: TypingRun | None) -> TypingRun | None:
        """A run from the cursor; or from the start of the word, if the last run has just finished it."""
        slot = self.slot
        if not slot or not (writable := self._writable(slot.cells)):
            return None
        if len(writable) == len(slot.cells) and not self.expects_whole_words:
            return None
        is_again = last and last.slot == slot and last.whole and self.entries.is_full(slot.cells)
        rest = slot.cells[slot.cells.index(writable[0] if is_again else self.cell) :]
        is_first = writable[0] in rest
        is_chosen = self.is_pointing and not is_again and self.cell in writable
        whole = slot.cells if is_first or not self.is_pointing else ()
        return TypingRun(slot, self.entries.copy(), whole, self._unskipped(rest), rest, is_first and not is_chosen)

    def _unskipped(self, cells: Sequence[Cell]) -> list[Cell]:
        """The cells that typing visits: those that can be changed, and after a blank perhaps only the blanks."""
        writable, empty = self._writable(cells), self._empty(cells)
        skips_filled = self.habits.skips_filled or (self.expects_whole_words and not self.is_pointing)
        return writable[: writable.index(empty[0])] + empty if empty and skips_filled else writable

    def _show(self, run: TypingRun, shown: TypingRun) -> None:
        """Write a run in place of the one shown, and put the cursor after it."""
        self.slot, self.direction = run.slot, run.slot.direction
        self._rewrite(run, shown)
        self.cell = run.next_cell or next(reversed(list(run.letters)), self.cell)
        if not (run.next_cell or run.takes_any_key):
            self.advance(self.habits, was_blank=self.cell not in run.before.letters)
        self._run = run

    def _take_back(self, run: TypingRun) -> None:
        """Drop a run's last letter. Its cell is left blank, unless the letter was never meant for that cell."""
        shorter, cell = run.without_last_letter(), list(run.letters)[-1]
        if shorter.next_cell == cell:
            before = run.before.copy()
            before.letters.pop(cell, None)
            shorter = replace(shorter, before=before)
        self._rewrite(shorter, run)
        self.cell = shorter.next_cell or cell
        self._run = shorter if shorter.letters else None

    def _rewrite(self, run: TypingRun, shown: TypingRun) -> None:
        """Write what differs between two runs, and restore the cells that only the one shown wrote, in one edit."""
        old, new = shown.letters, run.letters
        restored = {cell: run.before.letters.get(cell, "") for cell in old if cell not in new}
        self.write({**{cell: key for cell, key in new.items() if old.get(cell) != key}, **restored})
