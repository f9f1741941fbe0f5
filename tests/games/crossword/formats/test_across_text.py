import pytest

from tests.support.crosswords import ACROSS, ROWS, across_text, puz_bytes, read, texts
from wordtui.errors import InputError

PLAIN = read(puz_bytes())
TEXT = across_text()

SAME = {
    "version 1": TEXT,
    "version 2": across_text(rebus=["MARK;"]),
    "no indents": TEXT.replace("\t", ""),
    "Windows line ends": TEXT.replace("\n", "\r\n"),
    "blank lines": "\n" + TEXT.replace("\n", "\n\n"),
    "UTF-16": TEXT.encode("utf-16"),
    "tags in lower case": TEXT.replace("<GRID>", "<grid>").replace("PUZZLE", "Puzzle v2"),
    "a value beside its tag": TEXT.replace("<TITLE>\n\t", "<TITLE> "),
    "lower case without MARK": across_text([row.lower() for row in ROWS]),
    "no size": TEXT.replace("<SIZE>\n\t4x4\n", ""),
}


@pytest.mark.parametrize("text", SAME.values(), ids=SAME)
def test_each_way_to_write_it_gives_the_same_puzzle(text):
    assert read(text) == PLAIN


def test_rebuses_marks_and_the_notepad():
    rebus = ["MARK;", "1:CRAB:C", "2:[5]:R", "z:TEA:Q"]
    puzzle = read(across_text(["1aB#", "O2ES", "WEEP", "#AFz"], rebus, notepad=["One", "<DOWN>"])).puzzle
    assert [puzzle.answers[cell] for cell in [(0, 0), (0, 1), (1, 1), (3, 3)]] == ["crab", "a", "r", "tea"]
    assert (puzzle.circled, puzzle.notes) == ({(0, 1), (3, 3)}, "One\n<DOWN>")
    assert [puzzle.accepts((3, 3), text) for text in ("tea", "t", "q", "z")] == [True, True, True, False]


def test_a_blank_line_is_an_empty_clue_where_the_count_needs_it():
    clues = texts(read(across_text(across=["Taxi", "", "Shed tears", "Aft"])).puzzle)
    assert (clues["4 Across"], clues["6 Across"]) == ("", "Shed tears")


def test_colons_are_the_blocks_of_a_diagramless():
    file = read(across_text([row.replace("#", ":") for row in ROWS]))
    assert (file.puzzle, file.warnings) == (PLAIN.puzzle, ["farm is a diagramless, and is shown with its blocks."])


@pytest.mark.parametrize(
    "text, cause",
    [
        (across_text(across=list(ACROSS.values())[:3]), "3 across clues for a grid with 4 across words"),
        (TEXT.replace("Mined ", "Mined\n"), "5 across clues for a grid with 4 across words"),
        (TEXT[: TEXT.index("Sept")] + "\n\n", "3 down clues"),
        (TEXT.replace("WEEP", "WEE"), "3 cells in row 3"),
        (TEXT.replace("4x4", "4x5"), "4 rows in its grid. Expected 5"),
        (TEXT[: TEXT.index("<DOWN>")], "no <DOWN> section"),
        (TEXT.replace("<ACROSS>", "<MARK>\ncircle:1\n<ACROSS>"), 'a section "<MARK>"'),
        (across_text(rebus=["1=CRAB"]), 'the rebus "1=CRAB"'),
    ],
)
def test_a_refusal_names_the_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)
