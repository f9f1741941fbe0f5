"""What 0.3.0 stored, in format 3. Neither the store nor these values may be changed to make a test pass."""

import shutil
from pathlib import Path

import pytest

from tests.support.cli import run
from tests.support.ui import make_profile, running
from wordtui.home import STORE_FILE
from wordtui.store.store import Store
from wordtui.trainer.games.fill import FillCoaching


@pytest.fixture(autouse=True)
def old_store(home):
    home.mkdir()
    shutil.copy(Path(__file__).with_name("0.3.0-wordtui.db"), home / STORE_FILE)


def test_the_history():
    rounds = run("history", "--json").objects
    assert [each["finished"] for each in rounds] == [False] * 8 + [True] * 8
    assert [(each["game"], each["score"], each["optimal"]) for each in rounds[8:]] == [
        ("addagram", 7, 25),
        ("crossword", 2, 8),
        ("crossword", 9, 54),
        ("fill", 13, 27),
        ("fill", 2, 3),
        ("fill", 13, 39),
        ("boggle", 3, 403),
        ("boggle", 2, 254),
    ]


def test_a_fill_keeps_its_typical_score_and_its_rank(bundled):
    with Store() as store:
        profile = make_profile(store, bundled)
        play = profile.reopen(store.rounds.latest_finished("fill"))
        assert list(play.result.lines(FillCoaching(play, profile).record())) == [
            "Score: 13 points. Typical 12, par 25, optimal 27.",
            "Rank: Beginner, after 1 of 6 ranking rounds. New record, up from 2.",
        ]


def test_a_fill_keeps_its_rival_its_hints_and_its_steps():
    lines = run("review", "F-KWWDK-4BY9X-XXF16-08XVD-9HDGF-C428M-8PM6V-2M").lines
    assert "13 points. Typical 16, par 28, optimal 39. Casual wins, 21 to your 13." in lines
    assert "Step 3 of 3: PROUD to PROMO, ADO to ZOO: +9, making 28." in lines


def test_a_card_keeps_its_rule():
    cards = run("train", "--list", "--json").objects
    assert {card["word"]: card["per"] for card in cards} == {
        "jab": "grid",
        "quiet": "board",
        "tea": "board",
        "miner": "board",
    }


async def test_every_round_opens_on_its_screen(bundled):
    async with running(bundled) as ui:
        for stored in ui.app.profile.store.rounds.history():
            ui.app.reopen(stored)
            await ui.settle()
            assert (stored.title in ui.lines[0], "results" in ui.lines[0]) == (True, stored.finished)
        assert ui.notices == []
