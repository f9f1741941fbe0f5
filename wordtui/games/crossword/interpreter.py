"""The interpreter of crosswords with clues."""

from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from wordtui.games.crossword.hints import (
    Check,
    Export,
    Help,
    LookUp,
    Matches,
    Reveal,
    SlotPattern,
    check,
    hint,
    reveal,
    status,
)
from wordtui.games.crossword.puzzle import Progress, Puzzle
from wordtui.games.crossword.round import CrosswordRound
from wordtui.games.crossword.view import CrosswordView
from wordtui.grids.entries import Place
from wordtui.grids.grid import Slot
from wordtui.grids.interpreter import GridInterpreter
from wordtui.rounds.intents import Intent
from wordtui.rounds.interpreter import Replies
from wordtui.rounds.remarks import Kind, Remark, news
from wordtui.rounds.result import Aid, RecordNote, Result
from wordtui.text.messages import counted
from wordtui.text.speech import Lines, listed, sentences

_MATCHES_TO_SAY = 20


class Exportable(NamedTuple):
    """A crossword with its answers, and the player's progress in it, to be written to a file."""

    title: str
    puzzle: Puzzle
    progress: Progress

    @classmethod
    def of(cls, round: CrosswordRound, seconds: float) -> "Exportable":
        return cls(round.title, round.puzzle, round.attempt.progress(seconds))


class CrosswordInterpreter(GridInterpreter[CrosswordRound]):
    def interpret(self, intent: Intent) -> Replies:
        match intent:
            case Check(cells, slot):
                return self._give(check(self.round.attempt, cells), slot)
            case Reveal(cells, slot):
                return self._give(reveal(self.round.attempt, cells), slot)
            case LookUp(slot):
                return self._look_up(slot)
            case Export():
                return [Remark(Kind.NEWS, about=Exportable.of(self.round, self.elapsed()))]
        return super().interpret(intent)

    def on_edit(self, slot: Slot | None) -> Remark:
        return status(self.round.attempt) or Remark(Kind.QUIET)

    def hint(self, place: Place) -> Replies:
        if not self.round.puzzle.answers:
            return self._look_up(place.slot)
        cells = self.round.puzzle.cells_of(place.slot) if place.slot else [place.cell]
        return self._give(hint(self.round.attempt, cells, place.cell), place.slot)

    def _give(self, offered: Help, slot: Slot | None) -> Replies:
        move, remark = offered
        yield from [move] if move else ()
        view = self.view()
        if slot:
            yield remark._replace(spoken=sentences(remark.headline, view.slot_line(slot), remark.more))
        else:
            yield remark
            yield from (news(view.slot_line(each)) for each in view.slots if view.wrong_cells(each))

    def _look_up(self, slot: Slot | None) -> Replies:
        if slot is None:
            yield Remark(Kind.NOTE, "This cell is in no word.")
            return
        move, remark = SlotPattern(slot, self.round.attempt).look_up(self.round.lexicon)
        name = self.view().name(slot)
        if move and isinstance(remark.about, Matches):
            words = remark.about.words
            label = f"{counted(len(words), 'word fits', 'words fit')} {name}"
            label = f"{label}, such as" if len(words) > _MATCHES_TO_SAY else label
            yield from (move, remark._replace(spoken=listed(label, map(self.upper, words[:_MATCHES_TO_SAY]))))
        else:
            yield remark._replace(spoken=f"No word fits {name}.") if remark.kind is Kind.WRONG else remark

    def view(self) -> CrosswordView:
        round, attempt, slots = self.round, self.round.attempt, list(self._unanswered.clue_of)
        finished = [slot for slot in slots if attempt.entries.is_full(slot.cells)] if round.marks_words else []
        return CrosswordView(
            self.spelling,
            slots,
            attempt.entries.copy(),
            self._unanswered,
            has_answers=bool(round.puzzle.answers),
            is_dealt=round.dealt is not None,
            signs={char for char in round.puzzle.characters if not (char.isascii() and char.isalpha())},
            revealed=frozenset(attempt.revealed),
            checked=attempt.verdicts(),
            marked={slot: attempt.has_right(slot) for slot in finished},
            status=status(attempt),
        )

    @cached_property
    def _unanswered(self) -> Puzzle:
        return replace(self.round.puzzle, answers={}, short_answers={})

    def result_lines(self, result: Result, record: RecordNote) -> Lines:
        round, view = self.round, self.view()
        yield sentences(round.outcome_text(self.elapsed()))
        if round.answers:  # puzzles from files differ too much to compete for a record
            yield from result.lines(record if round.dealt else None)
        for slot in (slot for slot in round.answers if not round.is_found(slot)):
            had = view.letters_text(round.puzzle.cells_of(slot))
            was = "Revealed" if round.attempt.aid_with(slot) is Aid.REVEALED else had and f"You had {had}"
            yield sentences(f"{view.name(slot)} was {self.upper(round.answers[slot])}", view.clue(slot), was)
