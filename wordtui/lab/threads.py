"""Run generators side by side. Each does its work in short kernel calls, so it can be stopped between them."""

import threading
import time
from collections import deque
from collections.abc import Generator, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from queue import Empty, Full, Queue, SimpleQueue
from typing import Any, Self, TypeVar

Item = TypeVar("Item")

_PATIENCE = 0.05  # no wait is longer, since on Windows Ctrl+C does not end a wait
_LAST_CALL = 0.5  # how long a thread has to finish its kernel call, once it is told to stop
_BACKLOG = 16  # items that a stream may make ahead of its reader
_STREAMS_AHEAD = 8  # for each thread


def merged(streams: Sequence[Iterator[Item]]) -> Generator[Item, None, None]:
    """The items of all the streams as they come. Each stream has a thread to itself."""
    with _Crew(len(streams)) as crew:
        outbox: Queue[Any] = Queue(_BACKLOG)
        for stream in streams:
            crew.add(stream, outbox)
        for _ in streams:
            yield from _until_end(outbox)


def chained(streams: Iterable[Iterator[Item]], jobs: int) -> Generator[Item, None, None]:
    """The items of one stream after another, as from itertools.chain, while threads work ahead."""
    with _Crew(jobs) as crew:
        outboxes: deque[Queue[Any]] = deque()
        for stream in streams:
            outboxes.append(Queue(_BACKLOG))
            crew.add(stream, outboxes[-1])
            if len(outboxes) > jobs * _STREAMS_AHEAD:
                yield from _until_end(outboxes.popleft())
        for outbox in outboxes:
            yield from _until_end(outbox)


@dataclass
class _End:
    error: Exception | None = None


def _until_end(outbox: Queue[Any]) -> Iterator[Any]:
    while not isinstance(item := _take(outbox), _End):
        yield item
    if item.error:
        raise item.error


def _take(outbox: Queue[Any]) -> Any:
    while True:
        with suppress(Empty):
            return outbox.get(timeout=_PATIENCE)


class _Crew:
    """Threads that empty streams into outboxes. They are daemons, so that a stuck kernel cannot hold up the exit."""

    def __init__(self, size: int) -> None:
        self._tasks: SimpleQueue[tuple[Iterator[Any], Queue[Any]] | None] = SimpleQueue()
        self._stopping = False
        self._threads = [threading.Thread(target=self._work, daemon=True) for _ in range(size)]

    def __enter__(self) -> Self:
        for thread in self._threads:
            thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._stopping = True
        deadline = time.monotonic() + _LAST_CALL
        for _thread in self._threads:
            self._tasks.put(None)
        for thread in self._threads:
            thread.join(max(deadline - time.monotonic(), 0))

    def add(self, stream: Iterator[Any], outbox: Queue[Any]) -> None:
        self._tasks.put((stream, outbox))

    def _work(self) -> None:
        while (task := self._tasks.get()) and not self._stopping:
            stream, outbox = task
            try:
                for item in stream:
                    if not self._deliver(item, outbox):
                        return
                self._deliver(_End(), outbox)
            except Exception as error:
                self._deliver(_End(error), outbox)

    def _deliver(self, item: object, outbox: Queue[Any]) -> bool:
        while not self._stopping:
            with suppress(Full):
                outbox.put(item, timeout=_PATIENCE)
                return True
        return False
