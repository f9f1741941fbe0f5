from itertools import combinations
from random import Random

import pytest

from wordtui.errors import NoAnswerError
from wordtui.games.fill.dealer import deal_grid, is_greedily_solvable
from wordtui.games.fill.round import FillRound
from wordtui.games.fill.setup import deal_round
from wordtui.grids.grid import Grid
from wordtui.grids.options import GridOptions, Level
from wordtui.grids.patterns import SIZES, patterns
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.obscenity import spells_obscenity


@pytest.mark.parametrize("size", SIZES)
def test_patterns_are_symmetric_and_every_cell_is_in_two_words(size):
    for grid in patterns(size):
        assert (grid.height, grid.width) == (size, size)
        assert str(grid) == str(grid)[::-1]
        assert min(map(len, grid.patterns)) >= 3
        assert sum(map(len, grid.patterns)) == 2 * len(grid.open_cells)


@pytest.mark.parametrize("size", SIZES)
def test_a_dealt_grid_is_a_good_puzzle_and_easy_gives_more_letters(bundled, size):
    gaps = {}
    for level in Level:
        grid = deal_grid(size, level, bundled, Random(size + 10))
        solution = FillRound(grid, bundled).solve_now()
        assert all("." in pattern for pattern in grid.patterns)
        assert solution.is_whole
        assert 3 <= len(solution.everyday) <= len(solution.fills) <= 5000
        assert len({fill.score for fill in solution.everyday}) > 1
        gaps[level] = len(grid.empty_cells)
    assert gaps[Level.EASY] < min(gaps[Level.MEDIUM], gaps[Level.HARD])


def test_neither_the_par_fill_nor_the_best_spells_an_obscenity(bundled):
    rng = Random(0)
    for _ in range(25):
        grid = deal_grid(4, Level.MEDIUM, bundled, rng)
        solution = FillRound(grid, bundled).solve_now()
        assert not any(spells_obscenity(fill.written_in(grid).rows, bundled) for fill in (solution.par, solution.best))


def test_a_seed_deals_the_same_grid_whatever_the_player_has_banned(bundled):
    grid = deal_grid(4, Level.EASY, bundled, Random(5))
    banned = FillRound(grid, bundled).solve_now().par.words
    assert deal_grid(4, Level.EASY, bundled.edited([], banned), Random(5)) == grid
    assert deal_grid(4, Level.EASY, bundled, Random(6)) != grid


def test_one_seed_starts_each_level_from_its_own_fill(bundled):
    grids = [deal_round(GridOptions(4, level), bundled, Random(9)).grid for level in Level]
    for one, other in combinations(grids, 2):
        assert any(one[cell] != other[cell] for cell in one.letters.keys() & other.letters.keys())


def test_a_list_with_no_tiers_deals_too(enable):
    solution = FillRound(deal_grid(5, Level.MEDIUM, enable, Random(0)), enable).solve_now()
    assert (len(solution.fills) >= 3, solution.par) == (True, None)


def test_a_list_that_is_too_small_is_named():
    with pytest.raises(NoAnswerError, match="No 4×4 grid with several fills could be made from a custom list"):
        deal_grid(4, Level.EASY, Lexicon(["word", "list"]), Random(0))


def test_a_greedy_player_manages_gaps_but_not_a_blank_grid(bundled):
    assert is_greedily_solvable(Grid.of("r.st#/in.ut/pri.e/s.cks/#lest"), bundled.everyday, Random(0))
    assert not is_greedily_solvable(Grid.of("#..../...../...../...../....#"), bundled.everyday, Random(0))
