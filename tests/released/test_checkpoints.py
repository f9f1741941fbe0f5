"""The lab's checkpoints, as 0.2.0 saved them. Neither the files nor these values may be changed to make a test pass."""

import shutil
from pathlib import Path

import pytest

from tests.support.cli import run

SEARCHES = [
    ("best-board --size 3x3", "cat cats act scat taco coat", "board", [list("tcs"), list("ata"), list("coc")]),
    ("pangram --alphabet nopest", "step on no pets", "words", ["on", "pets", "step", "no"]),
    (
        "wordsearch --size 6 --letter q",
        "equip quiet quit quite quote squat squats sequin",
        "grid",
        ["quiet#", "stauqs", "sequin", "##o###", "etiuq#", "equip#"],
    ),
]


@pytest.mark.parametrize(("command", "words", "key", "best"), SEARCHES, ids=["best-board", "pangram", "wordsearch"])
def test_a_search_goes_on_from_its_best_answer(tmp_path, command, words, key, best):
    (tmp_path / "words.txt").write_text(words.replace(" ", "\n"))
    checkpoint = shutil.copy(Path(__file__).with_name(f"0.2.0-{command.split()[0]}.checkpoint"), tmp_path)
    files = "--words", tmp_path / "words.txt", "--checkpoint", checkpoint
    ran = run("lab", *command.split(), "--steps", "100000", "--json", *files)
    assert (ran.status, ran.objects[0][key]) == (0, best)
