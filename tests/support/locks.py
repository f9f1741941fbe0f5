"""The store's lock, held as another program would hold it."""

import subprocess
import sys
from contextlib import contextmanager

from wordtui.home import STORE_FILE

LOCKS = AGAINST_WRITERS, AGAINST_READERS_TOO = "NORMAL", "EXCLUSIVE"

_HOLDER = """
import sqlite3, sys
connection = sqlite3.connect(sys.argv[1], isolation_level=None, timeout=60)
connection.executescript(sys.argv[2])
print("locked", flush=True)
sys.stdin.read()
"""


@contextmanager
def locked(home, mode=AGAINST_WRITERS, first=""):
    """`first` is a change that the other program commits before it takes the lock."""
    script = f"PRAGMA locking_mode = {mode}; {first}; BEGIN EXCLUSIVE"
    command = [sys.executable, "-S", "-c", _HOLDER, home / STORE_FILE, script]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as holder:
        assert holder.stdout.readline() == "locked\n"
        yield
