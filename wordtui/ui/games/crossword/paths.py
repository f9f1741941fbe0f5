"""Finding crossword files: what a folder holds, and paths as people give them."""

import io
import os
import re
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote

from wordtui.errors import InputError
from wordtui.games.crossword.formats.files import EXTENSIONS
from wordtui.text.messages import strip_controls

_FIRST_BYTES = 100
_ENDINGS = (*EXTENSIONS, *(f"{extension}.gz" for extension in EXTENSIONS))


class FolderEntry(NamedTuple):
    """A file or folder, as the picker lists it."""

    label: str
    path: Path
    is_folder: bool


def is_folder(path: Path) -> bool:
    return os.path.isdir(path)  # noqa: PTH112 (Path.is_dir raises where it is not allowed to look)


def _is_crossword(path: Path) -> bool:
    """Whether a file seems to be a crossword: by its name, or by its first line if it is a .txt file."""
    if path.suffix.lower() != ".txt":
        return path.name.lower().endswith(_ENDINGS)
    try:
        with path.open("rb") if path.is_file() else io.BytesIO() as file:
            return b"<ACROSS PUZZLE" in file.read(_FIRST_BYTES).replace(b"\0", b"").upper()
    except OSError:
        return False


def list_folder(folder: Path, *, lists_all: bool = False) -> list[FolderEntry]:
    """A folder's entries: its parent, then its folders, then its files."""
    try:
        paths = sorted(folder.iterdir(), key=lambda path: path.name.casefold())
    except OSError as error:
        raise InputError(f"{strip_controls(str(folder))} cannot be listed: {str(error.strerror).lower()}.") from None
    shown = [path for path in paths if lists_all or not path.name.startswith(".")]
    wanted = (path for path in shown if lists_all or _is_crossword(path))
    return [
        *([FolderEntry("../", folder.parent, True)] if folder.parent != folder else []),
        *(FolderEntry(f"{path.name}/", path, True) for path in shown if is_folder(path)),
        *(FolderEntry(path.name, path, False) for path in wanted if os.path.isfile(path)),  # noqa: PTH113
    ]


def starting_folder(last_used: str) -> Path:
    """The working folder if it has crosswords, and else the folder of the last one opened."""
    try:
        here = Path.cwd()
        has_crosswords = not all(entry.is_folder for entry in list_folder(here))
    except (OSError, InputError):  # it has been deleted, or may not be read
        here, has_crosswords = typed_path("~"), False
    last = here / last_used
    return last if is_folder(last) and not has_crosswords else here


def typed_path(text: str) -> Path:
    """The path that was typed or dropped. Terminals paste one in quotes, as an address or with escapes."""
    text = text.strip()
    if len(text) > 1 and text[0] == text[-1] and text[0] in "'\"":
        text = text[1:-1]
    elif text.startswith("file://"):
        text = re.sub(r"^/(?=[A-Za-z]:)", "", unquote(text.removeprefix("file://")))
    elif os.sep == "/":
        text = re.sub(r"\\(.)", r"\1", text)
    try:
        return Path(text).expanduser()
    except (RuntimeError, ValueError):  # no such user
        return Path(text)
