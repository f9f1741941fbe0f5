from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.lab import best_within
from wordtui.errors import NoAnswerError
from wordtui.games.boggle.board import Board
from wordtui.games.boggle.notation import parse_board
from wordtui.games.boggle.rules import Rules
from wordtui.games.boggle.solver import score_of
from wordtui.lab.board_scores import score_boards
from wordtui.lab.boards.search import BoardSearch
from wordtui.lexicon.lexicon import Lexicon

PUBLISHED = {
    "catdlinemaropets": 2338,
    "abcdefghijklmnop": 18,
    "sqngtfyatbewrete": 87,
    "streaedlp": 545,
    "perslatgsineters": 3625,
    "ligdrmanesietildsracsepes": 10406,
}
FACES = st.sampled_from(["a", "a", "e", "u", "ñ", "qu", "ae", "eж", "ж", "z", "#"])
WORDS = st.lists(st.lists(st.sampled_from(["a", "e", "u", "ñ", "qu", "q"]), min_size=1, max_size=5).map("".join))


@st.composite
def boards(draw):
    height, width = draw(st.integers(1, 9)), draw(st.integers(1, 8))
    return Board(tuple(draw(st.lists(FACES, min_size=height * width, max_size=height * width))), width)


def test_published_scores(enable):
    boards = list(map(parse_board, PUBLISHED))
    assert score_boards(boards, [Rules()] * len(boards), enable) == list(PUBLISHED.values())


@given(st.lists(boards(), min_size=1, max_size=3), WORDS, st.none() | st.integers(1, 5))
def test_the_kernel_agrees_with_the_plain_solver(boards, words, min_length):
    lexicon, rules = Lexicon(words), [Rules.standard(board, min_length) for board in boards]
    expected = [score_of(board, its_rules, lexicon) for board, its_rules in zip(boards, rules, strict=True)]
    assert score_boards(boards, rules, lexicon) == expected


def test_long_words_score_by_the_letter_on_six_by_six():
    board = parse_board("abcdef/lkjihg/" + "/".join(["zzzzzz"] * 4))
    assert score_boards([board], [Rules.standard(board)], Lexicon(["abcdefghij"])) == [20]


def test_a_word_is_not_taken_for_seen_when_the_board_numbers_come_round_again():
    with_word, without = parse_board("cat/"), parse_board("xxx/")
    boards = [with_word, *[without] * 65_534, with_word, with_word]
    assert sum(score_boards(boards, [Rules()] * len(boards), Lexicon(["cat"]))) == 3


def test_the_search_finds_the_best_of_all_boards():
    words = ["aaba", "abba", "baa", "bañ", "añba", "ñañ", "ñab", "abañab", "qat"]
    lexicon = Lexicon(words)
    best = max(score_of(Board(faces, 3), Rules(), lexicon) for faces in product("abñ", repeat=6))
    assert best_within(BoardSearch(words, 2, 3), steps=60).score == best


def test_the_search_finds_the_proved_best_three_by_three(enable):
    assert best_within(BoardSearch(enable.words, 3, 3), steps=150).score == 545


def test_q_comes_with_its_u():
    best = best_within(BoardSearch(["quit", "quite"], 2, 2), steps=10)
    assert (sorted(best.answer.faces), best.score) == (["e", "i", "qu", "t"], 3)


def test_a_list_with_no_word_that_fits():
    with pytest.raises(NoAnswerError, match="No word of 3 letters or more fits a 3×3 board"):
        BoardSearch(["at", "qat", "abcdefghij"], 3, 3)
