"""`host` and `join`, in line mode and with no terminal."""

import re
import signal
import sys

import pytest

from tests.support.boggle import BOARD
from tests.support.cli import run
from tests.support.rooms import LOOPBACK, Bot, Program, headless_host, open_host
from tests.support.terminal import patched

IMPATIENT = patched("import wordtui.rooms.client as client; client._REFUSED_PATIENCE_SECONDS = 0")
# Tests that run in the background would pass on an ignored SIGINT.
INTERRUPTIBLE = patched("import signal; signal.signal(signal.SIGINT, signal.default_int_handler)")


def test_a_killed_host_ends_the_room_and_the_player_keeps_their_round():
    with headless_host("--players", 1, "--board", BOARD, "--countdown", 0) as host:
        url = host.event("open")["url"]
        with Program("join", url, "--plain", "--name", "[b]\x1b[2J", program=IMPATIENT) as ann:
            host.event("start")
            ann.type("cat ? zebra /pause train")
            for text in (
                "as [b]\ufffd[2J.",
                "CAT: 1 point.",
                "no hints",
                "ZEBRA: not on the board",
                "no pause",
                "TRAIN: 2",
            ):
                ann.says(text)
            host.process.kill()
            ann.says("The host has gone")
            assert ann.ends() == 0
    [played] = run("history", "--json").objects
    assert (played["finished"], played["words"], played["optimal"]) == (True, ["cat", "train"], 3006)
    assert run("review", "--json").objects[0]["score"] == 3


@pytest.mark.skipif(sys.platform == "win32", reason="needs signals")
@pytest.mark.parametrize("ending", [signal.SIGTERM, signal.SIGINT], ids=lambda ending: ending.name)
def test_a_host_that_is_told_to_stop_scores_the_round_first(ending):
    flags = "--players", 1, "--board", BOARD, "--countdown", 0, "--scoring", "double"
    with headless_host(*flags, program=INTERRUPTIBLE) as host, Bot(host.event("open")["url"], "Ann") as ann:
        ann.next("start")
        ann.play("cat", finish=False)
        host.process.send_signal(ending)
        assert ann.next("closed")["reason"] == "The host has closed the room."
        assert host.event("result")["players"] == [{"name": "Ann", "score": 2, "words": ["cat"], "total": 2}]
        assert host.ends() == 128 + ending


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
    assert "to put a key after" in run("host", "--plain", *taken, "--public-url", "example.org?").refusal


def test_a_public_url_is_shown_in_place_of_the_address():
    with headless_host("--public-url", "https://example.org/words/") as host:
        opened = host.event("open")
    assert re.fullmatch(r"https://example\.org/words/\w{26}", opened["url"])
    assert opened["address"].startswith(f"{LOOPBACK}:")
