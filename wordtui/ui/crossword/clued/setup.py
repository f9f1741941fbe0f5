"""The mini crossword's options in the menu."""

from wordtui.crossword.clued.dealer import deal_mini
from wordtui.crossword.clued.mini import STANDARD_SECONDS
from wordtui.crossword.clued.round import CluedRound
from wordtui.crossword.fill.levels import Level
from wordtui.crossword.fill.patterns import SIZES, STANDARD_SIZE
from wordtui.player import Dealer
from wordtui.rounds.clock import time_allowed
from wordtui.ui.setup import Chosen, Option, Setup


def _dealer(chosen: Chosen) -> Dealer:
    size, level, seconds = chosen["size"], Level(chosen["level"]), chosen["seconds"]
    return lambda lexicon, rng: CluedRound.mini(deal_mini(size, level, lexicon, rng), level, lexicon, seconds)


SETUP = Setup(
    name="crossword",
    title="Mini crossword",
    blurb="A small crossword of everyday words, with a clue for each. Check or reveal what you are not sure of.",
    options=(
        Option("size", "Size", {size: f"{size}×{size}" for size in SIZES}, STANDARD_SIZE),
        Option(
            "level",
            "Level",
            {level.value: level.value for level in Level},
            Level.EASY.value,
            "Easy has shorter words, and ticks or crosses each as you finish it. Hard has longer words.",
        ),
        Option("seconds", "Time", {seconds: time_allowed(seconds) for seconds in (120, 300, 600, 0)}, STANDARD_SECONDS),
    ),
    dealer=_dealer,
    describe=lambda chosen: f"{chosen['size']}×{chosen['size']}, {chosen['level']}, {time_allowed(chosen['seconds'])}",
)
