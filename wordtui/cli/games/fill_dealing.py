"""The dealing behind `fill` and `deal fill`: from their flags to a round, and from a round to what is printed."""

from collections.abc import Callable, Sequence
from functools import cache, partial
from random import Random

from wordtui.cli.output import print_json
from wordtui.errors import InputError, NoAnswerError
from wordtui.games.crossword.round import CrosswordRound
from wordtui.games.crossword.setup import MiniDealer
from wordtui.games.fill.round import FillRound
from wordtui.games.fill.setup import deal_round, round_on_own_grid
from wordtui.grids.grid import Grid
from wordtui.grids.grid_file import read_grid
from wordtui.grids.options import STANDARD_SECONDS, GridOptions, Level
from wordtui.grids.patterns import STANDARD_SIZE
from wordtui.lexicon.lexicon import Lexicon
from wordtui.text.messages import counted


def dealer_for(
    daily: bool,
    size: int | None,
    level: str | None,
    clues: bool,
    path: str | None,
    seconds: int | None,
    rivals: Sequence[str] = (),
) -> Callable[[Lexicon, Random], FillRound | CrosswordRound]:
    options = GridOptions(
        size or STANDARD_SIZE, Level(level or Level.EASY), STANDARD_SECONDS if seconds is None else seconds
    )
    if clues and rivals:
        raise InputError("--rival is for a fill, and --clues is for a mini crossword: give only one of them.")
    if path is None:
        return MiniDealer(options) if clues else partial(deal_round, options, rivals=rivals)
    dealing_flags = {"--level": level, "--clues": clues, "--daily": daily}
    if flag := next(filter(dealing_flags.get, dealing_flags), None):
        raise InputError(f"{flag} is for a dealt puzzle, and --grid is your own: give only one of them.")
    own_grid = cache(partial(_own_grid, path, size))  # standard input can be read only once
    return lambda lexicon, _: round_on_own_grid(own_grid(lexicon.unedited), options.seconds, lexicon).against(rivals)


def _own_grid(path: str, size: int | None, lexicon: Lexicon) -> Grid:
    grid = read_grid(path, lexicon.fold)
    if size and (grid.height, grid.width) != (size, size):
        raise InputError(f"The grid is {grid.dimensions}, but --size asks for {size}×{size}.")
    return grid


def print_round(round: FillRound | CrosswordRound, as_json: bool) -> None:
    if isinstance(round, FillRound):
        _print_fill(round, as_json)
        return
    from wordtui.cli.games.crossword import print_mini  # it brings the readers of crossword files with it

    round.solve_now()
    print_mini(round, as_json)


def _print_fill(round: FillRound, as_json: bool) -> None:
    solution, result = round.solve_now(), round.result()
    if solution.is_whole and not solution.fills:
        raise NoAnswerError("No fill exists: every choice of letters leads to a dead end.")
    everyday = len(solution.everyday) if solution.has_all_everyday else None
    if as_json:
        found = {} if solution.is_whole else {"best_found": result.optimal}
        print_json(
            code=round.code,
            optimal=result.optimal if solution.is_proved else None,
            par=result.par,
            grid=round.grid.rows,
            fills=max(solution.seen, len(solution.fills)),
            fills_capped=not solution.is_whole,
            everyday_fills=everyday,
            typical=result.typical,
            **found,
        )
        return
    count = [] if everyday is None else [counted(everyday, "everyday fill" if round.lexicon.has_tiers else "fill")]
    targets = (f"{name} {points}" for name, points in result.targets())
    print(
        round.lexicon.upper("\n".join(round.grid.rows)),
        ", ".join([*count, *targets]),
        f"wordtui play {round.code}\n",
        sep="\n",
    )
