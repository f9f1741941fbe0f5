"""A search's live progress display, drawn on standard error if that is a terminal, and erased at the end."""

import math
import os
import signal
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple, Self

from rich.console import Console, Group, RenderableType
from rich.live import Live
from rich.progress_bar import ProgressBar
from rich.spinner import Spinner
from rich.table import Table
from rich.text import Text

from wordtui.lab.jit import is_compiling
from wordtui.rounds.clock import minutes_and_seconds

CURVE_WIDTH = 48

_LEVELS, _PLAIN_LEVELS = "▁▂▃▄▅▆▇█", "_.-=+*#@"
_ACCENT = "cyan"
_MARGIN_LINES = 8  # of the terminal, which the answer may not use
_MARGIN_COLUMNS = 26  # of the terminal, which the curve and the bar may not use


class Status(NamedTuple):
    """The figures that the progress display shows at one moment."""

    best: str
    share_done: float
    seconds_left: float | None
    rate: str
    curve: Sequence[int] = ()  # the score at even steps of time
    answer: str = ""


def seconds_left(elapsed: float, share_done: float) -> float | None:
    """An estimate of the seconds left at the pace so far, or None if nothing is done yet."""
    return elapsed * (1 - share_done) / share_done if share_done else None


class Progress:
    """A context manager that shows a search's live progress. Rich's thread draws it, even while a kernel compiles."""

    def __init__(self, title: str) -> None:
        self.status: Callable[[], Status | None] = lambda: None
        self._title, self._spinner = title, Spinner("line")
        self._console = Console(stderr=True, highlight=False)
        self._is_wanted = sys.stderr.isatty() and not self._console.is_dumb_terminal
        self._live: Live | None = None

    def __enter__(self) -> Self:
        self._outer_handler = signal.signal(signal.SIGINT, self._interrupt)
        self._show()
        return self

    def __exit__(self, *_: object) -> None:
        self._hide()
        signal.signal(signal.SIGINT, self._outer_handler)

    @contextmanager
    def hidden(self) -> Iterator[None]:
        """Hide the display within the `with` block if standard output is a terminal, so that results can be printed."""
        if sys.stdout.isatty():
            self._hide()
        yield
        sys.stdout.flush()
        self._show()

    def _interrupt(self, *_: object) -> None:
        """Raise KeyboardInterrupt on Ctrl+C, or exit at once while Numba compiles, since it can swallow exceptions."""
        if is_compiling():
            self._hide()
            os._exit(128 + signal.SIGINT)
        raise KeyboardInterrupt

    def _show(self) -> None:
        if self._is_wanted and not self._live:
            self._live = Live(console=self._console, get_renderable=self._render, transient=True, redirect_stdout=False)
            self._live.start(refresh=True)

    def _hide(self) -> None:
        if self._live:
            self._live.stop()
            self._live = None

    def _render(self) -> RenderableType:
        status = None if is_compiling() else self.status()
        if status is None:
            doing = "compiling, on this first run only" if is_compiling() else "preparing"
            self._spinner.update(text=Text.assemble((self._title, "bold"), f"  {doing}…"))
            return self._spinner
        heading = Text.assemble((self._title, "bold"), ("  Ctrl+C stops", "dim"))
        return Group(heading, self._figures(status), *self._answer(status.answer))

    def _figures(self, status: Status) -> Table:
        width = max(min(CURVE_WIDTH, self._console.width - _MARGIN_COLUMNS), 2)
        table = Table.grid(padding=(0, 2))
        table.add_column(style="dim")
        table.add_column(no_wrap=True)
        table.add_column(no_wrap=True)
        table.add_row("Best" if status.curve else "Found", Text(status.best, f"bold {_ACCENT}"))
        if curve := status.curve:
            levels = _PLAIN_LEVELS if self._console.options.ascii_only else _LEVELS
            points = [curve[step * (len(curve) - 1) // (width - 1)] for step in range(width)]
            table.add_row("Curve", Text(sparkline(points, levels), _ACCENT), f"{curve[0]:,} to {curve[-1]:,}")
        bar = ProgressBar(1, status.share_done, width, complete_style=_ACCENT, finished_style=_ACCENT)
        table.add_row("Time", bar, _time_left(status.seconds_left))
        table.add_row("Rate", status.rate)
        return table

    def _answer(self, answer: str) -> list[Text]:
        """The first lines of the answer, as many as fit the terminal. Lines that scrolled off could not be erased."""
        lines = answer.splitlines()[: max(self._console.height - _MARGIN_LINES, 0)]
        return [Text("\n".join(["", *lines]), no_wrap=True)] if lines else []


def _time_left(seconds: float | None) -> str:
    if seconds is None:
        return ""
    return f"{seconds / 3600:,.1f} hours left" if seconds > 3600 else f"{minutes_and_seconds(math.ceil(seconds))} left"


def sparkline(scores: Sequence[int], levels: str = _LEVELS) -> str:
    low, span = min(scores), max(scores) - min(scores)
    return "".join(levels[(score - low) * (len(levels) - 1) // span if span else len(levels) // 2] for score in scores)
