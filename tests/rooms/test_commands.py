"""`host` and `join`, in line mode and with no terminal."""

import re
import signal
import sys

import pytest

from tests.support.boggle import BOARD
from tests.support.cli import run
from tests.support.rooms import LOOPBACK, Bot, Program, headless_host, open_host, patient
from tests.support.ui import FakeClock
from wordtui.games.boggle.table import Scoring

IMPATIENT = patient("import wordtui.rooms.client as client; client._REFUSED_PATIENCE_SECONDS = 0")
# Tests that run in the background would pass on an ignored SIGINT.
INTERRUPTIBLE = patient("import signal; signal.signal(signal.SIGINT, signal.default_int_handler)")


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
            ann.says("waits for the next round")
            ann.says("CAT: 1 point")
            bob.play("train", finish=False)
            ann.says("<img> found TRAIN.")
            ann.type("/finish")
            ann.process.stdin.close()  # the results still come
            ann.says("Waiting for <img>.")
            bob.play()
            ann.says("Together 3 points")
            assert ann.ends() == 0


def test_a_script_that_is_all_there_before_the_first_round_is_played_in_order(words):
    with (
        open_host(words, players=2, rounds=2, scoring=Scoring.ALL) as host,
        Program("join", host.url, "--plain", "--name", "Ann") as ann,
    ):
        ann.type("/time\ncat /fin /next\ntrain\n/finish")
        ann.process.stdin.close()
        ann.says("waits for the next round")
        with Bot(host.url, "Bob") as bob:
            for round, word in enumerate(["cat", "train"], 1):
                bob.next("start")
                ann.says("Waiting for Bob.")
                bob.play(round=round)
                assert list(bob.next("result")["players"][0]["finds"]) == [word]
                if round == 1:
                    bob.send("ready")
        assert (ann.ends(), "None" in "".join(ann.said)) == (0, False)
    played = {(each["finished"], *each["words"]) for each in run("history", "--json").objects}
    assert played == {(True, "cat"), (True, "train")}


def test_the_end_of_input_waits_its_turn_after_early_words(words):
    with open_host(words, players=2) as host, Program("join", host.url, "--plain") as ann:
        ann.type("cat train")
        ann.process.stdin.close()
        ann.says("waits for the next round")
        with Bot(host.url, "Bob"):
            ann.says("TRAIN: 2 points")
            ann.says("Saved.")
            assert ann.ends() == 0


def test_a_hosting_script_that_forgets_to_start_its_round_does_not_wait_for_ever():
    with Program("host", "--plain", "--bind", LOOPBACK, "--port", 0, "--board", BOARD, "--countdown", 0) as ann:
        ann.type("train /finish")
        ann.process.stdin.close()
        ann.says("You scored 2 points")
        assert ann.ends() == 0


def test_words_that_come_too_late_are_not_kept_for_the_next_round(words):
    clock = FakeClock()
    with open_host(words, clock=clock, players=1) as host, Program("join", host.url, "--plain") as ann:
        ann.says("Row 4")
        clock.advance(180)
        ann.says("To share")
        ann.type("cat")
        ann.says("Words count only in a round.")


@pytest.mark.skipif(sys.platform == "win32", reason="needs signals")
def test_a_hosting_player_in_line_mode_is_not_suspended():
    suspendable = patient("import signal; signal.signal(signal.SIGTSTP, signal.SIG_DFL)")
    with Program("host", "--plain", "--bind", LOOPBACK, "--port", 0, program=suspendable) as ann:
        url = ann.says("Listening").split()[-1]
        ann.process.send_signal(signal.SIGTSTP)
        ann.says("Ctrl+Z is off while you host")
        with Bot(url, "Bob") as bob:
            assert bob.next("welcome")["name"] == "Bob"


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
