"""The base of every game's round screen. It sends intents to a controller, and draws the view that comes back."""

import math
from typing import Generic

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.geometry import Size

from wordtui.controller.face import Controller, View
from wordtui.rounds.clock import minutes_and_seconds
from wordtui.rounds.intents import AskHint, Finish, Intent, Pause, Resume
from wordtui.rounds.remarks import Kind, Remark
from wordtui.rounds.view import PuzzleT
from wordtui.ui.layout import BAD, MUTED, progress_bar
from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.widgets.text import DynamicText
from wordtui.ui.workers import run_in_background

_TICK_SECONDS = 0.1
_HURRY_SECONDS = 10
_IN_A_ROOM = """
    Everyone has the same puzzle and clock, so there is no pause and no hint, and the clock is running now. The points
    shown are before the room's scoring rule, which is applied at the end.
"""


class RoundScreen(BaseScreen, Generic[PuzzleT]):
    """A round being played, alone or in a room. A game supplies `compose_puzzle` and `show_puzzle`, and calls `act`."""

    HINTS_EXPLANATION = ""  # the end of what F1 says, except in a room
    BINDINGS = [
        Binding("question_mark", "hint", "Hint", tooltip="A hint; each press says more"),
        Binding("ctrl+f", "pause(True)", "Finish", tooltip="Finish the round now"),
        Binding("ctrl+f", "leave(True)", "Finish", tooltip="Finish, and wait for the others"),
        Binding("escape", "pause", "Pause", tooltip="Pause, and hide the puzzle"),
        Binding("escape", "leave", "Leave", tooltip="Finish the round, or leave the room"),
    ]
    DEFAULT_CSS = """
    RoundScreen #time-bar { height: 1; padding: 0 1; }
    RoundScreen.-tall MessageLine { height: 3; padding: 0 8; }
    """

    def __init__(self, controller: Controller[PuzzleT]) -> None:
        super().__init__()
        self.controller, self.view = controller, controller.view()
        self.EXPLANATION = f"{self.EXPLANATION}\n\n{_IN_A_ROOM if self.view.room else self.HINTS_EXPLANATION}"
        self.title_bar.heading = self.view.title
        self.time_bar = DynamicText(self._draw_time_bar, id="time-bar")
        self._shown_time = ""
        self._has_ended = False

    @property
    def puzzle(self) -> PuzzleT:
        return self.view.puzzle

    def compose_body(self) -> ComposeResult:
        yield self.time_bar
        yield from self.compose_puzzle()
        yield self.message

    def compose_puzzle(self) -> ComposeResult:
        raise NotImplementedError

    def show_puzzle(self) -> None:
        """Draw the view. It is called at the start, and whenever the puzzle or the table has changed."""
        raise NotImplementedError

    def show_remark(self, remark: Remark) -> None:
        """Show a remark. It is called before the puzzle is drawn, so a game may move its cursor by it."""
        if remark.kind is Kind.FAULT:
            self.app.tell(remark.headline, is_bad=True)
        else:
            self.message.show(remark)

    def act(self, intent: Intent) -> None:
        self.controller.act(intent)
        self.tick(is_finishing=isinstance(intent, Finish))

    def tick(self, *, redraw: bool = False, is_finishing: bool = False) -> None:
        """Show whatever is new. Results wait while another screen covers this one, unless the player asked for them."""
        remarks, shown, self.view = self.controller.poll(), self.view, self.controller.view()
        view = self.view
        for remark in [*remarks, view.waiting] if view.waiting else remarks:
            self.show_remark(remark)
        if redraw or view.puzzle is not shown.puzzle or view.table != shown.table:
            self.show_puzzle()
        if view.stage is not shown.stage:
            self.refresh_bindings()
        if time_text(view) != self._shown_time and self.is_active:
            self._show_time()
        self._start_work()
        if view.results and not self._has_ended and (self.is_active or view.room or is_finishing):
            self._has_ended = True
            self.app.show_results(is_fresh=view.results.is_fresh)

    def _start_work(self, *, is_first: bool = False) -> None:
        def done(_: None) -> None:
            self.tick()
            if is_first:
                self.app.load_results_screen()

        while steps := self.controller.work():
            run_in_background(self, None, steps, done, self.app.tell_failure, after_drawing=is_first)

    # The clock runs only while this screen is the one in view.

    def on_mount(self) -> None:
        self._start_work(is_first=True)
        self.show_puzzle()
        self.set_interval(_TICK_SECONDS, self.tick)
        self.app.app_suspend_signal.subscribe(self, self._on_app_suspended, immediate=True)

    def on_screen_resume(self) -> None:
        if self.is_active:
            self.act(Resume())

    def on_screen_suspend(self) -> None:
        if not self.is_active and self.app.controller is self.controller:
            self.controller.act(Pause())

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action == "leave":
            return self.view.room is not None and not (parameters and self.view.waiting)
        return not (self.view.room and action in ("hint", "pause"))

    def action_pause(self, offer_finish: bool = False) -> None:
        self.controller.act(Pause())
        view = self.controller.view()
        standing = f"{view.puzzle.standing} · {time_text(view)} {'left' if view.time_limit else 'played'}"
        self.app.open("screens.dialogs:PauseScreen", view.title, standing, self.act, offer_finish)

    def action_leave(self, offer_finish: bool = False) -> None:
        self.app.open("screens.dialogs:LeavingScreen", self.controller, offer_finish)

    def action_hint(self) -> None:
        self.act(AskHint())

    def _on_app_suspended(self, _: object) -> None:
        if self.is_active and not self.view.room:
            self.action_pause()

    def _show_time(self) -> None:
        self._shown_time, untimed = time_text(self.view), "" if self.view.time_limit else "untimed  "
        self.title_bar.detail = Content.assemble(
            (untimed, MUTED), (self._shown_time, BAD if self._is_hurried else "bold")
        )
        self.time_bar.refresh()
        self.show_store_state()

    @property
    def _is_hurried(self) -> bool:
        return self.view.time_left is not None and self.view.time_left <= _HURRY_SECONDS

    def _draw_time_bar(self, size: Size) -> Content:
        share = (self.view.time_left or 0) / (self.view.time_limit or 1)
        return progress_bar(share, size.width, "$error" if self._is_hurried else "$accent")


def time_text(view: View[PuzzleT]) -> str:
    """The time left, or for an untimed round the time taken."""
    return minutes_and_seconds(view.elapsed if view.time_left is None else math.ceil(view.time_left))
