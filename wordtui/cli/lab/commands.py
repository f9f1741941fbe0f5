"""The `lab` command group and its five subcommands."""

from functools import partial
from string import ascii_lowercase
from typing import Any

import click

from wordtui.cli.games.boggle_solving import min_length_option
from wordtui.cli.lab.options import (
    RunOptions,
    chosen_letter,
    chosen_words,
    lab_options,
    letter_option,
    open_ended_options,
    require_extra,
)
from wordtui.cli.options import chosen_lexicon, words_option
from wordtui.errors import InputError
from wordtui.games.boggle.rules import standard_min_length
from wordtui.lab.wordsearch.grid import MAX_SIZE
from wordtui.text.letters import fold
from wordtui.text.messages import quoted

_BOARD_SIZES = ["3x3", "3x4", "4x4", "5x5"]
_CONTEST_SIZE = 15


@click.group()
@words_option
def lab() -> None:
    """Search for records, at compiled speed."""


@lab.command("best-board")
@click.option("--size", type=click.Choice(_BOARD_SIZES, case_sensitive=False), default="4x4", show_default=True)
@min_length_option
@open_ended_options(seconds=30, steps="boards")
def best_board(size: str, min_length: int | None, everyday: bool, **running: Any) -> None:
    """Find the Boggle board that scores most."""
    require_extra()
    from wordtui.cli.lab.open_ended import board_format, run_and_print
    from wordtui.lab.boards.search import BoardSearch

    lexicon = chosen_lexicon()
    words, (height, width) = chosen_words(lexicon, everyday), map(int, size.split("x"))
    answer_format = board_format(size, min_length, lexicon, everyday=everyday)
    problem = f"best-board --size {size} --min-length {min_length or standard_min_length(height * width)}"
    search = partial(BoardSearch, words, height, width, min_length)
    run_and_print(search, problem, words, answer_format, RunOptions(**running))


@lab.command()
@click.argument("size", type=click.IntRange(2, 7), metavar="SIZE")
@click.option("--count", is_flag=True, help="Print only how many there are.")
@click.option("--first", is_flag=True, help="Print only the first.")
@click.option("--stats", is_flag=True, help="Print how often each row and each letter comes.")
@click.option("--reversible", is_flag=True, help="Only squares whose words are words backwards too.")
@lab_options
def squares(
    size: int, count: bool, first: bool, stats: bool, reversible: bool, jobs: int, everyday: bool, as_json: bool
) -> None:
    """List the word squares of a SIZE from 2 to 7.

    Every row and column is a word, and no word comes twice. A square and its transpose count once.
    """
    if count + first + stats > 1:
        raise InputError("--count, --first and --stats each say what to print: give only one of them.")
    require_extra()
    from wordtui.cli.lab.squares import SquaresCommand

    words = chosen_words(chosen_lexicon(), everyday)
    command = SquaresCommand(words, size, jobs, reversible=reversible, as_json=as_json)
    if count:
        command.print_count()
    elif stats:
        command.print_statistics()
    else:
        command.print_squares(limit=1 if first else None)


@lab.command()
@click.option("--size", type=click.IntRange(1, MAX_SIZE), metavar="N", help="Cells on a side.  [default: 15]")
@letter_option
@click.option("--method", type=click.Choice(["anneal", "threshold", "climb"]), default="anneal", show_default=True)
@click.option("--start", metavar="FILE", type=click.Path(readable=False), help="A saved grid to refine.")
@open_ended_options(seconds=60, steps="moves")
def wordsearch(
    size: int | None, letter: str | None, method: str, start: str | None, everyday: bool, **running: Any
) -> None:
    """Pack the most words into a grid.

    Words run straight in eight directions. Each distinct word scores its length, and each empty cell scores 1.
    """
    require_extra()
    from wordtui.cli.lab.open_ended import grid_format, run_and_print
    from wordtui.lab.wordsearch.grid import read_grid
    from wordtui.lab.wordsearch.search import GridSearch

    lexicon = chosen_lexicon()
    letter, grid = chosen_letter(letter, lexicon), None if start is None else read_grid(start, lexicon.fold)
    height, width = (len(grid), len(grid[0])) if grid else (size or _CONTEST_SIZE,) * 2
    if size and (height, width) != (size, size):
        raise InputError(f"The grid is {height}×{width}, but --size asks for {size}×{size}.")
    words = chosen_words(lexicon, everyday, letter)
    shape = height if height == width else f"{height}x{width}"
    problem = f"wordsearch --size {shape}" + (f" --letter {letter}" if letter else "")
    search = partial(GridSearch, words, grid or height, letter, method)
    run_and_print(search, problem, words, grid_format(words, letter, lexicon), RunOptions(**running))


@lab.command()
@click.option("--alphabet", default=ascii_lowercase, metavar="LETTERS", help="The letters to hold.  [default: A to Z]")
@open_ended_options(seconds=60, steps="states")
def pangram(alphabet: str, everyday: bool, **running: Any) -> None:
    """Find the shortest palindrome with every letter."""
    if not fold(alphabet).isalpha():
        raise InputError(f"--alphabet is {quoted(alphabet)}. Expected letters only, as in aeiou.")
    require_extra()
    from wordtui.cli.lab.open_ended import PANGRAM_FORMAT, run_and_print
    from wordtui.lab.pangram.search import PangramSearch

    lexicon = chosen_lexicon()
    words, wanted = chosen_words(lexicon, everyday), "".join(sorted(set(lexicon.fold(alphabet))))
    search = partial(PangramSearch, words, wanted)
    run_and_print(search, f"pangram --alphabet {wanted}", words, PANGRAM_FORMAT, RunOptions(**running))


@lab.command()
@click.option("--reuse", is_flag=True, help="A word may use a letter more than once.")
@lab_options
def letters(reuse: bool, jobs: int, everyday: bool, as_json: bool) -> None:
    """Find the sets of letters that spell the most words."""
    require_extra()
    from wordtui.cli.lab.letters import print_letter_sets

    print_letter_sets(chosen_words(chosen_lexicon(), everyday), jobs, reuse=reuse, as_json=as_json)
