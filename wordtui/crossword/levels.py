"""How hard a dealt grid is."""

from enum import StrEnum

STANDARD_SECONDS = 300


class Level(StrEnum):
    EASY = "easy"
    MEDIUM = "medium"
    HARD = "hard"
