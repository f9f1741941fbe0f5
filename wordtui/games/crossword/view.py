"""What a player sees of a crossword with clues."""

import re
from collections.abc import Collection, Mapping, Sequence, Set
from dataclasses import dataclass

from wordtui.errors import InputError
from wordtui.games.crossword.formats.reading import MAX_CELL_TEXT
from wordtui.games.crossword.hints import NO_CHECKING, Check, LookUp, Reveal
from wordtui.games.crossword.puzzle import Puzzle
from wordtui.grids.entries import Letters
from wordtui.grids.grid import Cell, Slot
from wordtui.grids.view import GridPuzzleView
from wordtui.rounds.intents import Intent
from wordtui.rounds.remarks import Remark
from wordtui.text.messages import counted
from wordtui.text.speech import Lines, listed, sentences

_CELL_TEXT = re.compile(rf"\[([^\]\s]{{1,{MAX_CELL_TEXT}}})\]|(.)")


@dataclass(frozen=True)
class CrosswordView(GridPuzzleView):
    """A crossword being solved. It has no score, which would tell which words are right."""

    puzzle: Puzzle  # with its answers left out
    has_answers: bool
    is_dealt: bool
    signs: Set[str]  # what a player may have to type besides A to Z, such as digits and Ñ
    revealed: Set[Cell]
    checked: Mapping[Cell, bool]  # whether each checked letter is right
    marked: Mapping[Slot, bool]  # whether each finished word is right, in an easy mini
    status: Remark | None  # on a grid that is full, but has not ended the round

    instructions = "Write the answer to each clue, as in 1a cat."
    usage = (
        *GridPuzzleView.usage,
        "/check, /reveal and /matches act on the slot last named. /verify checks the whole grid. Each is a hint.",
        "/notes says the setter's notes. Put square brackets around letters that share one cell.",
    )

    @property
    def standing(self) -> str:
        return f"{len(self.entries.letters):,} of {counted(len(self.puzzle.open_cells), 'cell')} filled"

    def spell(self, typed: str) -> str:
        """Typed text as it is written in cells: folded by the word list, except for letters that the puzzle uses."""
        return "".join(char.lower() if char.lower() in self.signs else self.spelling.fold(char) for char in typed)

    def can_write(self, char: str) -> bool:
        return char.isalpha() or (not self.is_dealt and char != "?" and char in self.signs)

    def letters_for(self, slot: Slot, typed: str) -> Letters:
        """The letters that a word puts in a slot, or in all the parts of its answer. A rebus is typed in [brackets]."""
        found = _CELL_TEXT.findall(self.spell(typed))
        texts = [rebus or char for rebus, char in found if rebus or self.can_write(char)]
        whole = self.puzzle.cells_of(slot)
        cells = whole if len(texts) == len(whole) else slot.cells
        if len(texts) != len(cells):
            raise InputError(f"{slot.name} has {counted(len(cells), 'cell')}, not {len(texts)}.")
        letters, entries = dict(zip(cells, texts, strict=True)), self.entries
        for place, cell in enumerate(cells, 1):
            if cell in entries.fixed and (kept := entries.letters[cell])[:1] != letters.pop(cell)[:1]:
                raise InputError(f"That does not fit {slot.name}, whose letter {place} is {self.spelling.upper(kept)}.")
        return letters

    def lines(self) -> Lines:
        yield f"By {self.puzzle.author}." if self.puzzle.author and not self.is_dealt else ""
        yield "This puzzle has notes: /notes says them." if self.puzzle.full_notes else ""
        yield "" if self.has_answers else NO_CHECKING.headline
        yield from super().lines()

    def clue(self, slot: Slot) -> str:
        return self.puzzle.clue_of[slot].text

    def marks(self, slot: Slot) -> Sequence[str]:
        return (
            _places("Circled", slot, self.puzzle.circled),
            _places("Shaded", slot, self.puzzle.shaded),
            _places("Pencilled", slot, self.entries.pencilled),
            self._verdict(slot),
            listed("One answer with", (self.name(part) for part in self.puzzle.parts_of(slot) if part != slot)),
        )

    def is_open(self, slot: Slot) -> bool:
        return super().is_open(slot) or bool(self.wrong_cells(slot)) or self.marked.get(slot) is False

    def written_line(self, slot: Slot) -> str:
        return sentences(f"{self.name(slot)}: {self.letters_text(self.puzzle.cells_of(slot))}", self._verdict(slot))

    def commands(self, slot: Slot) -> Mapping[str, Intent | Lines]:
        return {
            "check": Check(self.puzzle.cells_of(slot), slot),
            "reveal": Reveal(self.puzzle.cells_of(slot), slot),
            "verify": Check(sorted(self.puzzle.open_cells)),
            "matches": LookUp(slot),
            "notes": self.puzzle.full_notes.splitlines() or ["This puzzle has no notes."],
        }

    def wrong_cells(self, slot: Slot) -> list[Cell]:
        """The cells of a slot that a check has found wrong."""
        return [cell for cell in slot.cells if self.checked.get(cell) is False]

    def _verdict(self, slot: Slot) -> str:
        mark = {True: "Right", False: "Wrong", None: ""}[self.marked.get(slot)]
        return _places("Wrong", slot, self.wrong_cells(slot)) or mark


def _places(label: str, slot: Slot, cells: Collection[Cell]) -> str:
    """Which letters of a slot are in some cells, as in "Circled: letter 2, letter 3." """
    return listed(label, (f"letter {place}" for place, cell in enumerate(slot.cells, 1) if cell in cells))
