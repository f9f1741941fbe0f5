"""How fresh and how decent a series of minis is, measured on what a player would be shown."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from itertools import product
from random import Random
from typing import NamedTuple

from wordtui.games.crossword.daily import read_calendar
from wordtui.games.crossword.freshness import YEAR
from wordtui.games.crossword.mini import choose_clues, words_in
from wordtui.games.crossword.setup import MiniDealer
from wordtui.grids.grid import Grid
from wordtui.grids.options import GridOptions, Level
from wordtui.grids.patterns import SIZES
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.obscenity import spells_obscenity
from wordtui.rounds.setup import dealer_random

FREQUENT = 5  # uses in a year, from which an answer must be seen with two clues


class Freshness(NamedTuple):
    """The worst that happens in any 365 consecutive minis of a series."""

    repeated_grids: int  # a transposed grid counts as a repeat
    most_uses: int
    commonest: str
    frequent: int
    frequent_with_one_clue: int

    def __str__(self) -> str:
        return (
            f"{self.repeated_grids} repeated; {self.commonest.upper()} comes {self.most_uses} times; "
            f"{self.frequent_with_one_clue} of the {self.frequent} answers that come {FREQUENT} times show one clue"
        )


def measure_freshness(grids: Sequence[Grid], lexicon: Lexicon) -> Freshness:
    uses: dict[str, list[tuple[int, str]]] = defaultdict(list)
    last_seen: dict[frozenset[str], int] = {}
    repeats, most, frequent, one_clue = 0, (0, ""), set(), set()
    for day, grid in enumerate(grids):
        repeats += day - last_seen.get(frozenset(grid.patterns), -YEAR) < YEAR
        last_seen[frozenset(grid.patterns)] = day
        for answer, clue in choose_clues(grid, lexicon).items():
            year = uses[answer] = [use for use in uses[answer] if day - use[0] < YEAR] + [(day, clue)]
            most = max(most, (len(year), answer))
            if len(year) >= FREQUENT:
                frequent.add(answer)
                if all(shown == clue for _, shown in year[-FREQUENT:]):
                    one_clue.add(answer)
    return Freshness(repeats, *most, len(frequent), len(one_clue))


def is_offensive(grid: Grid, lexicon: Lexicon) -> bool:
    shown = words_in(" ".join([*grid.patterns, *choose_clues(grid, lexicon).values()]))
    return spells_obscenity(grid.rows, lexicon) or any(map(lexicon.is_obscene, shown))


def mini_figures(count: int, lexicon: Lexicon, seed: int) -> Iterator[str]:
    """A line for each calendar, over every year of its cycle; and one for the standard minis of a seed."""
    for size, level in product(SIZES, Level):
        days = [date.today() + timedelta(day) for day in range(len(read_calendar(size, level)) + YEAR - 1)]
        sources = [dealer_random(daily=day) for day in days]
        yield _figure(f"daily minis, {size}×{size} {level}", GridOptions(size, level), lexicon, sources)
    yield _figure("minis from one seed", GridOptions(), lexicon, [dealer_random(seed)] * count)


def _figure(name: str, options: GridOptions, lexicon: Lexicon, sources: list[Random]) -> str:
    dealer = MiniDealer(options)
    grids = [round.dealt.solved for source in sources if (round := dealer(lexicon, source)).dealt]
    offensive = sum(is_offensive(grid, lexicon) for grid in grids)
    return f"{name}: {offensive} of {len(grids):,} offensive; {measure_freshness(grids, lexicon)}"
