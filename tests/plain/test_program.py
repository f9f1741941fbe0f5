"""Line mode as a real process, at the end of real pipes."""

import json
import os
import signal
import subprocess
import sys

import pytest

from tests.support.cli import run
from tests.support.locks import AGAINST_READERS_TOO, locked
from tests.support.walk import CROSSWORD
from wordtui.store.store import Store

PROGRAM = [sys.executable, "-m", "wordtui"]

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot send these signals")


@pytest.fixture
def playing():
    """A round in which CAT has been found."""
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with subprocess.Popen([*PROGRAM, "boggle", "--board", "ca/tr", "--plain"], text=True, **pipes) as process:
        print("cat", file=process.stdin, flush=True)
        assert "CAT: 1 point.\n" in process.stdout
        yield process
        process.kill()


def kept():
    return [(round["words"], round["finished"]) for round in run("history", "--json").objects]


@posix_only
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGKILL"])
def test_a_signal_ends_it_with_the_round_saved(playing, name):
    playing.send_signal(ending := getattr(signal, name))
    assert playing.wait() == (-ending if name == "SIGKILL" else 128 + ending)
    assert (playing.stderr.read(), kept()) == ("", [(["cat"], False)])
    assert ("Saved" in playing.stdout.read()) == (name == "SIGINT")


def test_a_closed_pipe_ends_it_with_the_round_saved(playing):
    playing.stdout.close()
    print("car", file=playing.stdin, flush=True)
    assert (playing.wait(), playing.stderr.read(), kept()) == (0, "", [(["cat", "car"], False)])


@posix_only
def test_it_plays_with_its_output_closed():
    command = ["sh", "-c", '"$@" >&-', "sh", *PROGRAM, "boggle", "--board", "ca/tr", "--plain"]
    ran = subprocess.run(command, input="cat", capture_output=True, text=True)
    assert (ran.returncode, ran.stderr, kept()) == (0, "", [(["cat"], False)])


@pytest.mark.parametrize("typed", ["щит\n".encode(), "щит\r\n".encode("utf-8-sig"), "щит\r\n".encode("cp1251")])
def test_a_pipe_may_carry_utf8_or_the_code_page_that_it_claims(tmp_path, typed):
    (path := tmp_path / "слова.txt").write_text("\n".join(["щит", "тип"]), "utf-8")
    command = [*PROGRAM, "boggle", "--board", "щи/тп", "--words", path, "--plain"]
    ran = subprocess.run(command, input=typed, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1251"})
    assert "ЩИТ: 1 point." in ran.stdout.decode("cp1251").splitlines()


def test_a_round_in_any_alphabet_resumes_from_a_folder_of_any_name(tmp_path, monkeypatch):
    monkeypatch.setenv("WORDTUI_HOME", str(tmp_path / "Zoë Иванова #1 100%"))
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
    monkeypatch.delenv("PYTHONIOENCODING", raising=False)
    (path := tmp_path / "слова.txt").write_text("\n".join(["щит", "тип"]), "utf-8")
    run("boggle", "--board", "щи/тп", "--words", path, "--plain", stdin="щит")
    ran = subprocess.run([*PROGRAM, "--plain"], input="тип", capture_output=True, encoding="utf-8")
    assert {"1 word: ЩИТ.", "ТИП: 1 point."} <= set(ran.stdout.splitlines())


def test_it_starts_and_quits_under_another_programs_lock(home):
    Store().close()
    with locked(home, AGAINST_READERS_TOO):
        command = [*PROGRAM, "boggle", "--board", "ca/tr", "--plain"]
        ran = subprocess.run(command, input="cat /finish", capture_output=True, text=True)
    assert (ran.returncode, "You scored 1 point" in ran.stdout, "locked" in ran.stderr) == (0, True, True)
    assert kept() == [(["cat"], True)] and run("train", "--list").lines


def test_it_imports_nothing_of_the_full_screen(tmp_path):
    (path := tmp_path / "small.ipuz").write_text(json.dumps(CROSSWORD))
    command = [sys.executable, "-X", "importtime", *PROGRAM[1:], "open", path, "--plain"]
    ran = subprocess.run(command, input="/finish", capture_output=True, text=True)
    imported = {line.split("|")[-1].strip() for line in ran.stderr.splitlines()}
    assert "wordtui.trainer.coaching" in imported and imported.isdisjoint({"textual", "rich"})


def test_typing_that_runs_past_the_time_does_not_reach_the_shell():
    from tests.support.terminal import Terminal

    script = '"$@"; echo "then"; read line; echo "the shell got [$line]"'
    terminal = Terminal(["sh", "-c", script, "sh", *PROGRAM, "boggle", "--board", "ca/tr", "--time", "1", "--plain"])
    terminal.send("ca")
    terminal.shows("Time is up.")
    terminal.send("rt\rha")
    terminal.wait_until(lambda: b"\nthen" in terminal.output, "it never ended")
    assert terminal.is_restored
    terminal.send("\r")
    terminal.shows("the shell got []")
    terminal.close()
