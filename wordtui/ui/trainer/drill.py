"""The screen for a run of drills."""

from collections.abc import Callable
from functools import partial

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.geometry import Size

from wordtui.games import setup_of
from wordtui.games.boggle.board import Rack
from wordtui.games.boggle.round import BoggleRound
from wordtui.rounds.clock import Clock
from wordtui.text.messages import strip_controls
from wordtui.trainer.deck import Deck
from wordtui.trainer.deck_updates import review_drilled_word
from wordtui.trainer.drill_dealer import review_drills
from wordtui.trainer.drills import Drill
from wordtui.ui.games.boggle.board_input import BoardInput
from wordtui.ui.layout import NEW_LINE, clipped, progress_bar
from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.themes import ACCENT, MUTED
from wordtui.ui.widgets.text import DynamicText, MessageLine


def open_drills(
    screen: BaseScreen, heading: str, deal: Callable[[], list[Drill]], play_round: Callable[[], object] | None = None
) -> None:
    """Deal drills in the background, and show them. `play_round` follows the last, in place of going back."""

    def show(drills: list[Drill]) -> None:
        if not drills:
            screen.app.tell("This word list has too few words for such drills.", is_bad=True)
        else:
            screen.app.push_screen(DrillScreen(heading, drills, play_round))

    screen.deal(deal, show)


def start_todays_practice(screen: BaseScreen) -> None:
    """A sitting of due drills, if there are any, and then a round of Boggle, whose results are its review."""
    profile = screen.profile
    play_round = partial(screen.app.deal, profile.dealer_for(setup_of(BoggleRound.game)))
    if cards := Deck(profile).sitting():
        open_drills(screen, "Today's drills", partial(review_drills, cards, profile.lexicon, profile.rng), play_round)
    else:
        play_round()


class DrillScreen(BaseScreen):
    EXPLANATION = """
        Find the family: find every word of a card on the board. Spot it: find the defined word. Unscramble: make any
        word of all the letters. Extend: find the longer words that start with the marked one.

        You do not rate yourself. A word that you see quickly comes back much later. One that takes long, or needs a
        hint, comes back sooner. Each drill is saved as it ends, so you can stop at any time.
    """
    BINDINGS = [
        Binding("enter,space", "submit", "Submit", tooltip="Submit the word"),
        Binding("enter,space", "next", "Next", tooltip="The next drill"),
        Binding("question_mark", "hint", "Hint", tooltip="A hint; each press says more"),
        Binding("tab", "turn", "Turn", tooltip="Turn the board"),
    ]
    DEFAULT_CSS = """
    DrillScreen #progress { height: 1; padding: 0 1; }
    DrillScreen #cue { height: 3; padding: 0 2; text-align: center; }
    DrillScreen.-tall #cue { margin-top: 1; }
    DrillScreen MessageLine { height: 2; }
    """

    def __init__(self, heading: str, drills: list[Drill], play_round: Callable[[], object] | None) -> None:
        super().__init__()
        self._play_round = play_round
        self._heading, self._drills, self._number = heading, drills, 0
        self._clock = Clock(self.profile.now)
        self._board_input = BoardInput(drills[0].board, drills[0].lexicon, self._try)
        self._message = MessageLine()

    @property
    def drill(self) -> Drill:
        return self._drills[self._number]

    def compose_body(self) -> ComposeResult:
        yield DynamicText(self._draw_progress, id="progress")
        yield DynamicText(self._draw_cue, id="cue")
        yield self._board_input
        yield self._message

    def on_mount(self) -> None:
        self.app.app_suspend_signal.subscribe(self, lambda _: self._clock.stop(), immediate=True)
        self.app.app_resume_signal.subscribe(self, lambda _: self.on_screen_resume(), immediate=True)
        self._show()

    def on_screen_resume(self) -> None:
        if self.is_active:
            self._clock.start()

    def on_screen_suspend(self) -> None:
        self._clock.stop()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action in ("submit", "hint", "next"):
            return (action == "next") == self.drill.is_done
        return action != "turn" or not isinstance(self.drill.board, Rack)

    def action_next(self) -> None:
        if self.drill is self._drills[-1]:
            unaided = sum(not drill.hints for drill in self._drills)
            self.app.tell(f"{self._heading} done: {unaided} of {len(self._drills)} without a hint.")
            (self._play_round or self.app.back)()
            return
        self._number += 1
        self._clock = Clock(self.profile.now)
        self._clock.start()
        self._board_input.use_board(self.drill.board)
        self._message.say()
        self._show()

    def action_turn(self) -> None:
        self._board_input.view.turn()

    def action_hint(self) -> None:
        hint = self.drill.give_hint()
        is_last = not self.drill.has_hint_short_of_the_word
        self._message.say(hint, "One more ? reveals it." if is_last else "Press ? for more.")
        self._after_move()

    def _try(self, word: str) -> None:
        if self.drill.is_done:
            return
        if reason := self.drill.try_word(word):
            self._message.bad(self.drill.lexicon.upper(word), reason)
        else:
            self._message.good(self.drill.lexicon.upper(word), self.drill.lexicon.gloss(word))
        self._after_move()

    def _after_move(self) -> None:
        drill = self.drill
        if drill.is_done:
            card = review_drilled_word(drill.word, drill.grade(self._clock.elapsed), self.profile)
            comes_back = (
                f"{self.drill.lexicon.upper(drill.word)} comes back {Deck(self.profile).when(card)}." if card else ""
            )
            if self._play_round and drill is self._drills[-1]:
                comes_back += " Enter starts today's round of Boggle."
            headline = f"{self._clock.elapsed:.0f} s." if drill.found else "Revealed."
            (self._message.good if drill.found else self._message.say)(headline, comes_back)
            self._board_input.entry.set("")
        self._show()

    def _show(self) -> None:
        drill = self.drill
        self.title_bar.heading = f"{self._heading}: {drill.name}"
        self.title_bar.detail = Content.styled(f"{self._number + 1} of {len(self._drills)}", MUTED)
        self.entry = None if drill.is_done else self._board_input.entry
        self._board_input.entry.visible = not drill.is_done
        self._board_input.show(drill.shown_path)
        self.query(DynamicText).refresh()
        self.refresh_bindings()
        self.show_store_state()

    def _draw_progress(self, size: Size) -> Content:
        return progress_bar((self._number + self.drill.is_done) / len(self._drills), size.width)

    def _draw_cue(self, size: Size) -> Content:
        drill, upper = self.drill, self.drill.lexicon.upper
        if drill.is_done:
            first, gloss = Content.styled(upper(", ".join(drill.answers)), ACCENT), drill.lexicon.gloss(drill.word)
            second = f"{upper(drill.word)}: {gloss}" if gloss and drill.answers[1:] else gloss
        else:
            first, second = Content.styled(drill.task, "bold"), drill.cue
        return NEW_LINE.join([clipped(first, size.width, 1), clipped(Content(strip_controls(second)), size.width, 2)])
