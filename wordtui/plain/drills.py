"""A run of drills in line mode."""

import math
import re
from collections.abc import Sequence

from wordtui.errors import NoAnswerError
from wordtui.lexicon.lexicon import Tier
from wordtui.plain.console import Console, Quit
from wordtui.plain.entry import HINT, Commands, Lines, not_letters, run_command, split_commands, words_in
from wordtui.plain.speech import duration, listed, sentences, spelled
from wordtui.plain.tiles import board_lines, path_text
from wordtui.profile import Profile
from wordtui.rounds.clock import Clock
from wordtui.text.messages import counted
from wordtui.trainer.deck import Deck
from wordtui.trainer.deck_updates import review_drilled_word
from wordtui.trainer.drills import Drill, Extend, FindFamily

_HELP = (
    "Type the words that the drill asks for. A question mark gives a hint, and each one says more.",
    "/board says the drill again, /words what you have found, and /time how long it has taken.",
    "/pause stops the clock until your next line. /finish or /quit stops; each drill is saved as it ends.",
)


def run_drills(profile: Profile, heading: str, drills: Sequence[Drill]) -> None:
    """Play the drills in turn, until they are done or the player types /finish. Raises Quit if they leave."""
    if not drills:
        raise NoAnswerError("This word list has too few words for such drills.")
    _DrillLoop(profile, heading, drills).run()


class _DrillLoop:
    def __init__(self, profile: Profile, heading: str, drills: Sequence[Drill]) -> None:
        self._profile, self._heading, self._drills = profile, heading, drills
        self._number = 0
        self._is_stopped = False
        self._clock = Clock(profile.now)
        self._console = Console(on_suspend=lambda: self._clock.stop(), on_resume=lambda: self._clock.start())

    @property
    def _drill(self) -> Drill:
        return self._drills[self._number]

    @property
    def _is_over(self) -> bool:
        return self._is_stopped or self._number == len(self._drills)

    def run(self) -> None:
        with self._console.handling_signals():
            try:
                self._play()
            except Quit as leaving:
                self._console.say(self._summary() if leaving.is_by_player else ())
                raise
            self._console.say(self._summary())

    def _play(self) -> None:
        self._console.say(f"{self._heading}: {counted(len(self._drills), 'drill')}. /help says how to play.")
        self._console.say(self._begin())
        while not self._is_over:
            self._console.say(self._profile.take_notices())
            for part in split_commands(self._console.next_line() or ""):
                if not self._is_over:
                    self._clock.start()
                    self._console.say(run_command(part, self._commands()) if part[0] == "/" else self._take(part))

    def _begin(self) -> Lines:
        yield from self._board()
        self._clock = Clock(self._profile.now)
        self._clock.start()

    def _board(self) -> Lines:
        drill = self._drill
        yield sentences(f"Drill {self._number + 1} of {len(self._drills)}", drill.task, _cue(drill))
        yield from board_lines(drill.board.shown(drill.lexicon.upper))
        yield _start(drill)

    def _take(self, text: str) -> Lines:
        for word in words_in(text, self._drill.lexicon):
            if self._is_over:
                return
            yield self._hint() if word == HINT else self._try(word) if word.isalpha() else not_letters(word)
            yield from self._end_drill() if self._drill.is_done else ()

    def _try(self, word: str) -> str:
        drill = self._drill
        if refusal := drill.try_word(word):
            return f"{drill.lexicon.upper(word)}: {refusal}."
        needs_meaning = word != drill.word and drill.lexicon.tier(word) in (Tier.KNOWN, Tier.RARE)
        verdict = f"{drill.lexicon.upper(word)}: right" + f", {len(drill.wanted)} to go" * bool(drill.wanted)
        return sentences(
            verdict, f"It means: {gloss}" if needs_meaning and (gloss := drill.lexicon.gloss(word)) else ""
        )

    def _hint(self) -> str:
        drill = self._drill
        cue, hint = drill.cue, drill.give_hint()
        if drill.is_done:
            return hint
        warning = "One more hint reveals it" * (not drill.has_hint_short_of_the_word)
        return sentences(hint, _start(drill), _cue(drill) * (not cue), warning)

    def _end_drill(self) -> Lines:
        drill, seconds = self._drill, self._clock.elapsed
        card = review_drilled_word(drill.word, drill.grade(seconds), self._profile)
        self._number += 1
        word = drill.lexicon.upper(drill.word)
        answers = listed("The answers", map(drill.lexicon.upper, drill.answers)) if drill.answers[1:] else ""
        meaning = f"{word}: {gloss}" if (gloss := drill.lexicon.gloss(drill.word)) else ""
        comes_back = f"{word} comes back {Deck(self._profile).when(card)}" if card else ""
        yield sentences(f"Done in {duration(seconds)}" * bool(drill.found), answers, meaning, comes_back)
        yield from () if self._is_over else self._begin()

    def _summary(self) -> Lines:
        done = self._drills[: self._number]
        unaided = sum(not drill.hints for drill in done)
        yield from self._profile.take_notices()
        yield f"{self._heading}: {len(done)} of {counted(len(self._drills), 'drill')} done, {unaided} without a hint."

    def _commands(self) -> Commands:
        drill = self._drill
        return {
            "board": self._board,
            "words": lambda: [listed("Found", map(drill.lexicon.upper, drill.found)) or "No words yet."],
            "time": lambda: [f"{duration(math.floor(self._clock.elapsed))} on this drill."],
            "help": lambda: _HELP,
            "pause": self._pause,
            "finish": self._stop,
            "quit": self._quit,
        }

    def _pause(self) -> Lines:
        self._clock.stop()
        return ["Paused. Your next line starts the clock."]

    def _stop(self) -> Lines:
        self._is_stopped = True
        return []

    def _quit(self) -> Lines:
        raise Quit(0)


def _cue(drill: Drill) -> str:
    """The drill's cue, with lengths or the word "blank" where the screen draws blanks."""
    if isinstance(drill, FindFamily) and drill.is_new:
        return listed("To find", map(drill.lexicon.upper, drill.wanted))
    if isinstance(drill, Extend | FindFamily):
        return listed("Lengths to find", (str(len(word)) for word in drill.wanted))
    return spelled(drill.cue.split()) if re.fullmatch(r"\w( \w)+", drill.cue) else drill.cue


def _start(drill: Drill) -> str:
    """The tiles that the screen would light."""
    path = path_text(drill.board.shown(drill.lexicon.upper), drill.shown_path)
    return sentences(f"Start from {path}") if path else ""
