import re
from string import ascii_lowercase

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from tests.support.lab import solutions_within
from wordtui.errors import NoAnswerError
from wordtui.lab.driver import Run
from wordtui.lab.pangram.search import PangramSearch

LONGEST_TRIED = 11


def by_brute_force(words, alphabet):
    """The length of the shortest pangram, from every sequence of words in turn; None if it is not among them."""
    texts = [{""}]
    for length in range(1, LONGEST_TRIED + 1):
        texts.append({text + word for word in words if len(word) <= length for text in texts[length - len(word)]})
        if any(text == text[::-1] and set(alphabet) <= set(text) for text in texts[length]):
            return length
    return None


def proved_best(words, alphabet, jobs=1, **limits):
    run = Run(PangramSearch(sorted(words), alphabet, **limits), seconds=60, jobs=jobs)
    list(run.improvements(seed=1))
    text = "".join(run.best.answer)
    assert run.proved and set(run.best.answer) <= set(words)
    assert text == text[::-1] and set(alphabet) <= set(text)
    return run.best


@settings(max_examples=150)
@given(
    st.sets(st.text("abcñ", min_size=1, max_size=4), min_size=2, max_size=7),
    st.sampled_from(["a", "ab", "abc", "abcñ"]),
    st.sampled_from([1, 30, 10_000]),
)
@example({"ab", "ba", "cc"}, "abc", 1)
@example({"a", "b"}, "a", 1)
@example({"abcb", "a"}, "abc", 1)
@example({"ab", "cba", "ññ", "c"}, "abcñ", 1)
def test_what_is_proved_is_what_brute_force_finds_however_little_the_memory(words, alphabet, most_states):
    expected = by_brute_force(words, alphabet)
    try:
        length = proved_best(words, alphabet, most_states=most_states).score
    except NoAnswerError:
        assert expected is None
    else:
        assert length == expected or (expected is None and length > LONGEST_TRIED)


def test_a_beam_of_one_state_backtracks_to_the_same_proof_as_a_wide_one(enable):
    words = [word for word in enable.words if len(word) <= 4 and set(word) <= set("aeibdgkpw")]
    lengths = [proved_best(words, "bdgkpw", jobs=2, most_states=most).score for most in (1, 10_000_000)]
    assert lengths[0] == lengths[1]


@pytest.mark.parametrize(
    ("words", "length"),
    [
        (list(ascii_lowercase), 51),
        ([way for pair in re.findall("..", ascii_lowercase) for way in (pair, pair[::-1])], 52),
        ([ascii_lowercase, ascii_lowercase[::-1]], 52),
        ([ascii_lowercase * 3, ascii_lowercase[-2::-1] + ascii_lowercase[::-1] * 2], 155),
    ],
)
def test_proofs_with_the_whole_alphabet(words, length):
    assert proved_best(words, ascii_lowercase).score == length


def test_a_search_that_is_cut_short_proves_nothing(enable):
    search = PangramSearch([word for word in enable.words if len(word) <= 4], ascii_lowercase)
    run = Run(search, seconds=1e-6, jobs=1)
    assert len(list(run.improvements(seed=1))) == 1
    assert not run.proved


def test_short_words_alone_beat_the_published_length(enable):
    search = PangramSearch([word for word in enable.words if len(word) <= 5], ascii_lowercase)
    assert min(solution.score for solution in solutions_within(search, steps=300)) <= 59


@pytest.mark.parametrize(
    ("words", "reason"),
    [(["aba"], "no word from this list has C"), (["aba", "abc"], "no palindrome from this list has C")],
)
def test_no_pangram_is_told_with_its_reason(words, reason):
    with pytest.raises(NoAnswerError, match=reason):
        PangramSearch(words, "abc")
