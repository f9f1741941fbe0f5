"""Setting up a fill round: its options in the menu, and a round from them."""

from collections.abc import Sequence
from functools import partial
from random import Random

from wordtui.errors import InputError, NoAnswerError
from wordtui.games.fill.round import FillRound
from wordtui.grids.autofill.conflicts import describe_conflict, initial_conflict
from wordtui.grids.autofill.network import Network
from wordtui.grids.grid import EMPTY, Grid
from wordtui.grids.grid_file import parse_grid
from wordtui.grids.options import GridOptions, menu_options, menu_values
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.rivals import RIVAL_OPTION, chosen_rivals
from wordtui.rounds.setup import GameSetup, OptionValues


def deal_round(options: GridOptions, lexicon: Lexicon, rng: Random, rivals: Sequence[str] = ()) -> FillRound:
    from wordtui.games.fill.dealer import deal_grid  # only now, as the menu imports every game's setup

    grid = deal_grid(options.size, options.level, lexicon, options.random_for("fill", rng))
    return FillRound(grid, lexicon, options.seconds, options.level).against(rivals)


def round_on_own_grid(grid: Grid, seconds: int, lexicon: Lexicon) -> FillRound:
    if not grid.empty_cells:
        raise InputError('The grid is full already. Expected a "." for each cell to fill.')
    network = Network(grid, lexicon)
    if conflict := initial_conflict(network):
        raise NoAnswerError(f"No fill exists: {describe_conflict(network, conflict)}.")
    return FillRound(grid, lexicon, seconds)


def _parse_puzzle(text: str, chosen: OptionValues, lexicon: Lexicon) -> FillRound | None:
    """The round on a typed grid, whose rows are set apart by slashes or else by spaces."""
    if EMPTY not in text:
        return None
    try:
        grid = parse_grid("\n".join(text.split("/") if "/" in text else text.split()), lexicon.fold)
    except InputError as error:
        raise InputError(f"In that grid, {error}") from None
    return round_on_own_grid(grid, chosen["seconds"], lexicon).against(chosen_rivals(chosen))


def _describe(chosen: OptionValues) -> str:
    return f"{GridOptions.from_menu(chosen)}{f', against {rival}' if (rival := chosen['rival']) else ''}"


SETUP = GameSetup(
    round_class=FillRound,
    title="Crossword fill",
    blurb="Fill the grid so that every run, across and down, is a word. Then swap in costlier letters to score more.",
    options=(*menu_options("The harder the grid, the more its words depend on each other."), RIVAL_OPTION),
    dealer=lambda chosen: partial(deal_round, GridOptions.from_menu(chosen), rivals=chosen_rivals(chosen)),
    options_of=lambda round: {**menu_values(round.grid, round.level, round.seconds), "rivals": round.rival_levels},
    describe=_describe,
    parse_puzzle=_parse_puzzle,
)
