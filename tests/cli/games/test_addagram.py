import pytest

from tests.support.cli import run
from wordtui.games import round_from_code


@pytest.fixture
def solve(tmp_path):
    (tmp_path / "few.txt").write_text("lad\ndial\nlaid\nlady\nideal\ncat\n")
    return lambda *arguments: run("solve", "addagram", *arguments, "--words", tmp_path / "few.txt")


def test_chains(solve):
    assert solve("LAD", "--length", 4).lines == ["lad dial/laid", "lad lady"]
    assert solve("lad", "--length", 5, "--json").objects == [{"chain": [["lad"], ["dial", "laid"], ["ideal"]]}]
    assert solve("lad", "--length", 4, "--count").lines == ["2"]
    assert solve("--longest").lines == ["lad dial/laid ideal"]


def test_no_chain_is_status_one(solve):
    ran = [solve("cat", "--length", 4), solve("cat", "--length", 4, "--count"), solve("dog", "--length", 4)]
    assert [(each.status, each.out) for each in ran] == [(1, ""), (1, "0\n"), (1, "")]


def test_bad_input(solve):
    assert "at least 3" in solve("lad", "--length", 2).refusal
    assert "letters only" in solve("l4d", "--length", 4).refusal
    assert "Expected WORD --length N" in solve("lad").refusal
    assert "no tiers" in solve("lad", "--length", 4, "--tier", "known").refusal


def test_a_tier_holds_the_chain_to_its_words(bundled):
    chains = run("solve", "addagram", "lad", "--length", 5, "--tier", "everyday", "--json").objects
    assert chains
    assert all(bundled.is_everyday(word) for each in chains for words in each["chain"] for word in words)


def test_deal(bundled):
    [dealt] = run("deal", "addagram", "--seed", 1, "--length", 8, "--json").objects
    assert round_from_code(dealt["code"], bundled).ladder == tuple(words[0] for words in dealt["chain"])
    assert (len(dealt["clues"]), dealt["optimal"], dealt["par"]) == (6, 33, 33)
