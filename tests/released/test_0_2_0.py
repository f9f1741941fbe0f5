"""What 0.2.0 stored, in format 2. Neither the store nor these values may be changed to make a test pass."""

import shutil
from pathlib import Path

import pytest

from tests.support.cli import run
from tests.support.ui import make_profile, running
from wordtui.games import round_from_code
from wordtui.games.boggle.comparison import compare
from wordtui.home import STORE_FILE
from wordtui.lexicon.loading import load_lexicon
from wordtui.store.store import Store

HOUSE_RULES = "B-K2N52-TQTGX-8EY0H-2KNRN-DZ3Z2-60"
FINISHED = [
    ("mdpctbjgb", "addagram", 7, 25, ["lad", "dial"]),
    ("zfvdkwhgb", "crossword", 2, 8, ["at"]),
    ("mfnfxmhgb", "crossword", 9, 54, ["ship"]),
    ("whtrbbggb", "fill", 2, 3, ["cat", "cub"]),
    ("jwxkptcgb", "boggle", 3, 403, ["tea", "seat", "nod", "ted"]),
    ("gtcpnkxfb", "boggle", 2, 254, ["cat", "tac"]),
]


@pytest.fixture(autouse=True)
def old_store(home):
    home.mkdir()
    shutil.copy(Path(__file__).with_name("0.2.0-wordtui.db"), home / STORE_FILE)


def test_the_history():
    rounds = run("history", "--json").objects
    assert [each["finished"] for each in rounds] == [False] * 6 + [True] * 6
    assert [tuple(map(each.get, ["id", "game", "score", "optimal", "words"])) for each in rounds[6:]] == FINISHED


def test_a_round_keeps_its_rival_and_its_house_rules(bundled):
    with Store() as store:
        for stored in (each for each in store.rounds.history() if each.code == HOUSE_RULES):
            round = make_profile(store, bundled).reopen(stored).round
            assert round.refused == {"eds": "no-path", "ane": "too-rare", "stre": "not-a-word"}
            assert [(each.name, each.score) for each in compare(round).standings] == [("You", 6), ("Casual", 3)]


def test_a_rating_and_a_family_card():
    (review,) = run("review", HOUSE_RULES, "--json").objects
    assert (review["score"], review["expected"], review["rating"]) == (3, 4.33, 2.91)
    cards = run("train", "--list", "--json").objects
    assert [card["family"] for card in cards] == [["quiet"], ["tea", "eat", "ate"], ["miner"]]


async def test_every_round_opens_on_its_screen(bundled):
    async with running(bundled) as ui:
        for stored in ui.app.profile.store.rounds.history():
            ui.app.reopen(stored)
            await ui.settle()
            assert (stored.title in ui.lines[0], "results" in ui.lines[0]) == (True, stored.finished)
        assert ui.notices == []


def test_a_code_spells_its_house_rules(bundled):
    round = round_from_code(HOUSE_RULES, bundled)
    assert (str(round.board), round.rule_set) == ("stre/aedl/pino/gmat", "4×4, 0:30, 3+ letters, known words, penalty")


def test_a_code_spells_the_letters_of_another_alphabet(tmp_path):
    (path := tmp_path / "swedish.txt").write_text("här\nhår\nhar\nför\nfår\nfar\n", encoding="utf-8")
    round = round_from_code("B-3Y4J2-01HD3-9R706-B21S0-WFQYD-39Q2Z-8D7D7-1SA", load_lexicon(str(path)))
    assert str(round.board) == "röåä/rfrh/öraa/årrr"
