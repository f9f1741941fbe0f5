"""The real program in a pseudo-terminal: how soon it starts and shows its results, and its memory."""

import re
import sys
import time
from contextlib import closing
from pathlib import Path
from random import Random
from statistics import median

import pytest

from tests.support.boggle import play_out, round_on
from tests.support.terminal import PROGRAM, Terminal
from wordtui.games.boggle.dealer import BoggleOptions, deal_board
from wordtui.lexicon.loading import load_lexicon

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="reads the peak memory from /proc")

ONE_WIDGET = """
from textual.app import App
from textual.widgets import Static
class One(App):
    def compose(self):
        yield Static("one widget")
One().run()
"""
STARTS = 31

_STYLE = re.compile(rb"\x1b\[[\d;]*m")


def seconds_until(terminal, text, keys=""):
    """It watches the bytes, since emulating the screen would add time of its own."""
    started, output = time.perf_counter(), b""
    terminal.send(keys)
    while text.encode() not in _STYLE.sub(b"", output):
        output += terminal.process.read_nonblocking(1 << 20, 60)
    return time.perf_counter() - started


def start_up(command, text, keys="", then="", **options):
    started = time.perf_counter()
    with closing(Terminal(command, **options)) as terminal:
        seconds_until(terminal, text)
        seconds = time.perf_counter() - started
        return seconds_until(terminal, then, keys) if keys else seconds


def megabytes(terminal):
    return int(re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{terminal.process.pid}/status").read_text())[1]) // 1000


@pytest.mark.parametrize(
    ("arguments", "text"), [(["boggle"], "type a word"), ([], "Find as many")], ids=["board", "menu"]
)
def test_start_up_against_a_one_widget_app(tmp_path, arguments, text):
    pairs = [
        (
            start_up([sys.executable, "-c", ONE_WIDGET], "one widget"),
            start_up([*PROGRAM, *arguments], text, env={"WORDTUI_HOME": str(tmp_path / str(number))}),
        )
        for number in range(STARTS)
    ]
    bare, ours = map(median, zip(*pairs, strict=True))
    ratio = median(second / first for first, second in pairs)
    print(f"\none widget {bare:.3f} s, wordtui {ours:.3f} s: {ratio:.2f} times")
    assert ratio <= 1.5


@pytest.mark.parametrize("size", ["4", "6"])
def test_memory_of_a_whole_round(size):
    with closing(Terminal([*PROGRAM, "boggle", "--size", size])) as terminal:
        seconds_until(terminal, "optimal")
        seconds_until(terminal, "Missed", "??\x06\r")
        print(f"\n{megabytes(terminal)} MB")
        assert megabytes(terminal) < 120
        assert "numpy" not in Path(f"/proc/{terminal.process.pid}/maps").read_text()


def test_ten_thousand_stored_rounds(profile, bundled, clock, home, tmp_path):
    rng = Random(0)
    for _ in range(10_000):
        round = round_on(bundled, str(deal_board(BoggleOptions(), bundled, rng)))
        play_out(profile, round, [answer.word for answer in rng.sample(round.solution.targets, 12)])
        clock.advance(600)  # all must be in the past of the real program
    homes = [{"WORDTUI_HOME": str(folder)} for folder in (tmp_path / "empty", home)]
    menus = [[start_up(PROGRAM, "Find as many", env=env) for env in homes] for _ in range(STARTS)]
    empty, full = map(median, zip(*menus, strict=True))
    to_statistics = "\x1b[B" * 6 + "\r"
    opened = median(start_up(PROGRAM, "Find as many", to_statistics, "daily streak") for _ in range(5))
    analysed = median(start_up(PROGRAM, "Find as many", to_statistics + "\t", "3 letters") for _ in range(5))
    print(f"\nmenu {full:.3f} s, with none {empty:.3f} s; statistics {opened:.2f} s, with blind spots {analysed:.2f} s")
    assert full < 1.1 * empty
    assert analysed < 1
    waits = [seconds_to_results(seed) for seed in range(11)]
    print(f"results after a round: median {median(waits) * 1000:.0f} ms, slowest {max(waits) * 1000:.0f} ms")
    assert median(waits) < 0.1


def seconds_to_results(seed):
    """From the key that ends a round to its review, after a few seconds of play."""
    words = [answer.word for answer in BoggleOptions().deal(load_lexicon(), Random(seed + 1)).solve_now().targets]
    with closing(Terminal([*PROGRAM, "boggle", "--seed", str(seed + 1)])) as terminal:
        terminal.shows("optimal")
        terminal.find(*words[::5])
        time.sleep(1.5)
        terminal.send("\x06")
        terminal.shows("Paused")
        return seconds_until(terminal, "Most within reach", "\r")
