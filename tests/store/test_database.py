import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from tests.support.boggle import play_out, round_on
from tests.support.ui import make_profile
from wordtui.home import STORE_FILE
from wordtui.store import schema
from wordtui.store.store import Store


def add_migration(monkeypatch, script):
    monkeypatch.setattr(schema, "MIGRATIONS", (*schema.MIGRATIONS, script))
    monkeypatch.setattr(schema, "VERSION", schema.VERSION + 1)


def test_a_migration_keeps_what_was_stored(store, monkeypatch):
    store.settings.set("theme", "light")
    add_migration(monkeypatch, "ALTER TABLE rounds ADD COLUMN mood TEXT")
    with Store() as later:
        assert later.settings.get("theme", "") == "light"
        assert later.database.read("SELECT mood FROM rounds") == []
        assert later.database.read("PRAGMA user_version") == [(schema.VERSION,)]


def test_a_migration_that_fails_changes_nothing(store, monkeypatch):
    version = schema.VERSION
    add_migration(monkeypatch, "DROP TABLE cards;\nNONSENSE")
    with closing(sqlite3.connect(store.database.path, isolation_level=None)) as connection:
        with pytest.raises(sqlite3.OperationalError):
            schema.migrate(connection)
        assert schema.version_of(connection) == version
        assert connection.execute("SELECT * FROM cards").fetchall() == []


def test_damage_that_shows_only_later_sets_the_store_aside(home, bundled):
    with Store() as store:
        play_out(make_profile(store, bundled), round_on(bundled), ["cat"])
    data = (home / STORE_FILE).read_bytes()
    damaged = data[:4096] + b"\xff" * (len(data) - 4096)
    (home / STORE_FILE).write_bytes(damaged)
    with Store() as store:
        assert store.rounds.history() == []
        [aside] = home.glob("*-damaged-*.db")
        assert str(aside) in store.take_notices()[0]
        assert store.database.is_saving
    assert aside.read_bytes() == damaged


def test_moves_made_while_the_disk_was_full_are_saved_once_it_clears(profile, bundled):
    play, database = profile.begin(round_on(bundled)), profile.store.database
    database.read("PRAGMA max_page_count = 1")
    for letter in "abcdefghij":
        play.make(play.round.judge(letter * 900))
    assert not database.is_saving
    assert ["full" in notice for notice in profile.take_notices()] == [True]
    database.read("PRAGMA max_page_count = 100000")
    play.make(play.round.judge("cat"))
    assert database.is_saving
    assert profile.store.rounds.contents(play.recorder.round_id).moves == play.round.moves


def test_a_setting_of_the_wrong_kind_gives_way_to_its_default(store):
    store.settings.set("theme", [1])
    store.database.write("INSERT INTO settings VALUES ('broken', '{')")
    assert (store.settings.get("theme", "dark"), store.settings.get("broken", 4)) == ("dark", 4)


def test_threads_share_the_store_and_never_see_half_a_change(store):
    def add_pairs(thread):
        for number in range(25):
            store.database.write_all(("INSERT INTO misses VALUES (?, 1)", (f"{thread} {number} {n}",)) for n in (1, 2))
            assert store.database.read("SELECT count(*) % 2 FROM misses") == [(0,)]

    with ThreadPoolExecutor(4) as threads:
        list(threads.map(add_pairs, range(4)))
    assert store.database.read("SELECT count(*) FROM misses") == [(200,)]


def test_statements_are_written_all_or_nothing(store):
    with pytest.raises(sqlite3.IntegrityError):
        store.database.write_all([("INSERT INTO misses VALUES ('cat', 1)", ())] * 2)
    assert store.database.read("SELECT * FROM misses") == []


def test_a_round_in_play_goes_whole_into_the_store_that_replaces_a_damaged_one(profile, bundled):
    play = profile.begin(round_on(bundled, solved=False))
    play.make(play.round.judge("cat"))
    profile.store.database.write("DROP TABLE moves")
    play.make(play.round.judge("line"))
    assert profile.store.database.damage
    assert list(profile.reopen(profile.resumable()).round.found) == ["cat", "line"]
