"""The inspector's controls: playing and seeking without holding keys up, and the timeline."""

import asyncio
import gc
import time
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from textual import events
from textual.content import Content
from textual.dom import DOMNode
from textual.widget import Widget
from textual.worker import Worker

from wordtui.rounds.clock import Now
from wordtui.rounds.step_history import StepHistory
from wordtui.text.messages import counted
from wordtui.ui.layout import ACCENT, FAINT, MUTED, NEW_LINE, justify

SPEEDS = (1, 2, 5, 15, 60, 300, 2000, None)  # steps a second; None is as fast as it goes

_SLICE_SECONDS = 0.004
_REST_SECONDS = 0.001
_KEY_SECONDS = 0.03  # long enough to draw what a key has done
_DRAW_SECONDS = 0.06
_PLAY_TICK_SECONDS = 0.04


class Playback:
    """The play, pause, speed and seek controls of a search's steps.

    The search runs on the app's own thread, so that nothing is ever drawn from half a step.
    """

    def __init__(
        self,
        owner: DOMNode,
        history: StepHistory[Any],
        now: Now,
        draw: Callable[[], object],
        failed: Callable[[Exception], object],
    ) -> None:
        self._owner, self._history, self._now, self._draw, self._failed = owner, history, now, draw, failed
        self._speed = 1
        self._seeking: Worker[None] | None = None
        self._last_played: float | None = None
        self._rests_until = 0.0
        self._ticker = owner.set_interval(_PLAY_TICK_SECONDS, self.tick, pause=True)

    @property
    def speed(self) -> int | None:
        return SPEEDS[self._speed]

    @property
    def is_playing(self) -> bool:
        return self._last_played is not None

    @property
    def is_seeking(self) -> bool:
        return self._seeking is not None

    @property
    def is_fast(self) -> bool:
        """Whether steps are being taken faster than they can be drawn."""
        return self.is_seeking or (self.is_playing and (self.speed or 0) * _PLAY_TICK_SECONDS > 1)

    def play(self) -> None:
        self.stop()
        if self._history.is_at_end:
            self._history.rewind()
        if self.speed is None:
            self.seek(self._history.seek_next(lambda _: False))
            self._last_played = self._now() if self.is_seeking else None
        else:
            self._last_played = self._now() - 1 / self.speed  # the first step comes at once
            self._ticker.resume()
            self.tick()

    def stop(self) -> None:
        self._last_played = None
        self._ticker.pause()
        if self._seeking:
            self._seeking.cancel()
            self._seeking = None

    def yield_to_keys(self) -> None:
        """Rest for a moment. A key takes many turns of the event loop, and each would wait for a slice."""
        self._rests_until = time.perf_counter() + _KEY_SECONDS

    def change_speed(self, by: int) -> None:
        self._speed = max(min(self._speed + by, len(SPEEDS) - 1), 0)
        if self.is_playing:
            self.play()

    def tick(self) -> None:
        """Take the steps that are due. If the search cannot keep up, the rest are not owed."""
        if self._last_played is None or self.speed is None:
            return
        if due := int((self._now() - self._last_played) * self.speed + 1e-3):
            self._last_played += due / self.speed
            self._run(self._history.seek(self._history.frame.number + due), _PLAY_TICK_SECONDS / 4)
            if self._history.is_at_end:
                self.stop()
            self._draw()

    def seek(self, steps: Iterator[None], then: Callable[[], object] = lambda: None) -> None:
        """Run a seek. A short one ends at once, so that quick key presses each count."""
        self.stop()
        if self._run(steps, 3 * _SLICE_SECONDS):
            then()
        else:
            self._seeking = self._owner.run_worker(partial(self._go_on, steps, then), name="seek", group="seek")
        self._draw()

    async def _go_on(self, steps: Iterator[None], then: Callable[[], object]) -> None:
        drawn = time.perf_counter()
        while not self._run(steps, _SLICE_SECONDS):
            gc.collect(1)  # each new step frees an old one, so Python would let young objects pile up to a long pause
            if time.perf_counter() - drawn > _DRAW_SECONDS:
                self._draw()
                drawn = time.perf_counter()
            await asyncio.sleep(_REST_SECONDS)
            await asyncio.sleep(self._rests_until - time.perf_counter())  # a key may have come during the rest
        self._seeking = self._last_played = None
        then()
        self._draw()

    def _run(self, steps: Iterator[None], seconds: float) -> bool:
        """Take steps for so long. Returns True if they ended within the time."""
        deadline = time.perf_counter() + seconds
        try:
            return all(time.perf_counter() < deadline for _ in steps)
        except Exception as error:  # a fault in a solver is what this screen is for: it must outlive one
            self._failed(error)
            return True


class Timeline(Widget):
    """The position in the search, as a line to click on, and the counters under it."""

    DEFAULT_CSS = """
    Timeline { height: 2; padding: 0 1; }
    """

    def __init__(self, history: StepHistory[Any], picked: Callable[[int], object]) -> None:
        super().__init__()
        self._history, self._picked = history, picked

    @property
    def _span(self) -> int:
        """The steps that the line stands for. While the end is not known, it leaves room beyond the furthest."""
        return max(self._history.length or self._history.furthest * 5 // 4 + 20, 1)

    def on_click(self, event: events.Click) -> None:
        if (offset := event.get_content_offset(self)) is not None and offset.y == 0:
            self._picked(round(offset.x / max(self.size.width - 1, 1) * self._span))

    def render(self) -> Content:
        frame, length, width = self._history.frame, self._history.length, self.size.width
        at = round(frame.number / self._span * (width - 1))
        line = Content.assemble(("━" * at + "●", ACCENT), (("┄" if length is None else "─") * (width - at - 1), FAINT))
        counters = (
            f"{frame.pruned:,} pruned",
            counted(frame.backtracks, "backtrack"),
            counted(frame.answers, "answer"),
            f"{frame.seconds * 1000:.1f} ms" if frame.seconds < 1 else f"{frame.seconds:.1f} s",
        )
        tally = Content.styled(" · ".join(counters), MUTED)
        step = Content.styled(f"step {frame.number:,}", "bold")
        of_all = step + Content.styled("" if length is None else f" of {length:,}", MUTED)
        return NEW_LINE.join([line, justify(of_all if len(of_all) + len(tally) < width else step, tally, width)])
