"""A file finds the round that release 0.1.0 stored for it, although it is now read better."""

import json

import pytest

from tests.support.crosswords import XD, puz_bytes, read
from wordtui.games.crossword.resuming import resumption
from wordtui.games.crossword.round import CrosswordRound
from wordtui.games.crossword.serialization import dump_puzzle, load_puzzle
from wordtui.grids.entries import letters_move

CLUES = ["10<sup>2</sup> &amp; <i>more</i>", *(f"Clue &quot;{letter}&quot;" for letter in "bcdefgh")]
TITLE = "<b>Farm</b> &amp; yard"


def as_first_stored(puzzle):
    """Version 1 kept the markup of a .puz file as it was, and had no styles, links or short answers."""
    fields = json.loads(dump_puzzle(puzzle))
    del fields["short_answers"]
    in_file_order = sorted(fields["clues"], key=lambda clue: (int(clue[0]), clue[1]))
    clues = [[*clue[:3], text] for clue, text in zip(in_file_order, CLUES, strict=True)]
    return json.dumps(fields | {"version": 1, "title": TITLE, "clues": sorted(clues, key=lambda clue: clue[1])})


def from_file(profile, **fields):
    return CrosswordRound.from_file(*read(puz_bytes(**{"title": TITLE, "clues": CLUES} | fields))[:2], profile.lexicon)


@pytest.fixture
def left_off(profile):
    text = as_first_stored(from_file(profile).puzzle)
    round = CrosswordRound(load_puzzle(text), profile.lexicon)
    round.saved_puzzle = text
    play = profile.begin(round)
    play.make(letters_move({(0, 0): "c"}))
    profile.leave(play)
    return play.recorder.round_id


def test_the_same_file_finds_it_and_it_reopens(profile, left_off):
    stored, notice = resumption(from_file(profile), profile.store.rounds)
    assert (stored.id, notice) == (left_off, None)
    assert profile.reopen(stored).round.attempt.entries.letters == {(0, 0): "c"}


@pytest.mark.parametrize("change", [{"title": "Farm 2"}, {"solution": "TAB.ORESWEEP.AFT"}, {"clues": list("stuvwxyz")}])
def test_another_puzzle_does_not(profile, left_off, change):
    assert resumption(from_file(profile, **change), profile.store.rounds) is None


def test_a_round_begun_since_comes_first(profile, left_off):
    play = profile.begin(from_file(profile))
    assert resumption(from_file(profile), profile.store.rounds).stored.id == play.recorder.round_id


def test_a_corrected_clue_makes_a_new_puzzle(profile):
    profile.begin(CrosswordRound(read(XD).puzzle, profile.lexicon))
    corrected = CrosswordRound(read(XD.replace("Taxi", "Hack")).puzzle, profile.lexicon)
    assert resumption(corrected, profile.store.rounds) is None
