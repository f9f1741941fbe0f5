"""The time that a round has been in play."""

import time
from collections.abc import Callable

from wordtui.text.speech import Phrase, duration

MAX_SECONDS = 24 * 60 * 60

Now = Callable[[], float]


class Clock:
    """A stopwatch. It reads a monotonic source each time, because timers skip ticks."""

    def __init__(self, now: Now = time.monotonic, elapsed: float = 0.0) -> None:
        self._now = now
        self._banked = elapsed
        self._started: float | None = None

    @property
    def elapsed(self) -> float:
        return self._banked + (0.0 if self._started is None else self._now() - self._started)

    def start(self) -> None:
        if self._started is None:
            self._started = self._now()

    def stop(self) -> None:
        self._banked, self._started = self.elapsed, None


def minutes_and_seconds(seconds: float) -> str:
    minutes, rest = divmod(int(seconds), 60)
    return f"{minutes}:{rest:02}"


def time_phrase(seconds: float) -> Phrase:
    """A length of time in a sentence: "1:05" on the screen, and "1 minute 5 seconds" in line mode."""
    return Phrase(minutes_and_seconds(seconds), duration(int(seconds)))


def time_allowed(seconds: float | None) -> str:
    return minutes_and_seconds(seconds) if seconds else "untimed"
