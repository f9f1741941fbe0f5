"""`solve fill`: a search with a time limit, progress on standard error, and a clean stop on Ctrl+C."""

import gc
import sys
import time
from collections.abc import Iterator
from itertools import islice
from random import Random

from wordtui.cli.output import print_json, tell
from wordtui.errors import NoAnswerError
from wordtui.grids.autofill.conflicts import hardest_place, why_no_fill
from wordtui.grids.autofill.fills import FillStream, better_fills, every_fill
from wordtui.grids.autofill.limits import WordLimits
from wordtui.grids.autofill.network import Network
from wordtui.grids.autofill.quality import quality_fills
from wordtui.grids.grid import Grid
from wordtui.grids.scoring import Fill
from wordtui.lexicon.lexicon import Lexicon
from wordtui.text.messages import counted

_QUIET_SECONDS = 2.0  # most searches end sooner, and need no progress
_SECONDS_BETWEEN_REDRAWS = 0.2
_SECONDS_BETWEEN_LINES = 5.0  # in a log, where a line cannot be redrawn
_STEPS_WITHOUT_LIMITS = 10_000  # for learning whether --min-score or --tier is why a grid has no fill


class OutOfTimeError(Exception):
    """The time limit passed before the search had its answer."""


class SearchRunner:
    """An iterator over a search's fills that reports progress on standard error, and stops at the time limit."""

    def __init__(self, found: FillStream, timeout: float | None) -> None:
        self._found = found
        self._timeout = self.seconds_left = timeout
        self._drawn = 0  # the length of the progress line on the terminal
        self.count = self.steps = 0
        self.last: Fill | None = None

    @property
    def is_out_of_time(self) -> bool:
        return self.seconds_left is not None and self.seconds_left < 0

    def __iter__(self) -> Iterator[Fill]:
        started, report_at = time.monotonic(), _QUIET_SECONDS
        try:
            for fill in self._found:
                self.steps += 1
                if fill:
                    self.count, self.last = self.count + 1, fill
                    yield fill
                elapsed = time.monotonic() - started
                self.seconds_left = None if self._timeout is None else self._timeout - elapsed
                if self.is_out_of_time:
                    return
                if elapsed >= report_at:
                    report_at = elapsed + self._report(elapsed)
        finally:
            self.erase_progress()

    def run(self) -> None:
        for _ in self:
            pass

    def erase_progress(self) -> None:
        if self._drawn:
            print(" " * self._drawn, end="\r", file=sys.stderr, flush=True)
            self._drawn = 0

    def _report(self, elapsed: float) -> float:
        """Print the progress, and return the seconds to wait before the next report."""
        found = (
            f"{counted(self.count, 'fill')} so far, the latest worth {self.last.score}" if self.last else "no fill yet"
        )
        line = f"{elapsed:.0f} s, {counted(self.steps, 'step')}, {found}"
        if not sys.stderr.isatty():
            tell(line)
            return _SECONDS_BETWEEN_LINES
        self._drawn = max(self._drawn, len(line))
        print(line.ljust(self._drawn), end="\r", file=sys.stderr, flush=True)
        return _SECONDS_BETWEEN_REDRAWS


class FillCommand:
    """The `solve fill` command, with a method for each output: one fill, the best, all fills, or their count."""

    def __init__(
        self, grid: Grid, lexicon: Lexicon, limits: WordLimits, seed: int, timeout: float | None, *, as_json: bool
    ) -> None:
        self._network = Network(grid, limits.applied_to(lexicon, grid))
        self._whole_list, self._limits = lexicon, limits
        self._rng = Random(seed)
        self._timeout = timeout
        self._as_json = as_json

    def print_one(self) -> None:
        runner = SearchRunner(quality_fills(self._network, self._rng), self._timeout)
        gc.disable()  # the search makes millions of objects but no cycles, and to look for some takes a sixth longer
        try:
            runner.run()
        finally:  # after Ctrl+C too
            gc.enable()
            if runner.last:
                self._print(runner.last)
        self._require_fill(runner)

    def print_best(self) -> None:
        runner, is_proved = SearchRunner(better_fills(self._network, self._rng), self._timeout), False
        try:
            runner.run()
            is_proved = not runner.is_out_of_time
        finally:
            if runner.last:
                self._print(runner.last, proved=is_proved)
                if not is_proved:
                    tell("That is the best found so far: the search was stopped before it could rule out a better one.")
        self._require_fill(runner)

    def print_all(self) -> None:
        runner = SearchRunner(every_fill(self._network, self._rng), self._timeout)
        for fill in runner:
            runner.erase_progress()
            if runner.count > 1 and not self._as_json:
                print()
            self._print(fill)
        self._require_fill(runner)
        self._require_completion(runner)

    def print_count(self) -> None:
        runner = SearchRunner(every_fill(self._network, self._rng), self._timeout)
        try:
            runner.run()
        except KeyboardInterrupt:
            tell(f"Stopped after {counted(runner.count, 'fill')}; there may be more.")
            raise
        self._require_completion(runner)
        print(runner.count)
        self._require_fill(runner)

    def _print(self, fill: Fill, **more: object) -> None:
        rows = fill.written_in(self._network.grid).rows
        if self._as_json:
            print_json(grid=rows, score=fill.score, **more)
        else:
            print(self._network.upper("\n".join(rows)), flush=True)
            tell(counted(fill.score, "point"))

    def _require_fill(self, runner: SearchRunner) -> None:
        if runner.last:
            return
        if runner.is_out_of_time:
            raise OutOfTimeError(self._why_out_of_time())
        if str(self._limits):
            raise NoAnswerError(self._why_no_fill_within_limits(runner.seconds_left))
        raise NoAnswerError(f"No fill exists: {why_no_fill(self._network)}.")

    def _why_out_of_time(self) -> str:
        advice = f"allow more time, or ease {self._limits}" if str(self._limits) else "allow more time"
        where = f" Most dead ends were {place}." if (place := hardest_place(self._network)) else ""
        return f"Ran out of time after {self._timeout:g} s. A fill may still exist: {advice}.{where}"

    def _why_no_fill_within_limits(self, timeout: float | None) -> str:
        """The error message for a grid with no fill. Searches again without the word limits, to see if they are why."""
        unlimited = Network(self._network.grid, self._whole_list)
        runner = SearchRunner(islice(every_fill(unlimited), _STEPS_WITHOUT_LIMITS), timeout)
        has_fill = any(runner)
        if not (has_fill or runner.is_out_of_time or runner.steps == _STEPS_WITHOUT_LIMITS):
            return f"No fill exists, even without {self._limits}: {why_no_fill(unlimited)}."
        cause = " That limit is the cause: the whole list fills the grid." if has_fill else ""
        return f"No fill exists with {self._limits}: {why_no_fill(self._network)}.{cause}"

    def _require_completion(self, runner: SearchRunner) -> None:
        if runner.is_out_of_time:
            found = counted(runner.count, "fill")
            raise OutOfTimeError(f"Ran out of time after {self._timeout:g} s, with {found} found. There may be more.")
