"""Run an open-ended search to its end or to Ctrl+C, show its progress, and print its answers."""

from bisect import bisect_right
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass
from typing import Any, Generic

from wordtui.cli.games.boggle_solving import board_text
from wordtui.cli.lab.progress import CURVE_WIDTH, Progress, Status
from wordtui.cli.lab.wordsearch import grid_text, totals
from wordtui.cli.output import print_json
from wordtui.games.boggle.board import Board
from wordtui.games.boggle.round import BoggleRound
from wordtui.games.boggle.rules import Rules
from wordtui.lab.driver import Answer, Run, Search, Solution
from wordtui.lab.wordsearch.grid import Grid, find_words
from wordtui.lexicon.lexicon import Lexicon


@dataclass(frozen=True)
class AnswerFormat(Generic[Answer]):
    """How a search's answers are shown."""

    title: str
    rate_unit: str
    score_unit: str
    draw: Callable[[Answer], str]
    caption: Callable[[Solution[Answer], bool], str]  # for the last answer, and whether that is proved the best
    fields: Callable[[Solution[Answer], bool], dict[str, Any]]


def run_and_print(
    prepare: Callable[[], Search[Answer]],
    answer_format: AnswerFormat[Answer],
    seconds: float,
    seed: int | None,
    jobs: int,
    as_json: bool,
) -> None:
    """Run a search and print what it finds. Ctrl+C is no failure once there is an answer."""
    with Progress(answer_format.title) as progress:
        run = Run(prepare(), seconds, jobs)
        progress.status = lambda: _status(run, answer_format)
        printed = None
        try:
            with closing(run.improvements(seed)) as improvements:
                for solution in improvements:
                    if as_json:
                        with progress.hidden():
                            print_json(**answer_format.fields(solution, run.proved))
                        printed = solution, run.proved
        except KeyboardInterrupt:
            if run.best is None:
                raise
    assert run.best
    if not as_json:
        print(f"{answer_format.draw(run.best.answer)}\n\n{answer_format.caption(run.best, run.proved)}")
    elif printed != (run.best, run.proved):
        print_json(**answer_format.fields(run.best, run.proved))


def _status(run: Run[Answer], answer_format: AnswerFormat[Answer]) -> Status | None:
    if (best := run.best) is None:
        return None
    return Status(
        best=f"{best.score:,} {answer_format.score_unit}",
        share_done=run.share_done,
        seconds_left=run.seconds * (1 - run.share_done),
        rate=f"{run.rate:,.0f} {answer_format.rate_unit} a second",
        curve=_curve(run.history, run.clock.elapsed),
        answer=answer_format.draw(best.answer),
    )


def _curve(history: list[tuple[float, int]], now: float) -> list[int]:
    """The best score at even steps up to now."""
    times = (now * (step + 1) / CURVE_WIDTH for step in range(CURVE_WIDTH))
    return [history[max(bisect_right(history, at, key=lambda point: point[0]) - 1, 0)][1] for at in times]


def board_format(size: str, min_length: int | None, lexicon: Lexicon, *, everyday: bool) -> AnswerFormat[Board]:
    def code(board: Board) -> str:
        return BoggleRound(board, Rules.standard(board, min_length), lexicon, is_own=True).code

    def caption(solution: Solution[Board], _proved: bool) -> str:
        return f"score {solution.score}{' in everyday words' * everyday}\nwordtui play {code(solution.answer)}"

    return AnswerFormat(
        title=f"Best {size.replace('x', '×')} Boggle board",
        rate_unit="boards",
        score_unit="points",
        draw=board_text,
        caption=caption,
        fields=lambda solution, _proved: {
            "board": solution.answer.rows,
            "score": solution.score,
            "code": code(solution.answer),
        },
    )


def grid_format(words: list[str], letter: str | None) -> AnswerFormat[Grid]:
    """How a word search grid is shown. The caption is a comment, so that the output is itself a grid file."""
    return AnswerFormat(
        title=f"Words Search for {letter.upper()}" if letter else "Words Search",
        rate_unit="cells weighed",
        score_unit="points",
        draw=grid_text,
        caption=lambda solution, _proved: f"# {totals(solution.answer, find_words(solution.answer, words))}",
        fields=lambda solution, _proved: {"grid": solution.answer, "score": solution.score},
    )


PANGRAM_FORMAT = AnswerFormat[tuple[str, ...]](
    title="Shortest palindromic pangram",
    rate_unit="states",
    score_unit="letters",
    draw=" ".join,
    caption=lambda best, proved: f"length {best.score}, {'proved the shortest' if proved else 'the shortest found'}",
    fields=lambda solution, proved: {"words": solution.answer, "length": solution.score, "proved": proved},
)
