from dataclasses import replace

import pytest
from rich.cells import cell_len

from wordtui.grids.grid import Grid
from wordtui.ui.grids.grid_model import COMPACT, SCALES, SMALL, CellModel, GridModel, LetterStyle
from wordtui.ui.grids.grid_renderer import GridRenderer


def drawn(model, scale):
    return GridRenderer(model, scale).plain_lines()


def test_numbers_bars_blocks_and_omitted_cells():
    model = replace(GridModel.of(Grid.of("ab#/c.#")), numbers={(0, 0): "1"}, omitted={(0, 2)}, bars={((1, 0), (1, 1))})
    assert drawn(model, SMALL) == [
        "╭1──┬───╮",
        "│ A │ B │",
        "├───╻───┼───╮",
        "│ C ┃   │▒▒▒│",
        "╰───╹───┴───╯",
    ]


@pytest.mark.parametrize("scale", SCALES[1:])
def test_no_kind_of_cell_needs_colour_to_be_told_apart(scale):
    squares = [*(CellModel("a", ink) for ink in LetterStyle), CellModel("a", circled=True), CellModel("a", shaded=True)]
    assert len({tuple(drawn(GridModel(1, 1, {(0, 0): square}), scale)) for square in squares}) == len(squares)


@pytest.mark.parametrize("scale", SCALES)
@pytest.mark.parametrize("text", ["", "ab", "diamonds", "日本語", "ß"])
@pytest.mark.parametrize("ink", [LetterStyle.PLAIN, LetterStyle.WRONG, LetterStyle.STRESSED])
def test_any_text_keeps_to_its_cell(scale, text, ink):
    model = GridModel(1, 2, {(0, 0): CellModel(text, ink, circled=True)}, numbers={(0, 0): "1234"})
    width, height = scale.size(model)
    for values in (None, {(0, 0): 10}):
        lines = map(GridRenderer(replace(model, values=values), scale).line, range(height))
        assert {sum(cell_len(span.text) for span in line) for line in lines} == {width}


def test_with_no_rules_a_number_shows_until_its_cell_is_filled():
    model = replace(GridModel.of(Grid.of("..a")), numbers={(0, 0): "12", (0, 2): "13"})
    assert drawn(model, COMPACT) == ["¹²  ·  A"]


@pytest.mark.parametrize("scale", [scale for scale in SCALES[1:] if scale.width < 11])
def test_a_letter_is_in_the_middle_of_its_cell_whatever_its_value(scale):
    lines = drawn(replace(GridModel.of(Grid.of("j")), values={(0, 0): 8}), scale)
    assert lines[len(lines) // 2].index("J₈") == len(lines[0]) // 2


def test_a_long_rebus_ends_in_an_ellipsis():
    assert drawn(GridModel(1, 1, {(0, 0): CellModel("heart")}), COMPACT) == ["HE…"]
