"""A room that is hosted from the real full-screen program, and solo play without one."""

import re
import signal

import pytest

from tests.support.rooms import LOOPBACK, Bot, patient
from tests.support.terminal import BOARD, CTRL_C, CTRL_F, CTRL_Z, history, patched

URL = re.compile(r"http://\S+/\w{26}")
TELLS_ITS_MODULES = patched("import atexit, sys; atexit.register(lambda: print('MODULES', *sys.modules))")


@pytest.mark.parametrize("leave", [lambda host: host.send(CTRL_C), lambda host: host.process.kill(signal.SIGTERM)])
def test_a_hosting_player_who_leaves_in_a_round_scores_it_for_everyone(start, leave):
    flags = "--bind", LOOPBACK, "--port", "0", "--name", "Ann", "--board", BOARD, "--countdown", "0", "--time", "0"
    host = start("host", *flags, program=patient())
    host.shows("enter Start")
    host.wait_until(lambda: URL.search(host.text), "no URL showed")
    with Bot(URL.search(host.text)[0], "Bob") as bob:
        bob.next("welcome")
        host.send("\r")
        host.shows("type a word")
        host.send(CTRL_Z)
        host.shows("Ctrl+Z is off while you host")
        host.find("cat", "train")
        bob.play("cat", finish=False)
        leave(host)
        host.ends()
        assert {each["name"]: each["score"] for each in bob.next("result")["players"]} == {"Ann": 2, "Bob": 0}
        assert bob.next("closed")["reason"] == "The host has closed the room."
    assert host.is_restored
    assert [(played["finished"], played["words"]) for played in history()] == [(True, ["cat", "train"])]


def test_solo_play_imports_nothing_of_rooms(start):
    terminal = start(program=TELLS_ITS_MODULES)
    for shown, keys in ("Play together", "\r"), ("Everyday", f"{CTRL_F}\r"), ("Missed", CTRL_C):
        terminal.shows(shown)
        terminal.send(keys)
    assert terminal.ends() == 0
    imported = terminal.output.partition(b"MODULES")[2].decode().split()
    assert "wordtui.ui.games.boggle.results" in imported
    assert [name for name in imported if {"rooms", "websockets", "segno", "ifaddr"} & set(name.split("."))] == []
