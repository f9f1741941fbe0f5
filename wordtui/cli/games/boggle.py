"""The Boggle commands."""

from collections.abc import Callable
from random import Random
from typing import Any

import click

from wordtui.cli import options
from wordtui.cli.games.boggle_solving import board_text, min_length_option, totals
from wordtui.cli.games.boggle_solving import solve as solve  # commands are looked up in this module
from wordtui.cli.options import choice_of
from wordtui.cli.output import print_json
from wordtui.errors import InputError
from wordtui.games.boggle.dealer import BoggleOptions, Richness
from wordtui.games.boggle.dice import SIZES
from wordtui.games.boggle.notation import parse_board, parse_board_arguments
from wordtui.games.boggle.round import BoggleRound, playable
from wordtui.games.boggle.rules import Rules
from wordtui.games.boggle.setup import TableOptions
from wordtui.games.boggle.solver import StepKind, search
from wordtui.games.boggle.table import Scoring
from wordtui.lexicon.lexicon import Lexicon, Tier

round_options = options.combine_options(
    click.option("--size", type=click.Choice(SIZES), help="Tiles on a side.  [default: 4]"),
    options.time_option,
    click.option("--earn-time", is_flag=True, help="Start with a minute; each word earns more."),
    min_length_option,
    click.option("--dice", type=click.Choice(["new", "classic"]), default="new", help="Which 4×4 dice."),
    click.option(
        "--richness", type=choice_of(Richness), default="normal", help="How many everyday words the board has."
    ),
    click.option("--board", metavar="BOARD", help="A board of your own, as in catd/line/maro/pets."),
    click.option("--tier", type=choice_of(Tier), help="Accept no word rarer than this."),
    click.option("--penalty", is_flag=True, help="Lose a point for each non-word."),
    options.seed_option,
    options.daily_option,
    options.words_option,
)


table_options = options.combine_options(
    options.rival_option,
    click.option(
        "--scoring",
        type=choice_of(Scoring),
        help="What becomes of a word that several players found.  [default: cancel]",
    ),
)


def dealer_from_flags(
    daily: bool,
    size: int | None,
    seconds: int | None,
    earn_time: bool,
    min_length: int | None,
    dice: str,
    richness: str,
    board: str | None,
    tier: str | None,
    penalty: bool,
    rivals: tuple[str, ...] = (),
    scoring: str | None = None,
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
    table = TableOptions(rivals, Scoring(scoring or Scoring.CANCEL), Tier(tier or Tier.RARE), penalty)

    def deal_round(lexicon: Lexicon, rng: Random) -> BoggleRound:
        if tier and not lexicon.has_tiers:
            raise InputError(f"--tier needs the bundled list: {lexicon.name} has no tiers.")
        if board is None:
            return table.applied_to(chosen.deal(lexicon, rng))
        return table.applied_to(chosen.on_own_board(parse_board(board, lexicon.fold), lexicon))

    return deal_round


@click.command("boggle")
@round_options
@table_options
def play(seed: int | None, daily: bool, **flags: Any) -> None:
    """Play a round of Boggle."""
    from wordtui.cli.launch import play_dealt

    if flags["scoring"] and not flags["rivals"]:
        raise InputError("--scoring is for a round with other players. Add --rival LEVEL, or use `wordtui host`.")
    play_dealt(dealer_from_flags(daily, **flags), seed, daily, is_own=flags["board"] is not None)


@click.command("boggle")
@round_options
@options.count_option
@options.json_option
def deal(seed: int | None, daily: bool, count: int, as_json: bool, **flags: Any) -> None:
    """Deal Boggle boards."""
    for round in options.dealt_rounds(dealer_from_flags(daily, **flags), seed, daily, count):
        solution = round.solve_now()
        if as_json:
            print_json(code=round.code, optimal=solution.optimal, par=solution.par, board=round.board.rows)
        else:
            print(f"{board_text(round.board, round.lexicon.upper)}\n{totals(solution)}\nwordtui play {round.code}\n")


@click.command("boggle")
@click.argument("rows", nargs=-1, required=True, metavar="BOARD")
@min_length_option
@options.trace_option
@options.words_option
def inspect(rows: tuple[str, ...], min_length: int | None, trace: bool) -> None:
    """Watch the search for a board's words."""
    from wordtui.cli.launch import inspect_given
    from wordtui.cli.store import check_not_running

    def on_board(lexicon: Lexicon) -> BoggleRound:
        board = parse_board_arguments(rows, lexicon.fold)
        return BoggleRound(board if trace else playable(board), Rules.standard(board, min_length), lexicon)

    if not trace:
        inspect_given(on_board)
        return
    check_not_running(round := on_board(options.chosen_lexicon()))
    board, rules = round.board, round.rules
    for kind, path, letters in search(board, round.lexicon, rules.min_length):
        word = {"word": letters, "points": rules.points(letters)} if kind is StepKind.FOUND else {}
        print_json(step=kind, prefix=letters, path=board.cells(path), **word)
