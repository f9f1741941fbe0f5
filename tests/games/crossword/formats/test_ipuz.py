import pytest

from tests.support.crosswords import ACROSS, DOWN, NUMBERS, ROWS, ipuz_bytes, puz_bytes, read, texts, with_cells
from wordtui.errors import InputError

PLAIN = read(puz_bytes())
FALSE_NUMBERS = [[1, 2, 3, 4], [5, 0, 0, 0], [6, 0, 0, 0], [7, 0, 0, 0]]  # as if the grid had no blocks


def placed_clues(origin):
    return [
        {"number": clue.label, "clue": clue.text, "cells": [[x + origin, y + origin] for y, x in clue.cells]}
        for clue in PLAIN.puzzle.clues
    ]


def with_first_clue(clue, **fields):
    return read(ipuz_bytes(clues={"Across": [clue], "Down": list(DOWN.items())}, **fields)).puzzle


SAME = {
    "pairs": ipuz_bytes(),
    "a wrapper": b"ipuz(" + ipuz_bytes() + b");\n",
    "cells from 1": ipuz_bytes(clues={"Across": placed_clues(1)[:4], "Down": placed_clues(1)[4:]}),
    "cells from 0": ipuz_bytes(clues={"Across": placed_clues(0)[:4], "Down": placed_clues(0)[4:]}),
    "one list": ipuz_bytes(clues={"Clues": placed_clues(1)}),
    "labelled lists": ipuz_bytes(clues={"Down:Vertical": list(DOWN.items()), "Across:Level": list(ACROSS.items())}),
    "headings in French": ipuz_bytes(clues={"Horizontal": list(ACROSS.items()), "Vertical": list(DOWN.items())}),
    "clues with no numbers": ipuz_bytes(clues={"Across": list(ACROSS.values()), "Down": list(DOWN.values())}),
    "marks that are not numbers": ipuz_bytes(puzzle=with_cells(NUMBERS, {(1, 1): {"style": {"mark": {"TL": "A"}}}})),
    "numbers as text": ipuz_bytes(puzzle=[list(map(str, row)) for row in NUMBERS]),
    "no numbers": ipuz_bytes(puzzle=[["#" if cell == "#" else 0 for cell in row] for row in NUMBERS]),
    "its own marks": ipuz_bytes(
        block="*",
        empty="-",
        puzzle=[[{"#": "*", 0: "-"}.get(cell, cell) for cell in row] for row in NUMBERS],
        solution=[list(row.replace("#", "*")) for row in ROWS],
    ),
    "null blocks in the solution": ipuz_bytes(solution=with_cells(ROWS, {(0, 3): None, (3, 0): None})),
    "answers as objects": ipuz_bytes(solution=[[{"value": char} for char in row] for row in ROWS]),
    "no dimensions": ipuz_bytes(dimensions={"width": None}),
    "a kind of crossword": ipuz_bytes(kind=["http://ipuz.org/crossword/crypticcrossword#1"]),
}


@pytest.mark.parametrize("data", SAME.values(), ids=SAME)
def test_each_way_to_write_it_gives_the_same_puzzle(data):
    assert read(data) == PLAIN


def test_a_null_cell_is_omitted():
    puzzle = read(ipuz_bytes(puzzle=with_cells(NUMBERS, {(0, 3): None}))).puzzle
    assert (puzzle.omitted, puzzle.clues) == ({(0, 3)}, PLAIN.puzzle.clues)


@pytest.mark.parametrize(
    "written, shown",
    [
        ("<i>Hack</i> &amp; <B>cab</B>", "*Hack* & cab"),
        ("It&#8217;s hailed<br/>twice", "It’s hailed twice"),
        ('<span class="x">Taxi</span>', "Taxi"),
        ("x < y, and press <enter>", "x < y, and press <enter>"),
        ("&lt;b&gt;", "<b>"),
        ("&#27;[2J\x1b[31m", "[2J\ufffd[31m"),
    ],
)
def test_html_becomes_text(written, shown):
    assert texts(with_first_clue([1, written]))["1 Across"] == shown


def test_an_enumeration_follows_its_clue_unless_the_file_says_not():
    clue = {"number": 1, "clue": "Taxi", "enumeration": "1 2"}
    assert texts(with_first_clue(clue))["1 Across"] == "Taxi (1,2)"
    assert texts(with_first_clue(clue, showenumerations=False))["1 Across"] == "Taxi"


def test_a_continued_answer_points_back():
    puzzle = with_first_clue({"number": 1, "clue": "Two words", "continued": [{"direction": "Across", "number": 7}]})
    assert texts(puzzle)["7 Across"] == "See 1 Across"


def test_styles_give_circles_shading_bars_and_givens():
    cells = {
        (1, 1): {"cell": 0, "style": {"shapebg": "circle"}},
        (1, 2): {"cell": 0, "style": "grey"},
        (2, 1): {"style": {"highlight": True}, "value": "E"},
        (2, 3): {"cell": 0, "style": {"barred": "L", "color": "FFFFFF"}},
    }
    puzzle = read(ipuz_bytes(puzzle=with_cells(NUMBERS, cells), styles={"grey": {"color": "c0c0c0"}})).puzzle
    assert (puzzle.circled, puzzle.shaded, puzzle.givens) == ({(1, 1)}, {(1, 2), (2, 1)}, {(2, 1): "e"})
    assert puzzle.bars == {((2, 2), (2, 3))}
    assert puzzle.answer(puzzle.clues[2].slot) == "wee"


def test_rebuses_and_saved_letters():
    solution = with_cells(ROWS, {(0, 0): "CRAB", (0, 1): {"Across": "U", "Down": "A"}})
    saved = with_cells([[0] * 4] * 4, {(0, 0): "CRAB", (0, 3): "#", (1, 0): "", (1, 1): "Z"})
    puzzle, progress, _ = read(ipuz_bytes(solution=solution, saved=saved))
    assert [puzzle.answer(puzzle.clues[index].slot) for index in (0, 5)] == ["crabub", "area"]
    assert progress.letters == {(0, 0): "crab", (1, 1): "z"}


@pytest.mark.parametrize("solution", [None, [[0] * 4] * 4, with_cells(ROWS, {(1, 1): ""})])
def test_checking_is_off_without_a_whole_solution(solution):
    file = read(ipuz_bytes(solution=solution))
    assert not file.puzzle.answers and file.warnings[0].endswith("so checking is off.")


def test_clues_in_other_directions_go_with_the_notes():
    clues = {"Across": list(ACROSS.items()), "Down": list(DOWN.items()), "Diagonal": [[1, "Corner to corner"]]}
    file = read(ipuz_bytes(clues=clues, intro="Begin here"))
    assert file.puzzle.full_notes == "Begin here\n1 Diagonal: Corner to corner"
    assert file.warnings == ['farm also has "diagonal" clues: see the notes.']


@pytest.mark.parametrize(
    "fields, cause",
    [
        ({"kind": ["http://ipuz.org/sudoku#1"]}, "is a sudoku"),
        ({"kind": ["http://ipuz.org/crossword#1", "http://example.org/ipuz/coded#1"]}, "is a coded crossword"),
        ({"kind": ["http://ipuz.org/acrostic#1"]}, "is an acrostic"),
        ({"kind": ["http://example.org/maze#1"]}, 'kind "maze"'),
        ({"clues": {"Inward": [["1-3", "In"]], "Outward": [["3-1", "Out"]]}}, "is a spiral"),
        ({"clues": {"Across": [[1, "Row"]], "Bands": [["A", "Band"]]}}, "is a marching bands puzzle"),
        ({"clues": {"Hexagons": [[1, "Six"]]}}, 'with "hexagons" clues'),
        ({"fakeclues": True}, "not tied to its grid"),
        ({"clues": {}}, "no across or down clues"),
        ({"puzzle": None}, 'no "puzzle" grid'),
        ({"puzzle": NUMBERS[:3]}, '3 rows in its "puzzle" grid. Expected 4'),
        ({"solution": [list(row[:3]) for row in ROWS]}, '3 cells in row 1 of its "solution" grid'),
        ({"dimensions": {"width": "wide", "height": 4}}, "not a number"),
        ({"dimensions": {"width": 10**6, "height": 4}}, "Expected from 1×1 to 100×100"),
        ({"solution": with_cells(ROWS, {(1, 2): "E" * 41})}, "cell at row 2, column 3"),
    ],
)
def test_what_cannot_be_played_is_refused_by_name(fields, cause):
    with pytest.raises(InputError, match=cause):
        read(ipuz_bytes(**fields))


@pytest.mark.parametrize(
    "value",
    [
        ["U", "A"],
        "U/A",
        {"Down": "A", "Across": "U"},
        {"Across:Level": "U", "Down:Upright": "A"},
        {"value": "U", "Down": "A"},
        {"value": "A", "Across": "U"},
        {"value": ["U", "A"]},
        {"value": {"Across": "U", "Down": "A"}},
        {"Across": {"value": "U"}, "Down": ["A"]},
        [{"value": "U"}, {"value": "A"}],
    ],
    ids=str,
)
def test_a_cell_may_differ_across_and_down(value):
    puzzle = read(ipuz_bytes(solution=with_cells(ROWS, {(0, 1): value}))).puzzle
    assert [puzzle.answer(puzzle.clues[index].slot) for index in (0, 5)] == ["cub", "area"]
    assert [puzzle.accepts((0, 1), letter) for letter in "uae"] == [True, True, False]


@pytest.mark.parametrize("corner", ["TL", "TR"])
def test_numbers_may_be_corner_marks(corner):
    marks = [
        [cell if cell in (0, "#") else {"style": {"mark": {corner: f"{cell}0"}}} for cell in row] for row in NUMBERS
    ]
    clues = {"Across": ACROSS, "Down": DOWN}
    tens = {name: [[number * 10, text] for number, text in each.items()] for name, each in clues.items()}
    puzzle = read(ipuz_bytes(puzzle=marks, clues=tens)).puzzle
    assert [clue[1:] for clue in puzzle.clues] == [clue[1:] for clue in PLAIN.puzzle.clues]
    assert (puzzle.numbers[1, 0], puzzle.clues[1].label) == ("40", "40")


@pytest.mark.parametrize("block", ["#", None, 0, ""])
@pytest.mark.parametrize(
    "cells", [[[0] * 4] * 4, [[None] * 4] * 4, with_cells([[0] * 4] * 4, {(0, 0): 1}), FALSE_NUMBERS], ids=str
)
def test_a_diagramless_takes_its_blocks_and_numbers_from_its_solution(cells, block):
    solution = with_cells(ROWS, {(0, 3): block, (3, 0): block})
    file = read(ipuz_bytes(kind=["http://ipuz.org/crossword/diagramless#1"], puzzle=cells, solution=solution))
    assert (file.puzzle, file.warnings) == (PLAIN.puzzle, ["farm is a diagramless, and is shown with its blocks."])


@pytest.mark.parametrize(
    "first, last",
    [
        ({"continued": [{"direction": "Down", "number": "5"}]}, None),
        ({"cells": [[1, 1], [2, 1], [3, 1], [4, 2], [4, 3], [4, 4]]}, None),
        ({"continued": [{"direction": "Down", "number": 5}]}, {"continued": [{"direction": "Across", "number": 1}]}),
    ],
)
def test_a_continued_entry_is_one_answer(first, last):
    down = [*list(DOWN.items())[:3], *([{"number": 5, "clue": "See 1 Across", **last}] if last else [])]
    across = [{"number": 1, "clue": "Both", "enumeration": "3 3 0 ", **first}, *list(ACROSS.items())[1:]]
    puzzle = read(ipuz_bytes(clues={"Down": down, "Across": across})).puzzle
    head, tail = puzzle.clues[0], puzzle.clues[-1]
    assert (head.text, tail.text, puzzle.answer(head.slot)) == ("Both (3,3)", "See 1 Across", "cabspt")
    assert puzzle.parts_of(tail.slot) == puzzle.parts_of(head.slot) == (head.slot, tail.slot)


def test_a_word_may_be_named_by_both_its_ends():
    cells = with_cells(NUMBERS, {(2, 3): {"style": {"mark": {"BR": "9"}}}})
    puzzle = with_first_clue({"number": "6-9", "clue": "Cry", "cells": [[x, 3] for x in range(1, 5)]}, puzzle=cells)
    assert (puzzle.numbers[2, 3], puzzle.answer(puzzle.clues[0].slot)) == ("9", "weep")


def test_a_clue_with_several_numbers_goes_on_in_the_words_that_have_no_clue():
    across = [{"numbers": [1, 5, 7], "clue": "Three parts"}, [4, ACROSS[4]], [6, ACROSS[6]]]
    down = [[number, text] for number, text in DOWN.items() if number != 5]
    puzzle = read(ipuz_bytes(clues={"Across": across, "Down": down})).puzzle
    assert [part.name for part in puzzle.clues[0].continued] == ["5 Down", "7 Across"]
