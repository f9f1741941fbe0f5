"""The options of crossword fills in the menu."""

from random import Random

from wordtui.crossword.fill.dealer import deal_grid
from wordtui.crossword.fill.levels import Level
from wordtui.crossword.fill.patterns import SIZES, STANDARD_SIZE
from wordtui.crossword.fill.round import STANDARD_SECONDS, FillRound
from wordtui.crossword.filler.grid_file import parse_grid
from wordtui.errors import InputError
from wordtui.lexicon.lexicon import Lexicon
from wordtui.player import Dealer
from wordtui.rounds.clock import time_allowed
from wordtui.ui.setup import Chosen, Option, Setup


def _dealer(chosen: Chosen) -> Dealer:
    def deal(lexicon: Lexicon, rng: Random) -> FillRound:
        level = Level(chosen["level"])
        return FillRound(deal_grid(chosen["size"], level, lexicon, rng), lexicon, chosen["seconds"], level)

    return deal


def _typed(text: str, chosen: Chosen, lexicon: Lexicon) -> FillRound:
    """Rows are set apart by slashes, or else by spaces."""
    rows = text.split("/") if "/" in text else text.split()
    try:
        return FillRound(parse_grid("\n".join(rows)), lexicon, chosen["seconds"])
    except InputError as error:
        raise InputError(f"In that grid, {error}") from None


SETUP = Setup(
    name="fill",
    title="Crossword fill",
    blurb="Fill the grid so that every run, across and down, is a word. Any fill is right; rare letters score more.",
    options=(
        Option("size", "Size", {size: f"{size}×{size}" for size in SIZES}, STANDARD_SIZE, "4×4 has no blocks."),
        Option(
            "level",
            "Level",
            {level.value: level.value for level in Level},
            Level.EASY.value,
            "A harder grid gives fewer letters, and has fewer fills of everyday words.",
        ),
        Option(
            "seconds", "Time", {seconds: time_allowed(seconds) for seconds in (120, 180, 300, 600, 0)}, STANDARD_SECONDS
        ),
    ),
    dealer=_dealer,
    describe=lambda chosen: f"{chosen['size']}×{chosen['size']}, {chosen['level']}, {time_allowed(chosen['seconds'])}",
    typed=_typed,
)
