from collections import Counter
from itertools import chain, permutations, product
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.files import reference
from wordtui.lab.squares.search import Squares


def columns_of(rows):
    return tuple(map("".join, zip(*rows, strict=True)))


def by_brute_force(words, size):
    fitting = sorted(word for word in words if len(word) == size)
    squares = ((rows, columns_of(rows)) for rows in permutations(fitting, size))
    return [rows for rows, columns in squares if rows < columns and len({*rows, *columns} & words) == 2 * size]


def listed(words, size, jobs=1, reversible=False):
    return list(chain(*Squares(list(words), size, jobs, reversible=reversible).listing()))


@st.composite
def lists_and_sizes(draw):
    size = draw(st.integers(2, 3))
    every = sorted(map("".join, product("abñ", repeat=size)))
    return draw(st.sets(st.sampled_from([*every, "a", "abab"]), min_size=8, max_size=22)), size


@pytest.fixture(scope="module")
def four_letter_words():
    return reference("four-letter-words.txt").read_text().split()


@given(lists_and_sizes(), st.integers(1, 3))
def test_the_listing_is_that_of_brute_force_in_order(list_and_size, jobs):
    assert listed(*list_and_size, jobs) == by_brute_force(*list_and_size)


@given(lists_and_sizes())
def test_count_and_statistics_agree_with_brute_force(list_and_size):
    words, size = list_and_size
    squares = by_brute_force(words, size)
    assert Squares(words, size, 2).count_all() == len(squares)
    assert Squares(words, size, 2).statistics() == (Counter(chain(*squares)), Counter("".join(chain(*squares))))


@pytest.mark.parametrize(("letters", "kept"), [("ab", 11), ("ab", 16), ("abñ", 25), ("abcdeñ", 130)])
def test_four_by_four_squares_are_counted_in_bulk_as_they_are_listed(letters, kept):
    """Few letters make for words that come twice in every way that they can."""
    for seed in range(3):
        words = set(Random(seed).sample(list(map("".join, product(letters, repeat=4))), kept))
        assert Squares(words, 4, 2).count_all() == len(listed(words, 4))


def test_a_count_in_bulk_of_a_crowded_list():
    words = Random(1).sample(list(map("".join, product("abc", repeat=4))), 72)
    visited = Squares(words, 4, 2)
    visited.statistics()
    assert Squares(words, 4, 2).count_all() == visited.count > 1_000_000


def test_a_count_in_bulk_with_more_third_rows_than_a_vector_has_bits():
    endings = Random(1).sample(list(map("".join, product("rstuvwxyz", repeat=4))), 300)
    words = ["abcd", "efgh", *endings, *map("".join, product(["ae", "bf", "cg", "dh"], "rstuvwxyz", "rstuv"))]
    squares = listed(words, 4)
    assert len({rows[2] for rows in squares if rows[:2] == ("abcd", "efgh")}) == 300
    assert Squares(words, 4, 2).count_all() == len(squares)


@given(lists_and_sizes())
def test_reversible_squares_have_words_both_ways(list_and_size):
    words, size = list_and_size
    squares = by_brute_force(words, size)
    reversible = [rows for rows in squares if all(word[::-1] in words for word in rows + columns_of(rows))]
    assert listed(words, size, reversible=True) == reversible


@pytest.mark.parametrize("size", range(2, 8))
def test_every_size(size):
    rows = tuple(
        "".join("abcdefghijklmnopqrstuvwxyz"[(row * size + cell) % 26] for cell in range(size)) for row in range(size)
    )
    assert listed(rows + columns_of(rows), size) == [rows]


def test_a_list_with_no_word_of_the_size():
    assert listed(["cat"], 4) == []
    assert Squares(["cat"], 4, 1).statistics() == ({}, {})
    assert Squares(["cat"], 4, 1).count_all() == 0


def test_published_figures(four_letter_words):
    squares = Squares(four_letter_words, 4, 2)
    rows, letters = squares.statistics()
    assert squares.count == Squares(four_letter_words, 4, 2).count_all() == 686_739
    assert list(rows.items())[:3] == [("urea", 85_689), ("area", 28_531), ("oleo", 26_541)]
    assert (letters["e"], letters["z"], letters["q"]) == (1_673_174, 4_030, 33)
    assert len(listed(four_letter_words, 4, reversible=True)) == 10


def test_the_first_six_by_six_comes_before_the_search_is_far_along(enable):
    squares = Squares(enable.words, 6, 1)
    first = next(filter(None, squares.listing()))[0]
    assert all(word in enable for word in first + columns_of(first))
    assert squares.share_done < 0.01
