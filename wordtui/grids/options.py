"""The options that fills and mini crosswords share: size, level and time."""

from enum import StrEnum
from random import Random
from typing import NamedTuple

from wordtui.grids.grid import Grid
from wordtui.grids.patterns import SIZES, STANDARD_SIZE
from wordtui.rounds.clock import time_allowed
from wordtui.rounds.setup import Option, OptionValues

STANDARD_SECONDS = 300
_TIMES = 120, 180, 300, 600, 0


class Level(StrEnum):
    """How hard a dealt grid is."""

    EASY = "easy"
    MEDIUM = "medium"
    HARD = "hard"


class GridOptions(NamedTuple):
    """What to deal, as chosen in the menu or on the command line."""

    size: int = STANDARD_SIZE
    level: Level = Level.EASY
    seconds: int = STANDARD_SECONDS

    @classmethod
    def from_menu(cls, chosen: OptionValues) -> "GridOptions":
        return cls(chosen["size"], Level(chosen["level"]), chosen["seconds"])

    def random_for(self, game: str, rng: Random) -> Random:
        """A random source for one game and level. If they shared one, a day's puzzles would give each other away."""
        return Random(f"{game} {self.level} {rng.random()}")

    def __str__(self) -> str:
        return f"{self.size}×{self.size}, {self.level}, {time_allowed(self.seconds)}"


def menu_options(level_note: str) -> tuple[Option, ...]:
    return (
        Option("size", "Size", {size: f"{size}×{size}" for size in SIZES}, STANDARD_SIZE, "4×4 has no blocks."),
        Option("level", "Level", {level.value: level.value for level in Level}, Level.EASY.value, level_note),
        Option("seconds", "Time", {seconds: time_allowed(seconds) for seconds in _TIMES}, STANDARD_SECONDS),
    )


def menu_values(grid: Grid, level: Level | None, seconds: int) -> OptionValues:
    """The options of a round on this grid. A player's own grid has no level, and says nothing of the size."""
    is_dealt = level is not None and grid.height in SIZES
    return {"seconds": seconds, **({"size": grid.height, "level": level} if is_dealt else {})}
