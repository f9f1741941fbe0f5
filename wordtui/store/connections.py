"""Opening the store's SQLite file, copying it to memory, renaming it when damaged, and classifying SQLite's errors."""

import sqlite3
import time
from contextlib import closing, suppress
from itertools import count
from pathlib import Path
from urllib.parse import quote

from wordtui.store import schema

Connection = sqlite3.Connection


class NewerStoreError(Exception):
    """Raised when the store's schema is from a newer release than this one."""


def connect(path: Path | str, wait_seconds: float = 0) -> Connection:
    """Open the store and migrate it. Only opening waits for a lock, up to `wait_seconds`; later queries never do."""
    connection = sqlite3.connect(path, timeout=wait_seconds, isolation_level=None, check_same_thread=False)
    try:
        if schema.version_of(connection) > schema.VERSION:
            raise NewerStoreError
        # With a write-ahead log, a commit outlives a killed process without making a key press wait for the disk.
        connection.execute("PRAGMA journal_mode = WAL")
        connection.execute("PRAGMA synchronous = NORMAL")
        schema.migrate(connection)
        connection.execute("PRAGMA busy_timeout = 0")
    except BaseException:
        connection.close()
        raise
    return connection


def copy_to_memory(path: Path) -> Connection:
    """An in-memory copy of the store, for when its file cannot be written. It is empty if the file is unreadable."""
    for read in (_read_normally, _read_duplicate, _read_without_log):
        memory = sqlite3.connect(":memory:", isolation_level=None, check_same_thread=False)
        with suppress(sqlite3.DatabaseError, OSError):
            read(path, memory)
            if schema.version_of(memory) <= schema.VERSION:
                schema.migrate(memory)
                return memory
        memory.close()
    return connect(":memory:")


def _read_normally(path: Path, target: Connection, flags: str = "mode=ro") -> None:
    # Not Path.as_uri: SQLite refuses the host that it makes of a Windows path which starts with two backslashes.
    with closing(sqlite3.connect(f"file:{quote(bytes(path), safe='')}?{flags}", uri=True, timeout=0)) as source:
        source.execute("BEGIN")
        source.execute("SELECT count(*) FROM sqlite_master")  # take the lock here: backup would wait for it for ever
        source.backup(target)


def _read_duplicate(path: Path, target: Connection) -> None:
    """Copy the store into `target` by way of a temporary copy of its file and log, for when readers are locked out."""
    import shutil
    from tempfile import TemporaryDirectory

    with TemporaryDirectory() as folder:
        duplicate = Path(folder, path.name)
        shutil.copyfile(f"{path}-wal", f"{duplicate}-wal")
        shutil.copyfile(path, duplicate)
        _read_normally(duplicate, target, "mode=rw")


def _read_without_log(path: Path, target: Connection) -> None:
    _read_normally(path, target, "mode=ro&immutable=1")


def set_aside(path: Path) -> Path:
    """Rename a damaged store's file, with its log files, so that a new store can be made. Returns the new path."""
    stamp = time.strftime("%Y%m%d-%H%M%S")
    names = (path.with_stem(f"{path.stem}-damaged-{stamp}-{number}") for number in count(1))
    aside = next(name for name in names if not name.exists())
    path.rename(aside)
    for suffix in ("-wal", "-shm"):
        with suppress(FileNotFoundError):
            Path(f"{path}{suffix}").rename(f"{aside}{suffix}")
    return aside


def is_locked(error: Exception) -> bool:
    return _code(error) == sqlite3.SQLITE_BUSY


def is_damage(error: Exception) -> bool:
    is_corrupt = _code(error) in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB)
    return is_corrupt or str(error).startswith(("no such table", "no such column", "Could not decode"))


def is_environment_error(error: Exception) -> bool:
    """Whether the error comes from outside, such as a full disk, a lock or a permission, and not from wrong SQL."""
    return isinstance(error, sqlite3.OperationalError) and _code(error) != sqlite3.SQLITE_ERROR


def _code(error: Exception) -> int:
    return getattr(error, "sqlite_errorcode", 0) & 0xFF
