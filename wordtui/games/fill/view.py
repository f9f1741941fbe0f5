"""What a player sees of a fill round."""

from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass
from typing import NamedTuple

from wordtui.errors import InputError
from wordtui.games.fill.round import Verdict
from wordtui.games.fill.scoring import ScoredWord
from wordtui.grids.entries import Letters, Write
from wordtui.grids.grid import Cell, Grid, Slot
from wordtui.grids.view import GridPuzzleView
from wordtui.rounds.intents import Intent
from wordtui.rounds.remarks import Remark
from wordtui.rounds.view import ScoredView
from wordtui.text.messages import counted
from wordtui.text.speech import Lines, sentences, spelled


class CompletedEntry(NamedTuple):
    """A slot that the player has filled."""

    scored: ScoredWord
    verdict: Verdict
    does_count: bool  # some fill has it beside the player's other words


class ShownDefinition(NamedTuple):
    """The definition that a hint gave of a word for a slot."""

    slot: Slot
    text: str

    @property
    def line(self) -> str:
        return sentences(f"A word for {self.slot.name} means: {self.text}")


@dataclass(frozen=True)
class FillView(GridPuzzleView, ScoredView):
    status: Remark
    grid: Grid  # as it was given
    written: Grid
    completed: Mapping[int, CompletedEntry]  # by the slot's index
    hinted_cells: Set[Cell]
    definition: ShownDefinition | None
    letter_values: dict[int, str]  # the letters that are worth each number of points, the most first
    kept: Grid | None  # the player's best fill
    praise: str  # for a better fill that has just been completed

    instructions = "Make every slot a different word. There are no clues, and rarer letters score more."

    usage = (*GridPuzzleView.usage, "/restore brings back your best fill, and /values says what the letters are worth.")

    @property
    def restoring(self) -> Write | None:
        """The edit that brings back the kept fill, unless there is none or it is on the grid."""
        return Write(self.kept.letters) if self.kept and self.kept != self.written else None

    def commands(self, slot: Slot) -> Mapping[str, Intent | Lines]:
        values = (
            f"{spelled(self.spelling.upper(each))}: {counted(value, 'point')}."
            for value, each in self.letter_values.items()
        )
        return {"restore": self.restoring or ["You have no other fill to bring back."], "values": list(values)}

    def lines(self) -> Lines:
        for number, row in enumerate(self.written.rows, 1):
            yield f"Row {number}: {spelled(self.spelling.upper(row))}."
        yield from super().lines()
        yield self.definition.line if self.definition else ""

    def progress_lines(self) -> Lines:
        yield from super().progress_lines()
        yield self.result.sentence()
        yield sentences(f"{self.status.headline} {self.status.more}")

    def marks(self, slot: Slot) -> Sequence[str]:
        entry = self.completed.get(self.slots.index(slot))
        return [entry.verdict.name.replace("_", " ").lower()] if entry and entry.verdict is not Verdict.WORD else ()

    def letters_for(self, slot: Slot, typed: str) -> Letters:
        word, fixed = self.spell(typed), self.entries.fixed
        if not word.isalpha():
            raise InputError("A word has only letters.")
        if len(word) != len(slot.cells):
            raise InputError(f"{slot.name} has {counted(len(slot.cells), 'cell')}, not {len(word)}.")
        letters = dict(zip(slot.cells, word, strict=True))
        if any(self.grid[cell] != letters[cell] for cell in fixed.intersection(letters)):
            given = spelled(self.spelling.upper(self.grid.text(slot)))
            raise InputError(f"{slot.name} must fit its given letters: {given}.")
        return {cell: letter for cell, letter in letters.items() if cell not in fixed}
