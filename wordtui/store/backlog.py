"""A queue of database changes made while another program had the store locked, saved as one file for each change.

The files outlive the program, and all running instances share them. The next to get the lock applies them all.
"""

import json
import os
import sqlite3
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from wordtui.store.connections import Connection, is_environment_error

Parameters = Sequence[object] | Mapping[str, object]  # of None, numbers, text and bytes
Statement = tuple[str, Parameters]

_APPLIED = "backlog.applied"  # the setting that names the files whose changes the store already has
_BYTES = "$hex"


class Backlog:
    """The folder of queued database changes. Each file's name starts with its position in the queue."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def names(self) -> list[str]:
        """The names of the queued files, oldest first."""
        try:
            return sorted(path.name for path in self.folder.iterdir() if _is_change(path.name))
        except OSError:
            return []

    def add(self, change: Sequence[Statement]) -> None:
        place = max((int(name.partition("-")[0]) for name in self.names()[-1:]), default=0) + 1
        draft = self.folder / f"{place:09}-{os.urandom(8).hex()}.part"
        self.folder.mkdir(exist_ok=True)
        draft.write_text(json.dumps(change, default=lambda blob: {_BYTES: blob.hex()}), "ascii")
        draft.rename(draft.with_suffix(".json"))

    def apply(self, connection: Connection) -> dict[str, bool]:
        """Run the queued changes in the caller's transaction. Returns, by file name, whether each succeeded.

        The names are stored in the same transaction, so no change is made twice, whenever the program is killed.
        """
        if not (names := self.names()):
            return {}
        stored = connection.execute("SELECT value FROM settings WHERE name = ?", (_APPLIED,)).fetchone()
        applied = json.loads(stored[0]) if stored else {}
        outcomes = {name: applied[name] if name in applied else self._apply_one(name, connection) for name in names}
        connection.execute("INSERT OR REPLACE INTO settings VALUES (?, ?)", (_APPLIED, json.dumps(outcomes)))
        return outcomes

    def clear(self, outcomes: Mapping[str, bool]) -> None:
        """Delete the files whose changes were applied, and rename those that failed to end in `.damaged`."""
        for name, was_used in outcomes.items():
            path = self.folder / name
            with suppress(OSError):
                path.unlink() if was_used else path.rename(path.with_suffix(".damaged"))

    def _apply_one(self, name: str, connection: Connection) -> bool:
        connection.execute("SAVEPOINT change")
        try:
            for sql, parameters in json.loads((self.folder / name).read_bytes(), object_hook=_with_bytes):
                connection.execute(sql, parameters)
        except (sqlite3.Error, OSError, ValueError, TypeError) as error:
            if is_environment_error(error):
                raise
            connection.execute("ROLLBACK TO change")
            connection.execute("RELEASE change")
            return False
        connection.execute("RELEASE change")
        return True


def _is_change(name: str) -> bool:
    return name.endswith(".json") and name.partition("-")[0].isdecimal()


def _with_bytes(fields: dict[str, str]) -> object:
    return bytes.fromhex(fields[_BYTES]) if _BYTES in fields else fields
