"""Reading crossword files, dealing minis, and scoring a letter in a large grid."""

from itertools import count
from random import Random
from statistics import median, quantiles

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

READING_SECONDS = {15: 0.05, 32: 0.1, 100: 1}  # by the grid's side, at the median
LETTER_SECONDS = {15: 0.005, 100: 0.1}
DEALING_SECONDS = 1  # at the 95th percentile
SWOLLEN_SECONDS_A_MEGABYTE = 0.3


def seconds(benchmark):
    return benchmark.stats.stats.data


@pytest.mark.parametrize("side", READING_SECONDS)
@pytest.mark.parametrize("extension", WRITERS)
def test_reading(benchmark, extension, side):
    data = WRITERS[extension].write(*read(open_grid(side))[:2])
    assert benchmark(read, data).puzzle.width == side
    assert median(seconds(benchmark)) < READING_SECONDS[side]


@pytest.mark.parametrize("size", SIZES)
@pytest.mark.parametrize("level", Level)
def test_dealing(benchmark, size, level, bundled):
    seeds = count()
    grid = benchmark.pedantic(lambda: deal_mini(size, level, bundled, Random(next(seeds))), rounds=50, warmup_rounds=1)
    assert grid.width == size
    assert quantiles(seconds(benchmark), n=20)[-1] < DEALING_SECONDS


@pytest.mark.parametrize("side", LETTER_SECONDS)
def test_a_letter_is_scored_and_pictured(benchmark, side, bundled):
    round = CrosswordRound(read(open_grid(side)).puzzle, bundled)

    def press():
        round.apply(letters_move({(0, 0): "a"}))
        return round.result(), attempt_model(round.attempt)

    assert benchmark(press)[1].squares[0, 0].text == "a"
    assert median(seconds(benchmark)) < LETTER_SECONDS[side]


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
    assert median(seconds(benchmark)) < SWOLLEN_SECONDS_A_MEGABYTE * size / 1e6
