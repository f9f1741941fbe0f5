"""The controller of a run of drills."""

from collections.abc import Sequence
from dataclasses import dataclass

from wordtui.controller.face import Stage, View
from wordtui.errors import NoAnswerError
from wordtui.games.boggle.board import Board, Path
from wordtui.games.boggle.view import board_lines, path_text
from wordtui.lexicon.lexicon import Tier
from wordtui.profile import Profile
from wordtui.rounds.clock import Clock
from wordtui.rounds.intents import AskHint, Finish, Intent, Next, Pause, Resume, TryWord
from wordtui.rounds.remarks import HINT_KEY, MORE_HINTS, Kind, Remark, news, refusal
from wordtui.rounds.view import PuzzleView, Spelling
from wordtui.text.messages import counted
from wordtui.text.speech import Lines, duration, listed, phrase, sentences
from wordtui.trainer.deck import Deck
from wordtui.trainer.drills import Drill
from wordtui.trainer.slots.drill import BestFit, ShownSlot

_LAST_HINT = phrase("One more {} reveals it.", HINT_KEY)


@dataclass(frozen=True)
class DrillView(PuzzleView):
    """One drill of a run. When it is done, its task and cue give way to its answers and their meaning."""

    number: int  # from 1
    count: int
    name: str
    task: str
    cue: str
    board: Board
    path: Path  # to light
    found: Sequence[str]
    slot: ShownSlot | None  # which is shown in place of the board

    usage = ("Type the words that the drill asks for. A question mark gives a hint, and each one says more.",)

    @property
    def standing(self) -> str:
        return f"{self.number} of {self.count}"

    def lines(self) -> Lines:
        yield sentences(f"Drill {self.standing}", self.task, self.cue)
        upper = self.spelling.upper
        yield from self.slot.lines(upper) if self.slot else board_lines(self.board, upper)
        yield self.start_line

    def progress_lines(self) -> Lines:
        return [listed("Found", map(self.spelling.upper, self.found)) or "No words yet."]

    @property
    def start_line(self) -> str:
        """A sentence that says where the lit tiles are. It is empty for a rack, or if no tile is lit."""
        tiles = path_text(self.board, self.path, self.spelling.upper)
        return tiles and f"Start from {tiles}."


class DrillController:
    """The `Controller` of a run of drills. Each is graded and saved as it ends, and then waits for `Next`."""

    def __init__(self, heading: str, drills: Sequence[Drill], profile: Profile) -> None:
        if not drills:
            raise NoAnswerError("This word list has too few words for such drills.")
        self._heading, self._drills, self._profile = heading, drills, profile
        self.drill = drills[0]
        self._clock = Clock(profile.now)
        self._remarks: list[Remark] = []
        self._is_finished = False

    def act(self, intent: Intent) -> None:
        match intent:
            case _ if self._is_finished:
                return
            case Pause():
                self._clock.stop()
            case Resume() if not self.drill.is_done:
                self._clock.start()
            case TryWord(word) if not self.drill.is_done:
                self._remark(self._try(word))
            case AskHint() if not self.drill.is_done:
                self._remark(self._hint())
            case Next() if self.drill.is_done and self.drill is not self._drills[-1]:
                self.drill, self._clock = self._drills[self._drills.index(self.drill) + 1], Clock(self._profile.now)
                self._remarks.append(Remark(Kind.QUIET))
            case Next() | Finish() if self.drill.is_done or isinstance(intent, Finish):
                self._is_finished = True
                self._remarks.append(self._summary())

    def poll(self) -> list[Remark]:
        remarks, self._remarks = self._remarks, []
        return remarks

    def view(self) -> View[DrillView]:
        drill, lexicon = self.drill, self.drill.lexicon
        task, cue = drill.task, drill.cue
        if drill.is_done:
            task = lexicon.upper(", ".join(drill.answers))
            cue = self._meaning() if drill.answers[1:] else lexicon.gloss(drill.word)
        number, count, found = self._drills.index(drill) + 1, len(self._drills), tuple(drill.found)
        slot = drill.slot if isinstance(drill, BestFit) else None
        shown = DrillView(
            Spelling.of(lexicon), number, count, drill.name, task, cue, drill.board, drill.shown_path, found, slot
        )
        stage = Stage.FINISHED if self._is_finished else Stage.WAITING if drill.is_done else Stage.PLAYING
        return View(self._heading, shown, stage, self._clock.elapsed)

    def work(self, *, eager: bool = True) -> None:
        """Drills need no work in the background."""

    def leave(self) -> None:
        """Each drill is saved as it ends, and one that is left is not graded."""

    def _remark(self, remark: Remark) -> None:
        """Queue the remark on a move. If the move ended the drill, the screen shows its grade instead."""
        self._remarks += [news(remark.line), self._grade()] if self.drill.is_done else [remark]

    def _try(self, word: str) -> Remark:
        drill, lexicon = self.drill, self.drill.lexicon
        if reason := drill.try_word(word):
            refused = refusal(lexicon.upper(word), reason)
            return refused if drill.is_mistake(word) else refused._replace(kind=Kind.NOTE)
        verdict, gloss = f"{lexicon.upper(word)}: right", lexicon.gloss(word)
        verdict += f", {len(drill.wanted)} to go" if drill.wanted else ""
        needs_meaning = gloss and word != drill.word and lexicon.tier(word) in (Tier.KNOWN, Tier.RARE)
        return Remark(
            Kind.RIGHT, lexicon.upper(word), gloss, sentences(verdict, f"It means: {gloss}" if needs_meaning else "")
        )

    def _hint(self) -> Remark:
        drill = self.drill
        had_cue, hint = bool(drill.cue), drill.give_hint()
        if drill.is_done:
            return Remark(Kind.HINT, hint)
        warning = "" if drill.has_hint_short_of_the_word else _LAST_HINT
        line = sentences(hint, self.view().puzzle.start_line, "" if had_cue else drill.cue, warning)
        return Remark(Kind.HINT, hint, warning or MORE_HINTS, line)

    def _grade(self) -> Remark:
        self._clock.stop()
        drill, deck, seconds, upper = self.drill, Deck(self._profile), self._clock.elapsed, self.drill.lexicon.upper
        card = deck.review_drilled(drill.word, drill.grade(seconds))
        comes_back = f"{upper(drill.word)} comes back {deck.when(card)}." if card else ""
        answers = listed("The answers", map(upper, drill.answers)) if drill.answers[1:] else ""
        line = sentences(f"Done in {duration(seconds)}" if drill.found else "", answers, self._meaning(), comes_back)
        kind, headline = (Kind.RIGHT, f"{seconds:.0f} s.") if drill.found else (Kind.HINT, "Revealed.")
        return Remark(kind, headline, comes_back, line)

    def _meaning(self) -> str:
        gloss = self.drill.lexicon.gloss(self.drill.word)
        return gloss and f"{self.drill.lexicon.upper(self.drill.word)}: {gloss}"

    def _summary(self) -> Remark:
        done, count = [drill for drill in self._drills if drill.is_done], len(self._drills)
        unaided = sum(not drill.hints for drill in done)
        line = f"{self._heading}: {len(done)} of {counted(count, 'drill')} done, {unaided} without a hint."
        return Remark(Kind.NOTE, f"{self._heading} done: {unaided} of {count} without a hint.", spoken=line)
