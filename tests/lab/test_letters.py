from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from wordtui.errors import NoAnswerError
from wordtui.lab.letters import LetterSets


def by_brute_force(words, reuse):
    """Of equal sets, the first in the alphabet."""
    usable = [word for word in words if reuse or len(set(word)) == len(word)]
    alphabet = sorted(set("".join(words)))
    for size in range(1, len(alphabet) + 1):
        sets = map("".join, combinations(alphabet, size))
        counted = ((letters, sum(set(word) <= set(letters) for word in usable)) for letters in sets)
        yield max(counted, key=lambda pair: pair[1])


@given(st.sets(st.text("abcdeñz", min_size=1, max_size=5), max_size=30), st.booleans())
def test_each_size_is_as_by_brute_force(words, reuse):
    words = sorted(words | {"ab"})
    assert LetterSets(words, reuse=reuse).search(jobs=2) == list(by_brute_force(words, reuse))


def test_a_word_can_have_letters_in_and_beyond_a_block():
    found = LetterSets(["abcdefghijklmnopqrst", "at", "ta", "bat", "mn"], reuse=False).search(jobs=2)
    assert found[1:5] == [("at", 2), ("abt", 3), ("abct", 3), ("abmnt", 4)]
    assert found[-1].words == 5


@pytest.mark.parametrize(("reuse", "best"), [(False, ("aeoprst", 284)), (True, ("aeinrst", 1520))])
def test_published_best_seven_letters(enable, reuse, best):
    assert LetterSets(enable.words, reuse=reuse).search(jobs=2)[6] == best


def test_a_list_that_needs_reuse():
    with pytest.raises(NoAnswerError, match="--reuse"):
        LetterSets(["noon"], reuse=False)
