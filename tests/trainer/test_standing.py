"""Rank in fills, which follows the recent rounds."""

from dataclasses import replace

import pytest

from tests.support.fill_coaching import finish_at_par, finish_fill, row_round
from tests.support.ui import running
from wordtui.rounds.result import Result
from wordtui.trainer.games.fill import FillCoaching
from wordtui.trainer.standing import Form

PATTERNS = [".a.", ".e.", ".i.", ".o.", ".u.", "..t", "..n", "..p"]


@pytest.fixture
def form_of(profile):
    """The form after rounds with these scores, the latest first, where typical is 20 and par is 40."""
    finish_at_par(profile, ".a.")
    [stored] = profile.history()

    def form_of(*scores, **changes):
        results = (replace(Result(score, score, 60, 40, (), 0, typical=20), **changes) for score in scores)
        return Form.of(stored._replace(result=result) for result in results)

    return form_of


@pytest.mark.parametrize(
    ("scores", "rank"),
    [
        ([], ""),
        ([40], "Apprentice"),
        ([60, 60], "Wordsmith"),
        ([40] * 6, "Master"),
        ([30] * 10, "Expert"),
        ([20] * 10, "Beginner"),
        ([0] + [40] * 9, "Virtuoso"),
        ([60] + [20] * 9, "Apprentice"),
        ([40] * 10 + [0] * 20, "Master"),
    ],
)
def test_rank_takes_several_rounds_and_no_one_decides_it(form_of, scores, rank):
    assert form_of(*scores).rank.name == rank


@pytest.mark.parametrize("changes", [{"typical": None}, {"typical": 36}, {"assisted": True}, {"par": None}])
def test_a_round_that_tells_nothing_of_skill_is_left_out(form_of, changes):
    assert form_of(40, **changes) == (0, 0)


def test_hinted_points_do_not_count(form_of):
    assert form_of(*[40] * 6, unaided=30).standing == 0.5


def test_repeats_and_own_grids_are_left_out(profile):
    assert finish_at_par(profile, ".a.").form().rounds == 1
    assert finish_at_par(profile, ".a.").form().rounds == 1
    assert finish_at_par(profile, ".e.", level=None).form().rounds == 1


def test_a_round_in_play_has_the_form_of_those_before_it(profile, bundled):
    before = finish_at_par(profile, ".a.").form()
    assert FillCoaching(profile.begin(row_round(".e.", bundled)), profile).form() == before


def test_a_stored_round_has_the_rank_that_stood_then(profile):
    ranks = [finish_at_par(profile, pattern).record().rank for pattern in PATTERNS]
    assert [rank.name for rank in ranks[:2] + ranks[-1:]] == ["Apprentice", "Wordsmith", "Master"]
    assert [FillCoaching(profile.reopen(stored), profile).record().rank for stored in profile.history()] == ranks[::-1]


def test_line_mode_gives_typical_and_the_rank(profile, bundled):
    coaching = finish_fill(profile, row_round(".a.", bundled), "jab")
    assert list(coaching.play.result.lines(coaching.record())) == [
        "Score: 11 points. Typical 5, par 13, optimal 18.",
        "Rank: Apprentice, after 1 of 6 ranking rounds. New record.",
    ]


async def test_the_results_and_the_statistics_show_rank_and_standing(profile, bundled, clock):
    for pattern in PATTERNS[1:]:
        finish_at_par(profile, pattern)
    finish_fill(profile, row_round(".a.", bundled), "cat")
    async with running(bundled, clock=clock) as ui:
        await ui.choose("Statistics")
        assert all(text in ui.text for text in ("Rank Virtuoso  standing 85%", "typical│", "par│"))
        await ui.press("tab", "tab", "enter")
        assert "4 points   Virtuoso  lately 85% from typical to par" in ui.text
        assert "typical 5 · 31% of par 13 · 22% of optimal 18" in ui.text
