"""The ladder of hints. Each rung starts from what the player has written."""

import json
from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

from wordtui.games.fill.outlook import outlook_of
from wordtui.games.fill.solution import Solution
from wordtui.grids.autofill.network import Network
from wordtui.grids.grid import EMPTY, Cell, Grid
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.masking import masked
from wordtui.rounds.round import Move
from wordtui.text.messages import counted


class Stage(StrEnum):
    """In the order given. Each is also the kind of its move."""

    CHECK = "hint-check"
    COUNT = "hint-count"
    DEFINITION = "hint-definition"
    LETTER = "hint-letter"
    WORD = "hint-word"


class Hint(NamedTuple):
    stage: Stage
    slot: int
    is_blocked: bool  # the slot's letters were in the way when the hint was given
    text: str
    word: str = ""  # chosen at the definition

    @classmethod
    def of(cls, move: Move) -> "Hint":
        return cls(Stage(move.kind), *json.loads(move.value))

    @property
    def move(self) -> Move:
        return Move(self.stage, json.dumps(self[1:]))

    def definition(self, lexicon: Lexicon) -> str:
        return masked(lexicon.gloss(self.word), self.word) if self.word else ""

    def is_last_before_the_word(self, written: Grid) -> bool:
        """Where one letter is all that is missing, to give it would be to give the word."""
        return bool(self.word) and (self.stage is Stage.LETTER or len(unwritten(self.word, self.slot, written)) == 1)


def unwritten(word: str, slot: int, written: Grid) -> list[tuple[Cell, str]]:
    """The letters of a word that the slot does not hold yet."""
    placed = zip(written.slots[slot].cells, word, strict=True)
    return [(cell, letter) for cell, letter in placed if written[cell] != letter]


class Adviser:
    """The hints for one state of the grid. Once the player has a valid fill, they lead to a better one."""

    def __init__(self, grid: Grid, written: Grid, solution: Solution, lexicon: Lexicon, to_beat: int | None) -> None:
        self._grid, self._written, self._solution, self._lexicon = grid, written, solution, lexicon
        self._is_improving = to_beat is not None
        self._goals = [fill for fill in solution.fills if to_beat is None or fill.score > to_beat]

    def next_hint(self, last: Hint | None, cursor_slot: int, *, is_fresh: bool, is_sure: bool = True) -> Hint | None:
        """`is_fresh`: no letter has changed since the last hint. `is_sure`: as in Prospect."""
        if not self._goals:
            return None
        fills, wrong, blocker = outlook_of(self._written, self._grid, self._goals, self._solution, self._lexicon)
        slot = self._unfinished_from(cursor_slot) if blocker is None else blocker
        leading = sorted(fills, key=lambda fill: fill not in self._solution.everyday)
        words = list(dict.fromkeys(fill.words[slot] for fill in leading))
        hint = Hint(Stage.CHECK, slot, blocker is not None, "")
        if last and last.slot == slot and last.word in words and hint.is_blocked <= last.is_blocked:
            return self._after(last._replace(is_blocked=hint.is_blocked))
        if last and is_fresh and (last.stage, last.slot) == (Stage.COUNT, slot):
            return self._definition(hint, words)
        if last and is_fresh:
            return hint._replace(stage=Stage.COUNT, text=self._count(slot, words, wrong))
        return hint._replace(text=self._blame(slot, wrong, is_sure) if wrong else self._all_clear(len(fills)))

    def _unfinished_from(self, start: int) -> int:
        unfinished = [slot for slot, text in enumerate(self._written.patterns) if EMPTY in text]
        return next((slot for slot in unfinished if slot >= start), unfinished[0])

    def _all_clear(self, count: int) -> str:
        ways = f", in {counted(count, 'way')}" if self._solution.is_whole else ""
        return f"The grid can still be finished{' for more points' * self._is_improving}{ways}."

    def _blame(self, slot: int, wrong: frozenset[Cell], is_sure: bool) -> str:
        entry = f"{self._grid.slots[slot].name} ({self._written.patterns[slot].upper()})"
        others = "" if wrong.issubset(self._grid.slots[slot].cells) else ", and it is not the only one"
        if self._is_improving:
            return f"For a better fill, {entry} is an entry to change{others}."
        if not is_sure:
            return f"No way to finish was found in time. {entry} may be the entry that blocks it."
        return f"The grid cannot be finished: {entry} blocks it{others}."

    def _count(self, number: int, leading: Sequence[str], wrong: frozenset[Cell]) -> str:
        slot = self._grid.slots[number]
        pattern = "".join(EMPTY if cell in wrong else self._written[cell] for cell in slot.cells)
        count = Network(self._grid, self._lexicon).matching(number, pattern).bit_count()
        fit = f"{counted(count, 'word')} fit{'s' * (count == 1)} {pattern.upper()} at {slot.name}"
        if count == 1 or not self._solution.is_whole:
            return f"{fit}."
        lead = f"{len(leading)} of them lead{'s' * (len(leading) == 1)}"
        return f"{fit}, and {lead} to a {'better' if self._is_improving else 'full'} fill."

    def _definition(self, hint: Hint, words: Sequence[str]) -> Hint | None:
        lexicon = self._lexicon
        decent = [word for word in words if not lexicon.is_obscene(word)]
        word = min(decent, key=lambda word: (not lexicon.is_everyday(word), not lexicon.gloss(word)), default=None)
        if word is None:
            return None
        text = f"{self._grid.slots[hint.slot].name} can be the word defined on the right."
        hint = hint._replace(stage=Stage.DEFINITION, text=text, word=word)
        return hint if lexicon.gloss(word) else self._after(hint)

    def _after(self, hint: Hint) -> Hint:
        name = self._grid.slots[hint.slot].name
        if hint.is_last_before_the_word(self._written):
            return hint._replace(stage=Stage.WORD, text=f"{name} can be {hint.word.upper()}.")
        _, letter = unwritten(hint.word, hint.slot, self._written)[0]
        return hint._replace(stage=Stage.LETTER, text=f"{name} gets its {letter.upper()}.")
