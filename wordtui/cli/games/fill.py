"""The commands for crossword fills. Each imports what it needs as it runs, so that `solve fill` starts quickly."""

from math import isnan
from typing import Any

import click

from wordtui.cli import options
from wordtui.cli.output import print_json, warn
from wordtui.errors import InputError
from wordtui.grids.grid_file import read_grid
from wordtui.grids.options import Level
from wordtui.grids.patterns import SIZES, STANDARD_SIZE
from wordtui.lexicon.lexicon import Tier

_round_options = options.combine_options(
    click.option("--size", type=click.Choice(SIZES), help=f"Cells on a side.  [default: {STANDARD_SIZE}]"),
    click.option("--level", type=options.choice_of(Level), help="[default: easy]"),
    click.option("--clues", is_flag=True, help="A mini crossword instead: an empty grid, with clues."),
    click.option("--grid", "path", metavar="FILE", type=options.FILE, help="A grid of your own."),
    options.time_option,
    options.seed_option,
    options.daily_option,
    options.words_option,
)


@click.command("fill")
@_round_options
@options.rival_option
def play(seed: int | None, daily: bool, **flags: Any) -> None:
    """Play a crossword-fill round."""
    from wordtui.cli.games.fill_dealing import dealer_for
    from wordtui.cli.launch import play_dealt

    play_dealt(dealer_for(daily, **flags), seed, daily, is_own=flags["path"] is not None)


@click.command("fill")
@_round_options
@options.count_option
@options.json_option
def deal(seed: int | None, daily: bool, count: int, as_json: bool, **flags: Any) -> None:
    """Deal grids to fill, or mini crosswords."""
    from wordtui.cli.games.fill_dealing import dealer_for, print_round

    for round in options.dealt_rounds(dealer_for(daily, **flags), seed, daily, count):
        print_round(round, as_json)


@click.command("fill")
@click.argument("path", metavar="FILE", type=options.FILE)
@click.option("--all", "wants_all", is_flag=True, help="Print every fill.")
@click.option("--best", "wants_best", is_flag=True, help="Print the fill that scores most.")
@click.option("--count", "wants_count", is_flag=True, help="Print the number of fills.")
@click.option(
    "--min-score",
    type=int,
    metavar="N",
    help="Use no word that a WORD;score list rates lower. The bundled list rates familiarity, from 0 to 100.",
)
@options.tier_option
@click.option("--timeout", type=click.FloatRange(min=0, min_open=True), metavar="SECONDS", help="When to give up.")
@click.option(
    "--timeout-status",
    type=click.IntRange(1, 255),
    default=1,
    metavar="N",
    help="The exit status for running out of time.  [default: 1, as for no fill]",
)
@options.seed_option
@options.words_option
@options.json_option
def solve(
    path: str,
    wants_all: bool,
    wants_best: bool,
    wants_count: bool,
    min_score: int | None,
    tier: str | None,
    timeout: float | None,
    timeout_status: int,
    seed: int | None,
    as_json: bool,
) -> None:
    """Fill a crossword grid with words.

    FILE has one row per line: a letter, "." for an empty cell, "#" for a block.
    """
    from wordtui.cli.games.fill_solving import FillCommand, OutOfTimeError
    from wordtui.grids.autofill.limits import WordLimits

    if wants_all + wants_best + wants_count > 1:
        raise InputError("--all, --best and --count each say what to print: give only one of them.")
    if timeout is not None and isnan(timeout):
        raise InputError("--timeout is not a number. Expected seconds, such as 30.")
    lexicon, limits = options.chosen_lexicon(), WordLimits(min_score, Tier(tier) if tier else None)
    command = FillCommand(read_grid(path, lexicon.fold), lexicon, limits, seed or 0, timeout, as_json=as_json)
    try:
        if wants_all:
            command.print_all()
        elif wants_best:
            command.print_best()
        elif wants_count:
            command.print_count()
        else:
            command.print_one()
    except OutOfTimeError as error:
        warn(str(error))
        raise click.exceptions.Exit(timeout_status) from None


@click.command("fill")
@click.argument("path", metavar="FILE", type=options.FILE)
@click.option("--best", "wants_best", is_flag=True, help="Watch the branch and bound that finds the best fill.")
@options.trace_option
@options.words_option
def inspect(path: str, wants_best: bool, trace: bool) -> None:
    """Watch the search for a grid's fills."""
    from wordtui.cli.launch import inspect_given
    from wordtui.cli.store import check_not_running
    from wordtui.games.fill.inspection import steps_of, trace_record
    from wordtui.games.fill.round import FillRound
    from wordtui.grids.autofill.network import Network

    if not trace:
        inspect_given(lambda lexicon: FillRound(read_grid(path, lexicon.fold), lexicon), wants_best=wants_best)
        return
    lexicon = options.chosen_lexicon()
    check_not_running(round := FillRound(read_grid(path, lexicon.fold), lexicon))
    network = Network(round.grid, lexicon)
    for step in steps_of(network, wants_best=wants_best):
        print_json(**trace_record(step, network))
