import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from wordtui.errors import InputError
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.search import anagrams, matching

lexicons = st.lists(st.text("abc", min_size=1, max_size=4), min_size=10).map(Lexicon)


@given(lexicons, st.text("abc?.*", min_size=1, max_size=4))
def test_patterns_agree_with_regular_expressions(lexicon, pattern):
    expression = pattern.replace("?", ".").replace("*", ".*")
    assert matching(pattern, lexicon) == [word for word in lexicon.words if re.fullmatch(expression, word)]


@given(lexicons, st.text("abc", min_size=1, max_size=4))
def test_anagrams_have_the_same_sorted_letters(lexicon, letters):
    assert anagrams(letters, lexicon) == [word for word in lexicon.words if sorted(word) == sorted(letters)]


def test_a_blank_stands_for_any_letter():
    assert anagrams("T?c", Lexicon(["act", "cat", "cut", "cub", "tact"])) == ["act", "cat", "cut"]


def test_many_stars_do_not_take_exponential_time():
    assert matching("*a" * 40 + "b", Lexicon(["a" * 100])) == []


@pytest.mark.parametrize(
    ("search", "text"), [(matching, "c[ao]t"), (matching, " "), (anagrams, "ca*"), (anagrams, "a1")]
)
def test_a_bad_query_says_what_was_expected(search, text):
    with pytest.raises(InputError, match="expected letters"):
        search(text, Lexicon(["cat"]))
