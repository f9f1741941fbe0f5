import re
from dataclasses import replace

import pytest

from tests.support.crosswords import XD, puz_bytes, read, texts
from wordtui.errors import InputError

PLAIN = read(puz_bytes())
HEADERS, GRID, CLUES = XD.split("\n\n\n")
HEADED = f"## Clues\n\n{CLUES}\n## Grid\n\n{GRID}\n\n## Metadata\n<!-- a\ncomment -->\n{HEADERS}\n"

SAME = {
    "as specified": XD,
    "dots for blocks": XD.replace("#", "."),
    "headings in any order": HEADED,
    "single blank lines": XD.replace("\n\n\n", "\n\n"),
    "no blank lines": XD.replace("\n\n\n", "\n").replace("\n\n", "\n"),
    "indented": "".join(f"  {line} \n" for line in XD.splitlines()),
    "lower case": XD.replace(GRID, GRID.lower()),
    "Windows line ends": XD.replace("\n", "\r\n"),
    "old Mac line ends": XD.replace("\n", "\r"),
    "a byte-order mark": "\ufeff" + XD,
    "UTF-16": XD.encode("utf-16"),
    "details of a clue": XD.replace("A4.", "A1 ^Hint: Hailed\nA4."),
    "no-break spaces and tabs": XD.replace(" ~ ", "\u00a0~\t"),
    "terminal colours": XD.replace("A4. Mined", "\x1b[1;31mA4.\x1b[0m Mined"),
    "wrapped clues": XD.replace("the stern ~", "the\nstern\n~").replace("Meat from ", "Meat from\n  "),
    "links and colours": XD.replace("Mined rocks", "{@Mined|a.html@} {#rocks|red|blue#}"),
}


@pytest.mark.parametrize("text", SAME.values(), ids=SAME)
def test_each_way_to_write_it_gives_the_same_puzzle(text):
    assert read(text) == PLAIN


def test_the_headers_explain_rebuses_and_special_cells():
    text = "Rebus: 1=CRAB z=EE\nSpecial: shaded\n" + XD.replace("CAB#", "1aB_").replace("WEEP\n#", "WzEP\n#")
    puzzle = read(text).puzzle
    assert (puzzle.answers[0, 0], puzzle.answers[2, 1]) == ("crab", "ee")
    assert (puzzle.shaded, puzzle.omitted) == ({(0, 1), (2, 1)}, {(0, 3)})


def test_lower_case_among_capitals_is_circled():
    assert read(XD.replace("CAB#", "CaB#")).puzzle.circled == {(0, 1)}


def test_dots_beside_hashes_are_unsolved_cells():
    puzzle = read(XD.replace(GRID, "...#\n....\n....\n#...")).puzzle
    assert (puzzle.answers, puzzle.clues) == ({}, PLAIN.puzzle.clues)


def test_a_design_and_starting_letters():
    design = "<style>O { background: circle }\nL { bar-left: true }</style>\n\nO..#\n....\n....\n#..L"
    puzzle = read(f"{HEADED}## Design\n{design}\n## Start\n...#\n.R..\n....\n#...").puzzle
    assert (puzzle.circled, puzzle.bars, puzzle.givens) == ({(0, 0)}, {((3, 2), (3, 3))}, {(1, 1): "r"})


def test_a_uniclue_serves_both_directions():
    clues = texts(read(XD.replace("A1. Taxi ~ CAB", "1. Ride or milk").replace("D1. Dairy animal ~ COW", "")).puzzle)
    assert clues["1 Across"] == clues["1 Down"] == "Ride or milk"


def test_notes_and_clues_of_other_groups():
    puzzle = read(f"{XD}\nX1. Corner to corner ~ CRET\n\n\nSolve it\nin ink.").puzzle
    assert puzzle.full_notes == "Solve it\nin ink.\nX1: Corner to corner"


@pytest.mark.parametrize(
    "old, new, warning",
    [
        ("~ WEEP", "~ WAIL", "an answer for 6 Across that differs"),
        ("A4. Mined rocks ~ ORES\n", "", "no clue for 1 word"),
    ],
)
def test_doubts_are_warned_of(old, new, warning):
    assert [warning in text for text in read(XD.replace(old, new)).warnings] == [True]


@pytest.mark.parametrize(
    "text, cause",
    [
        (XD.replace("WEEP\n#", "WEE\n#"), "3 cells in row 3, at line 7. Expected 4"),
        (XD.replace("A6.", "A9."), "line 13 for A9, which its grid lacks"),
        (XD[: XD.index("D3.")], "cut short: it has no clues from 3 Down on"),
        (XD[: XD.index("A1.")], "not a crossword, or is cut short"),
        (XD.replace("Taxi", "出租车在街上").encode("gbk"), "line 11: this is neither UTF-8 nor Windows-1252"),
        ("apple\nbanana\n", "not a crossword"),
    ],
)
def test_a_refusal_names_the_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


@pytest.mark.parametrize("gap", ["", "\n", "\n\n"])
@pytest.mark.parametrize("answers", [XD, re.sub(" ~ .*", "", XD)], ids=["answers", "none"])
def test_notes_may_begin_with_a_number(answers, gap):
    notes = "1. Every answer is short.\n2. None is a name."
    assert read(f"{answers}{gap}{notes}").puzzle == replace(PLAIN.puzzle, notes=notes)


@pytest.mark.parametrize("notes", ["1955. A good year.", "A1. was the seed."])
def test_or_look_like_a_clue_in_other_ways(notes):
    assert read(f"{XD}\n\n{notes}").puzzle == replace(PLAIN.puzzle, notes=notes)
