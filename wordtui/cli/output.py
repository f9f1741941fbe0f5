"""The standard streams: results go to standard output, and messages to standard error."""

import io
import json
import os
import sys
from typing import TextIO

from wordtui.text.messages import strip_controls


def print_json(**fields: object) -> None:
    print(json.dumps(fields))


def tell(message: str) -> None:
    print(strip_controls(message), file=sys.stderr)


def warn(*messages: str | None) -> None:
    """Print each message that is not empty, after the program's name."""
    for message in filter(None, messages):
        tell(f"wordtui: {message}")


def prepare_output() -> None:
    """Set up stdout and stderr so that neither a character that cannot be encoded nor a missing stdout is an error.

    On Windows, files and pipes get UTF-8, as the console does. Python's own choice, a code page, has few alphabets.
    """
    sys.stdout = sys.stdout or io.StringIO()
    encoding = "utf-8" if sys.platform == "win32" and not os.environ.get("PYTHONIOENCODING") else None
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=encoding, errors="replace")


def is_terminal(stream: TextIO | None) -> bool:
    if stream is None or not stream.isatty():
        return False
    if sys.platform == "win32":  # where isatty() is true of NUL too
        import ctypes
        import msvcrt

        handle, mode = ctypes.c_void_p(msvcrt.get_osfhandle(stream.fileno())), ctypes.c_ulong()
        return bool(ctypes.windll.kernel32.GetConsoleMode(handle, ctypes.byref(mode)))
    return True
