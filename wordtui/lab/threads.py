"""Run work in parallel threads. The work is cut into short kernel calls, so that it can be stopped between them."""

import threading
import time
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, ThreadPoolExecutor, wait
from contextlib import closing, suppress
from dataclasses import dataclass
from queue import Empty, Full, Queue, SimpleQueue
from typing import Any, TypeVar

Item = TypeVar("Item")

_POLL_SECONDS = 0.05  # no wait is longer, since on Windows Ctrl+C does not end a wait
_JOIN_SECONDS = 0.5  # how long a thread has to finish its kernel call, once it is told to stop
_QUEUE_SIZE = 16  # items that a stream may make ahead of its reader


def interleaved(chains: Sequence[Iterator[Callable[[], Item]]], *, in_turn: bool) -> Generator[Item, None, None]:
    """Run endless chains of tasks in parallel, and yield results as they finish, or round-robin if `in_turn`.

    Each chain has one task running at a time, and is asked for the next only when the last result has been taken.
    """
    with ThreadPoolExecutor(len(chains)) as pool:
        running = {pool.submit(next(chain)): chain for chain in chains}
        while True:
            done, _ = wait(list(running)[: 1 if in_turn else None], _POLL_SECONDS, FIRST_COMPLETED)
            for future in done:
                yield future.result()
                chain = running.pop(future)
                running[pool.submit(next(chain))] = chain


def chained(streams: Iterable[Iterator[Item]], jobs: int, ahead: int = 8) -> Generator[Item, None, None]:
    """Yield the streams' items in order, like itertools.chain, while `jobs` threads compute later streams ahead."""
    with closing(_ThreadPool(jobs)) as pool:
        started: deque[Iterator[Item]] = deque()
        for stream in streams:
            started.append(pool.start(stream))
            if len(started) > jobs * ahead:
                yield from started.popleft()
        for items in started:
            yield from items


def mapped(task: Callable[[Any], Item], items: Iterable[Any], jobs: int, ahead: int = 8) -> Generator[Item, None, None]:
    """Yield the task's result for each item in order, like map, while `jobs` threads compute later ones ahead."""
    return chained((map(task, [each]) for each in items), jobs, ahead)


@dataclass
class _End:
    """The sentinel that marks the end of a stream in its queue. It carries the stream's exception, if any."""

    error: Exception | None = None


def _until_end(queue: Queue[Any]) -> Iterator[Any]:
    while not isinstance(item := _get(queue), _End):
        yield item
    if item.error:
        raise item.error


def _get(queue: Queue[Any]) -> Any:
    while True:
        with suppress(Empty):
            return queue.get(timeout=_POLL_SECONDS)


class _ThreadPool:
    """Threads that run iterators and queue their items. They are daemons, so a stuck kernel cannot block the exit."""

    def __init__(self, size: int) -> None:
        self._tasks: SimpleQueue[tuple[Iterator[Any], Queue[Any]] | None] = SimpleQueue()
        self._stopping = False
        self._threads = [threading.Thread(target=self._work, daemon=True) for _ in range(size)]
        for thread in self._threads:
            thread.start()

    def close(self) -> None:
        self._stopping = True
        deadline = time.monotonic() + _JOIN_SECONDS
        for _thread in self._threads:
            self._tasks.put(None)
        for thread in self._threads:
            thread.join(max(deadline - time.monotonic(), 0))

    def start(self, stream: Iterator[Item]) -> Iterator[Item]:
        """Give a stream to the next free thread. Returns an iterator that waits for each of its items."""
        queue = Queue[Any](_QUEUE_SIZE)
        self._tasks.put((stream, queue))
        return _until_end(queue)

    def _work(self) -> None:
        while (task := self._tasks.get()) and not self._stopping:
            stream, queue = task
            try:
                for item in stream:
                    if not self._put(item, queue):
                        return
                self._put(_End(), queue)
            except Exception as error:
                self._put(_End(error), queue)

    def _put(self, item: object, queue: Queue[Any]) -> bool:
        """Wait for room in the queue and add the item. Returns False if the pool stops first."""
        while not self._stopping:
            with suppress(Full):
                queue.put(item, timeout=_POLL_SECONDS)
                return True
        return False
