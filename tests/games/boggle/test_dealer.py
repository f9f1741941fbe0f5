from datetime import date
from random import Random
from statistics import mean

import pytest

from wordtui.errors import NoAnswerError
from wordtui.games.boggle.dealer import BoggleOptions, Richness, deal_board
from wordtui.games.boggle.dice import dice_for, roll
from wordtui.games.boggle.planting import plant
from wordtui.games.boggle.solver import find_words
from wordtui.games.boggle.tracing import find_path
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.obscenity import spells_obscenity
from wordtui.rounds.setup import dealer_random


@pytest.mark.parametrize(("size", "classic"), [(4, False), (4, True), (5, False), (6, False)])
def test_there_is_a_die_of_six_faces_for_each_tile(size, classic):
    assert [len(die) for die in dice_for(size, classic=classic)] == [6] * size**2


@pytest.mark.parametrize("seed", range(20))
def test_a_dealt_board_is_worth_playing(bundled, seed):
    board = deal_board(BoggleOptions(), bundled, Random(seed))
    words = find_words(board, bundled.everyday, 3)
    assert len(words) >= 25
    assert max(map(len, words)) >= 6
    assert set().union(*words.values()) == set(range(16))


def test_six_by_six_has_its_two_letter_tile_and_sometimes_a_blocker(bundled):
    boards = [roll(6, bundled, Random(seed)) for seed in range(20)]
    assert all(sum(len(face) == 2 for face in board.faces) >= 1 for board in boards)
    assert {"#" in board.faces for board in boards} == {True, False}


def test_lean_normal_and_rich_differ(bundled):
    def usual_count(richness):
        boards = (deal_board(BoggleOptions(richness=richness), bundled, Random(seed)) for seed in range(8))
        return mean(len(find_words(board, bundled.everyday, 3)) for board in boards)

    lean, normal, rich = map(usual_count, Richness)
    assert lean < normal < rich


def test_a_day_deals_the_same_board_whatever_the_player_has_banned(bundled):
    day = date(2026, 3, 2)
    board = deal_board(BoggleOptions(), bundled, dealer_random(daily=day))
    edited = bundled.edited([], find_words(board, bundled, 3))
    assert deal_board(BoggleOptions(), edited, dealer_random(daily=day)) == board
    assert deal_board(BoggleOptions(), bundled, dealer_random(daily=date(2026, 3, 3))) != board


def test_another_language_is_dealt_from_its_own_letters():
    board = deal_board(BoggleOptions(), Lexicon(["año", "ñoño", "oña", "aoña"]), Random(0))
    assert set(board.faces) == set("año")


def test_a_list_that_fits_no_board_is_refused():
    with pytest.raises(NoAnswerError, match="lower minimum length"):
        deal_board(BoggleOptions(), Lexicon(["ox"]), Random(0))


@pytest.mark.parametrize("word", ["miner", "quiet", "bookkeeper"])
def test_a_planted_word_is_on_its_board_by_a_new_path(bundled, word):
    paths = [find_path(plant([word], 4, bundled, Random(seed)), word) for seed in range(10)]
    assert all(paths)
    assert len(set(paths)) > 7


@pytest.mark.parametrize("size", [4, 5, 6])
def test_no_rolled_board_spells_an_obscenity(bundled, size):
    rng = Random(size)
    assert not any(spells_obscenity(roll(size, bundled, rng).rows, bundled) for _ in range(150))


def test_a_word_that_holds_an_obscenity_is_planted_on_a_bent_path(bundled):
    boards = [plant(["grass"], 4, bundled, Random(seed)) for seed in range(40)]
    assert all(find_path(board, "grass") and not spells_obscenity(board.rows, bundled) for board in boards)
