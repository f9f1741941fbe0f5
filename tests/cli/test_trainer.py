import pytest

from tests.support.boggle import BOARD
from tests.support.cli import run
from tests.support.fill_oracle import LATTICE
from wordtui.games.fill.round import FillRound
from wordtui.grids.grid import Grid


def play(board, words):
    assert run("boggle", "--board", board, "--plain", stdin=f"{words}\n/finish\n").status == 0


def test_the_review_of_the_latest_round_and_of_an_earlier_one():
    play(BOARD, "mine cat")
    [first] = run("review", "--json").objects
    play("seat/rind/lope/gust", "seat")
    assert run("review", "--json").objects[0]["score"] == 1
    [again] = run("review", first["code"], "--json").objects
    assert [again[key] for key in ("score", "expected", "rating")] == [2, first["expected"], first["rating"]]
    assert {each["word"]: each["reason"] for each in again["missed"]}["miner"] == "you found MINE; add R"
    assert "Most within reach:" in run("review").lines


def test_there_may_be_nothing_to_review():
    assert (run("review").status, run("review", "B-K55P0-NZKZP-PSGMJ-EZT0").status) == (1, 1)
    fill_code = "F-K4W5F-5D5FQ-35CPG-F4AQ"
    assert "Expected the code of a Boggle round" in run("review", fill_code, "--game", "boggle").refusal
    assert "no round of Crossword fill on that puzzle" in run("review", fill_code).err


def test_a_fill_is_reviewed_as_steps_up_to_par(bundled):
    code = FillRound(Grid.of(LATTICE), bundled).code
    run("play", code, "--plain", stdin="1a pea 5a proud 6a den 2d elope 3d ape 4d ado\n/finish\n")
    [review] = run("review", "--game", "fill", "--json").objects
    assert [review] == run("review", code, "--json").objects
    assert [review[key] for key in ("code", "score", "par", "optimal")] == [code, 19, 44, 52]
    assert review["typical"] == pytest.approx(25.53, abs=0.01)
    assert review["steps"][0] == {
        "grid": ["#pea#", "a#v#a", "proud", "e#k#o", "#den#"],
        "score": 24,
        "words": ["evoke"],
    }
    assert [step["score"] for step in review["steps"]] == [24, 27, 29, 30, 39, 44]
    assert "Step 5 of 6: PROUD to PROMO, ADO to ZOO: +9, making 39." in run("review", code).lines
    assert "not a puzzle code" in run("review", "nonsense").refusal


def test_cards_are_listed_with_their_families_and_worth():
    play(BOARD, "mine cat")
    cards = run("train", "--list", "--json").objects
    assert [card["word"] == card["family"][0] and card["worth"] > 0.15 for card in cards] == [True, True]


def test_a_course_is_listed_and_started():
    assert run("train", "--course", "threes", "--json").objects[0].items() >= {"cards": 40, "learned": 0}.items()
    assert {len(word) for card in run("train", "--json").objects for word in card["family"]} == {3}
    assert [each["name"] for each in run("train", "--courses", "--json").objects][:2] == ["threes", "letter-sets"]
    assert "Expected threes," in run("train", "--course", "latin").refusal
