"""What clues say: their styles, and the other clues that they mention."""

import pytest

from tests.support.crosswords import ACROSS, DOWN, XD, across_text, ipuz_bytes, puz_bytes, read, texts
from wordtui.games.crossword.markup import Run


def in_ipuz(text):
    return ipuz_bytes(clues={"Across": list((ACROSS | {1: text}).items()), "Down": list(DOWN.items())})


def in_puz(text):
    return puz_bytes("2.0", clues=[text, *"bcdefgh"])


def in_across_text(text):
    return across_text(across=[text, *"bcd"])


@pytest.mark.parametrize("write", [in_ipuz, in_puz, in_across_text])
@pytest.mark.parametrize(
    "written, shown",
    [
        ("10<sup>2</sup> less one", "10² less one"),
        ("H<sub>2</sub>O", "H₂O"),
        ("e<sup>iπ</sup> and x<sub>b</sub>", "e^(iπ) and x_(b)"),
        ("1<SUP>st</SUP> <i>Jaws </i>victim", "1ˢᵗ *Jaws* victim"),
        ("<s>Hack</s> <del><em>and <b>cab</b></em></del>", "~~Hack~~ ~~*and cab*~~"),
        ('<span style="font-style: italic">Jaws</span>', "*Jaws*"),
        ("Caf&eacute; &amp; bar&#33;", "Café & bar!"),
        ("R&D, cut&copy, &bogus;", "R&D, cut&copy, &bogus;"),
        ('See <img src="a.png" alt="a cab"/>', "See [a cab]"),
        ("👩\u200d🚀 or ❤\ufe0f\u200d🔥", "👩\u200d🚀 or ❤\ufe0f\u200d🔥"),
    ],
)
def test_meaning_is_kept_in_the_plain_form(write, written, shown):
    assert texts(read(write(written)).puzzle)["1 Across"] == shown


def test_so_it_is_from_xd_markup():
    clue = read(XD.replace("Taxi", "{/Hack/} {-or-} {*{_x_}*}{^2^}{~3~} <b>")).puzzle.clues[0]
    assert clue.text == "*Hack* ~~or~~ x²₃ <b>"
    assert [run for run in clue.runs if run.styles] == [Run("Hack", "i"), Run("or", "s"), Run("x", "bu")]


def test_a_lone_tag_in_a_plain_format_is_text():
    assert texts(read(in_puz("What <i> does")).puzzle)["1 Across"] == "What <i> does"


@pytest.mark.parametrize(
    "text, names",
    [
        ("See 6-Across", "6A"),
        ("With 2 down and 7\u2013Across", "2D 7A"),
        ("4-, 6-, and 7-Across, or 3/5 Down", "4A 6A 7A 3D 5D"),
        ("Like 4A, 6ac or 5dn", "4A 6A 5D"),
        ("See 3D", "3D"),
        ("See 5", "5D"),
        ("Hint to the starred clues", "4A"),
        ("A 3D film", ""),
        ("See 4 ships", ""),
        ("$5 down, 1-Across or 99-Down", ""),
    ],
)
def test_the_clues_that_a_clue_mentions(text, names):
    across = ACROSS | {1: text, 4: "*Mined rocks"}
    puzzle = read(ipuz_bytes(clues={"Across": list(across.items()), "Down": list(DOWN.items())})).puzzle
    assert [slot.short_name for slot in puzzle.references_of(puzzle.clues[0].slot)] == names.split()


def test_a_file_may_list_them():
    listed = {"number": 1, "clue": "Taxi", "references": [{"direction": "Down", "number": 2}]}
    ipuz = ipuz_bytes(clues={"Across": [listed, *list(ACROSS.items())[1:]], "Down": list(DOWN.items())})
    for puzzle in (read(ipuz).puzzle, read(XD.replace("A4.", "A1 ^Refs: D2\nA4.")).puzzle):
        assert [slot.name for slot in puzzle.references_of(puzzle.clues[0].slot)] == ["2 Down"]
