"""A list's own alphabet in every game, and the puzzles that were dealt while every list was folded."""

# ruff: noqa: RUF001

from random import Random
from types import SimpleNamespace

import pytest

from tests.support.boggle import enter
from tests.support.cli import run
from wordtui.api import WordList
from wordtui.games import list_warning, round_from_code
from wordtui.games.boggle.dealer import BoggleOptions
from wordtui.games.boggle.notation import parse_board
from wordtui.games.fill.dealer import deal_grid
from wordtui.games.fill.round import FillRound
from wordtui.grids.grid_file import parse_grid
from wordtui.grids.options import Level
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.loading import load_lexicon
from wordtui.profile import Profile
from wordtui.trainer.coaching import DeckChanges

SWEDISH = "far får har här hår hör hård åt ål tå lå"


@pytest.fixture
def saved(tmp_path):
    def save(words, name="list.txt"):
        (tmp_path / name).write_text("\n".join(words.split()), encoding="utf-8")
        return str(tmp_path / name)

    return save


def test_a_board_is_spelled_as_the_list_is(saved):
    [solved] = run("solve", "boggle", "HÅ/RD", "--words", saved(SWEDISH), "--json").objects
    assert [found["word"] for found in solved["words"]] == ["hård", "hår"]
    assert [found.word for found in WordList(saved(SWEDISH)).solve_boggle("hä/rf")] == ["här"]


def test_turkish_tiles_tell_its_two_letters_i_apart(saved):
    lines = run("solve", "boggle", "IL/İK", "--words", saved("ılık ilk kıl şiş")).lines
    assert [line.split()[:2] for line in lines[:5]] == [["I", "L"], ["İ", "K"], [], ["ilk", "1"], ["kıl", "1"]]


def test_line_mode_and_new_cards_have_the_turkish_capitals(saved):
    path = saved("ilk iki kış şiş")
    lines = run("boggle", "--board", "İL/İK", "--words", path, "--plain", stdin="?\n/finish\n").lines
    assert any("starting with İ at row" in line for line in lines)
    assert str(
        DeckChanges([], [SimpleNamespace(word="ilk", relatives=())], 0, upper=load_lexicon(path).upper)
    ).endswith("İLK")


def test_a_grid_and_its_code_keep_their_letters(saved, bundled):
    assert [fill.rows for fill in WordList(saved(SWEDISH)).fills("HÅ..")] == [["hård"]]
    lexicon = load_lexicon(saved(SWEDISH))
    code = FillRound(parse_grid("hå..", lexicon.fold), lexicon).code
    assert [round_from_code(code, each).grid.rows for each in (lexicon, bundled)] == [("hå..",)] * 2


@pytest.mark.parametrize("letters", ["абвгдежзиклмнопрстуфхцчшщэ", "აბგდევზთიკლმნოპჟრსტუფქღყშჩ"])
def test_a_fill_is_dealt_in_another_script(bundled, letters):
    cipher = str.maketrans("abcdefghijklmnopqrstuvwxyz", letters)
    lexicon = Lexicon(word.translate(cipher) for word in bundled.everyday.words if len(word) <= 4)
    assert set("".join(deal_grid(4, Level.MEDIUM, lexicon, Random(1)).rows)) <= set(f"{letters}.#")


def folded_round(path):
    """A round as version 0.1 made it: with the folded words, under the file's bare path."""
    return BoggleOptions().on_own_board(
        parse_board("ha/rf"), Lexicon(["far", "har", "hor", "hard", "at", "al", "ta", "la"], path)
    )


def test_a_code_of_the_folded_list_has_its_answers(saved):
    lexicon = load_lexicon(saved(SWEDISH))
    code = folded_round(lexicon.source).code
    round = round_from_code(code, lexicon)
    assert (round.code, round.lexicon.fold("HÅR"), list_warning(code, lexicon)) == (code, "har", None)


def test_a_stored_round_of_the_folded_list_goes_on_as_it_was(saved, store):
    profile = Profile(store, load_lexicon(saved(SWEDISH)))
    round = folded_round(profile.lexicon.source)
    enter(round, "far")
    profile.leave(profile.begin(round))
    reopened = profile.reopen(store.rounds.history()[0]).round
    assert (list(reopened.found), reopened.lexicon.words) == (["far"], round.lexicon.words)
    assert profile.take_notices() == []


def test_a_short_list_is_dealt_as_a_lesson(saved):
    words = "cat dog horse sheep goat pig cow duck rabbit mouse tiger lion zebra monkey snake frog bear wolf fox whale"
    rounds = (BoggleOptions(size).deal(load_lexicon(saved(words)), Random(1)) for size in (4, 5))
    small, large = (len(round.solve_now().answers) for round in rounds)
    assert 6 <= small < large
