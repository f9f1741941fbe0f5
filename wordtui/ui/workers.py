"""Running long work in a thread, so that it neither holds up a key press nor outlives its screen."""

import asyncio
import sys
import time
from collections.abc import Callable, Generator
from concurrent.futures import Future, InvalidStateError
from contextlib import suppress
from threading import Thread
from typing import Any, TypeVar

from textual.dom import DOMNode
from textual.worker import Worker

T = TypeVar("T")

# A busy thread keeps the interpreter's lock for 5 ms at a time, and a key press needs it several times over.
_WORK_SECONDS, _REST_SECONDS = 0.001, 0.0001


def run_in_background(
    owner: DOMNode,
    group: str | None,
    steps: Generator[object, None, T],
    then: Callable[[T], object],
    failed: Callable[[Exception], object],
    *,
    after_drawing: bool = False,
) -> Worker[None]:
    """Run the steps, in place of any earlier work of the group, if one is named. Callbacks run on the app's thread."""

    async def await_outcome() -> None:
        if after_drawing:
            await owner.wait_for_refresh()
        outcome = Future[T]()
        sys.setswitchinterval(_WORK_SECONDS)  # for a step that is too long to rest in
        # Not one of Textual's threads, which the app must wait for before it can exit.
        Thread(target=_run, args=(steps, outcome), name=group or "work", daemon=True).start()
        try:
            owner.call_later(unless_cancelled, then, await asyncio.wrap_future(outcome))
        except Exception as error:  # left to Textual, it would end the app and print the answers among its locals
            owner.call_later(unless_cancelled, failed, error)

    def unless_cancelled(callback: Callable[[Any], object], value: object) -> None:
        if not worker.is_cancelled:
            callback(value)

    worker: Worker[None] = owner.run_worker(await_outcome, group=group or "work", exclusive=group is not None)
    return worker


def in_one_step(task: Callable[[], T]) -> Generator[object, None, T]:
    """A task as a generator of steps, for work that is short enough not to need stopping."""
    yield None
    return task()


def _run(steps: Generator[object, None, T], outcome: Future[T]) -> None:
    with suppress(InvalidStateError):  # cancelled as it ended
        try:
            while not outcome.cancelled():
                _take_steps(steps)
                time.sleep(_REST_SECONDS)
        except StopIteration as end:
            outcome.set_result(end.value)
        except Exception as error:
            outcome.set_exception(error)


def _take_steps(steps: Generator[object, None, object]) -> None:
    deadline = time.perf_counter() + _WORK_SECONDS
    while time.perf_counter() < deadline:
        next(steps)
