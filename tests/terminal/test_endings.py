"""However the program is ended, the round is kept and the terminal is left as it was."""

import os
import shlex
import signal
import subprocess
import time

import pytest

from tests.support.terminal import BOARD, CTRL_C, CTRL_F, CTRL_Z, PROGRAM, history, patched

ENDLESS_SOLVER = patched("""
from wordtui.games.boggle.round import BoggleRound
def solve(self):
    yield
    while True:
        pass
BoggleRound.solve = solve
""")
FAILING_SOLVER = patched("""
from wordtui.games.boggle.round import BoggleRound
def solve(self):
    yield
    raise KeyError("MINERS")
BoggleRound.solve = solve
""")
FAILING_SCREEN = patched("""
from wordtui.ui.games.boggle.round import BoggleScreen
def turn(self, by):
    answer = "srenim"[::-1]
    raise RuntimeError("out of order")
BoggleScreen.action_turn = turn
""")


def test_a_killed_round_resumes_with_its_words(play, start):
    terminal = play()
    terminal.find("cat", "train")
    terminal.process.kill(signal.SIGKILL)
    terminal.ends()
    again = start()
    again.shows("Resume")
    again.send("\r")
    again.shows("TRAIN 2  CAT 1")


@pytest.mark.parametrize("program", [PROGRAM, ENDLESS_SOLVER], ids=["idle", "solving"])
@pytest.mark.parametrize("ending", ["SIGTERM", "SIGHUP", "SIGINT", CTRL_C])
def test_it_saves_and_restores_the_terminal(play, program, ending):
    terminal = play(program=program)
    terminal.find("cat")
    assert not terminal.is_restored
    terminal.send(ending) if ending == CTRL_C else terminal.process.kill(signal.Signals[ending])
    assert terminal.ends() == (0 if ending == CTRL_C else 128 + signal.Signals[ending])
    assert terminal.is_restored
    assert [(kept["words"], kept["finished"]) for kept in history()] == [(["cat"], False)]


@pytest.mark.parametrize("launcher", [[], ["sh", "-c", 'trap "" HUP; "$@"; exit $?', "sh"]], ids=["told", "not told"])
def test_a_closed_terminal_ends_it(play, launcher):
    terminal = play(program=[*launcher, *ENDLESS_SOLVER])
    terminal.find("cat")
    terminal.process.ptyproc.fileobj.close()
    deadline = time.monotonic() + 60
    while terminal.process.isalive() and time.monotonic() < deadline:
        time.sleep(0.05)
    assert terminal.process.exitstatus == 128 + signal.SIGHUP
    assert history()[0]["words"] == ["cat"]


@pytest.mark.parametrize("by_key", [True, False], ids=["Ctrl+Z", "SIGTSTP"])
def test_suspending_stops_the_clock(start, tmp_path, by_key):
    """The clock of this program jumps ten minutes while it is stopped."""
    (tmp_path / "jumping.py").write_text(
        "import os, time\n"
        "from wordtui.profile import Profile\n"
        "now = lambda: time.monotonic() + 600 * os.path.exists('later')\n"
        "Profile.__init__.__defaults__ = (now, *Profile.__init__.__defaults__[1:])\n"
    )
    shell = start("-i", program=["sh"], env={"PS1": "ready$ "})
    shell.send(shlex.join([*patched("import jumping"), "boggle", "--board", BOARD]).replace("\n", ";") + "\r")
    shell.shows("type a word")
    shell.find("cat")
    shell.send(CTRL_Z) if by_key else os.kill(os.tcgetpgrp(shell.process.child_fd), signal.SIGTSTP)
    shell.shows("Stopped")
    assert shell.is_restored
    (tmp_path / "later").touch()
    shell.send("bg; wait %1; fg\r")
    shell.shows("Paused")
    shell.send("\r")
    shell.shows("type a word")
    shell.find("train")


def test_a_failed_solver_spoils_neither_the_round_nor_its_answers(play):
    terminal = play(program=FAILING_SOLVER)
    terminal.shows("The solver failed")
    terminal.find("cat")
    terminal.send(f"{CTRL_F}\r")
    terminal.shows("Your words are kept")
    assert b"MINERS" not in terminal.output
    assert [(kept["words"], kept["finished"]) for kept in history()] == [(["cat"], True)]


def test_a_crash_is_reported_without_the_answers(play):
    terminal = play(program=FAILING_SCREEN)
    terminal.shows("Everyday")
    terminal.find("cat")
    terminal.send("\t")
    assert terminal.ends() == 1
    assert terminal.is_restored
    assert "RuntimeError: out of order" in terminal.text
    assert b"miners" not in terminal.output
    assert history()[0]["words"] == ["cat"]


@pytest.mark.parametrize("output", [subprocess.PIPE, subprocess.DEVNULL], ids=["a pipe", "nowhere"])
def test_without_a_terminal_one_line_points_to_solve(output):
    streams = {"stdin": subprocess.DEVNULL, "stdout": output, "stderr": subprocess.PIPE}
    ran = subprocess.run([*PROGRAM, "boggle"], text=True, timeout=60, **streams)
    assert (ran.returncode, ran.stdout or "", ran.stderr.count("\n")) == (2, "", 1)
    assert "wordtui solve" in ran.stderr


def test_a_reader_that_leaves_ends_it_quietly():
    command = [*PROGRAM, "inspect", "boggle", BOARD, "--trace"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline().startswith(b'{"step"')
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)
