import json
from statistics import fmean
from unittest.mock import patch

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.fill_oracle import (
    BEST,
    EASY,
    PLAIN,
    TieredList,
    everyday_oracle,
    oracle,
    puzzles,
    round_with_too_many_fills,
    runs,
    search_now,
    solved_round,
    tiered_puzzles,
    word_points,
    write,
)
from wordtui.errors import InputError
from wordtui.games import round_from_code
from wordtui.games.fill.review import ordinal, rank_text
from wordtui.games.fill.round import FillRound, Verdict
from wordtui.games.fill.scoring import Scorecard, ScoredWord, best_within_one_fill
from wordtui.games.fill.solution import FillSolution, solve_in_steps
from wordtui.grids.grid import Grid
from wordtui.grids.options import Level
from wordtui.rounds.codes import write_code
from wordtui.rounds.result import Aid
from wordtui.rounds.round import run_to_end


@pytest.fixture
def round(bundled):
    return solved_round(EASY, bundled)


def scribble(round, rng):
    write(round, "".join(rng.choice("aabbqq.") if char == "." else char for char in str(round.grid)))


def most_within_one_fill(round):
    patterns, written = runs(round.grid.rows), runs(round.written.rows)
    shared = (zip(runs(rows), written, patterns, strict=True) for rows in oracle(round.grid, round.lexicon))
    totals = (sum(word_points(word, pattern) for word, own, pattern in slots if word == own) for slots in shared)
    return max(totals, default=0)


@given(puzzles(), st.randoms(use_true_random=True))
def test_any_grid_scores_the_most_that_its_words_make_within_one_fill(puzzle, rng):
    round = solved_round(*puzzle)
    scribble(round, rng)
    result = round.result()
    assert result.score == most_within_one_fill(round) <= result.optimal
    assert result.optimal == max(oracle(*puzzle).values(), default=0)


@given(puzzles(), st.randoms(use_true_random=True))
def test_with_no_list_of_fills_a_search_gives_the_same_score(puzzle, rng):
    round = FillRound(*puzzle)
    scribble(round, rng)
    round.solution = FillSolution()
    round.add_nearby(nearby := run_to_end(round.search_nearby()))
    assert (round.result().score, nearby.is_certain) == (most_within_one_fill(round), True)
    scribble(round, rng)
    search_now(round)
    assert round.needs_search is False
    assert round.scored_grid()[1].score >= round.counting_words().score == most_within_one_fill(round)


def test_par_is_the_best_of_everyday_words(bundled):
    result = solved_round(".oon", bundled).result()
    assert (result.optimal, result.par) == (10, 3)  # ZOON, and MOON


def test_a_rare_word_that_is_given_whole_does_not_spoil_par(bundled):
    assert solved_round("cwm/.##/t##", bundled).result().par == 1


def test_the_best_fill_is_kept_while_the_player_tries_on(round):
    write(round, PLAIN)
    assert rank_text(round.best_attempt().fill, round.solution, round.lexicon) == "3rd of 8 everyday fills"
    write(round, PLAIN.replace("pest", "nest"))
    write(round, PLAIN.replace("pest", "qest"))
    assert (round.result().score, str(round.scored_grid()[0]), round.is_complete) == (38, PLAIN, False)
    write(round, BEST)
    assert (round.result().rank, round.is_complete, round.steps()) == ("Perfect", True, [])


def test_a_word_twice_is_no_fill(round):
    write(round, PLAIN.replace("pest", "lest"))
    assert list(round.verdicts().values()).count(Verdict.REPEATED) == 2
    assert round.best_attempt() is None


def test_a_fill_counts_before_the_solver_ends(bundled):
    round = FillRound(Grid.of(EASY), bundled)
    write(round, PLAIN)
    assert (round.result().score, round.result().optimal) == (38, None)


def test_the_misses_are_the_words_on_the_way_to_the_optimum(round):
    write(round, PLAIN)
    assert round.misses() == [("zest", 11), ("zips", 10)]


@given(tiered_puzzles())
def test_par_optimal_and_typical_are_exact_when_the_fills_are_too_many_to_list(puzzle):
    round, fills, everyday = round_with_too_many_fills(*puzzle), oracle(*puzzle), everyday_oracle(*puzzle)
    result = round.result()
    assert (round.solution.is_whole, result.is_proved) == (not fills, True)
    assert (result.optimal, result.par) == (max(fills.values(), default=0), max(everyday.values(), default=None))
    assert result.typical == (pytest.approx(fmean(everyday.values())) if everyday else None)
    for score in everyday.values():
        assert round.solution.rank(score) == 1 + sum(other > score for other in everyday.values())


@given(tiered_puzzles())
def test_par_and_optimal_are_exact_when_even_the_everyday_fills_are_too_many(puzzle):
    with patch("wordtui.games.fill.solution.MOST_EVERYDAY_FILLS", 0):
        result = round_with_too_many_fills(*puzzle).result()
    assert result.optimal == max(oracle(*puzzle).values(), default=0)
    assert (result.par, result.typical) == (max(everyday_oracle(*puzzle).values(), default=None), None)


@given(tiered_puzzles(), st.randoms(use_true_random=True))
def test_rare_words_score_exactly_when_only_the_everyday_fills_are_listed(puzzle, rng):
    round = round_with_too_many_fills(*puzzle)
    for _ in range(3):
        scribble(round, rng)
        search_now(round)
        assert round.counting_words().score == most_within_one_fill(round)


def test_only_a_better_fill_is_a_gain(round):
    gains = []
    for first_word in "nest", "pest", "rest", "pest":
        write(round, PLAIN.replace("pest", first_word))
        gains.append(round.latest_gain())
    assert gains == [34, 4, 0, 0]


def test_a_stored_round_outlives_its_word_list(round):
    write(round, PLAIN)
    again = FillRound.from_saved_puzzle(round.saved_puzzle, TieredList(["other"], []))
    again.solution = again.load_solution(json.loads(json.dumps(round.dump_solution(round.solution))))
    for move in round.moves:
        again.apply(move)
    assert (again.result(), again.steps()) == (round.result(), round.steps())


def test_too_many_fills_are_not_called_all(bundled):
    solution = run_to_end(solve_in_steps(Grid.of("..../..../..../...."), bundled, seconds=0.1))
    assert not solution.is_whole
    assert 0 < solution.par.score <= solution.best.score
    assert rank_text(solution.best, solution, bundled) == "the best found so far"


def test_a_code_spells_the_grid_and_its_rules(bundled):
    round = round_from_code(FillRound(Grid.of("ñ../#.."), bundled, 0, Level.HARD).code, bundled)
    assert (str(round.grid), round.time_limit, round.rule_set) == ("ñ../#..", None, "2×3, hard, untimed")


def test_a_released_code_always_reads_the_same(bundled):
    round = round_from_code("F-KWXS2-5BC87-7XFNW-682VX-K5CKF-DH29M-8J176-1ED", bundled)
    assert (str(round.grid), round.rule_set) == ("##pr./s.ra./.li.e/la..n/.we##", "5×5, easy, 5:00")


@pytest.mark.parametrize("fields", [("../.", 0, 0), ("", 0, 0), ("a+b", 0, 0), ("..", 10**9, 0), ("..", 0, 4)])
def test_a_code_for_no_grid_is_refused(bundled, fields):
    with pytest.raises(InputError, match="it spells no grid to fill"):
        round_from_code(write_code("F", 0, *fields), bundled)


def test_a_grid_with_more_letters_or_on_its_side_gives_the_answers_away(round):
    def gives_away(grid):
        return FillRound(grid, round.lexicon).has_puzzle_of(round)

    assert gives_away(round.grid.transposed())
    assert gives_away(round.grid.with_letters({(0, 0): "z"}))
    assert not gives_away(round.grid.with_letters({(0, 2): "n"}))


def test_ordinals():
    assert list(map(ordinal, [2, 3, 11, 21, 112, 1001])) == ["2nd", "3rd", "11th", "21st", "112th", "1,001st"]


def test_a_word_worth_nothing_counts_if_some_fill_has_it(round):
    for fill in round.solution.fills:
        revealed = Scorecard((ScoredWord(0, fill.words[0], 0, 0, Aid.REVEALED),))
        assert best_within_one_fill(revealed, round.solution) == revealed
