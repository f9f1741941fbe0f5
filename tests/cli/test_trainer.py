from tests.support.boggle import BOARD
from tests.support.cli import run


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
    assert "Expected the code of a Boggle round" in run("review", "F-K4W5F-5D5FQ-35CPG-F4AQ").refusal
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
