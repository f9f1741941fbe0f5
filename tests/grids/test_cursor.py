import pytest
from hypothesis import given
from hypothesis import strategies as st

from wordtui.grids.cursor import Cursor
from wordtui.grids.entries import WrittenLetters
from wordtui.grids.grid import Direction, Grid, Slot, find_slots
from wordtui.grids.habits import Habits, WordEnd

ACROSS, DOWN = Direction


def cursor_on(rows, written=(), bars=()):
    grid = Grid.of(rows)
    entries = WrittenLetters(grid.letters)
    entries.write(dict.fromkeys(written, "x"))
    return Cursor(grid.open_cells, find_slots(grid.open_cells, bars), entries)


def place(cursor):
    return cursor.cell, cursor.direction


def test_it_starts_on_the_first_empty_cell_going_across():
    assert place(cursor_on("#a../..../....")) == ((0, 2), ACROSS)


def test_it_starts_down_where_there_is_no_word_across():
    assert place(cursor_on(".#./...")) == ((0, 0), DOWN)


def test_advancing_skips_givens_and_stops_at_the_end():
    cursor = cursor_on(".ab./....", written=[(0, 0), (0, 3)])
    cursor.go_to((0, 0))
    cursor.advance()
    assert cursor.cell == (0, 3)
    cursor.advance()
    assert cursor.cell == (0, 3)
    cursor.retreat()
    assert cursor.cell == (0, 0)


def test_from_the_end_of_a_word_it_goes_back_to_a_gap():
    cursor = cursor_on("...", written=[(0, 0), (0, 2)])
    cursor.end()
    cursor.advance()
    assert cursor.cell == (0, 1)


def test_a_perpendicular_arrow_turns_before_it_moves():
    cursor = cursor_on("../..")
    cursor.move(DOWN, 1)
    assert place(cursor) == ((0, 0), DOWN)
    cursor.move(DOWN, 1)
    cursor.move(DOWN, 1)
    assert place(cursor) == ((1, 0), DOWN)


def test_arrows_jump_blocks_and_cross_unchecked_cells():
    cursor = cursor_on(".#.#../......")
    cursor.move(ACROSS, 1)
    assert place(cursor) == ((0, 2), DOWN)
    cursor.move(ACROSS, 1)
    assert place(cursor) == ((0, 4), ACROSS)
    cursor.move(ACROSS, -1)
    assert place(cursor) == ((0, 2), DOWN)


def test_an_unchecked_cell_does_not_turn():
    cursor = cursor_on("../#.")
    cursor.turn()
    assert (cursor.direction, cursor.crossing) == (ACROSS, None)


def test_home_and_end_keep_within_bars_and_off_givens():
    cursor = cursor_on("a....", bars=[((0, 2), (0, 3))])
    cursor.end()
    assert cursor.cell == (0, 2)
    cursor.home()
    assert cursor.cell == (0, 1)


def test_tab_passes_finished_words_and_wraps():
    cursor = cursor_on("../ab/..")
    visited = []
    for by in (1, 1, 1, 1, -1):
        cursor.next_word(by)
        visited.append(cursor.slot.short_name)
    assert visited == ["4A", "1D", "2D", "1A", "2D"]


def test_tab_still_moves_in_a_full_grid():
    cursor = cursor_on("../ab", written=[(0, 0), (0, 1)])
    cursor.next_word()
    assert cursor.slot.short_name == "1D"


def test_a_slot_within_another_can_be_chosen():
    cells = ((0, 0), (0, 1), (0, 2))
    whole, part = Slot(1, ACROSS, cells), Slot(2, ACROSS, cells[1:])
    cursor = Cursor(cells, [whole, part], WrittenLetters({}))
    cursor.next_word()
    cursor.move(ACROSS, 1)
    assert (cursor.slot, cursor.cell) == (part, (0, 2))


KEYS = [(name,) for name in ("turn", "advance", "retreat", "home", "end", "next_word")]
KEYS += [("next_word", -1), *(("move", direction, by) for direction in Direction for by in (1, -1))]


@given(st.lists(st.text("..#a", min_size=4, max_size=4), max_size=4), st.lists(st.sampled_from(KEYS), max_size=30))
def test_no_keys_take_it_off_the_open_cells_or_out_of_its_word(rows, keys):
    text = "/".join([".#a#", *rows])
    cursor = cursor_on(text)
    for name, *arguments in keys:
        getattr(cursor, name)(*arguments)
        assert cursor.cell in Grid.of(text).open_cells
        assert cursor.cell in cursor.word_cells
        assert cursor.slot is None or cursor.slot.direction is cursor.direction


@pytest.mark.parametrize(
    "at_word_end, cell", [(WordEnd.STAY, (0, 2)), (WordEnd.FIRST_BLANK, (0, 0)), (WordEnd.NEXT_CLUE, (1, 0))]
)
def test_the_habit_at_the_end_of_a_word(at_word_end, cell):
    cursor = cursor_on(".../...", written=[(0, 1), (0, 2)])
    cursor.go_to((0, 2))
    cursor.advance(Habits(at_word_end))
    assert place(cursor) == (cell, ACROSS)


@pytest.mark.parametrize("skips, was_blank, column", [(False, True, 1), (True, True, 3), (True, False, 1)])
def test_filled_cells_may_be_skipped_unless_a_word_is_being_typed_over(skips, was_blank, column):
    cursor = cursor_on("....", written=[(0, 0), (0, 1), (0, 2)])
    cursor.go_to((0, 0))
    cursor.advance(Habits(skips_filled=skips), was_blank=was_blank)
    assert cursor.cell == (0, column)
