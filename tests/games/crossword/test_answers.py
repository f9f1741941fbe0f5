import pytest

from wordtui.games.crossword.answers import is_right
from wordtui.text.letters import fold


@pytest.mark.parametrize(
    "answer, right, wrong",
    [
        ("crab", ["crab", "c"], ["", "cr", "crabs", "r"]),
        ("c", ["c", "crab"], ["", "arc", "c/d"]),
        ("é", ["e", "é"], ["a"]),
        ("❶", ["1", "❶"], ["2"]),
        ("⓬", ["12", "1"], ["2"]),
        ("1\ufe0f\u20e3", ["1"], ["2"]),
        ("🅐", ["a"], ["b"]),
        ("ⓐ", ["a"], ["b"]),
        ("♥\ufe0f", ["♥"], ["h"]),
        ("u/a", ["u", "a", "ua", "u/a", "a/u"], ["e", "u/e"]),
        ("cat/dog", ["cat", "dog", "c", "d"], ["cog"]),
        ("/", ["/"], ["", "a"]),
    ],
)
def test_what_will_do_for_a_cell(answer, right, wrong):
    assert [text for text in [*right, *wrong] if is_right(text, answer, fold)] == right
