"""Keeping a script's lines in step with a room: input that comes before its round, and waits for the host."""

import sys
import threading
from collections.abc import Callable, Iterator

from wordtui.plain.console import Console, Quit
from wordtui.plain.entry import command_named
from wordtui.rooms.guest import Guest
from wordtui.rooms.limits import MAX_TRIES

_FOR_THE_LOBBY = "next", "start", "players", "help"
_COMMANDS = *_FOR_THE_LOBBY, "board", "words", "time", "finish", "quit", "stop"
_ANSWER_SECONDS = 3  # how long a line waits for the host, so that its answer comes before the next line's
_LONGEST_WAIT = 0.1


def is_scripted() -> bool:
    """Whether the input is a pipe or a file, whose writer may not be watching for a round to start."""
    return not (sys.stdin and sys.stdin.isatty())


def opens_a_round(part: str) -> bool:
    """Whether a part of a line, read between rounds, can only be meant for the next one."""
    return part[0] != "/" or command_named(part, _COMMANDS) == "finish"


class EarlyInput:
    """The words that wait for the next round, and the commands that must keep their place after them."""

    def __init__(self, console: Console) -> None:
        self._console = console
        self._parts: list[str] = []
        self.is_complete = False  # whatever follows is for after that round

    def __bool__(self) -> bool:
        return bool(self._parts)

    def next_line(self) -> str | None:
        """As the console's, but it reads no further than one round's input, whose end it puts off."""
        if self.is_complete:
            self._console.wait()
            return None
        try:
            return self._console.next_line()
        except Quit as leaving:
            if leaving.code or not self._parts:
                raise
            self.is_complete = True
            return None

    def keep(self, part: str) -> bool:
        """Keep a part of a line for the next round. Returns False if it is for now."""
        command = command_named(part, _COMMANDS) if part[0] == "/" else None
        if not (self.is_complete or opens_a_round(part) or (self._parts and command not in _FOR_THE_LOBBY)):
            return False
        self._parts.append(part)
        self.is_complete |= command == "finish" or len(self._parts) >= MAX_TRIES
        return True

    def release(self) -> None:
        """Have the console give what was kept as its next lines."""
        self._console.put_back(self._parts)
        self._parts, self.is_complete = [], False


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
