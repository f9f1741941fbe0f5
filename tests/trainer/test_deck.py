"""Weeks of training, on a fake clock."""

from itertools import pairwise
from random import Random

from tests.support.boggle import enter, round_on
from wordtui.games.boggle.dealer import BoggleOptions, deal_board
from wordtui.games.boggle.tracing import find_path
from wordtui.lexicon.lexicon import Lexicon
from wordtui.trainer.deck import MOST_DUE, NEW_CARDS_A_DAY, Deck, Grade
from wordtui.trainer.deck_updates import review_drilled_word, update_deck
from wordtui.trainer.training_round import deal_training_round

DAY = 24 * 60 * 60


def due_words(profile):
    return [card.word for card in Deck(profile).due()]


def dealt(lexicon, seed):
    return round_on(lexicon, str(deal_board(BoggleOptions(), lexicon, Random(seed))))


def test_a_missed_word_comes_back_and_a_known_one_recedes(profile, bundled, clock):
    known, missed, _ = update_deck(round_on(bundled), profile).added
    seen = {known: [], missed: []}
    for day in range(84):
        for word in seen.keys() & due_words(profile):
            seen[word].append(day)
            review_drilled_word(word, Grade.GOOD if word == known else Grade.AGAIN, profile)
        clock.advance(DAY)
    gaps = [later - earlier for earlier, later in pairwise(seen[known])]
    assert seen[missed] == list(range(84))
    assert len(gaps) >= 2
    assert all(longer > 2 * shorter for shorter, longer in pairwise(gaps))


def test_the_most_worthwhile_misses_become_cards(profile, bundled):
    round = round_on(bundled)
    added = update_deck(round, profile).added
    assert len(added) == 3
    assert all(map(bundled.is_everyday, added))
    assert round.rules.points(added[0]) == max(answer.points for answer in round.solution.targets)


def test_a_word_that_is_missed_more_often_comes_first(profile):
    lexicon = Lexicon(["cat", "lin", "mar", "pet", "rot"])
    profile.store.cards.count_misses(["rot"])
    assert update_deck(round_on(lexicon), profile).added[0] == "rot"


def test_new_cards_are_capped_by_the_day_and_by_the_queue(profile, bundled, clock):
    sizes = []
    for day in range(5):
        for number in range(5):
            update_deck(dealt(bundled, 5 * day + number), profile)
        sizes.append(len(Deck(profile).cards()))
        clock.advance(DAY)
    assert sizes == [min(NEW_CARDS_A_DAY * day, MOST_DUE) for day in range(1, 6)]


def test_a_dropped_card_is_not_added_again_unasked(profile, bundled):
    first = update_deck(round_on(bundled), profile).added[0]
    Deck(profile).drop(first)
    assert first not in update_deck(round_on(bundled), profile).added + due_words(profile)
    assert Deck(profile).add(first, bundled)
    assert first in due_words(profile)


def test_an_obscenity_is_never_a_card(profile, bundled):
    assert "shit" not in update_deck(round_on(bundled, "shit"), profile).added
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
    assert update_deck(enter(round, found), profile).reviewed == [found]
    assert (found in due_words(profile), missed in due_words(profile)) == (False, True)


def test_a_clock_set_back_does_no_harm(profile, bundled, clock):
    deck = Deck(profile)
    deck.add("miner", bundled)
    card = deck.review(deck.cards()[0], Grade.GOOD)
    clock.advance(-30 * DAY)
    assert deck.review(card, Grade.GOOD).due > card.reviewed


def test_a_word_found_on_a_board_seen_before_is_not_reviewed(profile, bundled):
    Deck(profile).add("miner", bundled)
    assert update_deck(enter(round_on(bundled), "miner"), profile, is_repeat=True).reviewed == []
