"""Key to repaint on every screen of the real program, in a pseudo-terminal of 140×45."""

import re
import sys
import time
from contextlib import closing
from itertools import cycle, islice
from pathlib import Path
from random import Random
from select import select
from statistics import median, quantiles

import pytest

from tests.benchmarks.test_screens import megabytes, seconds_until
from tests.support.boggle import play_out, round_on
from tests.support.crosswords import open_grid
from tests.support.terminal import BOARD, CTRL_F, PROGRAM, Terminal, patched
from wordtui.games.boggle.dealer import BoggleOptions, deal_board
from wordtui.trainer.deck import Deck
from wordtui.ui.screens.base_app import MOTION

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="reads processor time and memory from /proc")

SIZE, PRESSES, TARGET_SECONDS, REST_SECONDS = (140, 45), 100, 0.05, 0.12
UP, DOWN, RIGHT, LEFT, END, BACK_TAB, RUB_OUT = "\x1b[A", "\x1b[B", "\x1b[C", "\x1b[D", "\x1b[F", "\x1b[Z", "\x7f"
NEVER_SOLVED = patched("""
from wordtui.games.boggle.round import BoggleRound
solve = BoggleRound.solve
def solve_for_ever(self):
    while True:
        yield from solve(self)
BoggleRound.solve = solve_for_ever
""")
RICH_TEN_BY_TEN = "/".join(row * 2 for row in ["ligdr", "manes", "ietil", "dsrac", "sepes"] * 2)

A_WHILE = None  # in place of a key: nobody ends a round in its first seconds
WORD = [*"trained", "\r"]
GRID = ["a", "b", " ", "c", DOWN, "\t", RUB_OUT, " ", RIGHT, BACK_TAB]  # a turn redraws every line of the grid
LIST = [DOWN, DOWN, DOWN, UP, UP, UP]
FINISH = [(A_WHILE, ""), (CTRL_F, "Paused"), ("\r", "results")]

# The arguments, the keys that lead to the screen with what shows after each, and the keys that are timed.
SCREENS = {
    "menu": ("", [("", "Find as many")], LIST),
    "options": ("", [("", "Find as many"), ("o", "Size")], [RIGHT, DOWN, LEFT, UP]),
    "boggle": (f"boggle --board {BOARD}", [("", "optimal")], WORD),
    "boggle 6x6, rivals": ("boggle --size 6 --seed 1 --rival me", [("", "optimal")], [*WORD, "\t"]),
    "boggle results": (f"boggle --board {BOARD}", [("", "optimal"), *FINISH], [*LIST, "\t", *LIST, BACK_TAB]),
    "fill": ("fill --size 7 --seed 1", [("", "optimal")], GRID),
    "fill 15x15": ("fill --grid 15.txt", [("", "found")], GRID),
    "fill results": ("fill --size 7 --seed 1", [("", "optimal"), *FINISH], LIST),
    "mini": ("fill --clues --seed 1", [("", "Across")], GRID),
    "crossword 15x15": ("open 15.ipuz", [("", "1 Across")], GRID),
    "crossword 21x21": ("open 21.ipuz", [("", "1 Across")], GRID),
    "crossword results": ("open 15.ipuz", [("", "1 Across"), *FINISH], LIST),
    "addagram": ("addagram --seed 1", [("", "type a word")], [*"tra", *[RUB_OUT] * 3]),
    "addagram results": ("addagram --seed 1", [("", "type a word"), *FINISH], LIST),
    "boggle inspector": (f"inspect boggle {BOARD}", [("", "step 0")], [RIGHT, RIGHT, "\r", LEFT]),
    "fill inspector": ("inspect fill 4.txt", [("", "step 0")], [RIGHT, RIGHT, DOWN, LEFT]),
    "fill inspector 15x15": ("inspect fill 15.txt", [("", "step 0")], [RIGHT, RIGHT, DOWN, LEFT]),
    "trainer": ("train", [("", "Courses")], LIST),
    "drill": ("train", [("", "Courses"), ("\r", "type")], [*"tra", *[RUB_OUT] * 3]),
    "statistics": ("stats", [("", "daily streak")], ["\t"]),
    "history": ("", [("", "Find as many"), (f"{END}\r", "Boggle 4×4")], LIST),
}
TOP_OF_A_GRID = ["....#.....#...."] * 2 + ["..........#....", "...#....#......", "###...#....####", ".......#......."]

_ROW = re.compile(rb"\x1b\[(\d+);\d+H")
_FRAME_END = b"\x1b[?2026l"
_SYNCHRONIZED_OUTPUT = "\x1b[?2026;2$y"  # a terminal that says this is told where each frame ends


@pytest.fixture
def files(tmp_path):
    top = [*TOP_OF_A_GRID, ".....#...#....."]
    (tmp_path / "15.txt").write_text("\n".join([*top, "....#.....#....", *(row[::-1] for row in reversed(top))]))
    (tmp_path / "4.txt").write_text("....\n" * 4)
    for side in 15, 21:
        (tmp_path / f"{side}.ipuz").write_bytes(open_grid(side))
    return tmp_path


@pytest.fixture
def past_rounds(profile, bundled, clock):
    profile.store.settings.set(MOTION, False)  # or an animation would pass for a slow repaint
    rng = Random(0)
    for _ in range(40):
        round = round_on(bundled, str(deal_board(BoggleOptions(), bundled, rng)))
        play_out(profile, round, [answer.word for answer in rng.sample(round.solution.targets, 12)])
    Deck(profile).add("miner", bundled)


def seconds_to_repaint(terminal, key):
    """Until the end of the first frame that is more than a tick of the clock, or None if the key changes nothing."""
    started, painted, has_frame = time.perf_counter(), None, False
    terminal.send(key)
    while (wait := (painted or started + 0.4) + REST_SECONDS - time.perf_counter()) > 0:
        if select([terminal.process.fileno()], [], [], wait)[0]:
            output = terminal.process.read_nonblocking(1 << 20)
            has_frame = has_frame or any(int(row) > 2 for row in _ROW.findall(output))
            if has_frame and not painted and _FRAME_END in output:
                painted = time.perf_counter()
    return painted and painted - started


def processor_seconds(terminal):
    """Those of the thread that draws. On a busy machine, they say more than the wall clock does."""
    return int(Path(f"/proc/{terminal.process.pid}/schedstat").read_text().split()[0]) / 1e9


def p95(name, times):
    print(f"\n{name}: median {median(times) * 1000:.0f} ms, p95 {quantiles(times, n=20)[-1] * 1000:.0f} ms", end="")
    return quantiles(times, n=20)[-1]


def p95_until_shown(terminal, presses):
    """For a screen that is never still: from each key to the text that it brings."""
    times = []
    for number, (key, text) in enumerate(islice(cycle(presses), 2 * PRESSES)):
        times.append(seconds_until(terminal, text, key))
        rest_ends = time.perf_counter() + 0.06 + number % 17 / 100  # so as not to keep step with the drawing
        while (wait := rest_ends - time.perf_counter()) > 0:
            if select([terminal.process.fileno()], [], [], wait)[0]:
                terminal.process.read_nonblocking(1 << 20)
    return p95("key to repaint", times)


@pytest.mark.parametrize("name", SCREENS)
def test_each_screen(name, files, past_rounds):
    arguments, way_in, keys = SCREENS[name]
    with closing(Terminal([*PROGRAM, *arguments.split()], size=SIZE, cwd=files)) as terminal:
        for key, text in way_in:
            time.sleep(5) if key is A_WHILE else terminal.send(key)
            terminal.shows(text)
        seconds_to_repaint(terminal, _SYNCHRONIZED_OUTPUT)
        times, costs = [], []
        for key in islice(cycle(keys), PRESSES):
            before = processor_seconds(terminal)
            if seconds := seconds_to_repaint(terminal, key):
                times.append(seconds)
                costs.append(processor_seconds(terminal) - before)
    p95(f"{name}, processor time", costs)
    assert p95(name, times) < TARGET_SECONDS and len(times) > PRESSES / 2


@pytest.mark.parametrize("size", [(80, 24), SIZE], ids=str)
def test_boggle_while_the_solver_runs(size):
    typing = [(letter, f"> {'trained'[:count].upper()}▌") for count, letter in enumerate("trained", 1)]
    with closing(Terminal([*NEVER_SOLVED, "boggle", "--board", BOARD], size=size)) as terminal:
        seconds_until(terminal, "solving…")
        assert p95_until_shown(terminal, [*typing, ("\r", "type a word")]) < TARGET_SECONDS


def step_shown(terminal):
    shown = re.search(r"step (\d[\d,]*)", terminal.text)
    return int(shown[1].replace(",", "")) if shown else 0


@pytest.mark.parametrize(
    ("game", "puzzle", "steps"),
    [("boggle", RICH_TEN_BY_TEN, 400_000), ("fill", "4.txt", 300_000), ("fill", "15.txt", 20_000)],
    ids=["boggle", "fill", "fill 15x15"],
)
def test_an_inspector_at_full_speed(files, game, puzzle, steps):
    """The largest board that the screen takes is 10×10, and this one is solved in about 401,000 steps."""
    with closing(Terminal([*PROGRAM, "inspect", game, puzzle], size=SIZE, cwd=files)) as terminal:
        terminal.shows("step 0")
        terminal.send(END)
        seconds = p95_until_shown(terminal, [(">", "5 a second"), ("<", "2 a second")])
        terminal.resize(81, 24)  # to redraw what was not watched
        while (shown := step_shown(terminal)) < steps:
            terminal.wait_until(lambda: step_shown(terminal) != shown, "the search stopped")
        print(f"; {megabytes(terminal)} MB at {step_shown(terminal):,} steps", end="")
        assert seconds < TARGET_SECONDS and megabytes(terminal) < 300
