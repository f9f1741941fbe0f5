import json
from datetime import date, timedelta
from random import Random

import pytest

from assets.lexicon.calendars import mended
from assets.lexicon.mini_figures import is_offensive, measure_freshness
from tests.support.cli import run
from wordtui.games import round_from_code, setup_of
from wordtui.games.crossword.daily import daily_grid, read_calendar
from wordtui.games.crossword.dealer import deal_mini, is_fit
from wordtui.games.crossword.freshness import is_repetitive, too_recent
from wordtui.games.crossword.mini import choose_clues
from wordtui.games.crossword.round import CrosswordRound
from wordtui.games.crossword.setup import MiniDealer
from wordtui.grids.grid import Grid
from wordtui.grids.options import GridOptions, Level
from wordtui.grids.patterns import SIZES
from wordtui.lexicon.loading import load_lexicon
from wordtui.rounds.setup import dealer_random

SQUARE = Grid.of("debt/okra/veal/edge")
DAY = date(2031, 3, 4)


def assert_fresh(grids, lexicon):
    freshness = measure_freshness(grids, lexicon)
    assert (freshness.repeated_grids, freshness.frequent_with_one_clue) == (0, 0) and freshness.most_uses <= 14


def own_list(tmp_path, clues):
    (path := tmp_path / "words.txt").write_text("\n".join(f"{word}\t{clue}" for word, clue in clues.items()))
    return load_lexicon(str(path))


@pytest.fixture
def one_square(tmp_path):
    return own_list(tmp_path, {word: f"meaning {number}" for number, word in enumerate(SQUARE.patterns)})


def test_the_measure_sees_a_stale_series(bundled):
    freshness = measure_freshness([SQUARE] * 400, bundled)
    assert (freshness.repeated_grids, freshness.most_uses, freshness.frequent_with_one_clue) == (399, 365, 8)


@pytest.mark.parametrize("size", SIZES)
@pytest.mark.parametrize("level", Level)
def test_every_year_of_a_calendar_is_fit_and_fresh(size, level, bundled):
    """If this fails after the words have changed, run `python -m assets.lexicon.calendars`."""
    grids = list(map(Grid.of, read_calendar(size, level)))
    assert len(grids) > 365 and all(grid.height == size and is_fit(grid, bundled.clued) for grid in grids)
    assert_fresh(grids + grids[:365], bundled)


def test_mending_a_calendar_deals_only_the_days_that_are_missing_or_stale(bundled):
    good = list(map(Grid.of, read_calendar(4, Level.EASY)))
    spoiled = [None, *good[1:300], good[299], *good[301:]]
    new = mended(spoiled, 4, Level.EASY, bundled.clued)
    assert [day for day, grid in enumerate(spoiled) if new[day] != grid] == [0, 300]
    assert_fresh(new + new[:365], bundled)


def test_a_year_from_one_seed_is_decent_and_fresh(bundled):
    dealer, rng = MiniDealer(GridOptions(size=4)), Random(7)
    grids = [dealer(bundled, rng).dealt.solved for _ in range(365)]
    assert_fresh(grids, bundled)
    assert not any(is_offensive(grid, bundled) for grid in grids)


def test_an_answer_waits_four_weeks_and_with_one_clue_a_quarter_of_a_year(bundled):
    single = next(word for word in bundled.clued.words if len(bundled.clues(word)) == 1)
    waiting = [too_recent(bundled, [{}] * between + [{"spa": "", single: ""}]) for between in (26, 27, 90, 91)]
    assert waiting == [{"spa", single}, {single}, {single}, set()]


def test_a_grid_or_a_fifth_clue_running_is_repetitive_for_a_year():
    mini, same, other = {"spa": "a", "tea": "b"}, {"spa": "a"}, {"spa": "c"}
    assert is_repetitive(mini, [{}] * 363 + [mini]) and not is_repetitive(mini, [{}] * 364 + [mini])
    assert is_repetitive(mini, [same] * 4) and is_repetitive(mini, [same] * 2, [same] * 2)
    assert not is_repetitive(mini, [same] * 3 + [other, same])


def test_a_count_of_dailies_begins_with_the_daily_and_goes_on_fresh(bundled):
    lines = run("deal", "fill", "--clues", "--daily", "--count", "9", "--json").lines
    grids = [round_from_code(json.loads(line)["code"], bundled).dealt.solved for line in lines]
    assert grids[0] == daily_grid(5, Level.EASY, bundled, date.today())
    assert measure_freshness(grids, bundled).most_uses == 1


def test_minis_from_the_menu_follow_the_stored_rounds_but_a_seed_and_a_day_do_not(profile):
    def deal(seed=None, daily=None):
        profile.rng = Random(1)  # so that only the stored rounds can make one deal differ from the last
        return profile.prepare_deal(profile.dealer_for(setup_of("crossword")), seed, daily)()

    chosen, grids = [deal(seed=1).code, deal(daily=DAY).code], []
    for _ in range(8):
        profile.leave(play := profile.begin(deal()))
        grids.append(play.round.dealt.solved)
    assert measure_freshness(grids, profile.lexicon).most_uses == 1
    assert [deal(seed=1).code, deal(daily=DAY).code] == chosen


def test_a_damaged_code_among_the_stored_rounds_is_passed_over(bundled):
    first = (dealer := MiniDealer(GridOptions()))(bundled, Random(1))
    dealer.follow(["C-NONSENSE", first.code])
    assert set(dealer(bundled, Random(1)).answers.values()).isdisjoint(first.answers.values())


def test_the_dailies_of_an_own_list_depend_on_the_day_alone_and_share_no_answer_in_a_period(tmp_path, bundled):
    words = own_list(tmp_path, {word: bundled.clue(word) for word in bundled.clued.of_length(4)})
    days = [date.fromordinal(28 * 26_500) + timedelta(day) for day in range(8)]
    dealer = MiniDealer(GridOptions(size=4))
    grids = [dealer(words, dealer_random(daily=day)).dealt.solved for day in days]
    assert measure_freshness(grids, words).most_uses == 1
    assert daily_grid(4, Level.EASY, words, days[5]) == grids[5]


def test_a_list_too_small_to_stay_fresh_still_deals(one_square):
    recent = [choose_clues(SQUARE, one_square)] * 30
    for grid in deal_mini(4, Level.EASY, one_square, Random(1), recent), daily_grid(4, Level.EASY, one_square, DAY):
        assert set(grid.patterns) == set(SQUARE.patterns)


def test_an_offensive_line_or_clue_is_unfit(tmp_path):
    def fits(grid, **changed):
        clues = {word: f"meaning {number}" for number, word in enumerate(grid.patterns)}
        everyday = dict.fromkeys(load_lexicon().clued.of_length(3), "a word")  # which makes the list English
        return is_fit(grid, own_list(tmp_path, everyday | clues | changed).clued)

    assert fits(SQUARE) and not fits(SQUARE, veal="a shitty meat")
    assert not fits(Grid.of("sebt/oera/vexl/edge"))  # on the diagonal


def test_the_puzzle_chooses_among_an_answers_clues_and_its_code_shows_the_same(bundled):
    grids = [Grid.of(text) for text in read_calendar(5, Level.EASY) if "spa" in Grid.of(text).patterns]
    assert {choose_clues(grid, bundled)["spa"] for grid in grids} == set(bundled.clues("spa"))
    for round in (CrosswordRound.mini(grid, Level.EASY, bundled) for grid in grids):
        assert round_from_code(round.code, bundled).puzzle.clues == round.puzzle.clues
