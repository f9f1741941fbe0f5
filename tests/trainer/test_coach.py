"""The coach with simulated players. The benchmarks try more players, for longer."""

from statistics import fmean

import pytest

from tests.support.boggle import round_on
from tests.support.coaching import dealt_rounds, finish, missed_points, play_all, score_over_expected
from tests.support.players import Skimmer, Typist, Walker
from wordtui.games.boggle.round import PLANTED, SHOW_COUNTS
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.round import Move, run_to_end
from wordtui.trainer import coach as coach_module
from wordtui.trainer.coach import Coach
from wordtui.trainer.deck import Deck


@pytest.fixture(scope="module")
def rounds(bundled):
    return dealt_rounds(bundled, 24, seed=5)


def rate(profile, play):
    return Coach(profile, profile.lexicon).rate(play.round, play.recorder.round_id)


@pytest.mark.parametrize("player", [Walker(3), Typist(0.6)])
def test_the_expected_scores_add_up_to_the_real_ones(profile, rounds, player):
    played = play_all(profile, player, rounds)
    assert 0.9 < score_over_expected(played[4:]) < 1.1
    assert played[-1].rating.points == pytest.approx(fmean(each.score for each in played), rel=0.2)


def test_the_rating_follows_a_player_who_improves(profile, rounds):
    before = play_all(profile, Typist(1), rounds[:10])[-1].rating.points
    assert play_all(profile, Typist(2), rounds[10:])[-1].rating.points > 1.6 * before


def test_the_first_cards_are_worth_learning(profile, rounds):
    player = Skimmer()
    for round in rounds[:4]:
        finish(profile, round, player.play(round))
    lost, cards = missed_points(player, rounds[4:]), Deck(profile).cards()
    total = sum(lost.get(word, 0) for card in cards for word in card.words)
    assert total >= 0.15 * len(cards) > 0
    assert total >= 0.03 * sum(len(card.words) for card in cards)


def test_stored_rounds_teach_the_same_whenever_they_are_learned(profile, bundled, rounds):
    played = play_all(profile, Typist(), rounds[:4])
    learned = Coach(profile, bundled).model
    profile.store.ratings.forget("")
    run_to_end((coach := Coach(profile, bundled)).catch_up())
    assert coach.model.belief.mean == pytest.approx(learned.belief.mean)
    assert [profile.store.ratings.of(stored.id) for stored in profile.store.rounds.history()][::-1] == [
        each.rating for each in played
    ]


def test_a_round_from_before_the_catch_up_is_rated_as_of_its_day(profile, rounds, monkeypatch):
    monkeypatch.setattr(coach_module, "_ROUNDS_TO_CATCH_UP", 2)
    players = [Typist(0.5)] * 3 + [Typist(4)] * 2
    plays = [
        finish(profile, each, who.play(each), is_coached=False) for who, each in zip(players, rounds, strict=False)
    ]
    assert 3 * rate(profile, plays[2]).points < rate(profile, plays[4]).points
    assert Coach(profile, profile.lexicon).model.rounds == 2


def test_a_damaged_model_is_learned_again(profile, bundled, rounds):
    play_all(profile, Typist(), rounds[:2])
    profile.store.database.write("UPDATE models SET model = '[1, 2'")
    run_to_end((coach := Coach(profile, bundled)).catch_up())
    assert coach.model.rounds == 2


def test_assisted_repeated_and_empty_rounds_teach_nothing(profile, bundled, rounds):
    finish(profile, round_on(bundled), [])
    finish(profile, round_on(bundled), [("cat", 1)])
    play = profile.begin(assisted := round_on(bundled, "seat/rind/lope/gust"))
    for move in Move(SHOW_COUNTS), assisted.judge("seat"):
        play.make(move)
    play.finish()
    assert rate(profile, play).expected > 0
    assert Coach(profile, bundled).model.rounds == 0


@pytest.mark.parametrize(("seconds", "rounds_learned"), [(20, 0), (170, 1)])
def test_a_round_that_is_given_up_early_teaches_nothing(profile, bundled, clock, seconds, rounds_learned):
    play = profile.begin(round := round_on(bundled))
    play.resume()
    play.make(round.judge("cat"))
    clock.advance(seconds)
    play.finish()
    rate(profile, play)
    assert Coach(profile, bundled).model.rounds == rounds_learned


def test_hinted_and_planted_words_teach_nothing(profile, bundled):
    play = profile.begin(round := round_on(bundled))
    play.make(Move(PLANTED, "miner"))
    play.make(hint := round.next_hint({"train": 1}))
    for word in (hint.value, "miner", "cat"):
        play.make(round.judge(word))
    play.finish()
    rate(profile, play)
    assert {word for word, each in Coach(profile, bundled).model.history.items() if each.offset > 0} == {"cat"}


def test_a_hint_goes_to_a_likely_word_that_a_found_one_leads_to(profile, bundled):
    round, coach = round_on(bundled), Coach(profile, bundled)
    before = coach.hint_priorities(round)
    assert before["ten"] > 20 * before["miners"]
    round.apply(round.judge("miner"))
    assert coach.hint_priorities(round)["miners"] > 1.5 * before["miners"]
    word = round.next_hint(before).value
    assert before[word] == max(before[answer.word] for answer in round.solution.targets if answer.word != "miner")


@pytest.mark.parametrize(("words", "board"), [(["zzz"], "ab/cd"), (["кот", "ток"], "ко/тя"), (["cat"], "cat/")])
def test_a_tiny_list_or_board_is_rated(profile, words, board):
    round = round_on(Lexicon(words), board)
    play = finish(profile, round, [(word, 1) for word in list(round.solution.answers)[:1]])
    assert 0 <= profile.store.ratings.of(play.recorder.round_id).expected <= round.solution.optimal
