"""`host` and `join`, in line mode and with no terminal."""

import signal
import subprocess
import sys

import pytest

from tests.support.boggle import BOARD
from tests.support.cli import run
from tests.support.rooms import LOOPBACK, Bot, Program, headless_host, open_host
from tests.support.terminal import patched

IMPATIENT = patched("import wordtui.rooms.client as client; client._REFUSED_PATIENCE_SECONDS = 0")


def test_a_killed_host_ends_the_room_and_the_player_keeps_their_round():
    with headless_host("--players", 1, "--board", BOARD, "--countdown", 0) as host:
        url = host.event("open")["url"]
        with Program("join", url, "--plain", "--name", "[b]", program=IMPATIENT) as ann:
            host.event("start")
            ann.type("cat ? zebra /pause train")
            for text in "as [b].", "CAT: 1 point.", "no hints", "ZEBRA: not on the board", "no pause", "TRAIN: 2":
                ann.says(text)
            host.process.kill()
            ann.says("The host has gone")
            assert ann.ends() == 0
    [played] = run("history", "--json").objects
    assert (played["finished"], played["words"], played["optimal"]) == (True, ["cat", "train"], 3006)
    assert run("review", "--json").objects[0]["score"] == 3


@pytest.mark.skipif(sys.platform == "win32", reason="needs signals")
def test_a_host_that_is_told_to_stop_scores_the_round_first():
    with (
        headless_host("--players", 1, "--board", BOARD, "--countdown", 0, "--scoring", "double") as host,
        Bot(host.event("open")["url"], "Ann") as ann,
    ):
        ann.next("start")
        ann.play("cat", finish=False)
        host.process.send_signal(signal.SIGTERM)
        assert ann.next("closed")["reason"] == "The host has closed the room."
        assert host.event("result")["players"] == [{"name": "Ann", "score": 2, "words": ["cat"], "total": 2}]
        assert host.ends() == 128 + signal.SIGTERM


def test_a_hosting_player_in_line_mode(tmp_path):
    (path := tmp_path / "words.txt").write_text("cat\nline\ntrain\n")
    flags = "--board", BOARD, "--countdown", 0, "--rounds", 1, "--scoring", "team", "--words", path
    with Program("host", "--plain", "--bind", LOOPBACK, "--port", 0, "--name", "Ann", *flags) as ann:
        url = ann.says(f"Listening on {LOOPBACK}").split()[-1]
        with Bot(url, "<img>") as bob:
            ann.says("<img>.")
            ann.type("cat /next")
            ann.says("only in a round")
            ann.says("Row 4")
            bob.play("train", finish=False)
            ann.says("<img> found TRAIN.")
            ann.type("cat /finish")
            ann.process.stdin.close()  # the results still come
            ann.says("Waiting for <img>.")
            bob.play()
            ann.says("Together 3 points")
            assert ann.ends() == 0


def test_bad_input_gets_one_line(words):
    with open_host(words) as host:
        assert "has that key" in run("join", host.url[:-1], "--plain").refusal
        taken = "--bind", LOOPBACK, "--port", host.address.split(":")[1]
        assert "already in use" in run("host", "--plain", *taken).refusal
        assert "needs a terminal" in run("join", host.url).refusal
    assert "No room answers" in run("join", host.url, "--plain").refusal
    assert "Add --headless" in run("host", "--json", *taken).refusal
    assert "at most 64 players" in run("host", "--plain", "--players", 65, *taken).refusal
    assert "not an IP address" in run("host", "--plain", "--bind", "my machine").refusal


def test_solo_play_and_help_import_nothing_of_rooms():
    script = """
import sys, wordtui.cli.rooms, wordtui.plain.app, wordtui.ui.terminal.running, wordtui.ui.menu.main
import wordtui.ui.games.boggle.round, wordtui.ui.games.boggle.results
print(*sys.modules)"""
    imported = set(subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout.split())
    assert "textual" in imported
    assert imported.isdisjoint({"wordtui.rooms", "wordtui.ui.rooms", "websockets", "segno", "ifaddr"})
