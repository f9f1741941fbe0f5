from itertools import pairwise
from random import Random
from statistics import fmean

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from tests.support.fill_oracle import LATTICE, oracle, puzzles, solved_round
from wordtui.games.fill.player import SKILLS, SimulatedPlayer
from wordtui.games.fill.rivals import FillRival, RivalRounds
from wordtui.grids.autofill.network import Network


@given(puzzles(), st.sampled_from(list(SKILLS.values())), st.integers())
def test_a_simulated_player_finds_only_true_fills_each_better_and_later_than_the_last(puzzle, skill, seed):
    found, fills = list(SimulatedPlayer(Network(*puzzle), skill, Random(seed)).play(120)), oracle(*puzzle)
    assume(fills)
    for second, fill in found:
        assert fills[fill.written_in(puzzle[0]).rows] == fill.score
        assert 0 <= second < 120
    assert all(one.second < other.second and one.fill.score < other.fill.score for one, other in pairwise(found))


@pytest.fixture(scope="module")
def rounds(bundled):
    round = solved_round(LATTICE, bundled)
    return RivalRounds(Network(round.grid, bundled.everyday), round.solution, 300)


def mean_score(rounds, level, standing=0):
    return fmean(rounds.rival("", level, standing, Random(seed)).score for seed in range(30))


def test_rivals_are_in_the_order_of_their_names_and_none_beats_par(rounds):
    means = [mean_score(rounds, level) for level in SKILLS]
    assert means == sorted(means)
    assert means[-1] <= rounds.solution.par.score


def test_a_twin_follows_the_players_own_standing(rounds):
    typical, par = rounds.solution.typical, rounds.solution.par.score
    assert mean_score(rounds, "me", 0) + 0.3 * (par - typical) < mean_score(rounds, "me", 1)


def test_a_rivals_score_climbs_from_its_first_word_and_is_stored_whole(rounds):
    rival = rounds.rival("Expert", "expert", 0, Random(1))
    scores = [rival.score_at(second) for second in range(0, 301, 5)]
    assert scores == sorted(scores)
    assert (scores[0], scores[-1]) == (0, rival.score)
    assert len(set(scores)) > 4
    assert FillRival.load(rival.dump()) == rival
