import pytest

from tests.support.boggle import BOARD
from tests.support.cli import run
from tests.support.files import reference
from wordtui.games import round_from_code


@pytest.fixture
def few(tmp_path):
    (tmp_path / "few.txt").write_text("cat\nquit\nat\n")
    return tmp_path / "few.txt"


def test_solve_as_json(few):
    [solved] = run("solve", "boggle", "CAt/xiQ", "--json", "--words", few).objects
    assert (solved["board"], solved["score"]) == ([["c", "a", "t"], ["x", "i", "qu"]], 2)
    assert solved["words"] == [
        {"word": "quit", "points": 1, "tier": None, "path": [[1, 2], [1, 1], [0, 2]]},
        {"word": "cat", "points": 1, "tier": None, "path": [[0, 0], [0, 1], [0, 2]]},
    ]


def test_the_list_can_be_named_anywhere(few):
    for arguments in (["--words", few, "solve", "boggle"], ["solve", "--words", few, "boggle"]):
        assert run(*arguments, "ca", "tx", "--min-length", 2).lines[-2] == "2 words, score 2"


def test_scores_of_a_file():
    boards = "catdlinemaropets\nsqngtfyatbewrete\nligdrmanesietildsracsepes\n"
    arguments = "--file", "-", "--scores", "--min-length", 3, "--words", reference("enable2k.txt")
    assert run("solve", "boggle", *arguments, stdin=boards).lines == ["2338", "87", "10406"]


def test_a_seed_deals_the_same_boards_and_their_codes_spell_them(bundled):
    arguments = "deal", "boggle", "--size", 6, "--time", 90, "--seed", 7, "--count", 2, "--json"
    dealt = run(*arguments).objects
    assert dealt == run(*arguments).objects
    assert dealt[0]["board"] != dealt[1]["board"]
    for each in dealt:
        round = round_from_code(each["code"], bundled)
        solution = round.solve_now()
        assert (round.board.rows, solution.optimal, solution.par) == (each["board"], each["optimal"], each["par"])
        assert round.time_limit == 90


def test_the_trace_holds_the_solvers_answers():
    steps = run("inspect", "boggle", "streaedlp", "--trace").objects
    [solved] = run("solve", "boggle", "streaedlp", "--json").objects
    found = [step["word"] for step in steps if step["step"] == "found"]
    assert sorted(found) == sorted(answer["word"] for answer in solved["words"])


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["solve", "boggle", "catdline"], "has 8 tiles"),
        (["solve", "boggle"], "Give either a board"),
        (["solve", "boggle", "--file", "nowhere"], "nowhere does not exist"),
        (["solve", "boggle", "ab\x1b[2Jcd"], "Expected letters"),
        (["boggle", "--board", "abc"], "has 3 tiles"),
        (["boggle", "--board", BOARD, "--size", 5], "--size asks for 5×5"),
        (["boggle", "--board", "a" * 121], "too large for the screen"),
        (["boggle", "--size", 3], "--size"),
        (["boggle", "--time", -1], "--time"),
        (["boggle", "--daily", "--seed", 1], "only one of them"),
        (["boggle", "--earn-time", "--time", 0], "needs a clock"),
        (["deal", "boggle", "--size", 5, "--dice", "classic"], "4×4 only"),
        (["play", "B-12345"], "not a puzzle code"),
        (["bogle"], "Did you mean 'boggle'?"),
        (["solve", "fil"], "Did you mean 'fill'?"),
    ],
)
def test_bad_input_gets_one_line(arguments, cause):
    refusal = run(*arguments).refusal
    assert cause in refusal
    assert "\x1b" not in refusal
