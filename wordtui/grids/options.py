"""The options that the fill game and mini crosswords share: size, difficulty level and time limit."""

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
    """The settings for dealing a fill or a mini crossword: size, level and time limit (0 seconds for none)."""

    size: int = STANDARD_SIZE
    level: Level = Level.EASY
    seconds: int = STANDARD_SECONDS

    @classmethod
    def from_menu(cls, chosen: OptionValues) -> "GridOptions":
        return cls(chosen["size"], Level(chosen["level"]), chosen["seconds"])

    def random_for(self, game: str, rng: Random) -> Random:
        """A new Random seeded from `rng`, the game and the level, so that a day's puzzles do not share their words."""
        return Random(f"{game} {self.level} {rng.random()}")

    def __str__(self) -> str:
        return f"{self.size}×{self.size}, {self.level}, {time_allowed(self.seconds)}"


def menu_options(level_note: str, size_note: str = "") -> tuple[Option, ...]:
    return (
        Option("size", "Size", {size: f"{size}×{size}" for size in SIZES}, STANDARD_SIZE, size_note),
        Option("level", "Level", {level.value: level.value for level in Level}, Level.EASY.value, level_note),
        Option("seconds", "Time", {seconds: time_allowed(seconds) for seconds in _TIMES}, STANDARD_SECONDS),
    )


def menu_values(grid: Grid, level: Level | None, seconds: int) -> OptionValues:
    """The menu's option values for a round: its time limit, and its size and level too if the grid was dealt."""
    is_dealt = level is not None and grid.height in SIZES
    return {"seconds": seconds, **({"size": grid.height, "level": level} if is_dealt else {})}
