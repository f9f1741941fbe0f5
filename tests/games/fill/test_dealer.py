from itertools import permutations, product
from random import Random
from statistics import fmean

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.fill_oracle import oracle, puzzles
from wordtui.errors import NoAnswerError
from wordtui.games.fill.dealer import deal_grid
from wordtui.games.fill.grading import ListedGrid
from wordtui.games.fill.patterns import patterns_for
from wordtui.games.fill.round import FillRound
from wordtui.games.fill.setup import deal_round
from wordtui.grids.autofill.listing import list_fills
from wordtui.grids.autofill.network import Network
from wordtui.grids.grid import Grid
from wordtui.grids.options import GridOptions, Level
from wordtui.grids.patterns import SIZES, patterns
from wordtui.grids.scoring import Fill
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.obscenity import spells_obscenity
from wordtui.rounds.round import run_to_end


@pytest.mark.parametrize("size", SIZES)
def test_patterns_are_symmetric_and_every_cell_is_in_two_words(size):
    for grid in patterns(size):
        assert (grid.height, grid.width) == (size, size)
        assert str(grid) == str(grid)[::-1]
        assert min(map(len, grid.patterns)) >= 3
        assert sum(map(len, grid.patterns)) == 2 * len(grid.open_cells)


@pytest.mark.parametrize("level", Level)
@pytest.mark.parametrize("size", SIZES)
def test_the_patterns_of_fills_are_connected_and_have_no_two_letter_word(size, level):
    for grid in (grid for orientations in patterns_for(size, level) for grid in orientations):
        reached = set(grid.slots[0].cells)
        for _ in grid.slots:
            reached.update(*(slot.cells for slot in grid.slots if reached.intersection(slot.cells)))
        assert (grid.height, grid.width, reached) == (size, size, set(grid.open_cells))
        assert min(map(len, grid.patterns)) >= 3


@pytest.mark.parametrize(("size", "level"), [(4, Level.HARD), *product([5], Level), (6, Level.MEDIUM), (7, Level.EASY)])
def test_a_dealt_grid_gives_choice_and_is_solved_exactly(bundled, size, level):
    grid = deal_grid(size, level, bundled, Random(size + 10))
    solution = FillRound(grid, bundled).solve_now()
    fills, scores = [fill.written_in(grid) for fill in solution.everyday], [fill.score for fill in solution.everyday]
    assert (solution.has_all_everyday, solution.is_proved) == (True, True)
    assert len(fills) >= 50
    assert all(len({fill[cell] for fill in fills}) > 1 for cell in grid.empty_cells)
    assert fmean(scores) <= 0.7 * max(scores)
    assert scores.count(max(scores)) <= 0.03 * len(scores)


@given(puzzles(), st.sampled_from([3, 1000]))
def test_the_dealers_listing_agrees_with_brute_force(puzzle, most):
    fills, is_whole = run_to_end(list_fills(Network(*puzzle), most, 10**6))
    listed, expected = {fill.written_in(puzzle[0]).rows: fill.score for fill in fills}, oracle(*puzzle)
    assert (len(listed), is_whole) == (len(fills), len(expected) <= most)
    assert listed == expected if is_whole else listed.items() <= expected.items()


def test_taking_the_best_word_slot_by_slot_can_miss_par():
    grid = Grid.of("../#.")
    fills = [Fill.of(grid, words) for words in [("qa", "aa"), ("bb", "bk"), ("ak", "kb")]]
    listed = ListedGrid.with_forced_letters(grid, fills)
    assert (listed.greedy_score(), listed.par) == (13, 14)


def test_neither_the_par_fill_nor_the_best_spells_an_obscenity(bundled):
    rng = Random(0)
    for _ in range(5):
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
    assert not any(one.extends(other) for one, other in permutations(grids, 2))


def test_a_list_with_no_tiers_deals_too(enable):
    solution = FillRound(deal_grid(5, Level.MEDIUM, enable, Random(0)), enable).solve_now()
    assert (len(solution.fills) >= 50, solution.is_whole, solution.par) == (True, True, solution.best)


def test_a_list_that_is_too_small_is_named():
    with pytest.raises(NoAnswerError, match="No 4×4 grid with several fills could be made from a custom list"):
        deal_grid(4, Level.EASY, Lexicon(["word", "list"]), Random(0))
