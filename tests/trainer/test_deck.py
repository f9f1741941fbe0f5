"""Weeks of training, on a fake clock."""

from itertools import pairwise
from random import Random

from tests.support.boggle import enter, round_on
from wordtui.boggle.dealer import Order, deal_board
from wordtui.boggle.tracing import find_path
from wordtui.lexicon.lexicon import Lexicon
from wordtui.trainer.deck import MOST_DUE, NEW_CARDS_A_DAY, Deck, Grade
from wordtui.trainer.lessons import learn_from, learn_from_drill
from wordtui.trainer.training_round import deal_training_round

DAY = 24 * 60 * 60


def due_words(player):
    return [card.word for card in Deck(player).due()]


def dealt(lexicon, seed):
    return round_on(lexicon, str(deal_board(Order(), lexicon, Random(seed))))


def test_a_missed_word_comes_back_and_a_known_one_recedes(player, bundled, clock):
    known, missed, _ = learn_from(round_on(bundled), player).added
    seen = {known: [], missed: []}
    for day in range(84):
        for word in seen.keys() & due_words(player):
            seen[word].append(day)
            learn_from_drill(word, Grade.GOOD if word == known else Grade.AGAIN, player)
        clock.advance(DAY)
    gaps = [later - earlier for earlier, later in pairwise(seen[known])]
    assert seen[missed] == list(range(84))
    assert len(gaps) >= 2
    assert all(longer > 2 * shorter for shorter, longer in pairwise(gaps))


def test_the_most_worthwhile_misses_become_cards(player, bundled):
    round = round_on(bundled)
    added = learn_from(round, player).added
    assert len(added) == 3
    assert all(map(bundled.is_everyday, added))
    assert round.rules.points(added[0]) == max(answer.points for answer in round.solution.targets)


def test_a_word_that_is_missed_more_often_comes_first(player):
    lexicon = Lexicon(["cat", "lin", "mar", "pet", "rot"])
    player.store.cards.count_misses(["rot"])
    assert learn_from(round_on(lexicon), player).added[0] == "rot"


def test_new_cards_are_capped_by_the_day_and_by_the_queue(player, bundled, clock):
    sizes = []
    for day in range(5):
        for number in range(5):
            learn_from(dealt(bundled, 5 * day + number), player)
        sizes.append(len(Deck(player).cards()))
        clock.advance(DAY)
    assert sizes == [min(NEW_CARDS_A_DAY * day, MOST_DUE) for day in range(1, 6)]


def test_a_dropped_card_is_not_added_again_unasked(player, bundled):
    first = learn_from(round_on(bundled), player).added[0]
    Deck(player).drop(first)
    assert first not in learn_from(round_on(bundled), player).added + due_words(player)
    assert Deck(player).add(first, bundled)
    assert first in due_words(player)


def test_an_obscenity_is_never_a_card(player, bundled):
    assert "shit" not in learn_from(round_on(bundled, "shit"), player).added
    assert not Deck(player).add("shit", bundled)


def test_a_training_round_holds_due_words_and_finding_one_is_its_review(player, bundled):
    for word in ("miner", "quiet", "stone", "trail", "heard"):
        Deck(player).add(word, bundled)
    for seed in range(3):
        round = deal_training_round(due_words(player), bundled, Random(seed))
        assert len(round.planted) >= 3
        assert all(find_path(round.board, word) for word in round.planted)
    found, missed, *_ = round.planted
    round.solve_now()
    assert learn_from(enter(round, found), player).reviewed == [found]
    assert (found in due_words(player), missed in due_words(player)) == (False, True)


def test_a_clock_set_back_does_no_harm(player, bundled, clock):
    deck = Deck(player)
    deck.add("miner", bundled)
    card = deck.review(deck.cards()[0], Grade.GOOD)
    clock.advance(-30 * DAY)
    assert deck.review(card, Grade.GOOD).due > card.reviewed


def test_a_word_found_on_a_board_seen_before_is_not_reviewed(player, bundled):
    Deck(player).add("miner", bundled)
    assert learn_from(enter(round_on(bundled), "miner"), player, is_repeat=True).reviewed == []
