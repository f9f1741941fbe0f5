"""The SQLite file, and what is done when it cannot be used. Nothing here stops play or destroys a file."""

import sqlite3
import threading
import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import closing, suppress
from itertools import count
from pathlib import Path
from typing import Any

from wordtui.home import STORE_FILE
from wordtui.store import schema

_WAIT_SECONDS = 2  # for another copy to finish its write
_DAMAGE = (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB)

Connection = sqlite3.Connection
Row = tuple[Any, ...]
Parameters = Sequence[object] | Mapping[str, object]
Statement = tuple[str, Parameters]


class _NewerStoreError(Exception):
    pass


class Database:
    """The connection to the store, which threads may share. A failure becomes a notice, and play goes on."""

    def __init__(self, folder: Path) -> None:
        self.path = folder / STORE_FILE
        self.notices: list[str] = []  # for the front end to show and clear
        self.damage = ""  # the one notice that is worth repeating
        self.is_saving = True
        self.is_readable = True
        self._in_memory = False
        self._mutex = threading.RLock()
        self._connection = self._open()

    def read(self, sql: str, parameters: Sequence[object] = ()) -> list[Row]:
        rows: list[Row] = []
        with self._mutex:
            self._attempt(lambda connection: rows.extend(connection.execute(sql, parameters).fetchall()))
        return rows

    def write(self, sql: str, parameters: Parameters = ()) -> None:
        self.write_all([(sql, parameters)])

    def write_all(self, statements: Iterable[Statement]) -> None:
        """Run statements, all or nothing."""
        change = list(statements)
        self.transact(lambda connection: [connection.execute(*statement) for statement in change])

    def transact(self, change: Callable[[Connection], object]) -> None:
        """Make a change, all or nothing. After a failure the next change is still tried: a disk may clear."""

        def commit(connection: Connection) -> None:
            with connection:
                connection.execute("BEGIN IMMEDIATE")
                change(connection)
            self.is_saving = not self._in_memory

        with self._mutex:
            self._attempt(commit)

    def take_notices(self) -> list[str]:
        with self._mutex:
            notices, self.notices = self.notices, []
        return notices

    def close(self) -> None:
        with self._mutex:
            self._connection.close()

    def _attempt(self, action: Callable[[Connection], None], *, may_recover: bool = True) -> None:
        try:
            action(self._connection)
        except sqlite3.DatabaseError as error:
            if not _is_damage(error) and not _is_environment_error(error):
                raise
            if _is_damage(error) and may_recover and not self._in_memory:
                self._connection.close()
                self._connection = self._start_afresh()
                self._attempt(action, may_recover=False)
            else:
                self._stop_saving(error)

    def _open(self) -> Connection:
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            return _connect(self.path)
        except _NewerStoreError:
            self.is_readable = False
            return self._use_memory("it is from a newer wordtui, so it is left as it is")
        except (sqlite3.DatabaseError, OSError) as error:
            return self._start_afresh() if _is_damage(error) else self._use_memory(error, copy=True)

    def _start_afresh(self) -> Connection:
        try:
            aside = _set_aside(self.path)
            self.damage = f"Your store was damaged. It is kept as {aside}, and a new one has been started."
            self.notices.append(self.damage)
            return _connect(self.path)
        except (sqlite3.DatabaseError, OSError) as error:
            return self._use_memory(error)

    def _use_memory(self, cause: Exception | str, *, copy: bool = False) -> Connection:
        self._stop_saving(cause)
        self._in_memory = True
        return (_copy_to_memory(self.path) if copy else None) or _connect(":memory:")

    def _stop_saving(self, cause: Exception | str) -> None:
        if self.is_saving:
            reason = cause.strerror if isinstance(cause, OSError) else cause
            reason = "a file stands where its folder should" if isinstance(cause, FileExistsError) else reason
            self.notices.append(f"Not saving to {self.path}: {str(reason).lower()}.")
        self.is_saving = False


def _connect(path: Path | str) -> Connection:
    connection = sqlite3.connect(path, timeout=_WAIT_SECONDS, isolation_level=None, check_same_thread=False)
    try:
        if schema.version_of(connection) > schema.VERSION:
            raise _NewerStoreError
        # With a write-ahead log, a commit outlives a killed process without making a key press wait for the disk.
        with suppress(sqlite3.OperationalError):  # another copy is switching to it at this moment
            connection.execute("PRAGMA journal_mode = WAL")
        connection.execute("PRAGMA synchronous = NORMAL")
        schema.migrate(connection)
    except BaseException:
        connection.close()
        raise
    return connection


def _copy_to_memory(path: Path) -> Connection | None:
    """A copy in memory of a store that can be read but not written."""
    memory = sqlite3.connect(":memory:", isolation_level=None, check_same_thread=False)
    with suppress(sqlite3.DatabaseError):
        with closing(sqlite3.connect(f"{path.absolute().as_uri()}?immutable=1&mode=ro", uri=True)) as source:
            source.backup(memory)
        if schema.version_of(memory) <= schema.VERSION:
            schema.migrate(memory)
            return memory
    memory.close()
    return None


def _set_aside(path: Path) -> Path:
    """Rename a damaged store, and give its new path."""
    stamp = time.strftime("%Y%m%d-%H%M%S")
    names = (path.with_stem(f"{path.stem}-damaged-{stamp}-{number}") for number in count(1))
    aside = next(name for name in names if not name.exists())
    path.rename(aside)
    for suffix in ("-wal", "-shm"):
        with suppress(FileNotFoundError):
            Path(f"{path}{suffix}").rename(f"{aside}{suffix}")
    return aside


def _is_damage(error: Exception) -> bool:
    code = getattr(error, "sqlite_errorcode", 0) & 0xFF
    return code in _DAMAGE or str(error).startswith(("no such table", "no such column", "Could not decode"))


def _is_environment_error(error: Exception) -> bool:
    """Whether the error is a full disk, a lock or a permission, as against a mistake in our SQL."""
    return isinstance(error, sqlite3.OperationalError) and error.sqlite_errorcode != sqlite3.SQLITE_ERROR
