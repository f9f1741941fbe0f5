"""The store's tables, as migrations. Its version is the number applied. A released migration must never change."""

import sqlite3

MIGRATIONS = (
    """
    CREATE TABLE rounds (
        id INTEGER PRIMARY KEY,
        game TEXT NOT NULL,
        title TEXT NOT NULL,
        rule_set TEXT NOT NULL,
        code TEXT,
        word_list TEXT NOT NULL,        -- a path, or empty for the bundled list
        last_ruling INTEGER NOT NULL,   -- later rulings do not touch this round
        daily TEXT,                     -- the date, for a daily puzzle
        is_repeat INTEGER NOT NULL,     -- the player had seen this puzzle before
        played REAL NOT NULL,           -- when it was last in play, in seconds since 1970
        elapsed REAL NOT NULL,
        finished INTEGER NOT NULL,
        score INTEGER NOT NULL,
        unaided INTEGER NOT NULL,
        optimal INTEGER,
        par INTEGER,
        words TEXT NOT NULL,            -- set apart by spaces
        hints INTEGER NOT NULL,
        assisted INTEGER NOT NULL
    );
    CREATE INDEX rounds_by_time ON rounds (played);
    CREATE INDEX unfinished_rounds ON rounds (played) WHERE NOT finished;
    CREATE INDEX rounds_by_rule_set ON rounds (game, rule_set, word_list);
    CREATE INDEX daily_rounds ON rounds (daily) WHERE daily IS NOT NULL;

    -- Apart from rounds, so that listing rounds never reads these large values.
    CREATE TABLE puzzles (
        round INTEGER PRIMARY KEY REFERENCES rounds,
        checksum INTEGER NOT NULL,      -- CRC-32 of the round's identity, to find it by
        puzzle TEXT NOT NULL,
        solution BLOB                   -- JSON, compressed with zlib
    );
    CREATE INDEX puzzles_by_checksum ON puzzles (checksum);

    CREATE TABLE moves (
        round INTEGER NOT NULL REFERENCES rounds,
        number INTEGER NOT NULL,
        kind TEXT NOT NULL,
        value TEXT NOT NULL,
        at REAL NOT NULL,
        PRIMARY KEY (round, number)
    ) WITHOUT ROWID;

    CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;

    CREATE TABLE rulings (
        number INTEGER PRIMARY KEY,     -- a word's latest ruling is the one that holds
        word_list TEXT NOT NULL,
        word TEXT NOT NULL,
        allowed INTEGER                 -- null leaves it to the list again
    );

    CREATE TABLE cards (
        word TEXT PRIMARY KEY,
        added REAL NOT NULL,
        due REAL NOT NULL,
        reviews INTEGER NOT NULL,
        stability REAL,                 -- these three are FSRS's memory of the word, from its first review on
        difficulty REAL,
        reviewed REAL,
        dropped INTEGER NOT NULL        -- by the player, so that it is never added again unasked
    ) WITHOUT ROWID;

    CREATE TABLE reviews (word TEXT NOT NULL, at REAL NOT NULL, grade INTEGER NOT NULL);

    CREATE TABLE misses (word TEXT PRIMARY KEY, times INTEGER NOT NULL) WITHOUT ROWID;
    """,
    """
    -- Of the bundled word list. A round is reopened with the edition that it was begun with.
    ALTER TABLE rounds ADD COLUMN edition INTEGER NOT NULL DEFAULT 1;
    ALTER TABLE cards ADD COLUMN relatives TEXT NOT NULL DEFAULT '';
    DROP INDEX rounds_by_rule_set;
    CREATE INDEX rounds_by_rule_set ON rounds (game, rule_set, word_list, unaided);
    CREATE INDEX rounds_by_word_list ON rounds (game, word_list, played);

    CREATE TABLE ratings (
        round INTEGER PRIMARY KEY REFERENCES rounds,
        expected REAL NOT NULL,         -- on this board, as judged before the round
        rating REAL NOT NULL,           -- expected on an average board, as judged after it
        average_par REAL NOT NULL,
        is_learned INTEGER NOT NULL     -- the list's present model has been given this round
    );
    CREATE INDEX ratings_by_points ON ratings (rating);
    CREATE TABLE models (word_list TEXT PRIMARY KEY, model TEXT NOT NULL);
    """,
    """
    -- Tables and not columns, since an earlier release that is still open inserts its rows by position.
    CREATE TABLE typical_scores (round INTEGER PRIMARY KEY REFERENCES rounds, typical REAL NOT NULL);
    CREATE TABLE card_rules (word TEXT PRIMARY KEY REFERENCES cards, rule TEXT NOT NULL) WITHOUT ROWID;
    """,
)
VERSION = len(MIGRATIONS)


def version_of(connection: sqlite3.Connection) -> int:
    version: int = connection.execute("PRAGMA user_version").fetchone()[0]
    return version


def migrate(connection: sqlite3.Connection) -> None:
    """Apply missing migrations in one transaction. The version is reread under the lock, as two instances may race."""
    if version_of(connection) == VERSION:
        return
    with connection:
        connection.execute("BEGIN IMMEDIATE")
        for script in MIGRATIONS[version_of(connection) :]:
            for statement in script.split(";\n"):
                connection.execute(statement)
        connection.execute(f"PRAGMA user_version = {VERSION}")
