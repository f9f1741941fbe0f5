from hypothesis import given
from hypothesis import strategies as st

from wordtui.rounds.tape import Event, Tape

LENGTH = 50


def tape_keeping(kept):
    """Its steps are 1 to 50, and every seventh is an answer."""
    return Tape(lambda: iter(range(1, LENGTH + 1)), lambda step: Event.PRUNED if step % 7 else Event.ANSWER, kept)


def state(tape):
    return tape.frame._replace(seconds=0)


@given(st.integers(1, 60), st.lists(st.integers(0, 60), max_size=12))
def test_a_step_is_the_same_however_it_is_reached(kept, stops):
    tape = tape_keeping(kept)
    for stop in stops:
        list(tape.seek(stop))
        number = min(stop, LENGTH)
        assert (tape.frame.step or 0, tape.frame.number) == (number, number)
        assert (tape.frame.answers, tape.frame.pruned) == (number // 7, number - number // 7)


def test_back_then_forward_gives_the_same_state():
    tape = tape_keeping(10)
    list(tape.seek(30))
    before = state(tape)
    assert [tape.back() for _ in range(11)] == [True] * 10 + [False]
    assert all(tape.forward() for _ in range(10))
    assert state(tape) == before


@given(st.integers(1, 60), st.integers(0, LENGTH))
def test_the_previous_answer_is_found_even_beyond_what_is_kept(kept, start):
    tape = tape_keeping(kept)
    list(tape.seek(start))
    list(tape.seek_previous_answer())
    assert tape.frame.number == max(start - 1, 0) // 7 * 7


def test_the_length_is_known_only_at_the_end():
    tape = tape_keeping(5)
    list(tape.seek_next(lambda frame: frame.event is Event.ANSWER))
    assert (tape.frame.number, tape.length, tape.is_at_end) == (7, None, False)
    list(tape.seek(999))
    assert (tape.length, tape.is_at_end) == (LENGTH, True)
