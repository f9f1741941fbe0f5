import threading
import time
from contextlib import closing
from itertools import count, islice, repeat

import pytest

from wordtui.lab.threads import chained, interleaved


def failing():
    yield 1
    raise ZeroDivisionError


@pytest.mark.parametrize("jobs", [1, 3])
def test_chained_keeps_the_order(jobs):
    streams = (iter(range(start, start + 40)) for start in range(0, 2000, 40))
    assert list(chained(streams, jobs)) == list(range(2000))


def side_by_side(streams, in_turn=False):
    return interleaved([repeat(stream.__next__) for stream in streams], in_turn=in_turn)


def test_chains_in_turn_keep_their_order_however_slow_one_is():
    slow = (time.sleep(0.002) or number for number in count(0, 2))
    assert list(islice(side_by_side([slow, count(1, 2)], in_turn=True), 20)) == list(range(20))


def test_chains_that_are_not_in_turn_do_not_wait_for_each_other():
    gate = threading.Event()
    with closing(side_by_side([iter(lambda: gate.wait(30), None), count()])) as results:
        assert list(islice(results, 5)) == list(range(5))
        gate.set()


@pytest.mark.parametrize("together", [side_by_side, lambda streams: chained(streams, 2)])
def test_an_error_in_a_thread_reaches_the_reader(together):
    with pytest.raises(ZeroDivisionError):
        list(together([failing(), count()]))


@pytest.mark.parametrize("together", [side_by_side, lambda streams: chained(streams, 2)])
def test_closing_stops_endless_streams(together):
    before = set(threading.enumerate())
    with closing(together([count(), count()])) as items:
        next(items)
        started = set(threading.enumerate()) - before
    for thread in started:
        thread.join(30)
    assert started and not any(thread.is_alive() for thread in started)
