from hypothesis import given
from hypothesis import strategies as st

from wordtui.grids.entries import PENCIL, REDO, UNDO, WrittenLetters, letters_move, letters_of
from wordtui.rounds.round import Move

LEFT, MIDDLE, RIGHT = ROW = (0, 0), (0, 1), (0, 2)


def after(*moves, givens=()):
    entries = WrittenLetters(dict(givens))
    for move in moves:
        entries.apply(move)
    return entries


def test_a_move_carries_any_text():
    letters = {LEFT: "heart", (99, 12): '",]ñ', RIGHT: ""}
    assert letters_of(letters_move(letters)) == letters


def test_letters_are_written_and_erased():
    entries = after(letters_move({LEFT: "c", MIDDLE: "a"}), letters_move({LEFT: ""}))
    assert entries.text(ROW) == ".a."
    assert entries.is_full([MIDDLE])
    assert not entries.is_full(ROW)


def test_givens_cannot_be_changed():
    entries = after(letters_move({LEFT: "x"}), givens={LEFT: "c"})
    assert (entries.text(ROW), entries.can_undo) == ("c..", False)


def test_undo_brings_back_a_pencil_mark():
    entries = after(letters_move({LEFT: "c"}, PENCIL), letters_move({LEFT: "c"}))
    assert not entries.pencilled
    entries.apply(Move(UNDO))
    assert (entries.pencilled, entries.last_changed) == ({LEFT}, (LEFT,))


def test_a_new_letter_ends_redo():
    entries = after(letters_move({LEFT: "c"}), Move(UNDO), letters_move({RIGHT: "t"}), Move(REDO))
    assert (entries.text(ROW), entries.can_redo) == ("..t", False)


def test_undo_passes_over_fixed_cells():
    entries = after(letters_move({LEFT: "c"}), letters_move({MIDDLE: "x"}))
    entries.fix({MIDDLE: "a"})
    entries.apply(Move(UNDO))
    assert (entries.text(ROW), entries.can_undo) == (".a.", False)


def test_an_unknown_move_changes_nothing():
    assert after(Move("hint", "anything")).letters == {}


@given(st.lists(st.dictionaries(st.sampled_from(ROW), st.sampled_from(["", "a", "b"]))))
def test_undo_and_redo_retrace_every_state(edits):
    entries, states = WrittenLetters({}), ["..."]
    for edit in edits:
        entries.apply(letters_move(edit))
        if entries.text(ROW) != states[-1]:
            states.append(entries.text(ROW))
    for kind, expected in [(UNDO, states[-2::-1]), (REDO, states[1:])]:
        for state in expected:
            entries.apply(Move(kind))
            assert entries.text(ROW) == state
    assert not entries.can_redo
