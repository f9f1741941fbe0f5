"""Running a generator of steps to its end."""

from collections.abc import Generator
from typing import TypeVar

T = TypeVar("T")


def outcome(steps: Generator[object, None, T]) -> T:
    """What the generator returns, for callers with no screen to keep alive."""
    try:
        while True:
            next(steps)
    except StopIteration as end:
        value: T = end.value
        return value
