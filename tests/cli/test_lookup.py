import pytest

from tests.support.cli import run


def test_define_prints_the_tier_and_numbered_definitions():
    heading, first, *_ = run("define", "Miners").lines
    assert heading == "MINERS (everyday)"
    assert first.startswith("  1. plural of MINER: ")


def test_define_as_json(bundled):
    expected = {"word": "cafe", "tier": "everyday", "definitions": bundled.definitions("cafe")}
    assert run("define", "CAFÉ", "--json").objects == [expected]


def test_define_uses_a_list_s_own_meaning():
    ran = run("define", "zork", "--words", "-", "--json", stdin="zork\ta furry pet\n")
    assert ran.objects == [{"word": "zork", "tier": None, "definitions": ["a furry pet"]}]


def test_define_says_when_a_word_has_no_definition():
    assert "no definition" in run("define", "zork", "--words", "-", stdin="zork\n").out


def test_match_prints_a_word_a_line():
    assert run("match", "C?t*", "--words", "-", stdin="cat\ncoat\ncuts\nscat\n").lines == ["cat", "cuts"]


def test_anagram_as_json():
    found = run("anagram", "listen", "--json").objects
    assert {"word": "silent", "tier": "everyday"} in found
    assert {"word": "elints", "tier": "rare"} in found


@pytest.mark.parametrize("args", [("define", "qzx"), ("match", "qzx*"), ("anagram", "qzx")])
def test_no_such_word_exits_with_1(args):
    ran = run(*args)
    assert (ran.status, ran.out) == (1, "")
    assert "qzx" in ran.err


@pytest.mark.parametrize("args", [("define", " "), ("match", "c[a]t"), ("anagram", "a1")])
def test_a_bad_query_gets_one_line(args):
    assert "expected" in run(*args).refusal


def test_skipped_entries_are_reported_apart_from_the_results():
    ran = run("match", "*", "--words", "-", stdin="cat\ncat's\n")
    assert ran.lines == ["cat"]
    assert "skipped 1 entry: 1 with an apostrophe" in ran.err


@pytest.mark.parametrize(("content", "cause"), [(None, "does not exist"), (b"", "is empty"), (b"\0\1\2", "not a text")])
def test_a_bad_list_gets_one_line(tmp_path, content, cause):
    path = tmp_path / "list.txt"
    if content is not None:
        path.write_bytes(content)
    assert cause in run("match", "*", "--words", path).refusal
