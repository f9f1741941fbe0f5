"""The store while another program holds its lock."""

import shutil
import sqlite3
import sys
import time
from contextlib import closing
from pathlib import Path

import pytest

from tests.support.boggle import play_out, round_on
from tests.support.cli import run
from tests.support.locks import LOCKS, locked
from tests.support.ui import make_profile
from wordtui.home import STORE_FILE
from wordtui.store import database
from wordtui.store.connections import copy_to_memory
from wordtui.store.store import Store

COUNT = "INSERT INTO misses VALUES ('cat', 1) ON CONFLICT (word) DO UPDATE SET times = times + 1"


def on_disk(home, sql):
    with closing(sqlite3.connect(home / STORE_FILE)) as connection:
        return connection.execute(sql).fetchall()


def eventually(is_so):
    deadline = time.monotonic() + 60
    while not is_so():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def test_changes_are_read_back_at_once_and_written_in_order_when_it_is_free(profile, bundled, home, monkeypatch):
    monkeypatch.setattr(database, "_NOTICE_SECONDS", 0)
    store, round = profile.store, round_on(bundled, "ca/tx")
    with locked(home):
        stored = play_out(profile, round, ["cat"])
        for theme in range(12):
            store.settings.set("theme", theme)
            assert store.settings.get("theme", 0) == theme
        assert (stored.result.words, stored.finished, on_disk(home, "SELECT * FROM rounds")) == (("cat",), True, [])
        eventually(lambda: store.take_notices() == [database.LOCKED])
    eventually(lambda: store.take_notices() == [database.FREE_AGAIN])
    assert on_disk(home, "SELECT value FROM settings WHERE name = 'theme'") == [("11",)]
    assert (store.rounds.history(), profile.reopen(stored).round.solution) == ([stored], round.solution)


@pytest.mark.parametrize("lock", LOCKS)
def test_a_round_goes_on_through_several_starts_under_the_lock(bundled, home, lock):
    with Store() as store:
        play_out(make_profile(store, bundled), round_on(bundled, solved=False), ["cat"], finish=False)
    with locked(home, lock, first="INSERT INTO settings VALUES ('theme', '\"light\"')"):
        for word in ("train", "line"):
            with Store() as store:
                assert store.settings.get("theme", "") == "light"
                profile = make_profile(store, bundled)
                play = profile.reopen(profile.resumable())
                play.make(play.round.judge(word))
    with Store() as store:
        [stored] = store.rounds.history()
        assert [move.value for move in store.rounds.contents(stored.id).moves] == ["cat", "train", "line"]
    assert (on_disk(home, "SELECT words FROM rounds"), list(home.glob("backlog/*"))) == ([("cat train line",)], [])


def test_a_store_that_is_locked_before_it_has_tables(home):
    home.mkdir()
    with locked(home):
        assert "locked" in run("words", "--ban", "cat").err
    assert run("words").lines[1:] == ["banned: cat"]


def test_a_change_is_made_once_though_its_file_outlives_the_commit(home, tmp_path):
    Store().close()
    with locked(home), Store() as store:
        store.database.write(COUNT)
    shutil.copytree(home / "backlog", tmp_path / "kept")
    for _ in range(2):
        with Store() as store:
            assert store.database.read("SELECT times FROM misses") == [(1,)]
        shutil.copytree(tmp_path / "kept", home / "backlog", dirs_exist_ok=True)


def test_a_change_is_still_read_back_when_another_copy_has_written_it_between_two_locks(store, home, monkeypatch):
    monkeypatch.setattr(database, "_RETRY_SECONDS", 600)
    with locked(home):
        store.database.write(COUNT)
        assert store.database.read("SELECT times FROM misses") == [(1,)]
        store.database.write(COUNT)
    with Store() as other:
        other.database.write(COUNT)
    with locked(home):
        store.database.write(COUNT)
        assert store.database.read("SELECT times FROM misses") == [(4,)]


def test_a_damaged_change_is_kept_aside_and_holds_up_no_other(home):
    Store().close()
    with locked(home), Store() as store:
        for change in [(COUNT, ())], [(COUNT, ())], [(COUNT, ()), ("NONSENSE", ())], [(COUNT, ())]:
            store.database.write_all(change)
    min(home.glob("backlog/*")).write_text("[[")
    with Store() as store:
        assert store.database.read("SELECT times FROM misses") == [(2,)]
        assert "damaged" in store.take_notices()[0]
    assert [path.suffix for path in home.glob("backlog/*")] == [".damaged"] * 2


def test_moves_that_could_be_kept_nowhere_are_made_good(profile, bundled, home):
    play = profile.begin(round_on(bundled, solved=False))
    (home / "backlog").touch()
    with locked(home):
        play.make(play.round.judge("cat"))
        assert not profile.store.database.is_saving
    play.save()
    assert on_disk(home, "SELECT value FROM moves") == [("cat",)]


def test_a_store_is_copied_by_a_path_like_a_network_shares(home):
    with Store(home / "100% #1") as store:
        store.settings.set("theme", "light")
    prefix = "\\\\?\\" if sys.platform == "win32" else "/"
    with closing(copy_to_memory(Path(f"{prefix}{store.database.path}"))) as copy:
        assert copy.execute("SELECT value FROM settings WHERE name = 'theme'").fetchall() == [('"light"',)]
