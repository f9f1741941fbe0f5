"""Network work on a thread of its own, so that neither front end waits for it, nor it for them."""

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
    """A coroutine that runs in its own event loop. `outcome` is set when it has ended."""

    def __init__(self, name: str, coroutine: Coroutine[Any, Any, None]) -> None:
        self.outcome = Future[None]()
        # Windows' usual loop stops listening for good if one client gives up while it is being accepted.
        self._loop = asyncio.SelectorEventLoop()
        self._task = self._loop.create_task(coroutine)
        self._thread = Thread(target=self._run, name=name, daemon=True)
        self._thread.start()

    def call(self, callback: Callable[[], object]) -> None:
        """Have the task's own thread call something, unless the task has ended."""
        with suppress(RuntimeError):
            self._loop.call_soon_threadsafe(callback)

    def stop(self) -> None:
        """Cancel the task, and give it a moment to tidy up."""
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
