from statistics import fmean

import pytest

from tests.support.boggle import round_on
from tests.support.coaching import dealt_rounds
from wordtui.rounds.rivals import RIVAL_LEVELS
from wordtui.trainer.coach import Coach
from wordtui.trainer.rivals import rivals_for


@pytest.fixture
def tables(profile, bundled):
    coach = Coach(profile, bundled)
    return [(round, rivals_for(round, RIVAL_LEVELS[:-1], coach)) for round in dealt_rounds(bundled, 12, seed=1)]


def test_the_levels_come_out_in_order_with_real_words_in_time(tables):
    counts = [sum(len(rivals[seat].finds) for _, rivals in tables) for seat in range(5)]
    assert counts == sorted(set(counts))
    for round, rivals in tables:
        assert all(
            word in round.solution.answers and 0 < at < 180 for each in rivals for word, at in each.finds.items()
        )


def test_a_rival_finds_familiar_words_first(tables, bundled):
    finds = [find for _, rivals in tables for find in rivals[-1].finds.items()]
    early, late = (fmean(bundled.familiarity(word) for word, at in finds if (at < 60) == so) for so in (True, False))
    assert early > late + 0.05


def test_two_rivals_of_one_level_differ(profile, bundled):
    one, other = rivals_for(dealt_rounds(bundled, 1, seed=1)[0], ["expert"] * 2, Coach(profile, bundled))
    assert (one.name, other.name, one.finds.keys() == other.finds.keys()) == ("Expert", "Expert II", False)


@pytest.mark.parametrize("seconds", [10, 60])
def test_no_rival_types_faster_than_a_person_however_rich_the_board(profile, bundled, seconds):
    rivals = rivals_for(round_on(bundled, seconds=seconds), RIVAL_LEVELS[:-1], Coach(profile, bundled))
    assert all(0 < len(rival.finds) <= seconds and max(rival.finds.values()) < seconds for rival in rivals)
