"""Textual's driver for Linux and macOS, made to save and tidy up whatever becomes of the terminal."""

import asyncio
import io
import os
import signal
import sys
import termios
from contextlib import suppress
from typing import Any

from textual.drivers.linux_driver import LinuxDriver

from wordtui.ui.ascii_fallback import ASCII_FALLBACK, screen_encoding

_ENDINGS = signal.SIGTERM, signal.SIGHUP, signal.SIGINT
_WATCH_SECONDS = 0.3
_SIGNALLED = 128  # plus the signal's number, as shells report it


class _Output(io.FileIO):
    def write(self, data: Any) -> int:
        """Write, ignoring failure. A failure would end Textual's writing thread, and the app would wait for it."""
        try:
            return super().write(data) or 0
        except OSError:
            return len(data)


class PosixDriver(LinuxDriver):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        # Textual draws on standard error, which may have been sent to a log.
        output = io.BufferedWriter(_Output(sys.__stdout__.fileno() if sys.__stdout__ else 1, "w", closefd=False))
        self._file = io.TextIOWrapper(output, screen_encoding(), ASCII_FALLBACK)
        # Its handler starts the screen again, even after a SIGSTOP that never put it away.
        signal.signal(signal.SIGCONT, signal.SIG_DFL)
        self._take_signals()
        self._watch()

    def run_input_thread(self) -> None:
        while not self.exit_event.is_set():
            try:
                super().run_input_thread()
            except UnicodeDecodeError:  # a key that is not UTF-8 is lost, but the round is not
                continue
            except OSError:  # the terminal has closed, and _watch will notice
                return

    def _take_signals(self) -> None:
        loop = asyncio.get_running_loop()
        loop.add_signal_handler(signal.SIGTSTP, self._suspend)
        for ending in _ENDINGS:
            loop.add_signal_handler(ending, self._end, ending)

    def _end(self, cause: signal.Signals) -> None:
        self._app.exit(return_code=_SIGNALLED + cause)

    def _watch(self) -> None:
        """End the app if the terminal has closed. Only the terminal's own session is sent SIGHUP."""
        if os.isatty(self.fileno):
            asyncio.get_running_loop().call_later(_WATCH_SECONDS, self._watch)
        else:
            self._end(signal.SIGHUP)

    def _suspend(self) -> None:
        """Save, restore the terminal and stop. Signals have their usual effect until we are back."""
        with self._app.suspend():
            for taken in (*_ENDINGS, signal.SIGTSTP, signal.SIGTTOU):
                signal.signal(taken, signal.SIG_DFL)
            with suppress(OSError, termios.error):
                self._stop_until_in_front()
            self._take_signals()

    def _stop_until_in_front(self) -> None:
        """Stop the whole job, as the terminal's own Ctrl+Z would, or a launcher would hang."""
        if os.tcgetpgrp(self.fileno) == os.getpgrp():
            os.killpg(0, signal.SIGTSTP)
        # After `bg`, the kernel stops us at this call. To look first and then stop would miss an `fg` in between.
        termios.tcdrain(self.fileno)
