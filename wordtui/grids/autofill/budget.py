"""A limit on searches that might otherwise never end."""

import time
from collections.abc import Iterable, Iterator
from typing import TypeVar

T = TypeVar("T")


class Budget:
    """Seconds of this thread's own work, so that a busy machine gets as far as an idle one."""

    def __init__(self, seconds: float) -> None:
        self._deadline = time.thread_time() + seconds
        self.is_spent = False  # True only once it has cut a search short

    def limit(self, steps: Iterable[T]) -> Iterator[T]:
        for step in steps:
            yield step
            if time.thread_time() > self._deadline:
                self.is_spent = True
                return
