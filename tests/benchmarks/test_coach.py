"""The coach with simulated players: pytest -s tests/benchmarks/test_coach.py"""

from statistics import fmean

import pytest

from tests.support.coaching import (
    correlation_with_par,
    dealt_rounds,
    finish,
    follow_the_coach,
    follow_the_first_trainer,
    mean_score,
    missed_points,
    play_all,
    score_over_expected,
)
from tests.support.players import KINDS
from tests.support.ui import make_profile
from wordtui.games.boggle.table import Player, Scoring, standings
from wordtui.rounds.rivals import RIVAL_LEVELS
from wordtui.store.store import Store
from wordtui.trainer.coach import Coach
from wordtui.trainer.deck import Deck
from wordtui.trainer.model.average_boards import STANDARD_BOARDS, average_boards
from wordtui.trainer.rivals import rivals_for

WEAK, STRONG = 0.4, 3
each_kind = pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.__name__)


@pytest.fixture(scope="module")
def other_boards(bundled):
    return dealt_rounds(bundled, 400, seed=99)


@each_kind
@pytest.mark.parametrize("skill", [WEAK, STRONG])
@pytest.mark.parametrize("seconds", [180, 0])
def test_the_verdict_is_fair(bundled, tmp_path, kind, skill, seconds):
    """Three players of each sort, since a correlation over one player's 40 rounds has a standard error of 0.16."""
    runs = []
    for seed in range(3):
        with Store(tmp_path / str(seed)) as store:
            rounds = dealt_rounds(bundled, 60, seed, seconds=seconds)
            runs.append(play_all(make_profile(store, bundled), kind(skill, seed), rounds))
    first, later = [each for run in runs for each in run[:20]], [each for run in runs for each in run[20:]]
    ratios, with_par = (score_over_expected(first), score_over_expected(later)), correlation_with_par(later)
    scores, rating = fmean(each.score for each in later), fmean(run[-1].rating.points for run in runs)
    print(f"\n{kind.__name__} {skill} {seconds} s: score {scores:.1f}, rating {rating:.1f}, ", end="")
    print(f"over expected {ratios[0]:.2f} then {ratios[1]:.2f}, correlation with par {with_par:+.2f}")
    assert 0.85 < ratios[0] < 1.15  # the first rounds include those that the coach had nothing to go on for
    assert 0.9 < ratios[1] < 1.1
    assert abs(with_par) < 0.3


@each_kind
def test_a_player_who_improves_is_followed(profile, bundled, other_boards, kind):
    rounds = dealt_rounds(bundled, 50, seed=1)
    before = play_all(profile, kind(1), rounds[:30])[-1].rating.points
    after = play_all(profile, kind(2), rounds[30:])[-1].rating.points
    truth = mean_score(kind(1), other_boards), mean_score(kind(2), other_boards)
    print(f"\n{kind.__name__}: rating {before:.1f} then {after:.1f}; mean score {truth[0]:.1f} then {truth[1]:.1f}")
    assert after == pytest.approx(truth[1], rel=0.15)


@each_kind
@pytest.mark.parametrize("skill", [WEAK, STRONG])
def test_the_first_cards_are_worth_learning(profile, bundled, other_boards, kind, skill):
    player = kind(skill)
    for round in dealt_rounds(bundled, 4, seed=2):
        finish(profile, round, player.play(round))
    lost, cards = missed_points(player, other_boards), Deck(profile).cards()
    worths = [sum(lost.get(word, 0) for word in card.words) for card in cards]
    a_word = sum(worths) / sum(len(card.words) for card in cards)
    print(f"\n{kind.__name__} {skill}: {len(cards)} cards, ", end="")
    print(f"mean {fmean(worths):.2f}, least {min(worths):.2f}, {a_word:.3f} a word")
    assert (min(worths) >= 0.15, a_word >= 0.03) == (True, True)


@each_kind
def test_thirty_days_gain_five_times_what_the_first_trainer_gave(profile, bundled, other_boards, kind):
    coached, other = kind(), kind()
    follow_the_coach(profile, coached, dealt_rounds(bundled, 30, seed=3))
    follow_the_first_trainer(other, dealt_rounds(bundled, 120, seed=3), len(coached.drilled))
    base, *scores = (mean_score(kind(drilled=words), other_boards) for words in (set(), coached.drilled, other.drilled))
    gains = [score - base for score in scores]
    print(f"\n{kind.__name__}: from {base:.1f}, {len(coached.drilled)} words gain {gains[0]:.1f}; ", end="")
    print(f"{len(other.drilled)} of 0.1.0's, {gains[1]:.1f}")
    assert gains[0] >= 5 * gains[1]


@pytest.mark.parametrize("size", STANDARD_BOARDS)
def test_the_standard_boards_are_still_average(bundled, size):
    rounds = dealt_rounds(bundled, 300, seed=7, size=size)
    dealt, standard = fmean(each.solution.par for each in rounds), fmean(each.par for each in average_boards(rounds[0]))
    print(f"\n{size}×{size}: mean par {dealt:.0f}, and {standard:.0f} on the standard boards")
    assert standard == pytest.approx(dealt, rel=0.1)


def test_the_levels_of_rival_come_out_in_order(profile, bundled, other_boards):
    coach, levels = Coach(profile, bundled), RIVAL_LEVELS[:-1]
    tables = [standings(rivals_for(each, levels, coach), Scoring.ALL, each.rules) for each in other_boards[:200]]
    scores = [fmean(table[seat].score for table in tables) for seat in range(len(levels))]
    print("\n" + ", ".join(f"{level} {score:.0f}" for level, score in zip(levels, scores, strict=True)))
    assert scores == sorted(scores)


@each_kind
@pytest.mark.parametrize("skill", [WEAK, STRONG])
def test_a_player_beats_their_double_about_half_the_time(profile, bundled, kind, skill):
    player, margins = kind(skill), []
    for round in dealt_rounds(bundled, 220, seed=4):
        finds, [double] = player.play(round), rivals_for(round, ["me"], Coach(profile, bundled))
        yours, theirs = standings([Player("", dict(finds)), double], Scoring.CANCEL, round.rules)
        margins.append(yours.score - theirs.score)
        finish(profile, round, finds)
    wins, ties = fmean(margin > 0 for margin in margins[20:]), fmean(margin == 0 for margin in margins[20:])
    print(f"\n{kind.__name__} {skill}: wins {wins:.0%}, ties {ties:.0%}")
    assert 0.4 <= wins <= 0.6
