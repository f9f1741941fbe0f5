"""`solve boggle`, and the way that commands print a board."""

from collections.abc import Iterable
from importlib.util import find_spec

import click

from wordtui.cli import options
from wordtui.cli.output import print_json
from wordtui.errors import InputError
from wordtui.games.boggle.board import Board
from wordtui.games.boggle.board_files import read_boards
from wordtui.games.boggle.notation import parse_board_arguments
from wordtui.games.boggle.rules import MAX_MIN_LENGTH, Rules
from wordtui.games.boggle.solver import Answer, Solution, score_of, solve_in_steps
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.round import run_to_end
from wordtui.text.messages import counted

_MANY_TILES = 4000  # about where the compiled scorer has paid for its import and its trie

min_length_option = click.option(
    "--min-length",
    type=click.IntRange(1, MAX_MIN_LENGTH),
    metavar="N",
    help="The shortest word that counts.  [default: 3 up to 4×4, else 4]",
)


@click.command("boggle")
@click.argument("rows", nargs=-1, metavar="[BOARD]")
@click.option("--file", "path", metavar="FILE", type=click.Path(readable=False), help="Boards, one on each line.")
@min_length_option
@click.option("--scores", is_flag=True, help="Print only each board's score.")
@options.json_option
@options.words_option
def solve(rows: tuple[str, ...], path: str | None, min_length: int | None, scores: bool, as_json: bool) -> None:
    """List every word on a board, such as catd/line/maro/pets."""
    boards = _boards(rows, path)
    rules = [Rules.standard(board, min_length) for board in boards]
    lexicon = options.chosen_lexicon()
    if scores:
        for board, score in zip(boards, _scores(boards, rules, lexicon), strict=True):
            print_json(board=board.rows, score=score) if as_json else print(score)
        return
    for board, its_rules in zip(boards, rules, strict=True):
        (_print_as_json if as_json else _print_as_text)(board, run_to_end(solve_in_steps(board, its_rules, lexicon)))


def _boards(rows: tuple[str, ...], path: str | None) -> list[Board]:
    if bool(rows) == (path is not None):
        raise InputError("Give either a board, such as catd/line/maro/pets, or --file FILE.")
    if path is None and rows != ("-",):
        return [parse_board_arguments(rows)]
    return read_boards("-" if path is None else path)


def _scores(boards: list[Board], rules: list[Rules], lexicon: Lexicon) -> Iterable[int]:
    if sum(len(board.faces) for board in boards) >= _MANY_TILES and find_spec("numba"):
        from wordtui.lab.board_scores import score_boards

        return score_boards(boards, rules, lexicon)
    return (score_of(board, its_rules, lexicon) for board, its_rules in zip(boards, rules, strict=True))


def _best_first(solution: Solution) -> list[Answer]:
    return sorted(solution.answers.values(), key=lambda answer: (-len(answer.word), answer.word))


def _print_as_json(board: Board, solution: Solution) -> None:
    words = [
        {"word": answer.word, "points": answer.points, "tier": answer.tier, "path": board.cells(answer.path)}
        for answer in _best_first(solution)
    ]
    print_json(board=board.rows, score=solution.optimal, par=solution.par, words=words)


def _print_as_text(board: Board, solution: Solution) -> None:
    width = max(map(len, solution.answers), default=0)
    print(board_text(board), end="\n\n")
    for answer in _best_first(solution):
        print(f"{answer.word:{width}} {answer.points:3}  {answer.tier or ''}".rstrip())
    print(f"{totals(solution)}\n")


def board_text(board: Board) -> str:
    return "\n".join(" ".join(f"{face.capitalize():2}" for face in row).rstrip() for row in board.rows)


def totals(solution: Solution) -> str:
    par = "" if solution.par is None else f", par {solution.par}"
    return f"{counted(len(solution.answers), 'word')}, score {solution.optimal}{par}"
