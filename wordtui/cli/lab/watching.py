"""Run a search to its end or to Ctrl+C, showing its progress and printing what it finds."""

from bisect import bisect_right
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass
from typing import Any, Generic

from wordtui.cli.lab.progress import CURVE_WIDTH, Progress, Standing
from wordtui.cli.output import print_json
from wordtui.lab.driver import Answer, Find, Run, Search


@dataclass(frozen=True)
class Report(Generic[Answer]):
    """How a search's answers are shown."""

    title: str
    tries: str  # what its rate counts
    unit: str  # of its score
    picture: Callable[[Answer], str]
    caption: Callable[[Find[Answer], bool], str]  # for the last answer, and whether that is proved the best
    fields: Callable[[Find[Answer], bool], dict[str, Any]]


def watch(
    prepare: Callable[[], Search[Answer]],
    report: Report[Answer],
    seconds: float,
    seed: int | None,
    jobs: int,
    as_json: bool,
) -> None:
    """Ctrl+C is one of the ways to end such a search, so it is no failure once there is an answer."""
    with Progress(report.title) as progress:
        run = Run(prepare(), seconds, jobs)
        progress.standing = lambda: _standing(run, report)
        printed = None
        try:
            with closing(run.improvements(seed)) as improvements:
                for find in improvements:
                    if as_json:
                        with progress.aside():
                            print_json(**report.fields(find, run.proved))
                        printed = find, run.proved
        except KeyboardInterrupt:
            if run.best is None:
                raise
    assert run.best
    if not as_json:
        print(f"{report.picture(run.best.answer)}\n\n{report.caption(run.best, run.proved)}")
    elif printed != (run.best, run.proved):
        print_json(**report.fields(run.best, run.proved))


def _standing(run: Run[Answer], report: Report[Answer]) -> Standing | None:
    if (best := run.best) is None:
        return None
    return Standing(
        best=f"{best.score:,} {report.unit}",
        share_done=run.spent,
        seconds_left=run.seconds * (1 - run.spent),
        rate=f"{run.rate:,.0f} {report.tries} a second",
        curve=_curve(run.history, run.clock.elapsed),
        answer=report.picture(best.answer),
    )


def _curve(history: list[tuple[float, int]], now: float) -> list[int]:
    """The best score at even steps up to now."""
    times = (now * (step + 1) / CURVE_WIDTH for step in range(CURVE_WIDTH))
    return [history[max(bisect_right(history, at, key=lambda point: point[0]) - 1, 0)][1] for at in times]
