import pytest

from tests.support.boggle import round_on
from tests.support.coaching import dealt_rounds, finish
from tests.support.players import Walker
from wordtui.lexicon.lexicon import Lexicon
from wordtui.trainer.coach import Coach
from wordtui.trainer.review import review_round
from wordtui.trainer.review_text import review_lines


def reviewed(profile, round, finds):
    play = finish(profile, round, finds)
    return review_round(play.round, play.recorder.round_id, Coach(profile, play.round.lexicon))


@pytest.mark.parametrize(
    ("board", "found", "missed", "reason"),
    [
        ("ra/te", "rate", "tare tear", "you found RATE; TARE and TEAR use the same tiles"),
        ("tearate/", "rate", "tear", "you found RATE; TEAR has the same letters"),
        ("miners/", "mine", "miner miners", "you found MINE; add R, then RS"),
        ("mined/xxxsx", "mine", "mined mines", "you found MINE; add D or S"),
        ("crate/", "rate", "crate", "you found RATE; put C in front"),
        ("miner/", "miner", "mine", "you found MINER; MINE is inside it"),
        ("xxdog/catxx", "cat", "dog", "you found nothing in the top right corner"),
        ("cad/xot", "cato", "cad", "none of your words uses the top right tile"),
    ],
)
def test_each_miss_has_its_reason(profile, board, found, missed, reason):
    [family] = reviewed(profile, round_on(Lexicon([found, *missed.split()]), board), [(found, 1)]).families
    assert sorted(each.word for each in family.words) == missed.split()
    assert sorted(family.reason.replace(",", "").split()) == sorted(reason.replace(",", "").split())


def test_every_miss_is_in_one_family_with_a_true_path(profile, bundled):
    for round in dealt_rounds(bundled, 3, seed=2):
        review = reviewed(profile, round, Walker().play(round))
        misses = [miss.word for miss in round.misses() if not bundled.is_obscene(miss.word)]
        assert sorted(each.word for each in review.missed) == sorted(misses)
        assert all(round.board.spell(each.path) == each.word and 0 < each.chance < 1 for each in review.missed)
        assert all(each.relative.found in round.found for each in review.missed if each.relative)
        assert review.within_reach[0].words[0].word == review.missed[0].word


def test_an_obscenity_is_never_in_a_review(profile, bundled):
    review = reviewed(profile, round_on(bundled, "shit/xxxx"), [("hit", 1)])
    assert "SHIT" not in "\n".join(review_lines(review))


def test_dry_spells_and_pace(profile, bundled):
    review = reviewed(profile, round_on(bundled), [("cat", 5), ("mine", 10), ("miner", 100), ("train", 110)])
    assert review.dry_spells == [(10, 90)]
    assert {"Words found in each minute: 2, 2.", "Dry spells: 0:10 to 1:40."} <= set(review_lines(review))


def test_the_rating_s_change_is_from_the_last_round_under_the_same_rules(profile, bundled):
    first, second = (
        reviewed(profile, round, Walker(skill).play(round))
        for skill, round in zip((1, 4), dealt_rounds(bundled, 2, seed=3), strict=True)
    )
    assert (first.rating_change, second.previous_rating, second.is_best_rating) == (None, first.rating.points, True)
    assert reviewed(profile, round_on(bundled, seconds=60), [("cat", 1)]).rating_change is None


def test_a_board_of_ones_own_moves_the_same_rating_as_dealt_ones(profile, bundled):
    [dealt] = dealt_rounds(bundled, 1, seed=2)
    first, own = reviewed(profile, dealt, Walker().play(dealt)), round_on(bundled)
    own.is_own = True
    assert reviewed(profile, own, [("cat", 170)]).previous_rating == first.rating.points


def test_a_round_that_is_not_rated_says_why(profile, bundled):
    assert "not rated, as no word was found unaided" in review_lines(reviewed(profile, round_on(bundled), []))[2]
