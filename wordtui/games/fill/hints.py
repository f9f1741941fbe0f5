"""The hints of a fill round. Each goes one stage further, and starts from what the player has written."""

import json
from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

from wordtui.games.fill.solution import FillSolution
from wordtui.grids.autofill.conflicts import describe_conflict, initial_conflict
from wordtui.grids.autofill.network import Conflict, Network
from wordtui.grids.grid import EMPTY, Cell, Grid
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
    WORD = "hint-word"


class FillHint(NamedTuple):
    """One hint, as it is shown and as its move stores it."""

    stage: HintStage
    slot: int
    is_blocked: bool  # the slot's letters were in the way when the hint was given
    text: str
    word: str = ""  # chosen at the definition

    @classmethod
    def of(cls, move: Move) -> "FillHint":
        return cls(HintStage(move.kind), *json.loads(move.value))

    @property
    def move(self) -> Move:
        return Move(self.stage, json.dumps(self[1:]))

    def definition(self, lexicon: Lexicon) -> str:
        return lexicon.hint(self.word) if self.word else ""

    def is_last_before_the_word(self, written: Grid) -> bool:
        """Whether the next hint reveals the word, as it does when only one letter is missing."""
        return bool(self.word) and (
            self.stage is HintStage.LETTER or len(unwritten(self.word, self.slot, written)) == 1
        )


def unwritten(word: str, slot: int, written: Grid) -> list[tuple[Cell, str]]:
    """The letters of a word that the slot does not hold yet."""
    placed = zip(written.slots[slot].cells, word, strict=True)
    return [(cell, letter) for cell, letter in placed if written[cell] != letter]


class HintGiver:
    """Chooses the hints for one state of the grid. Once the player has a valid fill, they lead to a better one."""

    def __init__(
        self, grid: Grid, written: Grid, solution: FillSolution, lexicon: Lexicon, to_beat: int | None
    ) -> None:
        self._grid, self._written, self._solution, self._lexicon = grid, written, solution, lexicon
        self._is_improving = to_beat is not None
        self._goals = [fill for fill in solution.fills if to_beat is None or fill.score > to_beat]

    def next_hint(
        self, last: FillHint | None, cursor_slot: int, *, is_unchanged: bool, is_certain: bool = True
    ) -> FillHint | None:
        """The hint after `last`, or None. `is_unchanged` says that no letter has changed since then."""
        if not self._goals:
            is_open = not (self._solution.is_whole or self._is_improving)
            return self._hint_from_crossings(last if is_unchanged else None, cursor_slot) if is_open else None
        fills, wrong, blocker = smallest_correction(
            self._written, self._grid, self._goals, self._solution, self._lexicon
        )
        slot = self._unfinished_from(cursor_slot) if blocker is None else blocker
        leading = sorted(fills, key=lambda fill: fill not in self._solution.everyday)
        words = list(dict.fromkeys(fill.words[slot] for fill in leading))
        hint = FillHint(HintStage.CHECK, slot, blocker is not None, "")
        if last and last.slot == slot and last.word in words and hint.is_blocked <= last.is_blocked:
            return self._after(last._replace(is_blocked=hint.is_blocked))
        if last and is_unchanged and (last.stage, last.slot) == (HintStage.COUNT, slot):
            return self._definition(hint, words)
        if last and is_unchanged and hint.is_blocked <= last.is_blocked:
            return hint._replace(stage=HintStage.COUNT, text=self._count(slot, words, wrong))
        return hint._replace(
            text=self._blocked_text(slot, wrong, is_certain) if wrong else self._finishable_text(len(fills))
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

    def _finishable_text(self, count: int) -> str:
        ways = f", in {counted(count, 'way')}" if self._solution.is_whole else ""
        return f"The grid can still be finished{' for more points' if self._is_improving else ''}{ways}."

    def _blocked_text(self, slot: int, wrong: frozenset[Cell], is_certain: bool) -> str:
        letters = pattern_phrase(self._lexicon.upper(self._written.patterns[slot]))
        entry = phrase("{} ({})", self._grid.slots[slot].name, letters)
        others = "" if wrong.issubset(self._grid.slots[slot].cells) else ", and it is not the only one"
        if self._is_improving:
            return phrase("For a better fill, {} is an entry to change{}.", entry, others)
        if not is_certain:
            return phrase("No way to finish was found in time. {} may be the entry that blocks it.", entry)
        return phrase("The grid cannot be finished: {} blocks it{}.", entry, others)

    def _count(self, number: int, leading: Sequence[str], wrong: frozenset[Cell]) -> str:
        slot = self._grid.slots[number]
        pattern = "".join(EMPTY if cell in wrong else self._written[cell] for cell in slot.cells)
        count = Network(self._grid, self._lexicon).matching(number, pattern).bit_count()
        letters = pattern_phrase(self._lexicon.upper(pattern))
        fit = phrase("{} {} at {}", counted(count, "word fits", "words fit"), letters, slot.name)
        if count == 1 or not self._solution.is_whole:
            return phrase("{}.", fit)
        lead = f"{len(leading)} of them {'leads' if len(leading) == 1 else 'lead'}"
        return phrase("{}, and {} to a {} fill.", fit, lead, "better" if self._is_improving else "full")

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
        name = self._grid.slots[hint.slot].name
        if hint.is_last_before_the_word(self._written):
            return hint._replace(stage=HintStage.WORD, text=f"{name} can be {self._lexicon.upper(hint.word)}.")
        _, letter = unwritten(hint.word, hint.slot, self._written)[0]
        return hint._replace(stage=HintStage.LETTER, text=f"{name} gets its {self._lexicon.upper(letter)}.")


class Correction(NamedTuple):
    """The letters that the player must erase, which may be none, and the fills that are then within reach."""

    fills: list[Fill]  # the best first
    wrong: frozenset[Cell]  # the letters that must go, to reach any of those fills
    blocker: int | None  # the slot that holds most of them


def smallest_correction(
    written: Grid, grid: Grid, goals: Sequence[Fill], solution: FillSolution, lexicon: Lexicon
) -> Correction:
    """The least to erase from what is written to reach one of the goals, of which there must be one."""
    places = {cell: (number, place) for number, slot in enumerate(grid.slots) for place, cell in enumerate(slot.cells)}
    own = [(cell, written[cell], *places[cell]) for cell in grid.empty_cells if written[cell] != EMPTY]
    by_change: dict[frozenset[Cell], list[Fill]] = {}
    for fill in goals:
        change = frozenset(cell for cell, letter, slot, place in own if fill.words[slot][place] != letter)
        by_change.setdefault(change, []).append(fill)

    def effort(change: frozenset[Cell]) -> tuple[bool, bool, bool, int]:
        is_one_entry = any(change.issubset(slot.cells) for slot in grid.slots)
        return bool(change), not is_one_entry, solution.everyday.isdisjoint(by_change[change]), len(change)

    wrong = min(by_change, key=effort)
    return Correction(by_change[wrong], wrong, _blocker(written, grid, wrong, lexicon) if wrong else None)


def _blocker(written: Grid, grid: Grid, wrong: frozenset[Cell], lexicon: Lexicon) -> int:
    """The slot to name for some wrong letters: the one that is no word, or else the one more nearly written."""

    def suspicion(number: int) -> tuple[int, bool, int, int]:
        slot, text = grid.slots[number], written.patterns[number]
        is_no_word = EMPTY not in text and (text not in lexicon or written.patterns.count(text) > 1)
        return len(wrong.intersection(slot.cells)), is_no_word, -text.count(EMPTY), grid.patterns[number].count(EMPTY)

    return max(range(len(grid.slots)), key=suspicion)
