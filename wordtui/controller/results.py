"""The results of a finished round."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from wordtui.rounds.interpreter import AnyInterpreter
from wordtui.rounds.play import AnyPlay
from wordtui.rounds.result import RecordNote
from wordtui.rounds.sharing import share_lines
from wordtui.text.speech import Lines, spoken

if TYPE_CHECKING:
    from wordtui.trainer.coaching import Coaching, DeckChanges


@dataclass(frozen=True)
class Results:
    """A finished round, with all its answers and what the trainer made of it."""

    play: AnyPlay
    interpreter: AnyInterpreter
    coaching: "Coaching[Any]"
    record: RecordNote
    is_fresh: bool  # the round has just ended, and is not being looked at again
    deck_changes: "DeckChanges | None"
    why_unsolved: str  # empty if the round has its answers

    @cached_property
    def review(self) -> object:
        return self.coaching.review()

    def lines(self) -> Lines:
        if self.why_unsolved:
            yield f"{self.why_unsolved}, so there are no answers to give. Your words are kept."
        else:
            yield from self.interpreter.result_lines(self.play.result, self.record)
            yield from self.coaching.review_lines()
        if self.play.recorder.daily:
            yield from ["To share, with no answers in it:", *map(spoken, share_lines(self.play))]
        elif self.play.round.code:
            yield f"To share this puzzle: wordtui play {self.play.round.code}"
        yield from self.deck_changes.lines() if self.deck_changes else ()
