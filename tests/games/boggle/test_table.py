"""Scoring at a table, and the house rules."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.boggle import enter, round_on
from wordtui.games import round_from_code
from wordtui.games.boggle.comparison import compare
from wordtui.games.boggle.round import SCORING, BoggleRound, Verdict
from wordtui.games.boggle.rules import Rules
from wordtui.games.boggle.table import Player, Scoring, standings
from wordtui.lexicon.lexicon import Lexicon, Tier
from wordtui.rounds.rivals import OPPONENT
from wordtui.rounds.round import Move

ANN, BEN = Player("Ann", {"cat": 1, "miner": 2}), Player("Ben", {"cat": 3, "miners": 4}, penalty=1)


def with_rules(round, **changes):
    round = BoggleRound(round.board, replace(round.rules, **changes), round.lexicon)
    round.solve_now()
    return round


@pytest.mark.parametrize(("scoring", "scores"), list(zip(Scoring, [[2, 2], [5, 6], [3, 3], [5, 5]], strict=True)))
def test_each_scoring_rule(scoring, scores):
    assert [standing.score for standing in standings([ANN, BEN], scoring, Rules())] == scores


@given(st.lists(st.sets(st.text("ab", min_size=3, max_size=6)), min_size=1, max_size=5))
def test_double_is_all_plus_cancel_and_a_team_counts_each_word_once(word_sets):
    players = [Player("", dict.fromkeys(words, 0)) for words in word_sets]
    cancel, double, every, team = ([each.score for each in standings(players, how, Rules())] for how in Scoring)
    assert double == [one + other for one, other in zip(cancel, every, strict=True)]
    assert set(team) == {sum(map(Rules().points, set().union(*word_sets)))}


def test_the_comparison_says_who_found_what():
    round = enter(round_on(Lexicon(["cat", "miner", "miners", "line", "pet"])), "cat", "line")
    for opponent in ANN, BEN:
        round.apply(Move(OPPONENT, opponent.dump()))
    headline, table, sections = compare(round)
    assert (headline, [each.name for each in table]) == ("Ann wins, 2 to your 1", ["Ann", "Ben", "You"])
    assert list(sections.values()) == [["line"], ["miner"], ["miners"], ["cat"], ["pet"]]


@pytest.mark.parametrize("is_known_first", [True, False])
def test_in_a_team_a_word_that_was_shown_is_not_the_player_s_own(bundled, is_known_first):
    round, moves = round_on(bundled), [Move(Verdict.FOUND, "miner", 1), Move(Verdict.FOUND, "cat", 9)]
    moves.insert(0 if is_known_first else 2, Move(OPPONENT, ANN.dump()))
    for move in Move(SCORING, Scoring.TEAM), *moves:
        round.apply(move)
    assert (round.result().score, round.result().unaided) == (3, 2)


def test_a_tier_refuses_rarer_words_and_leaves_them_out_of_the_optimum(bundled):
    round = with_rules(round_on(bundled, "ta/es"), rarest=Tier.EVERYDAY)
    assert (round.judge("seat").kind, round.judge("seta").kind) == (Verdict.FOUND, Verdict.TOO_RARE)
    assert round.solution.optimal == round.solution.par


def test_each_non_word_costs_a_point_once(bundled):
    round = enter(with_rules(round_on(bundled), penalty=True), "catd", "catd", "zzx", "zebra", "xq", "cat")
    assert (round.result().score, round.result().rank) == (-1, "Beginner")
    assert enter(round_on(bundled), "catd", "cat").result().score == 1


@pytest.mark.parametrize("rarest", [None, Tier.EVERYDAY, Tier.KNOWN])
@pytest.mark.parametrize("penalty", [False, True])
def test_a_code_carries_the_house_rules(bundled, rarest, penalty):
    round = with_rules(round_on(bundled), rarest=rarest, penalty=penalty)
    assert round_from_code(round.code, bundled).rules == round.rules
    assert (round.rule_set == round_on(bundled).rule_set) == (not rarest and not penalty)
