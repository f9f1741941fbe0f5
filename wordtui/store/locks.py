"""Locks that stop two running instances of the program from playing the same round.

A lock is SQLite's own lock on an empty file. That works on every system, and ends with its process, even if killed.
"""

import sqlite3
from contextlib import suppress
from pathlib import Path


class RoundLocks:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._held: dict[int, sqlite3.Connection] = {}

    def acquire(self, round_id: int) -> bool:
        """Lock a round. Returns False only if another instance holds it, and True if no lock file can be made."""
        if round_id in self._held:
            return True
        try:
            self._folder.mkdir(exist_ok=True)
            self._held[round_id] = _lock(self._path(round_id))
        except (sqlite3.Error, OSError) as error:
            return getattr(error, "sqlite_errorcode", None) != sqlite3.SQLITE_BUSY
        return True

    def is_free(self, round_id: int) -> bool:
        if round_id in self._held:
            return True
        is_free = self.acquire(round_id)
        self.release(round_id)
        return is_free

    def release(self, round_id: int, *, for_good: bool = False) -> None:
        """Unlock a round. Only `for_good` deletes the lock file: if done sooner, two instances could lock two files."""
        if lock := self._held.pop(round_id, None):
            lock.close()
        if for_good:
            with suppress(OSError):
                self._path(round_id).unlink()

    def release_all(self) -> None:
        for round_id in list(self._held):
            self.release(round_id)

    def _path(self, round_id: int) -> Path:
        return self._folder / f"{round_id}.lock"


def _lock(path: Path) -> sqlite3.Connection:
    connection = sqlite3.connect(path, timeout=0, isolation_level=None)
    try:
        connection.execute("PRAGMA journal_mode = OFF")
        connection.execute("BEGIN IMMEDIATE")
    except sqlite3.Error:
        connection.close()
        raise
    return connection
