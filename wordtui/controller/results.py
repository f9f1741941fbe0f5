"""The results of a finished round, and the lines that share a daily puzzle's with friends."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from wordtui.rounds.clock import time_phrase
from wordtui.rounds.interpreter import AnyInterpreter
from wordtui.rounds.play import AnyPlay
from wordtui.rounds.result import RecordNote
from wordtui.text.messages import counted
from wordtui.text.speech import Lines, Phrase, phrase, spoken, with_sizes_spoken

if TYPE_CHECKING:
    from wordtui.trainer.coaching import Coaching, DeckChanges

_SQUARES = 10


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

    def lines(self) -> Lines:
        if self.why_unsolved:
            yield f"{self.why_unsolved}, so there are no answers to give. Your words are kept."
            yield from self.interpreter.view().progress_lines()
        else:
            yield from self.interpreter.result_lines(self.play.result, self.record)
            yield from self.coaching.review_lines()
        if self.play.recorder.daily:
            yield from ["To share, with no answers in it:", *map(spoken, share_lines(self.play))]
        elif self.play.round.code:
            yield f"To share this puzzle: wordtui play {self.play.round.code}"
        yield from self.deck_changes.lines() if self.deck_changes else ()


def share_lines(play: AnyPlay) -> list[str]:
    """A daily puzzle's result in a few lines, which give away none of its answers."""
    result, heading = play.result, f"wordtui {play.round.title}, daily of {play.recorder.daily}"
    share = max(result.score, 0) / (result.target or 1)
    filled = min(round(share * _SQUARES), _SQUARES)
    of_target = f"{share:.0%} of {'par' if result.par else 'optimal'}"
    help_had = (counted(result.hints, "hint") if result.hints else "no hints") + (
        ", assisted" if result.assisted else ""
    )
    facts = counted(result.score, "point"), counted(len(result.words), "word"), time_phrase(play.elapsed), help_had
    return [
        Phrase(heading, with_sizes_spoken(heading)),
        Phrase(f"{'■' * filled}{'□' * (_SQUARES - filled)} {of_target}", of_target),
        phrase("{}, {}, {}, {}", *facts),
        f"wordtui play {play.round.code}",
    ]
