"""The `solve boggle` command, and helpers that format a board and its totals as text."""

from collections.abc import Callable, Iterable
from contextlib import closing
from importlib.util import find_spec
from itertools import chain
from typing import TYPE_CHECKING

import click

from wordtui.cli import options
from wordtui.cli.output import print_json
from wordtui.errors import InputError
from wordtui.games.boggle.board import Board
from wordtui.games.boggle.notation import parse_board_arguments
from wordtui.games.boggle.rules import MAX_MIN_LENGTH, Rules
from wordtui.games.boggle.solver import Answer, BoggleSolution, score_of, solve_in_steps
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.round import run_to_end
from wordtui.text.files import STANDARD_INPUT
from wordtui.text.messages import counted

if TYPE_CHECKING:
    from wordtui.games.boggle.board_files import BoardLines

_MANY_CHARACTERS = 4000  # about where the compiled scorer has paid for its import and its trie

min_length_option = click.option(
    "--min-length",
    type=click.IntRange(1, MAX_MIN_LENGTH),
    metavar="N",
    help="The shortest word that counts.  [default: 3 up to 4×4, else 4]",
)


@click.command("boggle")
@click.argument("rows", nargs=-1, metavar="[BOARD]")
@click.option("--file", "path", metavar="FILE", type=options.FILE, help="Boards, one on each line.")
@min_length_option
@click.option("--scores", is_flag=True, help="Print only each board's score.")
@options.json_option
@options.words_option
def solve(rows: tuple[str, ...], path: str | None, min_length: int | None, scores: bool, as_json: bool) -> None:
    """List every word on a board, such as catd/line/maro/pets."""
    from wordtui.games.boggle.board_files import read_boards

    if bool(rows) == (path is not None):
        raise InputError("Give either a board, such as catd/line/maro/pets, or --file FILE.")
    path = STANDARD_INPUT if rows == (STANDARD_INPUT,) else path
    lexicon = options.chosen_lexicon()
    if scores and path is not None:
        _print_scores_of_file(path, lexicon, min_length, as_json=as_json)
        return
    for board in [parse_board_arguments(rows, lexicon.fold)] if path is None else read_boards(path, lexicon.fold):
        rules = Rules.standard(board, min_length)
        if scores:
            _print_score(board, score_of(board, rules, lexicon), as_json=as_json)
        else:
            solution = run_to_end(solve_in_steps(board, rules, lexicon))
            _print_as_json(board, solution) if as_json else _print_as_text(board, solution, lexicon)


def _print_scores_of_file(path: str, lexicon: Lexicon, min_length: int | None, *, as_json: bool) -> None:
    from wordtui.games.boggle.board_files import read_board_lines

    blocks = read_board_lines(path, lexicon.fold)
    first = next(blocks)
    if len(first.text) >= _MANY_CHARACTERS and find_spec("numba"):
        _print_compiled_scores(chain([first], blocks), lexicon, min_length, as_json=as_json)
        return
    for block in chain([first], blocks):
        for board in block.boards():
            _print_score(board, score_of(board, Rules.standard(board, min_length), lexicon), as_json=as_json)


def _print_compiled_scores(
    blocks: Iterable["BoardLines"], lexicon: Lexicon, min_length: int | None, *, as_json: bool
) -> None:
    from wordtui.lab.boards.batch import BatchScorer

    with closing(BatchScorer(lexicon, min_length).score(blocks, options.usable_cores())) as scored:
        for block, scores in scored:
            if as_json:
                for board, score in zip(block.boards(), scores, strict=True):
                    _print_score(board, score, as_json=True)
            else:
                print("%d\n" * len(scores) % tuple(scores), end="")  # the quickest way to format so many


def _print_score(board: Board, score: int, *, as_json: bool) -> None:
    print_json(board=board.rows, score=score) if as_json else print(score)


def _best_first(solution: BoggleSolution) -> list[Answer]:
    return sorted(solution.answers.values(), key=lambda answer: (-len(answer.word), answer.word))


def _print_as_json(board: Board, solution: BoggleSolution) -> None:
    words = [
        {"word": answer.word, "points": answer.points, "tier": answer.tier, "path": board.cells(answer.path)}
        for answer in _best_first(solution)
    ]
    print_json(board=board.rows, score=solution.optimal, par=solution.par, words=words)


def _print_as_text(board: Board, solution: BoggleSolution, lexicon: Lexicon) -> None:
    width = max(map(len, solution.answers), default=0)
    print(board_text(board, lexicon.upper), end="\n\n")
    for answer in _best_first(solution):
        print(f"{answer.word:{width}} {answer.points:3}  {answer.tier or ''}".rstrip())
    print(f"{totals(solution)}\n")


def board_text(board: Board, upper: Callable[[str], str] = str.upper) -> str:
    return "\n".join(" ".join(f"{face:2}" for face in row).rstrip() for row in board.shown(upper).rows)


def totals(solution: BoggleSolution) -> str:
    par = "" if solution.par is None else f", par {solution.par}"
    return f"{counted(len(solution.answers), 'word')}, score {solution.optimal}{par}"
