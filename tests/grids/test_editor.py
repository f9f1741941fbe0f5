"""The grid editor on bare letters, with no round and no screen."""

import pytest

from wordtui.grids.editor import GridEditor
from wordtui.grids.entries import WrittenLetters
from wordtui.grids.grid import Grid

GRID = Grid.of(".a./.#./...")


@pytest.fixture
def editor():
    letters = WrittenLetters(GRID.letters)

    def apply(edit):
        letters.apply(edit.move)
        return letters.copy()

    return GridEditor(GRID.open_cells, GRID.slots, letters.copy(), apply)


def shown(editor):
    return str(GRID.with_letters(editor.entries.letters)), editor.cell


def test_typing_skips_givens_and_backspace_goes_back_over_them(editor):
    editor.type("c")
    assert shown(editor) == ("ca./.#./...", (0, 2))
    editor.backspace()
    assert shown(editor) == (".a./.#./...", (0, 0))


def test_a_pasted_word_is_one_step_of_undo_which_takes_the_cursor_with_it(editor):
    editor.paste(["cot", "bed"])
    assert shown(editor)[0] == "cat/.#./bed"
    editor.undo()
    assert shown(editor) == ("cat/.#./...", (2, 0))
    editor.undo()
    editor.redo()
    assert shown(editor) == ("cat/.#./...", (0, 0))


def test_with_nothing_to_undo_the_cursor_stays(editor):
    editor.next_word()
    editor.undo()
    assert shown(editor) == (".a./.#./...", (2, 0))


def test_the_pencil_marks_what_it_writes(editor):
    editor.is_pencil = True
    editor.type("c")
    assert editor.entries.pencilled == {(0, 0)}
