"""The base of every game's round screen: the clock, the solver at work, hints, the pause and the end."""

import math
from typing import Any, Generic

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.geometry import Size

from wordtui.rounds.clock import minutes_and_seconds
from wordtui.rounds.play import AnyPlay, Play, RoundT
from wordtui.rounds.round import Move
from wordtui.text.messages import counted
from wordtui.ui.layout import progress_bar
from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.themes import BAD, MUTED
from wordtui.ui.widgets.text import DynamicText, MessageLine
from wordtui.ui.workers import run_in_background

_TICK_SECONDS = 0.1
_HURRY_SECONDS = 10


class RoundScreen(BaseScreen, Generic[RoundT]):
    """A round being played. A game supplies compose_puzzle, show_round and give_hint, and calls `make`."""

    BINDINGS = [
        Binding("question_mark", "hint", "Hint", tooltip="A hint; each press says more"),
        Binding("ctrl+f", "pause(True)", "Finish", tooltip="Finish the round now"),
        Binding("escape", "pause", "Pause", tooltip="Pause, and hide the puzzle"),
    ]
    DEFAULT_CSS = """
    RoundScreen #time-bar { height: 1; padding: 0 1; }
    RoundScreen.-tall MessageLine { height: 3; padding: 0 8; }
    """

    def __init__(self, play: Play[RoundT]) -> None:
        super().__init__()
        self.play, self.round = play, play.round
        self.title_bar.heading = self.round.title
        self.message = MessageLine()
        self.time_bar = DynamicText(self._draw_time_bar, id="time-bar")
        self._is_solving = False
        self._shown_time = ""

    def compose_body(self) -> ComposeResult:
        yield self.time_bar
        yield from self.compose_puzzle()
        yield self.message

    def compose_puzzle(self) -> ComposeResult:
        raise NotImplementedError

    def show_round(self) -> None:
        """Draw the round as it now stands: called at the start, after each move, and when the solver ends."""
        raise NotImplementedError

    def give_hint(self) -> None:
        """Give the next hint. Called only once there is a solution."""
        raise NotImplementedError

    def use_solution(self) -> None:
        """Start any work that needs the solution. Called once, when there is one."""

    def is_working(self) -> bool:
        """Whether the score may still change with no further move."""
        return self._is_solving

    def progress_text(self) -> str:
        """What the pause says of the round, before its time."""
        return counted(self.round.result().score, "point")

    def make(self, move: Move) -> bool:
        """Make a move and redraw. Returns False if time ran out first."""
        was_made = self.play.make(move)
        self.show_round()
        self.tick()
        return was_made

    # The clock runs only while this screen is the one in view.

    def on_mount(self) -> None:
        self.show_round()
        self.set_interval(_TICK_SECONDS, self.tick)
        self.app.app_suspend_signal.subscribe(self, self._on_app_suspended, immediate=True)
        if self.round.solution is None:
            self._start_solver()
        else:
            self.use_solution()

    def on_screen_resume(self) -> None:
        if self.is_active:
            self.play.resume()
            self.tick()

    def on_screen_suspend(self) -> None:
        if not self.is_active and self.app.play is self.play:
            self.play.pause()

    def tick(self) -> None:
        if not self.is_active:
            return
        if (time := time_text(self.play)) != self._shown_time:
            self._show_time(time)
            self.play.save()  # so that a killed round keeps its time
            self.show_store_state()
        if self.play.is_over:
            self.finish()

    def finish(self) -> None:
        """End the round and show its results. While the solver works, the clock's tick calls this again."""
        self.play.end()
        if self.is_working():
            self.message.say("The round is over.", "Working out the answers…")
        elif self.is_active:
            self.play.finish()
            self.app.show_results(self.play)

    def action_pause(self, offer_finish: bool = False) -> None:
        from wordtui.ui.screens.pause import PauseScreen

        self.play.pause()
        standing = f"{self.progress_text()} · {time_text(self.play)} {'left' if self.round.time_limit else 'played'}"
        self.app.push_screen(PauseScreen(self.round.title, standing, self.finish, offer_finish=offer_finish))

    def action_hint(self) -> None:
        if self.round.solution is not None:
            self.give_hint()
            return
        self.message.say("The solver is still at work.", "Ask again in a moment.")
        if not self._is_solving:
            self._start_solver()

    def _on_app_suspended(self, _: object) -> None:
        if self.is_active:
            self.action_pause()

    def _show_time(self, time: str) -> None:
        self._shown_time = time
        style = BAD if self._is_hurried else "bold"
        self.title_bar.detail = Content.assemble(("" if self.round.time_limit else "untimed  ", MUTED), (time, style))
        self.time_bar.refresh()

    @property
    def _is_hurried(self) -> bool:
        return self.play.time_left is not None and self.play.time_left <= _HURRY_SECONDS

    def _draw_time_bar(self, size: Size) -> Content:
        share = (self.play.time_left or 0) / (self.round.time_limit or 1)
        return progress_bar(share, size.width, "$error" if self._is_hurried else "$accent")

    # The solver

    def _start_solver(self) -> None:
        self._is_solving = True
        run_in_background(self, "solver", self.round.solve(), self._solved, self._solver_failed, after_drawing=True)

    def _solved(self, solution: Any) -> None:
        self._is_solving = False
        self.round.solution = solution
        self.use_solution()
        self.play.save()
        self.show_round()
        self.tick()

    def _solver_failed(self, error: Exception) -> None:
        self._is_solving = False
        self.app.tell(f"The solver failed ({type(error).__name__}). Your round is safe: play on.", is_bad=True)
        self.tick()


def time_text(play: AnyPlay) -> str:
    """The time left, or for an untimed round the time taken."""
    return minutes_and_seconds(play.elapsed if play.time_left is None else math.ceil(play.time_left))
