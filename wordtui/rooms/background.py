"""Run network code on a background thread, so that it and the front end never block each other."""

import asyncio
import logging
from collections.abc import Callable, Coroutine
from concurrent.futures import Future
from contextlib import suppress
from threading import Thread
from typing import Any

_STOPPING_SECONDS = 3

# Left alone, websockets would print a traceback for each bad request, over the player's own screen.
QUIET_LOGGER = logging.getLogger("wordtui.rooms")
QUIET_LOGGER.addHandler(logging.NullHandler())


class BackgroundTask:
    """Runs a coroutine on a new thread with its own event loop. `outcome` is a Future that is set when it ends."""

    def __init__(self, name: str, coroutine: Coroutine[Any, Any, None]) -> None:
        self.outcome = Future[None]()
        # Windows' usual loop stops listening for good if one client gives up while it is being accepted.
        self._loop = asyncio.SelectorEventLoop()
        self._task = self._loop.create_task(coroutine)
        self._thread = Thread(target=self._run, name=name, daemon=True)
        self._thread.start()

    def call(self, callback: Callable[[], object]) -> None:
        """Schedule the callback on the task's thread. Does nothing if the task has ended."""
        with suppress(RuntimeError):
            self._loop.call_soon_threadsafe(callback)

    def stop(self) -> None:
        """Cancel the task, and wait up to a few seconds for its thread to finish."""
        if not self._task.cancelling():
            self.call(self._task.cancel)
        self._thread.join(_STOPPING_SECONDS)

    def _run(self) -> None:
        try:
            with asyncio.Runner(loop_factory=lambda: self._loop), suppress(asyncio.CancelledError):
                self._loop.run_until_complete(self._task)
        except Exception as error:
            self.outcome.set_exception(error)
        else:
            self.outcome.set_result(None)
