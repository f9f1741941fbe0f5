"""The filler against Qxw, the words that it picks, and the inspector's memory."""

import asyncio
import json
import re
import resource
import shutil
import subprocess
import sys
import time
from collections import Counter
from pathlib import Path
from statistics import median

import pytest

from tests.support.files import reference
from tests.support.fill_oracle import runs
from tests.support.ui import key_event, running
from wordtui.games.fill.round import FillRound
from wordtui.grids.grid import Grid
from wordtui.grids.grid_file import read_grid
from wordtui.lexicon.lexicon import Tier

PATTERNS = [f"g{number}" for number in range(1, 10)]
OTHER_PATTERNS = Path(__file__).with_name("fill_patterns.txt")  # drawn at random, with 70 to 78 words
QXW = shutil.which("qxw") or shutil.which("/usr/games/qxw")
CAP_SECONDS = 30
KILL_SECONDS = 38  # the kernel counts coarsely, and a run that is stopped must have had its full time


def pattern(name):
    return str(reference(f"grids/{name}.txt"))


def capped(*command):
    """A whole process's processor time, which other work on the machine disturbs least, and what it printed."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(
        command,
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_CPU, (KILL_SECONDS, KILL_SECONDS)),
    )
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return min(after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime, CAP_SECONDS), done.stdout


def deck_of(grid):
    """Qxw's batch input: a line for each word, with a name for each of its cells."""
    return "".join(" ".join(f"r{row}c{column}" for row, column in slot.cells) + "\n" for slot in grid.slots)


@pytest.mark.skipif(not QXW, reason="Qxw is not installed")
def test_against_qxw(enable, tmp_path):
    ours, theirs, deck = [], [], tmp_path / "deck.qxd"
    for name in PATTERNS:
        grid = read_grid(pattern(name))
        seconds, out = capped(sys.executable, "-m", "wordtui", "solve", "fill", pattern(name), "--words", enable.source)
        assert len({word for word in runs(out.lower().split()) if word in enable}) == len(grid.slots)
        deck.write_text(deck_of(grid))
        qxw_seconds, out = capped(QXW, "-b", "-d", enable.source, deck)
        assert qxw_seconds == CAP_SECONDS or len(re.findall(r"^W\d+ [A-Z]+$", out, re.MULTILINE)) == len(grid.slots)
        ours.append(seconds)
        theirs.append(qxw_seconds)
        print(f"\n{name}: wordtui {seconds:.1f} s, Qxw {qxw_seconds:.1f} s", end="")
    print(f"\nin all: wordtui {sum(ours):.1f} s, Qxw {sum(theirs):.1f} s")
    assert max(ours) < 5
    assert sum(ours) <= sum(theirs) / 3


def nine_grids(kind):
    if kind == "other":
        return [Grid(tuple(rows.split())) for rows in OTHER_PATTERNS.read_text().split("\n\n")]
    grids = [read_grid(pattern(name)) for name in PATTERNS]
    if kind == "mirrored":
        return [Grid(tuple(row[::-1] for row in grid.rows)) for grid in grids]
    return [grid.transposed() for grid in grids] if kind == "transposed" else grids


@pytest.mark.parametrize("kind", ["reference", "mirrored", "transposed", "other"])
def test_share_of_rare_words(bundled, tmp_path, kind):
    total, total_seconds, path = Counter(), 0, tmp_path / "grid.txt"
    for number, grid in enumerate(nine_grids(kind), start=1):
        path.write_text("\n".join(grid.rows))
        seconds, out = capped(sys.executable, "-m", "wordtui", "solve", "fill", path, "--json")
        words = runs(json.loads(out)["grid"])
        assert len({word for word in words if word in bundled and not bundled.is_obscene(word)}) == len(grid.slots)
        tiers = Counter(map(bundled.tier, words))
        total, total_seconds = total + tiers, total_seconds + seconds
        print(f"\n{kind} {number}: {tiers[Tier.RARE]} rare of {len(words)} in {seconds:.1f} s", end="")
    shares = ", ".join(f"{total[tier] / total.total():.1%} {tier}" for tier in Tier)
    print(f"\nin all: {shares}, in {total_seconds:.1f} s")
    assert total[Tier.RARE] <= 0.03 * total.total()
    assert total_seconds < 25


@pytest.mark.skipif(sys.platform != "linux", reason="it reads its memory from /proc")
@pytest.mark.parametrize(("name", "steps"), [("g2", 2_000_000), ("g8", 100_000)])
async def test_inspecting_a_long_search(bundled, name, steps):
    """The memory is the whole process's, so run each of these by itself."""
    round, delays = FillRound(read_grid(pattern(name)), bundled), []
    async with running(bundled, lambda app: app.inspect(round)) as ui:
        screen = ui.app.screen
        ui.app.post_message(key_event("end"))
        while screen.history.frame.number < steps:
            await asyncio.sleep(1)
            pinned, started = screen._pinned, time.process_time()
            ui.app.post_message(key_event("down"))
            while screen._pinned == pinned:
                await asyncio.sleep(0)
            delays.append((time.process_time() - started) * 1000)
        screen.playback.stop()
    megabytes = int(re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1]) // 1000
    print(f"\n{name}: {megabytes} MB after {steps:,} steps, {screen.history.kept:,} kept;", end=" ")
    print(f"a key waits {median(delays):.0f} ms, and at most {max(delays):.0f} ms")
    assert megabytes < 300
