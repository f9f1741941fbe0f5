"""Access to the SQLite file. If it is locked, damaged or unwritable, play goes on at once and no file is destroyed."""

import sqlite3
import threading
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

from wordtui.home import STORE_FILE
from wordtui.store.backlog import Backlog, Parameters, Statement
from wordtui.store.connections import (
    Connection,
    NewerStoreError,
    connect,
    copy_to_memory,
    is_damage,
    is_environment_error,
    is_locked,
    set_aside,
)

LOCKED = "Another program has locked the store. Your changes are kept beside it, and go in once it is free."
FREE_AGAIN = "The store is free again, and has all your changes."

_OPENING_SECONDS = 0.2  # to wait at start-up, when another copy may be creating the store or closing it
_RETRY_SECONDS = 0.1
_NOTICE_SECONDS = 2  # a shorter lock is not worth a word
_COPIES_TO_TRY = 5

Row = tuple[Any, ...]
T = TypeVar("T")


class _LockedError(Exception):
    pass


class Database:
    """A thread-safe connection to the store. Storage failures are not raised, but queued as notices for the player.

    While another program holds the lock, writes go to the backlog, and reads come from an in-memory copy that has them.
    """

    def __init__(self, folder: Path) -> None:
        self.path = folder / STORE_FILE
        self.damage = ""  # the one notice that is worth repeating
        self.generation = 0  # goes up when a new store takes the place of a damaged one
        self.is_saving = True
        self.is_readable = True
        self._notices: list[str] = []
        self._in_memory = False
        self._backlog = Backlog(folder / "backlog")
        self._copy: Connection | None = None
        self._copied_version: object = None
        self._mutex = threading.RLock()
        self._closing = threading.Event()
        self._retrying: threading.Thread | None = None
        self._connection = self._open(_OPENING_SECONDS)  # None while a lock keeps it from opening

    @property
    def is_waiting(self) -> bool:
        """Whether the backlog holds changes that have not yet been written because the store was locked."""
        return not self._in_memory and bool(self._backlog.names())

    def read(self, sql: str, parameters: Parameters = ()) -> list[Row]:
        with self._mutex:
            try:
                if self._catch_up():
                    return self._attempt(lambda connection: connection.execute(sql, parameters).fetchall()) or []
            except _LockedError:
                self._disconnect()  # on POSIX, closing a file that we had copied would drop this connection's locks
            return self._read_copy(sql, parameters)

    def write(self, sql: str, parameters: Parameters = ()) -> None:
        self.write_all([(sql, parameters)])

    def write_all(self, statements: Iterable[Statement]) -> bool:
        """Run statements as one transaction, or queue them if the store is locked. Returns False if they are lost."""
        change = list(statements)
        with self._mutex:
            try:
                return bool(self._attempt(lambda connection: self._commit(connection, change)))
            except _LockedError:
                return self._postpone(change)

    def take_notices(self) -> list[str]:
        with self._mutex:
            notices, self._notices = self._notices, []
        return notices

    def close(self) -> None:
        """Close the store. Changes still in the backlog are written when the program next runs."""
        self._closing.set()
        if retrying := self._retrying:
            retrying.join()
        with self._mutex:
            self._drop_copy()
            self._disconnect()

    def _attempt(self, action: Callable[[Connection], T], *, may_recover: bool = True) -> T | None:
        """Run `action` on the connection and return its result, or None on failure. Raises _LockedError if locked."""
        try:
            self._connection = self._connection or self._open()
            if self._connection is None:
                raise _LockedError
            return action(self._connection)
        except sqlite3.DatabaseError as error:
            if is_locked(error):
                raise _LockedError from error
            if not is_damage(error) and not is_environment_error(error):
                raise
            if is_damage(error) and may_recover and not self._in_memory:
                self._disconnect()
                self._connection = self._start_afresh()
                return self._attempt(action, may_recover=False)
            self._stop_saving(error)
            return None

    def _commit(self, connection: Connection, change: list[Statement]) -> bool:
        """Apply the backlog and then `change`, in one transaction. Returns True, or raises."""
        with connection:
            connection.execute("BEGIN IMMEDIATE")
            outcomes = {} if self._in_memory else self._backlog.apply(connection)
            for sql, parameters in change:
                connection.execute(sql, parameters)
        self._backlog.clear(outcomes)
        if not all(outcomes.values()):
            self._notices.append(f"A change that waited for the store is damaged. It is in {self._backlog.folder}.")
        self._drop_copy()
        self.is_saving = not self._in_memory
        return True

    # While the store is locked

    def _postpone(self, change: list[Statement]) -> bool:
        try:
            self._backlog.add(change)
        except OSError as error:
            self._stop_saving(error)
            return False
        self.is_saving = True
        if self._retrying is None and not self._closing.is_set():
            self._retrying = threading.Thread(target=self._retry, name="store", daemon=True)
            self._retrying.start()
        return True

    def _catch_up(self) -> bool:
        """Write the backlog if there is one. Returns whether the store now has every change."""
        try:
            return not self.is_waiting or bool(self._attempt(lambda connection: self._commit(connection, [])))
        except _LockedError:
            return False

    def _retry(self) -> None:
        """Keep trying to write the backlog until that works or the store closes. A long wait queues a notice."""
        deadline, has_told, is_closing = time.monotonic() + _NOTICE_SECONDS, False, False
        while not is_closing:
            is_closing = self._closing.wait(_RETRY_SECONDS)
            with self._mutex:
                if self._catch_up():
                    if has_told:
                        self._notices.append(FREE_AGAIN)
                    self._retrying = None
                    return
                if not has_told and time.monotonic() > deadline:
                    self._notices.append(LOCKED)
                    has_told = True

    def _read_copy(self, sql: str, parameters: Parameters) -> list[Row]:
        try:
            return self._up_to_date_copy().execute(sql, parameters).fetchall()
        except sqlite3.DatabaseError as error:
            if not is_damage(error):
                raise
            return []  # a damaged store can be set aside only once it is free

    def _up_to_date_copy(self) -> Connection:
        """An in-memory copy of the store with the backlog applied. It is remade whenever another program writes."""
        for _ in range(_COPIES_TO_TRY):
            if (version := self._data_version()) != self._copied_version:
                self._drop_copy()
            copy = self._copy = self._copy or copy_to_memory(self.path)
            self._copied_version = version
            with copy:
                copy.execute("BEGIN")
                self._backlog.apply(copy)
            if self._data_version() == version:
                break
        return copy

    def _data_version(self) -> object:
        """A value that changes whenever another program changes the store. It is None if the store cannot be read."""
        with suppress(sqlite3.OperationalError):
            return self._connection and (self._connection, self._connection.execute("PRAGMA data_version").fetchone())
        return None

    def _drop_copy(self) -> None:
        if self._copy:
            self._copy.close()
        self._copy = None

    # Opening, and what stands in for a store that cannot be used

    def _open(self, wait_seconds: float = 0) -> Connection | None:
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            return connect(self.path, wait_seconds)
        except NewerStoreError:
            self.is_readable = False
            return self._use_memory("it is from a newer wordtui, so it is left as it is")
        except (sqlite3.DatabaseError, OSError) as error:
            if is_locked(error):
                return None
            return self._start_afresh() if is_damage(error) else self._use_memory(error, copy=True)

    def _disconnect(self) -> None:
        if self._connection:
            self._connection.close()
        self._connection = None

    def _start_afresh(self) -> Connection | None:
        self.generation += 1
        try:
            aside = set_aside(self.path)
            self.damage = f"Your store was damaged. It is kept as {aside}, and a new one has been started."
            self._notices.append(self.damage)
            return connect(self.path, _OPENING_SECONDS)
        except (sqlite3.DatabaseError, OSError) as error:
            return None if is_locked(error) else self._use_memory(error)

    def _use_memory(self, cause: Exception | str, *, copy: bool = False) -> Connection:
        self._stop_saving(cause)
        self._in_memory = True
        return copy_to_memory(self.path) if copy else connect(":memory:")

    def _stop_saving(self, cause: Exception | str) -> None:
        if self.is_saving:
            reason = cause.strerror if isinstance(cause, OSError) else cause
            reason = "a file stands where its folder should" if isinstance(cause, FileExistsError) else reason
            self._notices.append(f"Not saving to {self.path}: {str(reason).lower()}.")
        self.is_saving = False
