from hypothesis import given
from hypothesis import strategies as st

from wordtui.rounds.step_history import StepCategory, StepHistory

LENGTH = 50


def history_keeping(kept):
    """Its steps are 1 to 50, and every seventh is an answer."""
    return StepHistory(
        lambda: iter(range(1, LENGTH + 1)), lambda step: StepCategory.PRUNED if step % 7 else StepCategory.ANSWER, kept
    )


def state(history):
    return history.frame._replace(seconds=0)


@given(st.integers(1, 60), st.lists(st.integers(0, 60), max_size=12))
def test_a_step_is_the_same_however_it_is_reached(kept, stops):
    history = history_keeping(kept)
    for stop in stops:
        list(history.seek(stop))
        number = min(stop, LENGTH)
        assert (history.frame.step or 0, history.frame.number) == (number, number)
        assert (history.frame.answers, history.frame.pruned) == (number // 7, number - number // 7)


def test_back_then_forward_gives_the_same_state():
    history = history_keeping(10)
    list(history.seek(30))
    before = state(history)
    assert [history.back() for _ in range(11)] == [True] * 10 + [False]
    assert all(history.forward() for _ in range(10))
    assert state(history) == before


@given(st.integers(1, 60), st.integers(0, LENGTH))
def test_the_previous_answer_is_found_even_beyond_what_is_kept(kept, start):
    history = history_keeping(kept)
    list(history.seek(start))
    list(history.seek_previous_answer())
    assert history.frame.number == max(start - 1, 0) // 7 * 7


def test_the_length_is_known_only_at_the_end():
    history = history_keeping(5)
    list(history.seek_next(lambda frame: frame.category is StepCategory.ANSWER))
    assert (history.frame.number, history.length, history.is_at_end) == (7, None, False)
    list(history.seek(999))
    assert (history.length, history.is_at_end) == (LENGTH, True)
