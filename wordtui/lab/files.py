"""Write the lab's checkpoints and caches atomically.

This avoids `tempfile`, which on Windows tries two billion names in a folder that may not be written.
"""

import os
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

_RETRIES, _RETRY_SECONDS = 20, 0.1


def check_writable(folder: Path) -> None:
    """Raise OSError unless a file can be made in the folder."""
    draft = _draft_in(folder)
    draft.touch(exist_ok=False)
    draft.unlink()


@contextmanager
def replacing(path: Path) -> Iterator[IO[bytes]]:
    """Open a temporary file that atomically replaces `path` when the block succeeds, so a kill leaves the old file."""
    draft = _draft_in(path.parent)
    try:
        with draft.open("xb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        _replace(draft, path)
    finally:
        with suppress(OSError):
            draft.unlink()


def _draft_in(folder: Path) -> Path:
    return folder / f".wordtui-{os.urandom(8).hex()}.tmp"


def _replace(draft: Path, path: Path) -> None:
    """Rename `draft` over `path`, with retries: Windows refuses while a virus scanner, say, has the file open."""
    for _ in range(_RETRIES):
        with suppress(PermissionError):
            draft.replace(path)
            return
        time.sleep(_RETRY_SECONDS)
    draft.replace(path)
