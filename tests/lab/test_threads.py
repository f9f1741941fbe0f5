import threading
from contextlib import closing
from itertools import count

import pytest

from wordtui.lab.threads import chained, merged


def failing():
    yield 1
    raise ZeroDivisionError


@pytest.mark.parametrize("jobs", [1, 3])
def test_chained_keeps_the_order(jobs):
    streams = (iter(range(start, start + 40)) for start in range(0, 2000, 40))
    assert list(chained(streams, jobs)) == list(range(2000))


def test_merged_loses_nothing():
    assert sorted(merged([iter(range(50)), iter(range(50, 60)), iter([])])) == list(range(60))


@pytest.mark.parametrize("together", [merged, lambda streams: chained(streams, 2)])
def test_an_error_in_a_thread_reaches_the_reader(together):
    with pytest.raises(ZeroDivisionError):
        list(together([iter(range(3)), failing()]))


@pytest.mark.parametrize("together", [merged, lambda streams: chained(streams, 2)])
def test_closing_stops_endless_streams(together):
    before = set(threading.enumerate())
    with closing(together([count(), count()])) as items:
        next(items)
        started = set(threading.enumerate()) - before
    for thread in started:
        thread.join(30)
    assert [thread.is_alive() for thread in started] == [False, False]
