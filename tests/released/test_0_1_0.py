"""What 0.1.0 stored and printed. Neither the store nor these values may be changed to make a test pass."""

import shutil
from datetime import date
from pathlib import Path

import pytest

from tests.support.cli import run
from tests.support.ui import make_profile, running
from wordtui.games import round_from_code
from wordtui.home import STORE_FILE
from wordtui.store.store import Store

ROUNDS = [
    ("addagram", "A-KD7NF-NQPGA-F5QEW-JZ6FX-QXBJV-4C2KD-8TRAM-S", 7, 25, ["lad", "dial"], 1),
    ("crossword", None, 2, 8, ["at"], 0),
    ("crossword", "C-KM0YW-2GGZJ-VEGAQ-JY277-CZQSR-8", 9, 54, ["ship"], 2),
    ("fill", "F-K4W5F-5D5FQ-35CPG-F4AQ", 2, 3, ["cat", "cub"], 2),
    ("boggle", "B-K55P0-NZKZP-PSGMJ-EZT0", 2, 255, ["cat", "tac"], 5),
]
CODES = {
    ROUNDS[0][1]: ("up to 7 letters, 3:00", "lad laid ideal mailed mislead", lambda round: " ".join(round.ladder)),
    ROUNDS[2][1]: ("4×4, medium, untimed", "ship/home/idea/near", lambda round: round.dealt.solved),
    ROUNDS[3][1]: ("3×3, easy, 2:00", "c.t/.#./bed", lambda round: round.grid),
    ROUNDS[4][1]: ("3×3, 1:30, 3+ letters", "cat/lin/mar", lambda round: round.board),
    "B-K02JV-3TGYH-MQY5K-EJDN5-7SMPR-794QX-KD727-45K49-CKV5J-Z7W": (
        "6×6, 1:00 and earned time, 5+ letters",
        "f,e,in,o,n,h/t,r,n,l,e,a/b,l,s,t,u,h/d,i,l,r,o,c/e,t,e,d,u,e/a,s,w,n,t,x",
        lambda round: round.board,
    ),
}


@pytest.fixture(autouse=True)
def old_store(home):
    home.mkdir()
    shutil.copy(Path(__file__).with_name("0.1.0-wordtui.db"), home / STORE_FILE)


def test_the_history():
    rounds = run("history", "--json").objects
    # An unfinished crossword no longer tells which of its words are right. The next test checks what it has stored.
    unfinished = [(*each[:2], 0, each[3], [], each[5]) if each[0] == "crossword" else each for each in ROUNDS]
    assert [
        tuple(map(each.get, ["game", "code", "score", "optimal", "words", "hints"])) for each in rounds
    ] == unfinished + ROUNDS
    assert [each["finished"] for each in rounds] == [False] * 5 + [True] * 5


def test_the_moves_replay_to_what_was_stored(bundled):
    with Store() as store:
        history = store.rounds.history()
        for stored in history:
            round = make_profile(store, bundled).reopen(stored).round
            assert (round.solution is not None) == stored.finished
            round.solution = round.solution or round.solve_now()
            result, kept = round.result(), stored.result
            assert (result.score, result.unaided, result.words) == (kept.score, kept.unaided, kept.words)
        assert history[-1].daily == date(2026, 3, 2)


async def test_every_round_opens_on_its_screen(bundled):
    async with running(bundled) as ui:
        assert (ui.app.theme, "5×5, 3:00" in ui.text) == ("light", True)
        for stored in ui.app.profile.store.rounds.history():
            ui.app.reopen(stored)
            await ui.settle()
            assert (stored.title in ui.lines[0], "results" in ui.lines[0]) == (True, stored.finished)
        assert ui.notices == []


def test_cards_and_rulings():
    cards = run("train", "--list", "--json").objects
    assert [(card["word"], card["reviews"]) for card in cards] == [("quiet", 0), ("miner", 1)]
    assert run("words").lines[1:] == ["allowed: tac", "banned: tin"]


@pytest.mark.parametrize("code", CODES)
def test_a_code_spells_the_same_puzzle(bundled, code):
    rules, puzzle, puzzle_of = CODES[code]
    round = round_from_code(code, bundled)
    assert (round.rule_set, str(puzzle_of(round))) == (rules, puzzle)
