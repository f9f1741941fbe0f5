"""The commands for crossword fills."""

import click

from wordtui.cli.options import chosen_lexicon, json_option, seed_option, words_option
from wordtui.errors import InputError

_grid_argument = click.argument("path", metavar="FILE", type=click.Path(readable=False, allow_dash=True))


@click.command("fill")
@_grid_argument
@click.option("--all", "wants_all", is_flag=True, help="Print every fill.")
@click.option("--best", "wants_best", is_flag=True, help="Print the fill that scores most.")
@click.option("--count", "wants_count", is_flag=True, help="Print the number of fills.")
@click.option("--timeout", type=click.FloatRange(min=0, min_open=True), metavar="SECONDS", help="When to give up.")
@seed_option
@words_option
@json_option
def solve(
    path: str,
    wants_all: bool,
    wants_best: bool,
    wants_count: bool,
    timeout: float | None,
    seed: int | None,
    as_json: bool,
) -> None:
    """Fill a crossword grid with words.

    FILE has one row per line: a letter, "." for an empty cell, "#" for a block.
    """
    from wordtui.cli.fill_solving import FillCommand
    from wordtui.crossword.filler.grid_file import read_grid
    from wordtui.crossword.filler.network import Network

    if wants_all + wants_best + wants_count > 1:
        raise InputError("--all, --best and --count each say what to print: give only one of them.")
    command = FillCommand(Network(read_grid(path), chosen_lexicon()), seed or 0, timeout, as_json=as_json)
    if wants_all:
        command.print_all()
    elif wants_best:
        command.print_best()
    elif wants_count:
        command.print_count()
    else:
        command.print_one()
