import doctest

import pytest

from tests.support.files import ROOT
from wordtui import api
from wordtui.api import InputError, WordList


@pytest.fixture
def words(tmp_path):
    (tmp_path / "few.txt").write_text("at\nan\nno\nto\ntan\nant\n")
    return WordList(tmp_path / "few.txt")


def test_no_released_name_is_lost():
    assert {"BoggleWord", "FilledGrid", "InputError", "WordList"} <= set(api.__all__)


def test_a_list_of_ones_own(words):
    assert ("TAN" in words, "cat" in words, len(words), next(iter(words)), words.define("cat")) == (
        True,
        False,
        6,
        "an",
        [],
    )
    assert words.solve_boggle("tan/", min_length=3) == [("tan", 1, None, [(0, 0), (0, 1), (0, 2)])]
    assert list(words.fills(".t\n..")) == [(["at", "no"], 6)]
    assert list(words.addagram_chains("at", 3)) == [[["at"], ["ant", "tan"]]]
    assert list(words.addagram_chains("ox", 3)) == []


def test_bad_input_is_refused_at_the_call(words):
    for call in (
        lambda: words.solve_boggle("abc"),
        lambda: words.fills("a.\n."),
        lambda: words.addagram_chains("at", 1),
    ):
        with pytest.raises(InputError):
            call()


def test_the_examples_in_the_manual():
    outcome = doctest.testfile(str(ROOT / "docs" / "python.md"), module_relative=False, encoding="utf-8")
    assert (outcome.failed, outcome.attempted > 3) == (0, True)
