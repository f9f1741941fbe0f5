"""From a player's options to a round, for the command line and the menu alike."""

from random import Random
from typing import NamedTuple

from wordtui.crossword.clued.dealer import deal_mini
from wordtui.crossword.clued.round import CluedRound
from wordtui.crossword.fill.dealer import deal_grid
from wordtui.crossword.fill.round import FillRound
from wordtui.crossword.filler.blame import describe, opening_conflict
from wordtui.crossword.filler.network import Network
from wordtui.crossword.grid import Grid
from wordtui.crossword.levels import STANDARD_SECONDS, Level
from wordtui.crossword.patterns import STANDARD_SIZE
from wordtui.errors import InputError, NoAnswerError
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.clock import time_allowed


class Order(NamedTuple):
    size: int = STANDARD_SIZE
    level: Level = Level.EASY
    seconds: int = STANDARD_SECONDS

    def deal_fill(self, lexicon: Lexicon, rng: Random) -> FillRound:
        grid = deal_grid(self.size, self.level, lexicon, self._own_random("fill", rng))
        return FillRound(grid, lexicon, self.seconds, self.level)

    def deal_mini(self, lexicon: Lexicon, rng: Random) -> CluedRound:
        mini = deal_mini(self.size, self.level, lexicon, self._own_random("mini", rng))
        return CluedRound.mini(mini, self.level, lexicon, self.seconds)

    def on_own_grid(self, grid: Grid, lexicon: Lexicon) -> FillRound:
        if not grid.empty_cells:
            raise InputError('The grid is full already. Expected a "." for each cell to fill.')
        network = Network(grid, lexicon)
        if conflict := opening_conflict(network):
            raise NoAnswerError(f"No fill exists: {describe(network, conflict)}.")
        return FillRound(grid, lexicon, self.seconds)

    def _own_random(self, game: str, rng: Random) -> Random:
        """Or one day's puzzles would start from the same fill, and each would give the others away."""
        return Random(f"{game} {self.level} {rng.random()}")

    def __str__(self) -> str:
        return f"{self.size}×{self.size}, {self.level}, {time_allowed(self.seconds)}"
