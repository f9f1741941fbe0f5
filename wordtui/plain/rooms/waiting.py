"""Waiting a moment for the host, without reading a line."""

import threading
from collections.abc import Callable, Iterator

from wordtui.plain.console import Console
from wordtui.rooms.guest import Guest

_ANSWER_SECONDS = 3  # how long a line waits for the host, so that its answer comes before the next line's
_LONGEST_WAIT = 0.1


class HostWait:
    """A short wait that ends when the host sends something. A message also ends the console's wait for a line."""

    def __init__(self, guest: Guest, console: Console) -> None:
        self._guest, self.console = guest, console
        self._has_come = threading.Event()
        guest.client.wake = self._wake

    def until(self, is_so: Callable[[], object]) -> Iterator[None]:
        """Yield each time that the caller should take the host's messages, until something is so or time is up."""
        deadline = self._guest.profile.now() + _ANSWER_SECONDS
        while not (is_so() or self._guest.ending or self._guest.profile.now() >= deadline):
            self._has_come.clear()
            yield
            if not is_so():
                with self.console.interruptible():
                    self._has_come.wait(_LONGEST_WAIT)

    def _wake(self) -> None:
        self._has_come.set()
        self.console.post(lambda: None)
