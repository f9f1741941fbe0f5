import io
import sys

import pytest

from tests.support.boggle import BOARD
from tests.support.cli import run
from wordtui.controller.drills import DrillController
from wordtui.games.boggle.board import Rack
from wordtui.games.boggle.notation import parse_board
from wordtui.plain.console import Quit
from wordtui.plain.drills import DrillLoop
from wordtui.profile import Profile
from wordtui.trainer.deck import Deck
from wordtui.trainer.drills import FindFamily, SpotIt, Unscramble


@pytest.fixture
def drill(profile, monkeypatch, capsys):
    def drill(lines, *drills):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(lines.encode())))
        DrillLoop(DrillController("Review", drills, profile), profile).run()
        return capsys.readouterr().out.splitlines()

    return drill


def test_drills_follow_each_other_and_review_their_cards(drill, profile, bundled):
    Deck(profile).add("miner", bundled)
    drills = SpotIt("miner", parse_board(BOARD), bundled), Unscramble("cat", Rack(tuple("tca"), 3), bundled)
    lines = drill("train miner\n? act ignored\n", *drills)
    assert {"TRAIN: a word, but not the one that is wanted.", "MINER: right.", "Letters: T, C, A."} < set(lines)
    assert lines[-1] == "Review: 2 of 2 drills done, 1 without a hint."
    assert profile.store.cards.get("miner").reviews == 1


@pytest.mark.parametrize(("is_new", "cue"), [(True, "To find: CAT, TRAIN."), (False, "Lengths to find: 3, 5.")])
def test_a_family_is_told_only_the_first_time(drill, bundled, is_new, cue):
    family = FindFamily(["cat", "train"], parse_board(BOARD), bundled, word="cat", is_new=is_new)
    lines = drill("cat /finish", family)
    assert lines[1].endswith(cue) and ("TRAIN" in " ".join(lines)) == is_new
    assert "CAT: right, 1 to go." in lines


def test_a_drill_that_is_left_is_not_graded(drill, profile, bundled):
    Deck(profile).add("miner", bundled)
    with pytest.raises(Quit):
        drill("?", SpotIt("miner", parse_board(BOARD), bundled))
    assert profile.store.cards.get("miner").reviews == 0


def test_the_train_command_drills_what_is_due(store, bundled):
    Deck(Profile(store, bundled)).add("miner", bundled)
    assert "MINER: right." in run("train", "--plain", stdin="miner").lines
    assert run("train", "--list", "--json").objects[0]["reviews"] == 1
