"""The Boggle commands."""

from collections.abc import Callable, Iterable
from importlib.util import find_spec
from random import Random
from typing import Any

import click

from wordtui.cli import options
from wordtui.cli.output import print_json
from wordtui.errors import InputError
from wordtui.games.boggle.board import Board
from wordtui.games.boggle.board_files import read_boards
from wordtui.games.boggle.dealer import BoggleOptions, Richness
from wordtui.games.boggle.dice import SIZES
from wordtui.games.boggle.notation import parse_board, parse_board_arguments
from wordtui.games.boggle.round import BoggleRound, playable
from wordtui.games.boggle.rules import MAX_MIN_LENGTH, Rules
from wordtui.games.boggle.solver import Answer, Solution, StepKind, score_of, search, solve_in_steps
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.round import run_to_end
from wordtui.rounds.setup import dealer_random
from wordtui.text.messages import counted

_MANY_TILES = 4000  # about where the compiled scorer has paid for its import and its trie

min_length_option = click.option(
    "--min-length",
    type=click.IntRange(1, MAX_MIN_LENGTH),
    metavar="N",
    help="The shortest word that counts.  [default: 3 up to 4×4, else 4]",
)


_round_options = options.together(
    click.option("--size", type=click.Choice(SIZES), help="Tiles on a side.  [default: 4]"),
    options.time_option,
    click.option("--earn-time", is_flag=True, help="Start with a minute; each word earns more."),
    min_length_option,
    click.option("--dice", type=click.Choice(["new", "classic"]), default="new", help="Which 4×4 dice."),
    click.option(
        "--richness",
        type=click.Choice([richness.value for richness in Richness]),
        default=Richness.NORMAL.value,
        help="How many everyday words the board has.",
    ),
    click.option("--board", metavar="BOARD", help="A board of your own, as in catd/line/maro/pets."),
    options.seed_option,
    options.daily_option,
    options.words_option,
)


def _dealer(
    daily: bool,
    size: int | None,
    seconds: int | None,
    earn_time: bool,
    min_length: int | None,
    dice: str,
    richness: str,
    board: str | None,
) -> Callable[[Lexicon, Random], BoggleRound]:
    chosen = BoggleOptions(size or 4, dice == "classic", Richness(richness), min_length, seconds, earn_time)
    given = None if board is None else playable(parse_board(board))
    if given and size and (given.height, given.width) != (size, size):
        raise InputError(f"The board is {given.dimensions}, but --size asks for {size}×{size}.")
    if chosen.classic and chosen.size != 4:
        raise InputError("The classic dice are for 4×4 only.")
    if earn_time and seconds == 0:
        raise InputError("--earn-time needs a clock, and --time 0 is untimed.")
    if given and daily:
        raise InputError("--daily and --board each choose the puzzle: give only one of them.")
    return chosen.deal if given is None else lambda lexicon, _: chosen.on_own_board(given, lexicon)


@click.command("boggle")
@_round_options
def play(seed: int | None, daily: bool, **flags: Any) -> None:
    """Play a round of Boggle."""
    from wordtui.cli.launch import play_dealt, play_given

    dealer, day = _dealer(daily, **flags), options.chosen_day(daily, seed)
    if flags["board"] is None:
        play_dealt(dealer, seed, day)
    else:
        play_given(lambda lexicon: dealer(lexicon, dealer_random()))


@click.command("boggle")
@_round_options
@options.count_option
@options.json_option
def deal(seed: int | None, daily: bool, count: int, as_json: bool, **flags: Any) -> None:
    """Deal Boggle boards."""
    dealer, rng = _dealer(daily, **flags), dealer_random(seed, options.chosen_day(daily, seed))
    lexicon = options.chosen_lexicon()
    for _ in range(count):
        round = dealer(lexicon, rng)
        solution = round.solve_now()
        if as_json:
            print_json(code=round.code, optimal=solution.optimal, par=solution.par, board=round.board.rows)
        else:
            print(f"{board_text(round.board)}\n{_totals(solution)}\nwordtui play {round.code}\n")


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


@click.command("boggle")
@click.argument("rows", nargs=-1, required=True, metavar="BOARD")
@min_length_option
@options.trace_option
@options.words_option
def inspect(rows: tuple[str, ...], min_length: int | None, trace: bool) -> None:
    """Watch the search for a board's words."""
    from wordtui.cli.launch import inspect_given
    from wordtui.cli.store import check_not_running

    board = parse_board_arguments(rows)
    rules = Rules.standard(board, min_length)
    if not trace:
        inspect_given(lambda lexicon: BoggleRound(playable(board), rules, lexicon))
        return
    check_not_running(round := BoggleRound(board, rules, options.chosen_lexicon()))
    for kind, path, letters in search(board, round.lexicon, rules.min_length):
        word = {"word": letters, "points": rules.points(letters)} if kind is StepKind.FOUND else {}
        print_json(step=kind, prefix=letters, path=board.cells(path), **word)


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
    print(f"{_totals(solution)}\n")


def board_text(board: Board) -> str:
    return "\n".join(" ".join(f"{face.capitalize():2}" for face in row).rstrip() for row in board.rows)


def _totals(solution: Solution) -> str:
    par = "" if solution.par is None else f", par {solution.par}"
    return f"{counted(len(solution.answers), 'word')}, score {solution.optimal}{par}"
