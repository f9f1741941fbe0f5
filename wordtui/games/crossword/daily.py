"""The daily mini.

A fresh mini depends on the year before it, and to deal that year again would keep a player waiting. The bundled list
therefore has calendars, which assets/lexicon/calendars.py deals ahead of time. Other lists look back less far.
"""

import gzip
from datetime import date
from pathlib import Path
from random import Random

from wordtui.games.crossword.dealer import deal_mini, fresh_grid
from wordtui.games.crossword.freshness import GAP
from wordtui.games.crossword.mini import Clues, choose_clues
from wordtui.grids.grid import Grid
from wordtui.grids.options import Level
from wordtui.lexicon.lexicon import Lexicon


def daily_grid(size: int, level: Level, lexicon: Lexicon, day: date) -> Grid:
    """The solved grid of the daily mini for a date. It is the same for everyone who has this word list."""
    if lexicon.source:
        return _dealt_in_period(size, level, lexicon, day)
    calendar = read_calendar(size, level)
    return Grid.of(calendar[day.toordinal() % len(calendar)])


def calendar_path(size: int, level: Level) -> Path:
    return Path(__file__).with_name("calendars") / f"{size}-{level}.txt.gz"


def read_calendar(size: int, level: Level) -> list[str]:
    """The bundled daily grids as text, one for each day of a cycle. The freshness rules hold where it wraps around."""
    return gzip.decompress(calendar_path(size, level).read_bytes()).decode().split()


def _dealt_in_period(size: int, level: Level, lexicon: Lexicon, day: date) -> Grid:
    """The day's grid for a user's list. Deals each earlier day of its 28-day period, so as not to repeat an answer."""
    words, today = lexicon.unedited.clued, day.toordinal()
    earlier: list[Clues] = []
    for number in range(today - today % GAP, today + 1):  # an answer comes once in a period, so 14 times a year
        grid = fresh_grid(size, level, words, Random(f"mini {level} {number}"), earlier)
        if grid is None:  # the list is too small to last the period
            return deal_mini(size, level, lexicon, Random(f"mini {level} {today}"))
        if number < today:
            earlier.insert(0, choose_clues(grid, words))
    assert grid
    return grid
