"""The choice that dealt fills give, how simulated players fare on them, and the time to deal and solve one."""

import time
from random import Random
from statistics import fmean, median, quantiles
from typing import NamedTuple

import pytest

from wordtui.games.fill.dealer import deal_grid
from wordtui.games.fill.player import USUAL_SKILL, SimulatedPlayer
from wordtui.games.fill.round import FillRound
from wordtui.grids.autofill.network import Network
from wordtui.grids.options import STANDARD_SECONDS, Level
from wordtui.grids.patterns import SIZES, STANDARD_SIZE
from wordtui.grids.scoring import points

DEALS, DEALS_AT_OTHER_SIZES, PLAYERS = 100, 40, 20
FINISHING = {Level.EASY: 0.9, Level.MEDIUM: 2 / 3, Level.HARD: 1 / 3}


class Deal(NamedTuple):
    dealing_seconds: float
    solving_seconds: float
    fills: int
    forced: float
    typical: float
    at_par: float
    greedy_misses: bool
    climbing: float
    players: list


def greedy_score(grid, fills):
    """Take, in each slot in turn, the best word that leaves a fill."""
    for slot, pattern in enumerate(grid.patterns):
        best = max(sorted({fill.words[slot] for fill in fills}), key=lambda word: points(word, pattern))
        fills = [fill for fill in fills if fill.words[slot] == best]
    return fills[0].score


def climbed(fill, fills):
    """The score reached by taking the best change of up to three words, for as long as one gains."""
    while near := [each for each in fills if each.score > fill.score and sum(map(str.__ne__, each[0], fill[0])) <= 3]:
        fill = near[0]
    return fill.score


def measured(size, level, lexicon, rng):
    started = time.process_time()
    grid = deal_grid(size, level, lexicon, rng)
    dealt = time.process_time()
    solution = FillRound(grid, lexicon).solve_now()
    solved = time.process_time()
    assert (solution.has_all_everyday, solution.is_proved) == (True, True)
    fills, par, network = solution.everyday_fills, solution.par.score, Network(grid, lexicon.everyday)
    written, starts = [fill.written_in(grid) for fill in fills], rng.choices(fills, k=10)
    return Deal(
        dealt - started,
        solved - dealt,
        len(fills),
        fmean(len({each[cell] for each in written}) == 1 for cell in grid.empty_cells),
        solution.typical / par,
        fmean(fill.score == par for fill in fills),
        greedy_score(grid, fills) < par,
        sum(climbed(fill, fills) for fill in starts) / sum(fill.score for fill in starts),
        [list(SimulatedPlayer(network, USUAL_SKILL, rng).play(STANDARD_SECONDS)) for _ in range(PLAYERS)],
    )


@pytest.mark.parametrize("level", Level)
@pytest.mark.parametrize("size", SIZES)
def test_deals(bundled, size, level):
    count = DEALS if size == STANDARD_SIZE else DEALS_AT_OTHER_SIZES
    deals = Deal(*zip(*(measured(size, level, bundled, Random(f"{level} {n}")) for n in range(count)), strict=True))
    finishers = [found for players in deals.players for found in players if found]
    finishing = len(finishers) / count / PLAYERS
    gain = sum(found[-1].fill.score for found in finishers) / sum(found[0].fill.score for found in finishers)
    slow_deal = quantiles(deals.dealing_seconds, n=20, method="inclusive")[-1]
    print(
        f"\n{size}×{size} {level}: fills {min(deals.fills)} at least, median {median(deals.fills):.0f};",
        f"forced cells {max(deals.forced):.0%}; at par {max(deals.at_par):.1%} at most;",
        f"typical {median(deals.typical):.0%} of par, {max(deals.typical):.0%} at most;",
        f"slot by slot misses par in {fmean(deals.greedy_misses):.0%}; {finishing:.0%} finish,",
        f"after {median(found[0].second for found in finishers):.0f} s, and gain {gain - 1:.0%} in the time left;",
        f"small changes gain {fmean(deals.climbing) - 1:.0%}; dealing {median(deals.dealing_seconds):.2f} s,",
        f"95th percentile {slow_deal:.2f} s; solving {max(deals.solving_seconds):.2f} s at most",
    )
    assert min(deals.fills) >= 50
    assert max(deals.forced) <= 0.15
    assert max(deals.at_par) <= 0.03
    assert median(deals.typical) <= (0.67 if size == STANDARD_SIZE else 0.7)
    assert max(deals.typical) <= 0.75
    assert level is Level.EASY or fmean(deals.greedy_misses) > 0.5
    assert finishing == pytest.approx(FINISHING[level], abs=0.1 if size == STANDARD_SIZE else 0.15)
    assert fmean(deals.climbing) >= 1.25
    assert level is Level.HARD or size != STANDARD_SIZE or gain >= 1.25  # elsewhere, a first fill leaves little time
    assert slow_deal <= (1 if size <= STANDARD_SIZE else 5)
    assert max(deals.solving_seconds) <= (2 if size <= STANDARD_SIZE else 5)
