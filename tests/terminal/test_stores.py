"""Play goes on whatever has become of the store."""

import sqlite3
from contextlib import closing

import pytest

from tests.support.cli import run
from tests.support.locks import locked
from tests.support.terminal import CTRL_C, history
from wordtui.home import STORE_FILE
from wordtui.store.store import Store


def test_two_copies_both_keep_their_rounds(play):
    first, second = play(), play()
    first.find("cat")
    second.find("train")
    first.find("line")
    assert sorted(kept["words"] for kept in history()) == [["cat", "line"], ["train"]]


def test_a_round_in_play_is_not_offered_to_another_copy(play, start):
    first = play()
    first.find("cat")
    second = start()
    second.shows("Find as many words")
    assert "Resume" not in second.text
    first.send(CTRL_C)
    first.ends()
    start().shows("Resume")


def test_a_damaged_store_is_set_aside(play, home):
    home.mkdir()
    (home / STORE_FILE).write_bytes(b"not a database" * 100)
    terminal = play()
    terminal.shows("store was damaged")
    terminal.send("cat\r")
    terminal.shows("1 point")
    [aside] = home.glob("*-damaged-*.db")
    assert aside.read_bytes() == b"not a database" * 100
    terminal.send(CTRL_C)
    terminal.ends()
    assert str(aside).encode() in terminal.output
    assert history()[0]["words"] == ["cat"]


def test_a_newer_store_is_left_as_it_is(play, home):
    home.mkdir()
    with closing(sqlite3.connect(home / STORE_FILE)) as connection:
        connection.executescript("CREATE TABLE things (thing); PRAGMA user_version = 999")
    before = (home / STORE_FILE).read_bytes()
    terminal = play()
    terminal.shows("newer")
    terminal.send("cat\r")
    terminal.shows("1 point")
    assert "Not saving" in terminal.screen.display[0]
    terminal.send(CTRL_C)
    assert terminal.ends() == 0
    assert (home / STORE_FILE).read_bytes() == before


def test_a_folder_that_cannot_be_made(play, home):
    home.write_text("a file stands where the folder should")
    terminal = play()
    terminal.send("cat\r")
    terminal.shows("1 point")
    assert "Not saving" in terminal.screen.display[0]


def test_a_full_disk(play):
    resource = pytest.importorskip("resource", reason="Windows has no limit on a file's size to stand for a full disk")
    Store().close()
    terminal = play(
        before=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (0, 0)), env={"PYTHONDONTWRITEBYTECODE": "1"}
    )
    terminal.send("cat\r")
    terminal.shows("1 point")
    assert "Not saving" in terminal.screen.display[0]
    terminal.send(CTRL_C)
    assert terminal.ends() == 0
    assert history() == []


def test_typing_goes_on_under_another_programs_lock_and_nothing_is_lost(play, home):
    terminal = play()
    terminal.find("cat")
    with locked(home):
        terminal.find("train", "line")
        terminal.shows("Another program has")
        terminal.send(CTRL_C)
        assert terminal.ends() == 0
    assert history()[0]["words"] == ["cat", "train", "line"]


def test_a_round_that_is_being_played_cannot_be_deleted(play):
    terminal = play()
    terminal.find("cat")
    [kept] = history()
    assert "another window" in run("history", "--delete", kept["id"]).refusal
    terminal.send(CTRL_C)
    terminal.ends()
    assert (run("history", "--delete", kept["id"]).status, history()) == (0, [])
