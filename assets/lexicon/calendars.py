"""Write the calendars of daily minis from the bundled words and clues.

A day keeps its grid unless that is no longer fit or fresh, so a run after a small change is quick and alters few days.
"""

import gzip
from itertools import product
from random import Random

from wordtui.games.crossword.daily import calendar_path, read_calendar
from wordtui.games.crossword.dealer import fresh_grid, is_fit
from wordtui.games.crossword.freshness import YEAR, is_repetitive, too_recent
from wordtui.games.crossword.mini import choose_clues
from wordtui.grids.grid import Grid
from wordtui.grids.options import GridOptions, Level
from wordtui.grids.patterns import SIZES
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.loading import load_lexicon

_STANDARD_DAYS, _OTHER_DAYS = 1827, 500  # five years for the daily that the menu offers
_TRIES = 100  # a day must suit both sides, which takes a hard 7×7 far more attempts than a usual deal


def write_calendars() -> None:
    words = load_lexicon().clued
    for size, level in product(SIZES, Level):
        path = calendar_path(size, level)
        length = _STANDARD_DAYS if GridOptions(size, level) == GridOptions() else _OTHER_DAYS
        old: list[Grid | None] = [*map(Grid.of, read_calendar(size, level))] if path.exists() else [None] * length
        new = mended(old, size, level, words)
        if changed := sum(before != after for before, after in zip(old, new, strict=True)):
            path.write_bytes(gzip.compress("\n".join(map(str, new)).encode(), mtime=0))
            print(f"{path.name}: {changed:,} of {len(new):,} days dealt", flush=True)


def mended(calendar: list[Grid | None], size: int, level: Level, words: Lexicon) -> list[Grid]:
    """The calendar with each day that is missing, unfit or stale dealt again. Its last day is followed by its first."""
    rng, days = Random(f"{size} {level}"), calendar.copy()
    clues = [choose_clues(grid, words) if grid and is_fit(grid, words) else {} for grid in days]
    for day in range(len(days)):
        others = clues[day + 1 :] + clues[:day]
        future, past = others[:YEAR], others[: -YEAR - 1 : -1]
        if clues[day] and too_recent(words, past).isdisjoint(clues[day]) and not is_repetitive(clues[day], past):
            continue
        tries = (fresh_grid(size, level, words, rng, past, future) for _ in range(_TRIES))
        grid = next(filter(None, tries), None)
        assert grid, f"the words are too few for fresh {size}×{size} minis"
        days[day], clues[day] = grid, choose_clues(grid, words)
    whole = [grid for grid in days if grid]
    # To replace a day can join two runs of one clue, so the calendar is checked again until nothing changes.
    return whole if days == calendar else mended(days, size, level, words)


if __name__ == "__main__":
    write_calendars()
