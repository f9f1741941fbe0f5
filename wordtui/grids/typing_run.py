"""The letters typed since the cursor was placed, read as a whole word or as its missing letters."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from wordtui.grids.entries import Entries, Letters
from wordtui.grids.grid import Cell, Slot

Reading = Sequence[Cell]  # the cell for each key in turn


@dataclass(frozen=True)
class TypingRun:
    """Keys typed in one slot. A key that falls on a fixed cell must be its letter, or that reading is ruled out."""

    slot: Slot
    before: Entries  # as they were before the first key
    whole: Reading  # every cell; or none, if the player has pointed into the middle of the word
    missing: Reading  # the cells from the cursor on that are not skipped
    rest: Reading  # every cell from the cursor on
    is_at_start: bool  # the player has not chosen a cell for the first key
    keys: tuple[str, ...] = ()

    def plus(self, key: str) -> "TypingRun":
        return replace(self, keys=(*self.keys, key))

    @property
    def reading(self) -> Reading:
        """The likeliest reading that fits the keys. It is empty if none does."""
        readings = (self.whole, self.missing) if self._looks_whole else (self.missing, self.whole)
        not_given = [cell for cell in self.rest if cell not in self.before.fixed]
        return next(filter(self._fits, (*readings, not_given, self.rest)), ())

    @property
    def letters(self) -> Letters:
        """What the keys write."""
        placed = zip(self.reading, self.keys, strict=False)
        return {cell: key for cell, key in placed if cell not in self.before.fixed}

    @property
    def next_cell(self) -> Cell | None:
        """The next cell to be written, unless the word is finished."""
        return next((cell for cell in self.reading[len(self.keys) :] if cell not in self.before.fixed), None)

    @property
    def takes_any_key(self) -> bool:
        """Whether any further letter would go on spelling a whole word."""
        ahead = self.whole[len(self.keys) :]
        return bool(ahead) and self._fits(self.whole) and ahead[0] not in self.before.fixed

    def without_last_letter(self) -> "TypingRun":
        """The run as it was before the last key that wrote a letter."""
        return replace(self, keys=self.keys[: self.reading.index(list(self.letters)[-1])])

    def _fits(self, reading: Reading) -> bool:
        fixed = (pair for pair in zip(reading, self.keys, strict=False) if pair[0] in self.before.fixed)
        return len(self.keys) <= len(reading) and all(self._is_in(cell, key) for cell, key in fixed)

    def _is_in(self, cell: Cell, key: str) -> bool:
        return self.before.letters.get(cell, "").startswith(key)  # a rebus answers to its first letter

    @property
    def _looks_whole(self) -> bool:
        """Whether to show the keys as a whole word, where they could also be the missing letters."""
        typed = list(zip(self.whole, self.keys, strict=False))
        if not (typed and self.missing):
            return False
        if not self.is_at_start:  # they must repeat the letters before the cursor, and one alone may be chance
            return len(typed) > 1 and all(self._is_in(cell, key) for cell, key in typed if cell < self.missing[0])
        # A last missing letter may be the same as a given, as in TO for .O.L; but few words begin with a double.
        may_be_last = len(self.keys) == len(self.missing) and typed[-1][0] in self.before.fixed
        if may_be_last and self.missing[-1] != self.whole[1]:
            return False
        return any(cell in self.before.fixed for cell, _ in typed)
