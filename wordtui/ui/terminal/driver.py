"""Textual's driver for Linux and macOS, made to survive a closed terminal and one that cannot show Unicode.

Textual does not promise that this driver will stay as it is. The app runs on Textual's own if this module cannot be
imported, and each change below simply has no effect if what it relies on has gone.
"""

import io
import sys
from typing import Any

from textual.drivers.linux_driver import LinuxDriver

from wordtui.ui.ascii_fallback import ASCII_FALLBACK, screen_encoding


class _Output(io.FileIO):
    def write(self, data: Any) -> int:
        """Write, ignoring failure. A failure would end Textual's writing thread, and the app would wait for it."""
        try:
            return super().write(data) or 0
        except OSError:
            return len(data)


class TolerantDriver(LinuxDriver):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        # Textual draws on standard error, which may have been sent to a log.
        output = io.BufferedWriter(_Output(sys.__stdout__.fileno() if sys.__stdout__ else 1, "w", closefd=False))
        self._file = io.TextIOWrapper(output, screen_encoding(), ASCII_FALLBACK)

    def run_input_thread(self) -> None:
        try:
            while not self._read_keys():
                pass
        except OSError:  # the terminal has closed, which the signal handler will notice
            return

    def _read_keys(self) -> bool:
        """Read keys until the app ends. Returns False at a key that is not UTF-8: that is lost, but not the round."""
        try:
            super().run_input_thread()
        except UnicodeDecodeError:
            return False
        return True
