"""Reading crossword files, dealing minis, and a key press on a large grid."""

import re
import sys
import time
from contextlib import closing
from itertools import count
from pathlib import Path
from random import Random
from select import select
from statistics import median, quantiles

import pytest

from tests.support.crosswords import JPZ, XD, across_text, ipuz_bytes, open_grid, read, zipped
from tests.support.terminal import PROGRAM, Terminal
from wordtui.errors import InputError
from wordtui.games.crossword.dealer import deal_mini
from wordtui.games.crossword.formats.files import WRITERS
from wordtui.games.crossword.round import CrosswordRound
from wordtui.grids.entries import letters_move
from wordtui.grids.options import Level
from wordtui.grids.patterns import SIZES
from wordtui.ui.games.crossword.grid_model import attempt_picture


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
        return round.result(), attempt_picture(round.attempt)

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


# A letter or two, a turn, which redraws every line of the grid, a move and a new clue.
KEYS = ["a", "b", " ", "c", "\x1b[B", "\t", "\x7f", " ", "\x1b[C", "\x1b[Z"]
QUIET_SECONDS = 0.1


def seconds_to_repaint(terminal, key):
    """Until the last output that has a part of the grid or a clue in it, which a tick of the clock does not."""
    started, painted = time.perf_counter(), None
    terminal.send(key)
    while select([terminal.process.fileno()], [], [], QUIET_SECONDS if painted else 1)[0]:
        if re.search(rb"\xe2\x94[\x82\x83]|Clue for|\xc2\xb7.*\xc2\xb7", terminal.process.read_nonblocking(1 << 20)):
            painted = time.perf_counter()
        elif time.perf_counter() - (painted or started) > 1:
            break
    return painted and painted - started


def processor_seconds(terminal):
    threads = Path(f"/proc/{terminal.process.pid}/task").glob("*/schedstat")
    return sum(int(thread.read_text().split()[0]) for thread in threads) / 1e9


@pytest.mark.skipif(sys.platform != "linux", reason="it reads processor time from /proc")
@pytest.mark.parametrize("side", [5, 15, 21])
def test_key_to_repaint(side, tmp_path):
    (path := tmp_path / "grid.ipuz").write_bytes(open_grid(side))
    with closing(Terminal([*PROGRAM, "open", str(path)], size=(140, 45))) as terminal:
        terminal.shows("1 Across")
        seconds_to_repaint(terminal, "\t")
        times, costs = [], []
        for key in KEYS * 15:
            before = processor_seconds(terminal)
            times.append(seconds_to_repaint(terminal, key))
            costs.append(processor_seconds(terminal) - before)
    times = list(filter(None, times))
    for name, seconds in ("key to repaint", times), ("processor time", costs):
        print(
            f"\n{side}×{side} {name}: median {median(seconds):.3f} s, p95 {quantiles(seconds, n=20)[-1]:.3f} s", end=""
        )
    assert len(times) > 100 and quantiles(times, n=20)[-1] < 0.05
