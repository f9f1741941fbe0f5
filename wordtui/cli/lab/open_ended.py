"""Run an open-ended search to its end or to Ctrl+C, show its progress, and print its answers."""

from bisect import bisect_right
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from typing import Any, Generic

from wordtui.cli.games.boggle_solving import board_text
from wordtui.cli.lab.options import RunOptions
from wordtui.cli.lab.progress import CURVE_WIDTH, Progress, Status, seconds_left
from wordtui.cli.lab.wordsearch import grid_text, totals
from wordtui.cli.output import print_json
from wordtui.games.boggle.board import Board
from wordtui.games.boggle.round import BoggleRound
from wordtui.games.boggle.rules import Rules
from wordtui.lab.checkpoint import Checkpoint
from wordtui.lab.driver import Answer, Budget, Run, ScoredAnswer, Search
from wordtui.lab.wordsearch.grid import Grid, find_words
from wordtui.lexicon.lexicon import Lexicon


@dataclass(frozen=True)
class AnswerFormat(Generic[Answer]):
    """The labels and functions that present one search's answers: in the live display, as text and as JSON."""

    title: str
    rate_unit: str
    score_unit: str
    draw: Callable[[Answer], str]
    caption: Callable[[ScoredAnswer[Answer], bool], str]  # given the final answer, and whether it is proved best
    fields: Callable[[ScoredAnswer[Answer], bool], dict[str, Any]]

    def print(self, best: ScoredAnswer[Answer], proved: bool, *, as_json: bool) -> None:
        if as_json:
            print_json(**self.fields(best, proved))
        else:
            print(f"{self.draw(best.answer)}\n\n{self.caption(best, proved)}")


def run_and_print(
    prepare: Callable[[], Search[Answer]],
    problem: str,
    words: list[str],
    answer_format: AnswerFormat[Answer],
    options: RunOptions,
) -> None:
    """Build a search with `prepare`, run it and print its best answer. `problem` and `words` identify a checkpoint."""
    checkpoint = None if options.checkpoint is None else Checkpoint(options.checkpoint, problem, words)
    budget = Budget(options.steps, "steps") if options.steps else Budget(options.seconds, "seconds")
    run, printed = None, None
    try:
        with Progress(answer_format.title) as progress:
            run = Run(prepare(), budget, options.jobs, checkpoint)
            progress.status = partial(_status, run, answer_format)
            with closing(run.improvements(options.seed)) as improvements:
                for solution in improvements:
                    if options.as_json:
                        with progress.hidden():
                            answer_format.print(solution, run.proved, as_json=True)
                        printed = solution, run.proved
    except KeyboardInterrupt:
        if not (run and run.best):  # once there is an answer, Ctrl+C is just a way to end
            raise
    finally:  # the best is printed even if the checkpoint could not be saved
        if run and run.best and printed != (run.best, run.proved):
            answer_format.print(run.best, run.proved, as_json=options.as_json)


def _status(run: Run[Answer], answer_format: AnswerFormat[Answer]) -> Status | None:
    if (best := run.best) is None:
        return None
    return Status(
        best=f"{best.score:,} {answer_format.score_unit}",
        share_done=run.share_done,
        seconds_left=seconds_left(run.clock.elapsed, run.budget_used),
        rate=f"{run.rate:,.0f} {answer_format.rate_unit} a second",
        curve=_curve(run.history, run.clock.elapsed),
        answer=answer_format.draw(best.answer),
    )


def _curve(history: list[tuple[float, int]], now: float) -> list[int]:
    """The best score so far at each of CURVE_WIDTH evenly spaced times up to `now`."""
    times = (now * (step + 1) / CURVE_WIDTH for step in range(CURVE_WIDTH))
    return [history[max(bisect_right(history, at, key=lambda point: point[0]) - 1, 0)][1] for at in times]


def board_format(size: str, min_length: int | None, lexicon: Lexicon, *, everyday: bool) -> AnswerFormat[Board]:
    def code(board: Board) -> str:
        return BoggleRound(board, Rules.standard(board, min_length), lexicon, is_own=True).code

    def caption(solution: ScoredAnswer[Board], _proved: bool) -> str:
        which_words = " in everyday words" if everyday else ""
        return f"score {solution.score}{which_words}\nwordtui play {code(solution.answer)}"

    return AnswerFormat(
        title=f"Best {size.replace('x', '×')} Boggle board",
        rate_unit="boards",
        score_unit="points",
        draw=partial(board_text, upper=lexicon.upper),
        caption=caption,
        fields=lambda solution, _proved: {
            "board": solution.answer.rows,
            "score": solution.score,
            "code": code(solution.answer),
        },
    )


def grid_format(words: list[str], letter: str | None, lexicon: Lexicon) -> AnswerFormat[Grid]:
    """The AnswerFormat for word search grids. Its caption is a # comment, so the output is a valid grid file."""
    return AnswerFormat(
        title=f"Words Search for {lexicon.upper(letter)}" if letter else "Words Search",
        rate_unit="moves",
        score_unit="points",
        draw=partial(grid_text, lexicon=lexicon),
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
