"""The worth of the cards that fills make, on fresh grids: pytest -s tests/benchmarks/test_fill_cards.py"""

from collections import Counter
from random import Random
from statistics import fmean

import pytest

from assets.slot_worth import GRIDS, dealt_grids, last_fill, mean_gains
from tests.support.coaching import DAY
from tests.support.fill_coaching import finish_fill
from tests.support.ui import make_profile
from wordtui.games.fill.round import FillRound
from wordtui.store.store import Store
from wordtui.trainer.coaching import Coaching
from wordtui.trainer.courses import course_named, families_of
from wordtui.trainer.deck import Deck
from wordtui.trainer.games.fill import FillCoaching
from wordtui.trainer.slots.worth import LEAST_WORTH, words_to_learn, worth_by_word

FRESH, PLAYED = range(GRIDS, GRIDS + 300), range(GRIDS + 300, GRIDS + 330)  # the seeds of grids
PLAYS_A_GRID = 10


@pytest.fixture(scope="module")
def fresh(bundled):
    grids = [grid for _, grid in dealt_grids(FRESH, bundled)]
    return Counter(mean_gains(grids * PLAYS_A_GRID, bundled, Random(0)))


def test_the_table_agrees_with_fresh_grids(bundled, fresh):
    table = worth_by_word(bundled)
    course = [word for (word,) in families_of(course_named("slots"), bundled)]
    others = [word for word in words_to_learn(bundled) if word not in course]
    for name, words in ("the course", course), ("others over the bar", others):
        listed, measured = fmean(table[word] for word in words), fmean(fresh[word] for word in words)
        print(f"\n{name}, {len(words)} words: {listed:.3f} in the table, {measured:.3f} on fresh grids")
        assert measured == pytest.approx(listed, rel=0.4)


def cards_made(coaching, grids, lexicon, folder):
    with Store(folder) as store:
        profile, rng = make_profile(store, lexicon), Random(0)
        for level, grid in grids:
            if filled := last_fill(grid, lexicon, rng):
                play = finish_fill(profile, FillRound(grid, lexicon, level=level), str(filled)).play
                coaching(play, profile).update_deck()
                profile.wall_clock.advance(DAY)
        return [card.word for card in Deck(profile).cards()]


def test_cards_are_worth_more_than_missed_words_of_common_letters(bundled, fresh, tmp_path):
    grids, means = list(dealt_grids(PLAYED, bundled)), {}
    for coaching in FillCoaching, Coaching:
        words = cards_made(coaching, grids, bundled, tmp_path / coaching.__name__)
        means[coaching] = fmean(fresh[word] for word in words)
        print(f"\n{coaching.__name__}: {len(words)} cards, {means[coaching]:.3f} points a grid each: {' '.join(words)}")
    assert means[FillCoaching] > max(LEAST_WORTH, 3 * means[Coaching])
