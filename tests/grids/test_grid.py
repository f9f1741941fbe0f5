from wordtui.grids.grid import Direction, Grid, find_slots


def test_slots_are_numbered_in_reading_order_and_listed_across_first():
    grid = Grid.of("#ab/cde/fg#")
    assert [(slot.short_name, grid.text(slot)) for slot in grid.slots] == [
        ("1A", "ab"),
        ("3A", "cde"),
        ("4A", "fg"),
        ("1D", "adg"),
        ("2D", "be"),
        ("3D", "cf"),
    ]


def test_a_single_cell_is_no_slot():
    assert [slot.name for slot in Grid.of(".../.#./#.#").slots] == ["1 Across", "1 Down", "2 Down"]


def test_a_bar_splits_a_run():
    slots = find_slots([(0, column) for column in range(5)], bars=[((0, 1), (0, 2))])
    assert [(slot.number, len(slot.cells)) for slot in slots] == [(1, 2), (2, 3)]


def test_writing_letters_makes_a_new_grid():
    grid = Grid.of("a./.#")
    assert str(grid.with_letters({(0, 1): "t"})) == "at/.#"
    assert (grid.letters, grid.empty_cells) == ({(0, 0): "a"}, ((0, 1), (1, 0)))


def test_directions_step_and_turn():
    assert (Direction.ACROSS.step((2, 2)), Direction.ACROSS.other.step((2, 2), -1)) == ((2, 3), (1, 2))
