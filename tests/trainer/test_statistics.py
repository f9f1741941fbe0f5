from datetime import date, timedelta
from itertools import pairwise
from random import Random

import pytest

from tests.support.boggle import play_out, round_on
from wordtui.games.boggle.dealer import BoggleOptions, deal_board
from wordtui.games.boggle.notation import parse_board
from wordtui.games.boggle.tracing import paths_of
from wordtui.rounds.round import run_to_end
from wordtui.trainer.blind_spots import rates_of
from wordtui.trainer.coach import Coach
from wordtui.trainer.model.features import Feature, kinds_of
from wordtui.trainer.records import downsample, record_summaries, streak

DAY = 24 * 60 * 60


def has_a_straight_path(word, board):
    steps = (pairwise(board.cells(path)) for path in paths_of(board, word))
    return any(all(one[0] == other[0] or one[1] == other[1] for one, other in path) for path in steps)


def findings_after(profile, clock, rounds, sees, seed=0):
    """A player who finds each word that they can see by chance, and long ones less often."""
    rng = Random(seed)
    for _ in range(rounds):
        round = round_on(profile.lexicon, str(deal_board(BoggleOptions(), profile.lexicon, rng)))
        seen = [answer.word for answer in round.solution.targets if sees(answer.word, round.board)]
        play_out(profile, round, [word for word in seen if rng.random() < 1.5 / len(word)])
        clock.advance(DAY)
    run_to_end((coach := Coach(profile, profile.lexicon)).catch_up())
    return rates_of(coach.model)


def spots(findings):
    return {rate.kind.feature for rate in findings if rate.expected is not None}


def test_a_player_who_never_uses_diagonals_is_told_so(profile, clock):
    assert spots(findings_after(profile, clock, 14, has_a_straight_path)) == {Feature.DIAGONAL}


def test_a_player_who_overlooks_plurals_is_told_so(profile, clock):
    assert spots(findings_after(profile, clock, 14, lambda word, _: not word.endswith("s"))) == {Feature.S}


@pytest.mark.parametrize("seed", range(2))
def test_an_even_handed_player_is_told_of_nothing(profile, clock, seed):
    findings = findings_after(profile, clock, 21, lambda *_: True, seed)
    assert len(findings) > 10
    assert spots(findings) == set()


def test_nothing_is_said_after_a_few_rounds(profile, clock):
    assert findings_after(profile, clock, 4, has_a_straight_path) == []


def test_features_of_a_word():
    features = kinds_of("miner", parse_board("catd/line/maro/pets"))
    assert features == {Feature.FIVE, Feature.ER, Feature.LEFT, Feature.DIAGONAL}


def test_standings_go_by_game_and_rule_set(profile, bundled, clock):
    for board, words, seconds in [("catd/line/maro/pets", ["miners"], 180), ("catd/line/maro/petz", ["cat"], 180)] * 2:
        play_out(profile, round_on(bundled, board, seconds=seconds), words, daily=profile.today)
        clock.advance(DAY)
    play_out(profile, round_on(bundled, "catx", seconds=60), ["cat"])
    play_out(profile, round_on(bundled, seconds=30), ["cat"], finish=False)
    brief, usual = record_summaries(profile.history(), profile)
    assert (brief.rounds, brief.record, usual.rounds, usual.record, usual.daily) == (1, 1, 4, 3, (4, 4))
    assert usual.shares[0] == 3 / round_on(bundled).solution.par


@pytest.mark.parametrize(
    ("days_ago", "expected"), [([], (0, 0)), ([0, 1, 3], (2, 2)), ([1, 2], (2, 2)), ([2, 3, 4], (0, 3))]
)
def test_a_streak_stands_until_a_whole_day_is_missed(days_ago, expected):
    today = date(2026, 3, 1)
    assert streak({today - timedelta(days) for days in days_ago}, today) == expected


def test_a_long_history_is_averaged_to_fit():
    assert (downsample([1, 2], 3), downsample([1, 3, 5, 7, 9, 11], 3)) == ([1, 2], [2, 6, 10])
