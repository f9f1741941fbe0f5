"""Reading lines from standard input in a thread, so that the wait for one can time out on any system."""

import re
from codecs import BOM_UTF8
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from queue import Empty, SimpleQueue
from threading import Thread
from typing import BinaryIO, TextIO

Task = Callable[[], object]

_CHUNK_BYTES = 1 << 16
_LONGEST_LINE = 1 << 20  # the rest of a longer line is dropped


class LineReader:
    """A reader of a stream's lines. It reads only when no line is waiting, so endless input does not fill memory."""

    def __init__(self, stream: TextIO | None) -> None:
        # Unbuffered, because Python aborts at exit if a thread is still waiting inside a buffered stream.
        self._source: BinaryIO | None = getattr(stream.buffer, "raw", stream.buffer) if stream else None
        self._encoding = stream.encoding if stream else "utf-8"
        self._events: SimpleQueue[bytes | Task] = SimpleQueue()
        self._lines: deque[str] = deque()
        self._partial = b""
        self._is_reading = self._has_ended = False

    def post(self, task: Task) -> None:
        """Have `next_event` give a task, ahead of any line. Any thread may call this."""
        self._events.put(task)

    def next_event(self, timeout: float) -> str | Task | None:
        """The next line or posted task, or None if there is none yet. Raises EOFError at the end of input."""
        if self._events.empty() and self._lines:
            return self._lines.popleft()
        if self._events.empty() and self._has_ended:
            raise EOFError
        self._start_reading()
        return self.next_task(timeout)

    def put_back(self, lines: list[str]) -> None:
        self._lines.extendleft(reversed(lines))

    def next_task(self, timeout: float) -> Task | None:
        """Wait for a posted task and return it, or None. Input that comes meanwhile is kept for `next_event`."""
        try:
            event = self._events.get(timeout=timeout)
        except Empty:
            return None
        if callable(event):
            return event
        self._take(event)
        return None

    def drop_input(self, timeout: float) -> bool:
        """Drop the input that has been read, and then wait for more. Returns whether any came, which is dropped too."""
        self._lines.clear()
        self._partial = b""
        self._start_reading()
        with suppress(Empty):
            if isinstance(event := self._events.get(timeout=0 if self._has_ended else timeout), bytes):
                self._is_reading, self._has_ended = False, not event
            return not self._has_ended
        return False

    def _start_reading(self) -> None:
        if not (self._is_reading or self._lines or self._has_ended):
            self._is_reading = True
            Thread(target=self._read, name="input", daemon=True).start()

    def _read(self) -> None:
        chunk = b""
        with suppress(OSError, ValueError):  # a closed terminal or stream is the end of input
            chunk = self._source.read(_CHUNK_BYTES) if self._source else b""
        self._events.put(chunk or b"")

    def _take(self, chunk: bytes) -> None:
        self._is_reading, self._has_ended = False, not chunk
        data = self._partial + (chunk or b"\n")
        *lines, self._partial = (line[:_LONGEST_LINE] for line in re.split(rb"[\r\n]", data))
        self._lines.extend(line for line in map(self._decode, lines) if line.strip())

    def _decode(self, line: bytes) -> str:
        """Try UTF-8 first. On Windows a pipe claims a code page, whatever it carries, and may start with a BOM."""
        line = line.removeprefix(BOM_UTF8)
        try:
            return line.decode()
        except UnicodeDecodeError:
            return line.decode(self._encoding, "replace")
