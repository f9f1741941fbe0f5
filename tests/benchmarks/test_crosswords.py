"""Reading crossword files, dealing minis, and scoring a letter in a large grid."""

from itertools import count
from random import Random

import pytest

from tests.support.crosswords import JPZ, XD, across_text, ipuz_bytes, open_grid, read, zipped
from wordtui.errors import InputError
from wordtui.games.crossword.dealer import deal_mini
from wordtui.games.crossword.formats.files import WRITERS
from wordtui.games.crossword.round import CrosswordRound
from wordtui.grids.entries import letters_move
from wordtui.grids.options import Level
from wordtui.grids.patterns import SIZES
from wordtui.ui.games.crossword.grid_model import attempt_model


@pytest.mark.parametrize("side", [15, 32, 100])
@pytest.mark.parametrize("extension", WRITERS)
def test_reading(benchmark, extension, side):
    data = WRITERS[extension].write(*read(open_grid(side))[:2])
    assert benchmark(read, data).puzzle.width == side


@pytest.mark.parametrize("size", SIZES)
@pytest.mark.parametrize("level", Level)
def test_dealing(benchmark, size, level, bundled):
    seeds = count()
    grid = benchmark.pedantic(lambda: deal_mini(size, level, bundled, Random(next(seeds))), rounds=50, warmup_rounds=1)
    assert grid.width == size


@pytest.mark.parametrize("side", [15, 100])
def test_a_letter_is_scored_and_pictured(benchmark, side, bundled):
    round = CrosswordRound(read(open_grid(side)).puzzle, bundled)

    def press():
        round.apply(letters_move({(0, 0): "a"}))
        return round.result(), attempt_model(round.attempt)

    assert benchmark(press)[1].squares[0, 0].text == "a"


SWOLLEN = {
    "returns": lambda size: XD.encode() + b"\r" * (size // 50) + b"x",
    "a rebus": lambda size: f"Rebus: A={'a' * size}\n{XD}".encode(),
    "an open tag": lambda size: ipuz_bytes(notes="<a x=" + " " * size),
    "a zip": lambda size: zipped({"a.xml": JPZ.replace("Taxi", "x " * (size // 2))}),
    "nested XML": lambda size: JPZ.replace("Taxi", "<i>" * (size // 200) + "</i>" * (size // 200)).encode(),
    "a notepad": lambda size: across_text(notepad=["<b>&amp;" * (size // 8)]).encode(),
    "labels": lambda size: ipuz_bytes(clues={"Across": [{"number": 1, "label": "<i>" * 300}] * (size // 1000)}),
    "a shared style": lambda size: ipuz_bytes(styles={"s": {"color": "f" * size}}, puzzle=[[{"style": "s"}] * 4] * 4),
}


@pytest.mark.parametrize("size", [1_900_000, 19_000_000])
@pytest.mark.parametrize("make", SWOLLEN.values(), ids=SWOLLEN)
def test_time_grows_in_step_with_a_swollen_file(benchmark, make, size):
    def outcome(data):
        try:
            return read(data).puzzle.title
        except InputError as error:
            return str(error)

    assert benchmark.pedantic(outcome, (make(size),), rounds=3).lower().startswith("farm")
