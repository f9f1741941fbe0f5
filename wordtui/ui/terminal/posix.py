"""Saving and tidying up on Linux and macOS, whatever becomes of the process or its terminal."""

import asyncio
import os
import signal
import termios
from contextlib import suppress

from wordtui.ui.screens.base_app import BaseApp

_ENDINGS = signal.SIGTERM, signal.SIGHUP, signal.SIGINT
_WATCH_SECONDS = 0.3
_SIGNALLED = 128  # plus the signal's number, as shells report it
_KEYBOARD = 0  # the file descriptor


class SignalHandler:
    """It ends the app in good order on a signal or a closed terminal, and suspends it on Ctrl+Z."""

    def __init__(self, app: BaseApp) -> None:
        self._app = app

    def start(self) -> None:
        # Textual's handler starts the screen again, even after a SIGSTOP that never put it away.
        signal.signal(signal.SIGCONT, signal.SIG_DFL)
        self._take_signals()
        self._watch()

    def _take_signals(self) -> None:
        loop = asyncio.get_running_loop()
        loop.add_signal_handler(signal.SIGTSTP, self._suspend)
        for ending in _ENDINGS:
            loop.add_signal_handler(ending, self._end, ending)

    def _end(self, cause: signal.Signals) -> None:
        self._app.exit(return_code=_SIGNALLED + cause)

    def _watch(self) -> None:
        """End the app if the terminal has closed. Only the terminal's own session is sent SIGHUP."""
        if os.isatty(_KEYBOARD):
            asyncio.get_running_loop().call_later(_WATCH_SECONDS, self._watch)
        else:
            self._end(signal.SIGHUP)

    def _suspend(self) -> None:
        """Save, restore the terminal and stop. Signals have their usual effect until we are back."""
        if self._app.suspend_refusal:
            self._app.call_later(self._app.tell, self._app.suspend_refusal)
            return
        with self._app.suspend():
            for taken in (*_ENDINGS, signal.SIGTSTP, signal.SIGTTOU):
                signal.signal(taken, signal.SIG_DFL)
            with suppress(OSError, termios.error):
                self._stop_until_in_front()
            self._take_signals()

    def _stop_until_in_front(self) -> None:
        """Stop the whole job, as the terminal's own Ctrl+Z would, or a launcher would hang."""
        if os.tcgetpgrp(_KEYBOARD) == os.getpgrp():
            os.killpg(0, signal.SIGTSTP)
        # After `bg`, the kernel stops us at this call. To look first and then stop would miss an `fg` in between.
        termios.tcdrain(_KEYBOARD)
