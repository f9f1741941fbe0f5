"""Typing a whole word, or its missing letters, over fixed letters."""

from itertools import product
from random import Random

import pytest

from wordtui.grids.editor import GridEditor
from wordtui.grids.entries import WrittenLetters
from wordtui.grids.grid import Direction, Grid
from wordtui.grids.habits import Habits, WordEnd

HABITS = [Habits(*choice) for choice in product(WordEnd, (False, True))]
LETTERS = "abc"  # so few that the readings often agree


def editor_on(rows, *, expects_whole_words=True):
    grid = Grid.of(rows)
    letters = WrittenLetters(grid.letters)

    def apply(edit):
        letters.apply(edit.move)
        return letters.copy()

    editor = GridEditor(grid.open_cells, grid.slots, letters.copy(), apply)
    editor.expects_whole_words = expects_whole_words
    return editor


def press(editor, keys):
    """Type letters, with < for Backspace, > for the right arrow and ^ for undo."""
    actions = {"<": editor.backspace, ">": lambda: editor.move(Direction.ACROSS, 1), "^": editor.undo}
    for key in keys:
        actions[key]() if key in actions else editor.type(key)


def random_editor(random, habits):
    """An editor in a grid of two rows, with random givens and own letters; and the first row's slot."""
    width = random.randint(2, 6)
    row = [random.choice(LETTERS + "...") for _ in range(width)]
    row[random.randrange(width)] = "."
    editor = editor_on("".join(row) + "/" + "." * width)
    editor.habits, slot, share = habits, Grid.of("/".join(["." * width] * 2)).slots[0], random.choice((0, 0.5, 1))
    editor.write({cell: random.choice(LETTERS) for cell in product((0, 1), range(width)) if random.random() < share})
    return editor, slot


def reach(editor, slot, random):
    match random.choice(("tab", "turn", "home", "click")):
        case "tab":
            editor.select(slot)
        case "turn":
            editor.go_to(random.choice(slot.cells), Direction.DOWN)
            editor.turn()
        case "home":
            editor.go_to(random.choice(slot.cells), Direction.ACROSS)
            editor.home()
        case "click":
            editor.go_to((1, 0), Direction.ACROSS)
            editor.point_at(slot.cells[0])


@pytest.mark.parametrize("habits", HABITS)
def test_a_whole_word_leaves_that_word_and_changes_nothing_else(habits):
    random = Random(1)
    for _ in range(400):
        editor, slot = random_editor(random, habits)
        reach(editor, slot, random)
        for _ in range(3):  # each further word goes wherever the cursor has moved by itself
            before, cells = editor.entries, editor.word_cells
            word = {cell: before.letters[cell] if cell in before.fixed else random.choice(LETTERS) for cell in cells}
            press(editor, word.values())
            assert editor.entries.letters == before.letters | word


@pytest.mark.parametrize("habits", HABITS)
def test_missing_letters_that_cannot_begin_the_whole_word_fill_it(habits):
    random = Random(2)
    for _ in range(400):
        editor, slot = random_editor(random, habits._replace(skips_filled=False))
        before = editor.entries
        word = {cell: random.choice(LETTERS) for cell in slot.cells if cell not in before.fixed}
        typed = zip(slot.cells, word.values(), strict=False)
        is_partly_filled = len({cell in before.letters for cell in word}) > 1
        if is_partly_filled and habits.at_word_end is WordEnd.NEXT_CLUE:
            continue  # the cursor leaves once the blanks are filled
        if any(cell in before.fixed and before.letters[cell] != key for cell, key in typed):
            editor.select(slot)
            editor.home()
            press(editor, word.values())
            assert editor.entries.letters == before.letters | word


@pytest.mark.parametrize(
    ("pattern", "keys", "word"),
    [
        ("b.d", "u", "bud"),
        ("b.d", "b", "b.d"),
        ("b.k.", "ae", "bake"),
        ("b.k.", "aeie", "bike"),
        (".o.l", "tool", "tool"),
        (".o.l", "to", "tool"),
        (".o.l", "toil", "toil"),
        (".ee.", "seem", "seem"),
        (".ee.", "sm", "seem"),
        ("ten.", "t", "tent"),
        ("b..", "budbox", "box"),
        ("s....", ">>s", "s..s."),
        ("b.d", "bud<", "b.d"),
        ("b.d", "bud<ad", "bad"),
        ("b.d", "bud<bad", "bad"),
        ("b.k..", "bax<ker", "baker"),
        ("b..e", "bak^re", "bare"),
        ("b..e", "ba^bike", "bike"),
    ],
)
def test_keys_are_read_as_a_player_means_them(pattern, keys, word):
    editor = editor_on(pattern)
    press(editor, keys)
    assert editor.entries.text(editor.word_cells) == word


@pytest.mark.parametrize("keys", ["ui", "uhi", "unhip"])
def test_the_letter_of_a_crossing_word_may_be_skipped_or_typed(keys):
    editor = editor_on(".n..p")
    editor.write({(0, 2): "h"})
    editor.select(editor.slot)
    press(editor, keys)
    assert editor.entries.text(editor.word_cells) == "unhip"


@pytest.mark.parametrize(("pattern", "keys", "word"), [("...", "cats", "cas"), ("c.t", "cat", "cat")])
def test_in_a_crossword_only_a_word_with_fixed_letters_is_read_again(pattern, keys, word):
    editor = editor_on(pattern, expects_whole_words=False)
    press(editor, keys)
    assert editor.entries.text(editor.word_cells) == word
