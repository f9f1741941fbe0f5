"""The clock of line mode, and what reaches it while it waits for a line."""

import os
import sys
from threading import Thread

import pytest

from tests.support.boggle import round_on
from wordtui.plain.games.boggle import BoggleLines
from wordtui.plain.loop import RoundLoop


@pytest.fixture
def waiting(profile, bundled, monkeypatch):
    """A loop whose input stays open and silent."""
    read_end, write_end = os.pipe()
    with os.fdopen(read_end) as stdin, os.fdopen(write_end, "w"):
        monkeypatch.setattr(sys, "stdin", stdin)
        yield RoundLoop(BoggleLines(profile.begin(round_on(bundled, "ca/tx")), profile))


def test_the_time_is_said_at_a_few_moments_and_the_round_ends_with_no_line(waiting, clock, capsys):
    def pass_time():
        for _ in range(36):
            waiting.console.post(lambda: clock.advance(5))

    Thread(target=pass_time).start()
    waiting.run()
    said = ["2 minutes left.", "1 minute left.", "30 seconds left.", "10 seconds left.", "Time is up."]
    assert capsys.readouterr().out.splitlines()[4:9] == said
    assert [(stored.finished, stored.elapsed) for stored in waiting.profile.store.rounds.history()] == [(True, 180)]


def test_a_pause_lasts_until_the_next_line(waiting, clock, capsys):
    for step in "/pause", 500, "cat", 7, "/time /finish":
        take = waiting.take if isinstance(step, str) else clock.advance
        waiting.console.post(lambda take=take, step=step: take(step))
    waiting.run()
    assert capsys.readouterr().out.splitlines()[5:7] == ["CAT: 1 point.", "2 minutes 53 seconds left."]
