from unittest.mock import Mock

import pytest

from tests.support.boggle import round_on
from tests.support.ui import FakeClock
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.clock import Clock
from wordtui.rounds.play import Play
from wordtui.rounds.result import Result


@pytest.fixture
def now():
    return FakeClock()


@pytest.fixture
def play(now):
    play = Play(round_on(Lexicon(["cat", "line"])), Clock(now), Mock())
    play.resume()
    return play


def test_the_clock_stands_still_while_paused(play, now):
    now.advance(10)
    play.pause()
    now.advance(1000)
    play.resume()
    now.advance(5)
    assert play.time_left == 165


def test_a_move_is_stamped_and_saved(play, now):
    now.advance(12)
    assert play.make(play.round.judge("cat"))
    assert play.round.moves == [("found", "cat", 12)]
    play.recorder.save.assert_called_once_with(12, finished=False)


def test_a_late_move_changes_nothing(play, now):
    now.advance(200)
    assert not play.make(play.round.judge("cat"))
    assert (play.round.moves, play.elapsed, play.is_over) == ([], 180, True)


@pytest.mark.parametrize(
    ("score", "unaided", "par", "rank"),
    [
        (0, 0, 50, "Beginner"),
        (25, 25, 50, "Expert"),
        (25, 25, None, "Adept"),
        (100, 99, 50, "Master"),
        (100, 100, 50, "Perfect"),
    ],
)
def test_rank_goes_by_par_where_there_is_one(score, unaided, par, rank):
    assert Result(score, unaided, 100, par, (), 0).rank == rank
