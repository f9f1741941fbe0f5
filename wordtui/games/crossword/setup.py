"""Setting up a mini crossword: its options in the menu, and a round from them."""

from functools import partial
from random import Random

from wordtui.games.crossword.dealer import deal_mini
from wordtui.games.crossword.round import CrosswordRound
from wordtui.grids.options import GridOptions, menu_options, menu_values
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.setup import GameSetup


def deal_round(options: GridOptions, lexicon: Lexicon, rng: Random) -> CrosswordRound:
    solved = deal_mini(options.size, options.level, lexicon, options.random_for("mini", rng))
    return CrosswordRound.mini(solved, options.level, lexicon, options.seconds)


SETUP = GameSetup(
    round_class=CrosswordRound,
    title="Mini crossword",
    blurb="A small crossword of everyday words, with a clue for each. Check or reveal what you are not sure of.",
    options=menu_options("Easy has shorter words, and ticks or crosses each as you finish it. Hard has longer words."),
    dealer=lambda chosen: partial(deal_round, GridOptions.from_menu(chosen)),
    options_of=lambda round: menu_values(*round.dealt) if round.dealt else {},
    describe=lambda chosen: str(GridOptions.from_menu(chosen)),
)
