"""The standard streams: setting their encoding, and testing whether one is a terminal."""

import io
import os
import sys
from typing import TextIO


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
