from itertools import combinations, permutations
from random import Random

import pytest

from wordtui.games.boggle.board import Board
from wordtui.games.boggle.embedding import Embedder
from wordtui.games.boggle.lesson_board import lesson_board, lesson_min_length
from wordtui.games.boggle.solver import find_words
from wordtui.grids.autofill.tables import bits
from wordtui.lexicon.lexicon import Lexicon

LESSONS = [
    "because friend people school little water animal house mother father "
    "garden window yellow purple orange winter summer family pencil teacher",
    "atom cell energy force gravity liquid magnet matter orbit oxygen "
    "planet protein solid species tissue vapor volume fossil climate circuit",
    "кошка собака книга школа мама папа вода река море гора "  # noqa: RUF001
    "окно стол стул рука нога зима лето снег луна небо",
]


def words_on(size, words, seed=0, min_length=4):
    lexicon = Lexicon(words.split(), "lesson.txt")
    return set(find_words(lesson_board(size, lexicon, min_length, Random(seed)), lexicon, min_length))


@pytest.mark.parametrize("words", LESSONS, ids=range(3))
def test_twenty_words_put_six_on_a_4x4_and_more_on_a_5x5(words):
    assert 6 <= len(words_on(4, words)) < len(words_on(5, words))


def test_a_list_gives_many_boards_but_a_seed_only_one():
    boards = [words_on(4, LESSONS[2], seed) for seed in (0, 0, 1, 2, 3, 4)]
    assert boards[0] == boards[1]
    assert len(set().union(*boards)) >= 16


def test_a_very_short_list_is_all_on_the_board_but_for_what_cannot_be():
    assert words_on(4, "queen apple cat qat abcdefghijklmnopq", min_length=3) == {"queen", "apple", "cat"}
    assert lesson_board(4, Lexicon(["at", "qat"], "lesson.txt"), 3, Random(0)) is None


def test_words_of_three_letters_count_where_a_list_has_many():
    lists = [Lexicon(words.split(), "lesson.txt") for words in ("cat dog horse sheep", LESSONS[0])]
    assert list(map(lesson_min_length, lists)) == [3, None]


def test_a_graph_is_placed_only_as_it_can_be():
    touching, rng, verdicts = Board(("",) * 9, 3).neighbours, Random(1), set()
    for _ in range(25):
        pairs = rng.sample(list(combinations(range(5), 2)), rng.randint(6, 10))
        links = [sum(1 << sum(pair) - node for pair in pairs if node in pair) for node in range(5)]
        can_be = any(all(tiles[b] in touching[tiles[a]] for a, b in pairs) for tiles in permutations(range(9), 5))
        placed = Embedder(3).place(links)
        assert (placed is not None) == can_be
        if placed:
            assert len(set(placed.values())) == 5
            assert all(placed[other] in touching[placed[node]] for node in placed for other in bits(links[node]))
        verdicts.add(can_be)
    assert verdicts == {True, False}
