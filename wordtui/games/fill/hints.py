"""The hints of a fill round. Each goes one stage further, and starts from what the player has written."""

import json
from collections import Counter, defaultdict
from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

from wordtui.games.fill.solution import FillSolution
from wordtui.grids.autofill.conflicts import describe_conflict, initial_conflict
from wordtui.grids.autofill.network import Conflict, Network
from wordtui.grids.grid import EMPTY, Cell, Direction, Grid
from wordtui.grids.scoring import Fill
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.round import Move
from wordtui.text.messages import counted
from wordtui.text.speech import pattern_phrase, phrase


class HintStage(StrEnum):
    """The stages of a hint, in the order given. Each is also the kind of its move."""

    CHECK = "hint-check"
    COUNT = "hint-count"
    DEFINITION = "hint-definition"
    LETTER = "hint-letter"
    # With a fill in hand, these two stand in for those above.
    PLACE = "hint-place"
    NEW_LETTER = "hint-new-letter"
    WORD = "hint-word"


class FillHint(NamedTuple):
    """One hint, as it is shown and as its move stores it."""

    stage: HintStage
    slot: int
    is_blocked: bool  # the slot's letters were in the way when the hint was given
    text: str
    word: str = ""  # that it leads to, once that is chosen
    worth: int = 0  # what the word earns if it is revealed: as much as the one that it replaces in the kept fill

    @classmethod
    def of(cls, move: Move) -> "FillHint":
        return cls(HintStage(move.kind), *json.loads(move.value))

    @property
    def move(self) -> Move:
        return Move(self.stage, json.dumps(self[1:]))

    def definition(self, lexicon: Lexicon) -> str:
        return lexicon.hint(self.word) if self.stage in (HintStage.DEFINITION, HintStage.LETTER) else ""

    def is_last_before_the_word(self, written: Grid) -> bool:
        """Whether the next hint reveals the word, as it does after a definition when only one letter is missing."""
        if self.stage is HintStage.DEFINITION:
            return len(unwritten(self.word, self.slot, written)) == 1
        return self.stage is HintStage.LETTER

    def revealing(self, grid: Grid, lexicon: Lexicon) -> "FillHint":
        text = f"{grid.slots[self.slot].name} can be {lexicon.upper(self.word)}."
        return self._replace(stage=HintStage.WORD, text=text)


def unwritten(word: str, slot: int, written: Grid) -> list[tuple[Cell, str]]:
    """The letters of a word that the slot does not hold yet."""
    placed = zip(written.slots[slot].cells, word, strict=True)
    return [(cell, letter) for cell, letter in placed if written[cell] != letter]


def overwritten(word: str, slot: int, written: Grid) -> list[Cell]:
    """The written cells that a word changes. A crossing counts only in its across word, so a fill counts it once."""
    is_down = written.slots[slot].direction is Direction.DOWN
    changed = (cell for cell, _ in unwritten(word, slot, written) if written[cell] != EMPTY)
    return [cell for cell in changed if not (is_down and cell in written.crossings)]


class FinishingHints:
    """Chooses the hints that lead from one state of the grid to a first fill."""

    def __init__(self, grid: Grid, written: Grid, solution: FillSolution, lexicon: Lexicon) -> None:
        self._grid, self._written, self._solution, self._lexicon = grid, written, solution, lexicon

    def next_hint(
        self, last: FillHint | None, cursor_slot: int, *, is_unchanged: bool, is_certain: bool = True
    ) -> FillHint | None:
        """The hint after `last`, or None. `is_unchanged` says that no letter has changed since then."""
        solution = self._solution
        if not solution.fills:
            return None if solution.is_whole else self._hint_from_crossings(last if is_unchanged else None, cursor_slot)
        fills, wrong = smallest_correction(self._written, self._grid, solution)
        slot = blocker(self._written, self._grid, wrong, self._lexicon) if wrong else self._unfinished_from(cursor_slot)
        ways = Counter(fill.words[slot] for fill in fills if fill in solution.everyday)
        # Among many fills the worst comes first, which leaves the best for the player to find.
        in_order = fills if solution.is_whole else reversed(fills)
        words = sorted(dict.fromkeys(fill.words[slot] for fill in in_order), key=lambda word: -ways[word])
        hint = FillHint(HintStage.CHECK, slot, bool(wrong), "")
        if last and last.slot == slot and last.word in words and hint.is_blocked <= last.is_blocked:
            return self._after(last._replace(is_blocked=hint.is_blocked))
        if last and is_unchanged and (last.stage, last.slot) == (HintStage.COUNT, slot):
            return self._definition(hint, words)
        if last and is_unchanged and hint.is_blocked <= last.is_blocked:
            return hint._replace(stage=HintStage.COUNT, text=self._count(slot, fills, wrong))
        return hint._replace(
            text=self._blocked_text(slot, wrong, is_certain) if wrong else self._finishable_text(fills)
        )

    def _hint_from_crossings(self, last: FillHint | None, cursor_slot: int) -> FillHint | None:
        """The first two stages as far as propagation can tell them, for when no fill is known yet."""
        network = Network(self._written, self._lexicon)
        if conflict := initial_conflict(network):
            is_one_entry = conflict == Conflict(conflict.slot)
            text: str = phrase("The grid cannot be finished: {}.", describe_conflict(network, conflict))
            text = self._blocked_text(conflict.slot, frozenset(), is_certain=True) if is_one_entry else text
            return None if last else FillHint(HintStage.CHECK, conflict.slot, True, text)
        slot = self._unfinished_from(cursor_slot)
        if last is None:
            return FillHint(HintStage.CHECK, slot, False, "So far, every slot has words that agree with its crossings.")
        is_counted = last.stage is not HintStage.CHECK
        return None if is_counted else FillHint(HintStage.COUNT, slot, False, self._count(slot, (), frozenset()))

    def _unfinished_from(self, start: int) -> int:
        unfinished = [slot for slot, text in enumerate(self._written.patterns) if EMPTY in text]
        return next((slot for slot in unfinished if slot >= start), unfinished[0])

    def _countable(self, fills: Sequence[Fill]) -> Sequence[Fill]:
        """Those of the fills whose number is exact: all of them, or the everyday ones, or none."""
        solution = self._solution
        if solution.is_whole:
            return fills
        return [fill for fill in fills if fill in solution.everyday] if solution.has_all_everyday else ()

    def _finishable_text(self, fills: Sequence[Fill]) -> str:
        ways = counted(count := len(self._countable(fills)), "way")
        if self._solution.is_whole:
            return f"The grid can still be finished, in {ways}."
        how = f", in {ways} with everyday words" if count else ", though not with everyday words alone"
        return f"The grid can still be finished{how if self._solution.has_all_everyday else ''}."

    def _blocked_text(self, slot: int, wrong: frozenset[Cell], is_certain: bool) -> str:
        letters = pattern_phrase(self._lexicon.upper(self._written.patterns[slot]))
        entry = phrase("{} ({})", self._grid.slots[slot].name, letters)
        others = "" if wrong.issubset(self._grid.slots[slot].cells) else ", and it is not the only one"
        if not is_certain:
            return phrase("No way to finish was found in time. {} may be the entry that blocks it.", entry)
        return phrase("The grid cannot be finished: {} blocks it{}.", entry, others)

    def _count(self, number: int, fills: Sequence[Fill], wrong: frozenset[Cell]) -> str:
        slot, leading = self._grid.slots[number], len({fill.words[number] for fill in self._countable(fills)})
        pattern = "".join(EMPTY if cell in wrong else self._written[cell] for cell in slot.cells)
        count = Network(self._grid, self._lexicon).matching(number, pattern).bit_count()
        letters = pattern_phrase(self._lexicon.upper(pattern))
        fit = phrase("{} {} at {}", counted(count, "word fits", "words fit"), letters, slot.name)
        if count == 1 or not leading:
            return phrase("{}.", fit)
        lead = f"{leading} of them {'leads' if leading == 1 else 'lead'}"
        return phrase("{}, and {} to {} fill.", fit, lead, "a full" if self._solution.is_whole else "an everyday")

    def _definition(self, hint: FillHint, words: Sequence[str]) -> FillHint | None:
        lexicon = self._lexicon
        decent = [word for word in words if not lexicon.is_obscene(word)]
        word = min(decent, key=lambda word: (not lexicon.is_everyday(word), not lexicon.gloss(word)), default=None)
        if word is None:
            return None
        text = f"Here is the definition of a word for {self._grid.slots[hint.slot].name}."
        hint = hint._replace(stage=HintStage.DEFINITION, text=text, word=word)
        return hint if lexicon.gloss(word) else self._after(hint)

    def _after(self, hint: FillHint) -> FillHint:
        if hint.is_last_before_the_word(self._written):
            return hint.revealing(self._grid, self._lexicon)
        _, letter = unwritten(hint.word, hint.slot, self._written)[0]
        text = f"{self._grid.slots[hint.slot].name} gets its {self._lexicon.upper(letter)}."
        return hint._replace(stage=HintStage.LETTER, text=text)


class Correction(NamedTuple):
    """The letters that the player must erase, which may be none, and the fills that are then within reach."""

    fills: list[Fill]  # the best first
    wrong: frozenset[Cell]


def smallest_correction(written: Grid, grid: Grid, solution: FillSolution) -> Correction:
    """The least to erase from what is written to reach a known fill, of which there must be one."""
    bit_of = {cell: 1 << number for number, cell in enumerate(grid.empty_cells) if written[cell] != EMPTY}
    entries = [sum(bit_of.get(cell, 0) for cell in slot.cells) for slot in grid.slots]

    def erased_for(slot: int, word: str) -> int:
        return sum(bit_of[cell] for cell in overwritten(word, slot, written))

    by_change = defaultdict(list)
    for fill, change in zip(solution.fills, solution.costs(solution.fills, erased_for), strict=True):
        by_change[change].append(fill)

    def effort(change: int) -> tuple[bool, bool, bool, int]:
        is_one_entry = any(change & entry == change for entry in entries)
        return bool(change), not is_one_entry, solution.everyday.isdisjoint(by_change[change]), change.bit_count()

    least = min(by_change, key=effort)
    return Correction(by_change[least], frozenset(cell for cell, bit in bit_of.items() if bit & least))


def blocker(written: Grid, grid: Grid, wrong: frozenset[Cell], lexicon: Lexicon) -> int:
    """The slot to name for some wrong letters: the one that is no word, or else the one more nearly written."""

    def suspicion(number: int) -> tuple[int, bool, int, int]:
        slot, text = grid.slots[number], written.patterns[number]
        is_no_word = EMPTY not in text and (text not in lexicon or written.patterns.count(text) > 1)
        return len(wrong.intersection(slot.cells)), is_no_word, -text.count(EMPTY), grid.patterns[number].count(EMPTY)

    return max(range(len(grid.slots)), key=suspicion)
