"""Boggle's solver and dealer, and the addagram engine."""

import re
import subprocess
import time
from random import Random
from statistics import median

import pytest

from tests.support.boggle import round_on
from tests.support.files import reference
from tests.support.terminal import patched
from wordtui.games.addagram.dealer import deal_ladder
from wordtui.games.boggle.dealer import BoggleOptions, deal_board

BOARDS = 100
TELLS_ITS_MEMORY = patched("""
import atexit, sys
atexit.register(lambda: sys.stderr.write(open("/proc/self/status").read()))
""")


def milliseconds(task):
    """Processor time, which other work on the machine disturbs least."""
    started = time.process_time()
    task()
    return (time.process_time() - started) * 1000


def report(name, times):
    print(f"\n{name}: median {median(times):.1f} ms, slowest of {len(times)} {max(times):.1f} ms")
    return max(times)


@pytest.mark.parametrize(("size", "limit"), [(4, 20), (5, 250), (6, 250)])
def test_solving_a_dealt_board(bundled, size, limit):
    rounds = [round_on(bundled, str(deal_board(BoggleOptions(size), bundled, Random(seed)))) for seed in range(BOARDS)]
    assert report(f"solving {size}×{size}", [milliseconds(round.solve_now) for round in rounds]) < limit


@pytest.mark.parametrize("size", [4, 5, 6])
def test_dealing_a_board(bundled, size):
    rng = Random(0)
    times = [milliseconds(lambda: deal_board(BoggleOptions(size), bundled, rng)) for _ in range(BOARDS)]
    assert report(f"dealing {size}×{size}", times) < 1000


def test_dealing_a_ladder(bundled):
    rng = Random(0)
    assert (
        report("dealing a ladder", [milliseconds(lambda: deal_ladder(8, bundled, rng)) for _ in range(BOARDS)]) < 1000
    )


def chains_from_as(*flags):
    """Seconds for the whole process, its peak memory in megabytes, and the lines that it printed."""
    started = time.perf_counter()
    command = [*TELLS_ITS_MEMORY, "solve", "addagram", "as", "--words", reference("enable2k.txt"), "--length", *flags]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        lines = sum(chunk.count(b"\n") for chunk in iter(lambda: process.stdout.read(1 << 16), b""))
        megabytes = int(re.search(rb"VmHWM:\s*(\d+)", process.stderr.read())[1]) // 1000
    seconds = time.perf_counter() - started
    print(f"\nto {' '.join(flags)}: {seconds:.2f} s, {megabytes} MB, {lines:,} lines")
    return seconds, megabytes, lines


@pytest.mark.parametrize("flags", [[], ["--json"]], ids=str)
def test_addagram_chains(flags):
    counting, counting_memory, _ = chains_from_as("9", "--count")
    printing, printing_memory, lines = chains_from_as("9", *flags)
    assert (counting < 1.5, printing < 6, lines) == (True, True, 1_342_726)
    assert printing_memory < 1.5 * counting_memory
