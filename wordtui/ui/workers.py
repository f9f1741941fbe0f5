"""Long work in a thread, which neither holds up a key press nor outlives its screen."""

import time
from collections.abc import Callable, Generator
from typing import Any, TypeVar

from textual.dom import DOMNode
from textual.worker import Worker, get_current_worker

T = TypeVar("T")

# A busy thread keeps the interpreter's lock for 5 ms at a time, and a key press needs it several times over.
_WORK_SECONDS, _REST_SECONDS = 0.001, 0.0001


def work(
    owner: DOMNode,
    group: str,
    steps: Generator[object, None, T],
    then: Callable[[T], object],
    failed: Callable[[Exception], object],
) -> Worker[Any]:
    """Run the steps, in place of any earlier work of this group. The callbacks run on the app's own thread."""

    def run() -> None:
        worker = get_current_worker()
        rested = time.perf_counter()
        try:
            while not worker.is_cancelled:
                next(steps)
                if time.perf_counter() - rested > _WORK_SECONDS:
                    time.sleep(_REST_SECONDS)
                    rested = time.perf_counter()
        except StopIteration as end:
            owner.call_later(_unless_cancelled, worker, then, end.value)
        except Exception as error:  # left to Textual, it would end the app and print the answers among its locals
            owner.call_later(_unless_cancelled, worker, failed, error)

    return owner.run_worker(run, name=group, group=group, thread=True, exclusive=True, exit_on_error=False)


def in_one_step(task: Callable[[], T]) -> Generator[object, None, T]:
    """For work that is short enough not to need stopping."""
    yield None
    return task()


def _unless_cancelled(worker: Worker[Any], callback: Callable[[T], object], value: T) -> None:
    if not worker.is_cancelled:
        callback(value)
