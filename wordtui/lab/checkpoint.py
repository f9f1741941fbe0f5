"""The checkpoint of an open-ended search: a JSON file of its state, with its problem and a hash of its words."""

import hashlib
import json
import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from wordtui.errors import InputError
from wordtui.lab.files import replacing
from wordtui.text.files import MEGABYTE, name_of, read_bytes
from wordtui.text.messages import strip_controls

_FORMAT, _VERSION = "wordtui lab checkpoint", 1
_MAX_BYTES = 100 * MEGABYTE


class Checkpoint:
    def __init__(self, path: str, problem: str, words: Iterable[str]) -> None:
        """Load the file into `saved`, if it exists. `problem` is the command and flags that identify the search."""
        self._name, self._path = name_of(path), Path(os.path.realpath(path))
        self._header = {"format": _FORMAT, "version": _VERSION, "problem": problem, "words": digest("\n".join(words))}
        self.saved = self._read() if self._holds_something() else None

    def save(self, **state: Any) -> None:
        content = json.dumps({**self._header, "checksum": digest(json.dumps(state)), "state": state})
        try:
            with replacing(self._path) as file:
                file.write(content.encode())
        except OSError as error:
            raise InputError(f"{self._name} cannot be written: {str(error.strerror).lower()}.") from None

    def _holds_something(self) -> bool:
        with suppress(OSError):  # the first save will say what is wrong
            if self._path.exists() and not self._path.is_file():
                raise InputError(f"{self._name} is not a file. --checkpoint needs the name of one.")
            return self._path.stat().st_size > 0
        return False

    def _read(self) -> dict[str, Any]:
        content = None
        with suppress(ValueError, RecursionError):
            content = json.loads(read_bytes(str(self._path), _MAX_BYTES))
        if fault := self._fault_in(content):
            raise InputError(f"{self._name} {fault}. It was left as it is: give --checkpoint another name.")
        assert content
        return dict(content["state"])

    def _fault_in(self, content: Any) -> str | None:
        if not isinstance(content, dict) or content.get("format") != _FORMAT:
            return "is not a checkpoint, or is damaged"
        faults = {
            "version": "is a checkpoint from another version of wordtui",
            "problem": f"is a checkpoint of another problem, `{strip_controls(str(content.get('problem')))[:100]}`",
            "words": "is a checkpoint for another word list",
            "checksum": "is damaged",
        }
        expected = {**self._header, "checksum": digest(json.dumps(content.get("state")))}
        return next((fault for key, fault in faults.items() if content.get(key) != expected[key]), None)


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()
