"""Crossword fills in line mode."""

import re
from collections.abc import Sequence

from wordtui.errors import InputError
from wordtui.games.fill.hints import Hint, HintStage
from wordtui.games.fill.remarks import Remark, StatusMessages, optimal_name, status, why_nothing_missed
from wordtui.games.fill.review import rank_text
from wordtui.games.fill.round import FillRound, Verdict
from wordtui.grids.entries import Letters, WrittenLetters
from wordtui.grids.grid import Slot
from wordtui.grids.scoring import Fill
from wordtui.plain.entry import Lines
from wordtui.plain.grid_game import GridGame
from wordtui.plain.results import score_lines, score_sentence
from wordtui.plain.speech import listed, sentences, spelled, spoken
from wordtui.text.messages import counted

_PATTERN_IN_HINT = re.compile(r"(?<=\()\S*\.\S*(?=\))|\S*\.\S*(?= at \d)")
_MISSES_TO_SAY = 10


class FillLines(GridGame[FillRound]):
    @property
    def entries(self) -> WrittenLetters:
        return self.round.entries

    @property
    def slots(self) -> Sequence[Slot]:
        return self.round.grid.slots

    def rules(self) -> str:
        return "Make every slot a different word. There are no clues, and rarer letters score more."

    def board(self) -> Lines:
        yield from (
            f"Row {number}: {spelled(self.upper(row))}." for number, row in enumerate(self.round.written.rows, 1)
        )
        yield from super().board()
        yield self._definition(self.round.hint) if self.round.hint else ""

    def marks(self, slot: Slot) -> Sequence[str]:
        verdict = self.round.verdicts().get(self.slots.index(slot), Verdict.WORD)
        return () if verdict is Verdict.WORD else [verdict.name.replace("_", " ").lower()]

    def words(self) -> Lines:
        self.round.search_now()
        yield from super().words()
        yield score_sentence(self.round.result(), optimal_name(self.round))
        yield sentences(" ".join(status(self.round)[:2]))

    def letters_for(self, slot: Slot, typed: str) -> Letters:
        word, grid = self.round.lexicon.fold(typed), self.round.grid
        if not word.isalpha():
            raise InputError("A word has only letters.")
        if len(word) != len(slot.cells):
            raise InputError(f"{slot.name} has {counted(len(slot.cells), 'cell')}, not {len(word)}.")
        letters = dict(zip(slot.cells, word, strict=True))
        if any(grid[cell] != letters[cell] for cell in self.entries.fixed.intersection(letters)):
            raise InputError(f"{slot.name} must fit its given letters: {spelled(self.upper(grid.text(slot)))}.")
        return {cell: letter for cell, letter in letters.items() if cell not in self.entries.fixed}

    def edited(self, slot: Slot) -> Lines:
        written, remark = self.letters_text(slot.cells), self._remarks.on_edit(self.slots.index(slot))
        yield sentences(
            f"{slot.name}: {written}", "" if remark.headline == written and remark.is_good else _said(remark)
        )

    def hint(self, slot: Slot) -> Lines:
        self.round.search_now()
        if (move := self.round.next_hint(self.slots.index(slot))) is None:
            yield _said(self._remarks.on_no_hint())
        elif self.play.make(move):
            hint = Hint.of(move)
            self.select(self.slots[hint.slot])
            headline, more, _ = remark = self._remarks.on_hint(hint)
            text = self._definition(hint) if hint.stage is HintStage.DEFINITION else hint.text
            said = sentences(spoken(more)) if headline == hint.text else _said(remark)
            yield sentences(_PATTERN_IN_HINT.sub(lambda pattern: spelled(pattern[0]), text), said)
            yield self.slot_text(self.current) if hint.stage is HintStage.LETTER else ""

    def settle(self) -> None:
        self.round.search_now()

    def results(self) -> Lines:
        round, solution = self.round, self.round.solution
        assert solution is not None
        yield from score_lines(self.play, self.profile, optimal_name(round))
        yield f"Your fill: {rank_text(attempt.fill, solution)}." if (attempt := round.best_attempt()) else ""
        yield self._fill_text("The par fill", solution.par) if solution.par != solution.best else ""
        yield self._fill_text("The best fill" + " found" * (not solution.is_whole), solution.best)
        missed = sorted(self.round.missed_by_slot(), key=lambda each: -each.points)[:_MISSES_TO_SAY]
        better = (f"{self.upper(each.word)} at {self.slots[each.slot].name} for {each.points}" for each in missed)
        yield listed("Better words", better) or why_nothing_missed(self.round)

    @property
    def _remarks(self) -> StatusMessages:
        return StatusMessages(self.round, "/finish")

    def _definition(self, hint: Hint) -> str:
        definition = hint.definition(self.round.lexicon)
        return definition and sentences(f"A word for {self.slots[hint.slot].name} means: {definition}")

    def _fill_text(self, label: str, fill: Fill | None) -> str:
        if fill is None:
            return ""
        words = (f"{slot.name} {self.upper(word)}" for slot, word in zip(self.slots, fill.words, strict=True))
        return listed(f"{label}, for {counted(fill.score, 'point')}", words)


def _said(remark: Remark) -> str:
    """A remark on one line. One about a wrong entry runs on from its headline, and a word's meaning is left out."""
    if remark.is_good is False:
        return f"{remark.headline} {remark.more}"
    return "" if remark.headline.isalpha() else sentences(remark.headline, remark.more)


GAME = FillLines
