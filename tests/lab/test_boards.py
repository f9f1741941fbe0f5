from itertools import product
from string import ascii_lowercase

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from tests.support.lab import best_within
from wordtui.errors import InputError, NoAnswerError
from wordtui.games.boggle.board import Board
from wordtui.games.boggle.board_files import BoardLines
from wordtui.games.boggle.notation import parse_board
from wordtui.games.boggle.rules import Rules
from wordtui.games.boggle.solver import score_of
from wordtui.lab.boards import batch
from wordtui.lab.boards.batch import BatchScorer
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
LINES = st.lists(st.sampled_from([*"aaeeuqQU#/ ,", "qu", "Qu", "é"]), max_size=10).map("".join)
WORDS = st.lists(st.lists(st.sampled_from(["a", "e", "u", "ñ", "qu", "q"]), min_size=1, max_size=5).map("".join))


@st.composite
def boards(draw):
    height, width = draw(st.integers(1, 9)), draw(st.integers(1, 8))
    return Board((*draw(st.lists(FACES, min_size=height * width - 1, max_size=height * width - 1)), "e"), width)


def score_lines(lines, lexicon, min_length=None):
    [(_, scores)] = BatchScorer(lexicon, min_length).score(
        [BoardLines("boards", 1, "\n".join(map(str, lines)))], jobs=1
    )
    return scores


def test_published_scores(enable):
    assert score_lines(PUBLISHED, enable, min_length=3) == list(PUBLISHED.values())


@given(st.lists(boards(), min_size=1, max_size=3), WORDS, st.none() | st.integers(1, 5))
def test_the_kernel_agrees_with_the_plain_solver(boards, words, min_length):
    lexicon = Lexicon(words)
    expected = [score_of(board, Rules.standard(board, min_length), lexicon) for board in boards]
    assert score_lines(boards, lexicon, min_length) == expected


@settings(max_examples=200)
@given(st.lists(LINES, min_size=1, max_size=2))
@example(["aqua", "quaua", "Qu,a/e,U", "Qu,a/ea,U", "qu/au", "qu/a/e", '"EQUA";', "qa/uq # a remark", "", "# none"])
def test_lines_read_in_bulk_score_as_the_parser_reads_them_or_are_refused_as_it_refuses_them(lines):
    lexicon = Lexicon("".join(letters) for length in (1, 2, 3, 4) for letters in product("aequ", repeat=length))

    def plainly():
        boards = BoardLines("boards", 1, "\n".join(lines)).boards()
        return [score_of(board, Rules.standard(board, 1), lexicon) for board in boards]

    assert outcome_of(lambda: score_lines(lines, lexicon, 1)) == outcome_of(plainly)


def outcome_of(function):
    try:
        return function()
    except InputError as error:
        return str(error)


@pytest.mark.parametrize("letters", [29, 30, 33])
def test_a_list_scores_alike_whether_or_not_its_alphabet_fits_the_kernel(letters):
    alphabet = (ascii_lowercase + "бвгджзи")[:letters]
    lexicon = Lexicon([alphabet, "cat", f"ca{alphabet[-1]}"])
    assert score_lines(["ca/tx", f"ca/t{alphabet[-1]}"], lexicon) == [1, 2]


def test_the_trie_is_kept_for_its_own_list_only_and_made_again_if_damaged(monkeypatch, tmp_path):
    monkeypatch.setattr(batch, "cache_folder", lambda: tmp_path)
    cat, both = Lexicon(["cat"]), Lexicon(["act", "cat"])
    assert [score_lines(["ca/tx"], lexicon) for lexicon in (cat, both)] == [[1], [2]]
    [kept] = tmp_path.glob("*.npz")
    whole = kept.read_bytes()
    for damaged in (b"", b"words", whole[:-30], whole[:700] + bytes(100) + whole[800:]):
        kept.write_bytes(damaged)
        assert score_lines(["ca/tx"], both) == [2]
    monkeypatch.delattr(batch, "index_words")
    assert score_lines(["ca/tx"], both) == [2]


def test_long_words_score_by_the_letter_on_six_by_six():
    board = parse_board("abcdef/lkjihg/" + "/".join(["zzzzzz"] * 4))
    assert score_lines([board], Lexicon(["abcdefghij"])) == [20]


def test_a_word_is_not_taken_for_seen_when_the_board_numbers_come_round_again():
    with_word, without = "cat/", "xxx/"
    boards = [with_word, *[without] * 65_534, with_word, with_word]
    assert sum(score_lines(boards, Lexicon(["cat"]))) == 3


def test_the_search_finds_the_best_of_all_boards():
    words = ["aaba", "abba", "baa", "bañ", "añba", "ñañ", "ñab", "abañab", "qat"]
    lexicon = Lexicon(words)
    best = max(score_of(Board(faces, 3), Rules(), lexicon) for faces in product("abñ", repeat=6))
    assert best_within(BoardSearch(words, 2, 3), batches=60).score == best


def test_the_search_finds_the_proved_best_three_by_three(enable):
    assert best_within(BoardSearch(enable.words, 3, 3), batches=150).score == 545


def test_q_comes_with_its_u():
    best = best_within(BoardSearch(["quit", "quite"], 2, 2), batches=10)
    assert (sorted(best.answer.faces), best.score) == (["e", "i", "qu", "t"], 3)


def test_a_list_with_no_word_that_fits():
    with pytest.raises(NoAnswerError, match="No word of 3 letters or more fits a 3×3 board"):
        BoardSearch(["at", "qat", "abcdefghij"], 3, 3)
