"""The options of crossword fills in the menu."""

from wordtui.crossword.filler.grid_file import parse_grid
from wordtui.crossword.grid import Grid
from wordtui.errors import InputError
from wordtui.ui.crossword.options import grid_options, order_of
from wordtui.ui.setup import Setup


def _typed_grid(text: str) -> Grid:
    """Rows are set apart by slashes, or else by spaces."""
    try:
        return parse_grid("\n".join(text.split("/") if "/" in text else text.split()))
    except InputError as error:
        raise InputError(f"In that grid, {error}") from None


SETUP = Setup(
    name="fill",
    title="Crossword fill",
    blurb="Fill the grid so that every run, across and down, is a word. Any fill is right; rare letters score more.",
    options=grid_options("A harder grid gives fewer letters, and has fewer fills of everyday words."),
    dealer=lambda chosen: order_of(chosen).deal_fill,
    describe=lambda chosen: str(order_of(chosen)),
    typed=lambda text, chosen, lexicon: order_of(chosen).on_own_grid(_typed_grid(text), lexicon),
)
