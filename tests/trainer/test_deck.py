"""Weeks of training, on a fake clock."""

from itertools import pairwise
from random import Random

import pytest

from tests.support.boggle import enter, round_on
from tests.support.coaching import update_deck
from wordtui.games import GAMES, setup_of
from wordtui.games.addagram.round import AddagramRound
from wordtui.games.boggle.dealer import BoggleOptions, deal_board
from wordtui.games.boggle.tracing import find_path
from wordtui.trainer.deck import MOST_WORDS_DUE, NEW_WORDS_A_DAY, SPARE_CARDS_A_DAY, WORDS_A_SITTING, Deck, Grade
from wordtui.trainer.drill_dealer import deal_training_round
from wordtui.trainer.families import MOST_WORDS

DAY = 24 * 60 * 60


def due_words(profile):
    return [card.word for card in Deck(profile).due()]


def changes_after(round, profile, tries=("zzz",)):
    play = profile.begin(enter(round, *tries))
    play.finish()
    return update_deck(play, profile)


def names(cards):
    return [card.word for card in cards]


def dealt(lexicon, seed):
    return round_on(lexicon, str(deal_board(BoggleOptions(), lexicon, Random(seed))))


def test_a_missed_word_comes_back_and_a_known_one_recedes(profile, bundled, clock):
    known, missed = names(changes_after(round_on(bundled), profile).added)
    seen = {known: [], missed: []}
    for day in range(84):
        for word in seen.keys() & due_words(profile):
            seen[word].append(day)
            Deck(profile).review_drilled(word, Grade.GOOD if word == known else Grade.AGAIN)
        clock.advance(DAY)
    gaps = [later - earlier for earlier, later in pairwise(seen[known])]
    assert seen[missed] == list(range(84))
    assert len(gaps) >= 2
    assert all(longer > 2 * shorter for shorter, longer in pairwise(gaps))


def test_a_card_is_a_family_of_anagrams_and_hooks_around_a_miss(profile, bundled):
    round = round_on(bundled)
    cards = changes_after(round, profile).added
    words = [word for card in cards for word in card.words]
    assert (len(cards), len(words)) == (2, len(set(words)))
    for card in cards:
        stems = [word for word in card.words if sorted(word) == sorted(card.word)]
        assert card.word in round.solution.answers and 3 <= len(card.words) <= 10
        assert all(word in stems or word[1:] in stems or word[:-1] in stems for word in card.words)


def test_in_other_games_the_words_of_common_letters_come_first(profile, bundled):
    round = AddagramRound(("lad", "laid", "ideal", "mailed", "mislead"), bundled)
    round.solve_now()
    assert sorted(card.words for card in changes_after(round, profile).added) == [["ideal"], ["lad"], ["laid"]]


def test_in_other_games_a_word_that_is_missed_more_often_comes_first(profile, bundled):
    round = AddagramRound(("lad", "laid", "ideal"), bundled)
    round.solve_now()
    for _ in range(20):
        profile.store.cards.count_misses(["ideal"])
    assert changes_after(round, profile).added[0].word == "ideal"


def test_new_cards_are_capped_by_the_day_and_by_the_queue(profile, bundled, clock):
    sizes = []
    for day in range(3):
        for number in range(4):
            changes_after(dealt(bundled, 4 * day + number), profile)
        sizes.append(len(Deck(profile).words()))
        clock.advance(DAY)
    assert NEW_WORDS_A_DAY <= sizes[0] < NEW_WORDS_A_DAY + MOST_WORDS
    assert MOST_WORDS_DUE <= sizes[1] == sizes[2] < MOST_WORDS_DUE + MOST_WORDS
    assert sum(len(card.words) for card in Deck(profile).sitting()) < WORDS_A_SITTING + MOST_WORDS


@pytest.mark.parametrize("game", GAMES)
def test_a_round_with_nothing_tried_makes_no_cards(profile, bundled, game):
    round = setup_of(game).dealer(setup_of(game).defaults)(bundled, Random(0))
    round.solve_now()
    assert round.misses() and changes_after(round, profile, tries=()).added == []


def play_ladders(profile, seeds):
    for seed in seeds:
        round = AddagramRound.deal(7, 0, profile.lexicon, Random(seed))
        round.solve_now()
        changes_after(round, profile)


def test_other_games_leave_the_coach_its_room_for_the_day(profile, bundled):
    play_ladders(profile, range(6))
    assert len(Deck(profile).cards()) == SPARE_CARDS_A_DAY
    for seed in range(4):
        changes_after(dealt(bundled, seed), profile)
    assert len(Deck(profile).words()) >= SPARE_CARDS_A_DAY + NEW_WORDS_A_DAY


def test_a_backlog_from_other_games_neither_stops_the_coachs_cards_nor_comes_before_them(profile, bundled, clock):
    for day in range(12):
        play_ladders(profile, range(3 * day, 3 * day + 3))
        clock.advance(DAY)
    assert len(Deck(profile).due()) == MOST_WORDS_DUE
    added = changes_after(round_on(bundled), profile).added
    assert len(added) == 2 and set(Deck(profile).sitting()[:2]) == set(added)


def test_a_dropped_card_is_not_added_again_unasked(profile, bundled):
    first = changes_after(round_on(bundled), profile).added[0].word
    Deck(profile).drop(first)
    assert first not in names(changes_after(round_on(bundled), profile).added) + due_words(profile)
    assert Deck(profile).add(first, bundled)
    assert first in due_words(profile)


def test_a_word_that_the_player_adds_is_a_card_of_its_own(profile, bundled):
    relative = changes_after(round_on(bundled), profile).added[0].words[1]
    Deck(profile).add(relative, bundled)
    assert profile.store.cards.get(relative).words == [relative]


def test_finding_most_of_a_family_is_its_review(profile, bundled):
    for family in (["mine", "miner", "mines"], ["cat", "act", "cats"]):
        Deck(profile).add_family(family)
    assert names(changes_after(enter(round_on(bundled), "mine", "miner", "cat"), profile).reviewed) == ["mine"]


def test_an_obscenity_is_never_a_card(profile, bundled):
    changes_after(round_on(bundled, "shit"), profile)
    assert "sit" in Deck(profile).words() and "shit" not in Deck(profile).words()
    assert not Deck(profile).add("shit", bundled)


def test_a_training_round_holds_due_words_and_finding_one_is_its_review(profile, bundled):
    for word in ("miner", "quiet", "stone", "trail", "heard"):
        Deck(profile).add(word, bundled)
    for seed in range(3):
        round = deal_training_round(due_words(profile), bundled, Random(seed))
        assert len(round.planted) >= 3
        assert all(find_path(round.board, word) for word in round.planted)
    found, missed, *_ = round.planted
    round.solve_now()
    assert names(changes_after(enter(round, found), profile).reviewed) == [found]
    assert (found in due_words(profile), missed in due_words(profile)) == (False, True)


def test_a_clock_set_back_does_no_harm(profile, bundled, clock):
    deck = Deck(profile)
    deck.add("miner", bundled)
    card = deck.review(deck.cards()[0], Grade.GOOD)
    clock.advance(-30 * DAY)
    assert deck.review(card, Grade.GOOD).due > card.reviewed


def test_a_word_found_on_a_board_seen_before_is_not_reviewed(profile, bundled):
    Deck(profile).add("miner", bundled)
    changes_after(round_on(bundled), profile)
    assert changes_after(enter(round_on(bundled), "miner"), profile).reviewed == []
