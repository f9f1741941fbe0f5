"""The screen for a run of drills."""

from collections.abc import Callable
from functools import partial

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.geometry import Size

from wordtui.controller.drills import DrillController
from wordtui.controller.face import Stage
from wordtui.games import GAMES, setup_of
from wordtui.games.boggle.board import Rack
from wordtui.rounds.intents import AskHint, Intent, Next, Pause, Resume, TryWord
from wordtui.rounds.setup import Dealer
from wordtui.text.messages import strip_controls
from wordtui.trainer.deck import Deck
from wordtui.trainer.drill_dealer import review_drills
from wordtui.trainer.drills import Drill
from wordtui.ui.games.boggle.board_input import BoardInput
from wordtui.ui.layout import ACCENT, NEW_LINE, clipped, progress_bar
from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.trainer.slot_input import SlotInput
from wordtui.ui.widgets.text import DynamicText


def open_drills(screen: BaseScreen, heading: str, deal: Callable[[], list[Drill]], then: Dealer | None = None) -> None:
    """Deal drills in the background, and show them. After the last, `then` deals a round, in place of going back."""
    screen.deal(
        lambda: DrillController(heading, deal(), screen.profile),
        lambda controller: screen.app.push_screen(DrillScreen(controller, then)),
    )


def start_todays_practice(screen: BaseScreen) -> None:
    """Start a sitting of due drills, if there are any, and then a round of Boggle, whose results are its review."""
    profile = screen.profile
    dealer = profile.dealer_for(setup_of(GAMES[0]))
    if cards := Deck(profile).sitting():
        open_drills(screen, "Today's drills", partial(review_drills, cards, profile.lexicon, profile.rng), dealer)
    else:
        screen.deal_round(dealer)


class DrillScreen(BaseScreen):
    EXPLANATION = """
        Find the family: find every word of a card on the board. Spot it: find the defined word. Unscramble: make any
        word of all the letters. Extend: find the longer words that start with the marked one. Best fit: type the whole
        word that scores most in the slot. As in a fill, only the letters that you supply score.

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

    def __init__(self, controller: DrillController, then: Dealer | None) -> None:
        super().__init__()
        self.controller, self.view, self._then = controller, controller.view(), then
        drill = self.view.puzzle
        self._board_input = BoardInput(drill.board, drill.spelling, lambda word: self.act(TryWord(word)))
        self._slot_input = SlotInput(drill.spelling, lambda word: self.act(TryWord(word)))

    def compose_body(self) -> ComposeResult:
        yield DynamicText(self._draw_progress, id="progress")
        yield DynamicText(self._draw_cue, id="cue")
        yield self._board_input
        yield self._slot_input
        yield self.message

    def on_mount(self) -> None:
        self.app.app_suspend_signal.subscribe(self, lambda _: self.on_screen_suspend(), immediate=True)
        self.app.app_resume_signal.subscribe(self, lambda _: self.on_screen_resume(), immediate=True)
        self._show()

    def on_screen_resume(self) -> None:
        if self.is_active:
            self.controller.act(Resume())

    def on_screen_suspend(self) -> None:
        self.controller.act(Pause())

    @property
    def _is_done(self) -> bool:
        return self.view.stage is not Stage.PLAYING

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action in ("submit", "hint", "next"):
            return (action == "next") == self._is_done
        return action != "turn" or not isinstance(self.view.puzzle.board, Rack)

    def action_next(self) -> None:
        self.controller.act(Next())
        if self.controller.view().stage is Stage.FINISHED:
            for summary in self.controller.poll():
                self.app.tell(summary.headline)
            self.deal_round(self._then) if self._then else self.app.back()
        else:
            self._board_input.use_board(self.controller.view().puzzle.board)
            self.act(Resume())

    def action_turn(self) -> None:
        self._board_input.view.turn()

    def action_hint(self) -> None:
        self.act(AskHint())

    def act(self, intent: Intent) -> None:
        self.controller.act(intent)
        self.view = self.controller.view()
        leads_to_round = self._then and self._is_done and self.view.puzzle.number == self.view.puzzle.count
        for remark in self.controller.poll():
            more = f"{remark.more} Enter starts today's round of Boggle." if leads_to_round else remark.more
            self.message.show(remark._replace(more=more))
        self._show()

    def _show(self) -> None:
        drill = self.view.puzzle
        self.title_bar.heading = f"{self.view.title}: {drill.name}"
        self.title_bar.detail = drill.standing
        self._board_input.display, self._slot_input.display = not drill.slot, bool(drill.slot)
        in_use = self._slot_input if drill.slot else self._board_input
        self.entry = None if self._is_done else in_use.entry
        in_use.take_words(not self._is_done)
        self._slot_input.show(drill.slot) if drill.slot else self._board_input.show(drill.path)
        self.query(DynamicText).refresh()
        self.refresh_bindings()
        self.show_store_state()

    def _draw_progress(self, size: Size) -> Content:
        drill = self.view.puzzle
        return progress_bar((drill.number if self._is_done else drill.number - 1) / drill.count, size.width)

    def _draw_cue(self, size: Size) -> Content:
        task = Content.styled(self.view.puzzle.task, ACCENT if self._is_done else "bold")
        cue = Content(strip_controls(self.view.puzzle.cue))
        return NEW_LINE.join([clipped(task, size.width, 1), clipped(cue, size.width, 2)])
