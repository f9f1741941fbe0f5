"""The clock of line mode, and what reaches it while it waits for a line."""

import os
import sys
from threading import Thread

import pytest

from tests.support.boggle import round_on
from wordtui.controller.round import RoundController
from wordtui.games.boggle.round import SCORING
from wordtui.games.boggle.table import Player, Scoring
from wordtui.plain.round import RoundLoop
from wordtui.rounds.clock import Clock
from wordtui.rounds.rivals import OPPONENT
from wordtui.rounds.round import Move


@pytest.fixture
def waiting(profile, bundled, monkeypatch):
    """A loop whose input stays open and silent."""
    read_end, write_end = os.pipe()
    with os.fdopen(read_end) as stdin, os.fdopen(write_end, "w"):
        monkeypatch.setattr(sys, "stdin", stdin)
        yield RoundLoop(RoundController(profile.begin(round_on(bundled, "ca/tx")), profile), profile)


def test_the_time_is_said_at_a_few_moments_and_the_round_ends_with_no_line(waiting, clock, capsys):
    def pass_time():
        for _ in range(36):
            waiting.console.post(lambda: clock.advance(5))

    Thread(target=pass_time).start()
    waiting.run()
    said = ["2 minutes left.", "1 minute left.", "30 seconds left.", "10 seconds left.", "Time is up."]
    assert capsys.readouterr().out.splitlines()[4:9] == said
    assert [(stored.finished, stored.elapsed) for stored in waiting.profile.store.rounds.history()] == [(True, 180)]


def test_a_teammates_words_are_said_once_as_they_are_found(waiting, clock, capsys):
    for move in Move(SCORING, Scoring.TEAM), Move(OPPONENT, Player("Ann", {"cat": 3, "tax": 70}).dump()):
        waiting.controller.round.apply(move)
    for seconds in 5, 56, 119:
        waiting.console.post(lambda seconds=seconds: clock.advance(seconds))
    waiting.run()
    said = ["Ann found: CAT.", "1 minute 59 seconds left. Ann has 1 word.", "Time is up."]
    assert capsys.readouterr().out.splitlines()[5:8] == said


def test_a_pause_lasts_until_the_next_line(waiting, clock, capsys):
    for step in "/pause", 500, "cat", 7, "/time /finish":
        take = waiting.take if isinstance(step, str) else clock.advance
        waiting.console.post(lambda take=take, step=step: take(step))
    waiting.run()
    assert capsys.readouterr().out.splitlines()[5:7] == ["CAT: 1 point.", "2 minutes 53 seconds left."]


def test_a_slow_solver_is_announced_before_a_resumed_rounds_score(waiting, clock, capsys):
    round, solve = waiting.controller.round, waiting.controller.round.solve

    def slow_solve():
        yield clock.advance(5)
        return (yield from solve())

    round.solution, round.solve = None, slow_solve
    waiting.controller.play.clock = Clock(clock, 30)
    waiting.begin()
    said = ["Working out the answers. The clock waits for this.", "Ready.", "No words yet."]
    assert capsys.readouterr().out.splitlines()[4:7] == said
