"""The real program in a pseudo-terminal: how soon it starts, how soon it answers a key, and its memory."""

import re
import sys
import time
from contextlib import closing
from itertools import cycle, islice
from pathlib import Path
from random import Random
from statistics import median, quantiles

import pytest

from tests.support.boggle import play_out, round_on
from tests.support.terminal import BOARD, PROGRAM, Terminal, patched
from wordtui.games.boggle.dealer import BoggleOptions, deal_board

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="reads the peak memory from /proc")

ONE_WIDGET = """
from textual.app import App
from textual.widgets import Static
class One(App):
    def compose(self):
        yield Static("one widget")
One().run()
"""
NEVER_SOLVED = patched("""
from wordtui.games.boggle.round import BoggleRound
solve = BoggleRound.solve
def solve_for_ever(self):
    while True:
        yield from solve(self)
BoggleRound.solve = solve_for_ever
""")
RICH_TEN_BY_TEN = "/".join(row * 2 for row in ["ligdr", "manes", "ietil", "dsrac", "sepes"] * 2)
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


def step_shown(terminal):
    shown = re.search(r"step (\d[\d,]*)", terminal.text)
    return int(shown[1].replace(",", "")) if shown else 0


def p95(terminal, presses):
    times = []
    for keys, text in islice(cycle(presses), 200):
        times.append(seconds_until(terminal, text, keys))
        time.sleep(0.06)
    print(f"\nkey to repaint: median {median(times) * 1000:.0f} ms, p95 {quantiles(times, n=20)[-1] * 1000:.0f} ms")
    return quantiles(times, n=20)[-1]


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


@pytest.mark.parametrize("size", [(80, 24), (140, 45)], ids=str)
def test_key_to_repaint_while_the_solver_runs(size):
    typing = [(letter, f"> {'trained'[:count].upper()}▌") for count, letter in enumerate("trained", 1)]
    with closing(Terminal([*NEVER_SOLVED, "boggle", "--board", BOARD], size=size)) as terminal:
        seconds_until(terminal, "solving…")
        assert p95(terminal, [*typing, ("\r", "type a word")]) < 0.05


@pytest.mark.parametrize(("game", "steps"), [("boggle", 400_000), ("fill", 2_000_000)])
def test_the_inspector_at_full_speed(tmp_path, game, steps):
    """The largest board that the screen takes is 10×10, and this one is solved in 401,108 steps."""
    (tmp_path / "grid.txt").write_text("....\n" * 4)
    puzzle = RICH_TEN_BY_TEN if game == "boggle" else str(tmp_path / "grid.txt")
    with closing(Terminal([*PROGRAM, "inspect", game, puzzle])) as terminal:
        terminal.shows("step 0")
        terminal.send("\x1b[F")
        assert p95(terminal, [(">", "5 a second"), ("<", "2 a second")]) < 0.1
        terminal.resize(81, 24)  # to redraw what was not watched
        while (shown := step_shown(terminal)) < steps:
            terminal.wait_until(lambda: step_shown(terminal) != shown, "the search stopped")
        print(f"{megabytes(terminal)} MB at {step_shown(terminal):,} steps")
        assert megabytes(terminal) < 300


def test_ten_thousand_stored_rounds(profile, bundled, clock, home, tmp_path):
    rng = Random(0)
    for _ in range(10_000):
        round = round_on(bundled, str(deal_board(BoggleOptions(), bundled, rng)))
        play_out(profile, round, [answer.word for answer in rng.sample(round.solution.targets, 12)])
        clock.advance(3600)
    homes = [{"WORDTUI_HOME": str(folder)} for folder in (tmp_path / "empty", home)]
    menus = [[start_up(PROGRAM, "Find as many", env=env) for env in homes] for _ in range(STARTS)]
    empty, full = map(median, zip(*menus, strict=True))
    to_statistics = "\x1b[B" * 5 + "\r"
    opened = median(start_up(PROGRAM, "Find as many", to_statistics, "daily streak") for _ in range(5))
    analysed = median(start_up(PROGRAM, "Find as many", to_statistics + "\t", "3 letters") for _ in range(5))
    print(f"\nmenu {full:.3f} s, with none {empty:.3f} s; statistics {opened:.2f} s, with blind spots {analysed:.2f} s")
    assert full < 1.1 * empty
    assert analysed < 1
