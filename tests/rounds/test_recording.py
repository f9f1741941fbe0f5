from hypothesis import given
from hypothesis import strategies as st

from wordtui.rounds.recording import Event, Recording

LENGTH = 50


def tape_keeping(kept):
    """Its steps are 1 to 50, and every seventh is an answer."""
    return Recording(lambda: iter(range(1, LENGTH + 1)), lambda step: Event.PRUNED if step % 7 else Event.ANSWER, kept)


def state(recording):
    return recording.frame._replace(seconds=0)


@given(st.integers(1, 60), st.lists(st.integers(0, 60), max_size=12))
def test_a_step_is_the_same_however_it_is_reached(kept, stops):
    recording = tape_keeping(kept)
    for stop in stops:
        list(recording.seek(stop))
        number = min(stop, LENGTH)
        assert (recording.frame.step or 0, recording.frame.number) == (number, number)
        assert (recording.frame.answers, recording.frame.pruned) == (number // 7, number - number // 7)


def test_back_then_forward_gives_the_same_state():
    recording = tape_keeping(10)
    list(recording.seek(30))
    before = state(recording)
    assert [recording.back() for _ in range(11)] == [True] * 10 + [False]
    assert all(recording.forward() for _ in range(10))
    assert state(recording) == before


@given(st.integers(1, 60), st.integers(0, LENGTH))
def test_the_previous_answer_is_found_even_beyond_what_is_kept(kept, start):
    recording = tape_keeping(kept)
    list(recording.seek(start))
    list(recording.seek_previous_answer())
    assert recording.frame.number == max(start - 1, 0) // 7 * 7


def test_the_length_is_known_only_at_the_end():
    recording = tape_keeping(5)
    list(recording.seek_next(lambda frame: frame.event is Event.ANSWER))
    assert (recording.frame.number, recording.length, recording.is_at_end) == (7, None, False)
    list(recording.seek(999))
    assert (recording.length, recording.is_at_end) == (LENGTH, True)
