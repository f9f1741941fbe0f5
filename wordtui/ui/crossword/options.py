"""The options that fills and mini crosswords share."""

from wordtui.crossword.levels import STANDARD_SECONDS, Level
from wordtui.crossword.order import Order
from wordtui.crossword.patterns import SIZES, STANDARD_SIZE
from wordtui.rounds.clock import time_allowed
from wordtui.ui.setup import Chosen, Option

_TIMES = 120, 180, 300, 600, 0


def grid_options(level_note: str) -> tuple[Option, ...]:
    return (
        Option("size", "Size", {size: f"{size}×{size}" for size in SIZES}, STANDARD_SIZE, "4×4 has no blocks."),
        Option("level", "Level", {level.value: level.value for level in Level}, Level.EASY.value, level_note),
        Option("seconds", "Time", {seconds: time_allowed(seconds) for seconds in _TIMES}, STANDARD_SECONDS),
    )


def order_of(chosen: Chosen) -> Order:
    return Order(chosen["size"], Level(chosen["level"]), chosen["seconds"])
