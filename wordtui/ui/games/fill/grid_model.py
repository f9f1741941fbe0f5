"""What to draw for a fill's grid, in a round and in its results."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from types import MappingProxyType

from wordtui.grids.grid import Cell, Grid
from wordtui.grids.scoring import tile_value
from wordtui.ui.grids.grid_model import GridModel, LetterStyle, numbers_of


def fill_model(
    grid: Grid, written: Grid, upper: Callable[[str], str], styles: Mapping[Cell, LetterStyle] = MappingProxyType({})
) -> GridModel:
    """The letters of `written`, with what each is worth. Those that `grid` gives score nothing, and take no style."""
    givens = grid.letters
    return replace(
        GridModel.of(written, {**styles, **dict.fromkeys(givens, LetterStyle.GIVEN)}),
        numbers=numbers_of(grid.slots),
        upper=upper,
        values={cell: tile_value(letter) for cell, letter in written.letters.items() if cell not in givens},
        doubled=grid.crossings.difference(givens),
    )
