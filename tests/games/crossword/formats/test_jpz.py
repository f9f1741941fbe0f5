import re
import zipfile

import pytest

from tests.support.crosswords import JPZ, puz_bytes, read, texts, zipped
from wordtui.errors import InputError
from wordtui.games.crossword.puzzle import Progress

PLAIN = read(puz_bytes())


def with_attributes(changes):
    text = JPZ
    for (row, column), attributes in changes.items():
        place = f'<cell x="{column + 1}" y="{row + 1}"'
        text = text.replace(place, f"{place} {attributes}")
    return text


SAME = {
    "bare": JPZ,
    "zipped": zipped({"farm.xml": JPZ}),
    "zipped among others": zipped({"__MACOSX/._farm.xml": "x", "read me.txt": "x", "farm.xml": JPZ}),
    "no namespaces": re.sub(r' xmlns="[^"]*"', "", JPZ),
    "no declaration": JPZ.partition("\n")[2],
    "space before the declaration": f"\ufeff\n {JPZ}",
    "a document type": JPZ.replace("?>", '?><!DOCTYPE crossword-compiler SYSTEM "cc.dtd">'),
    "UTF-16": JPZ.encode("utf-16"),
    "words cell by cell": JPZ.replace('x="1-3" y="1"/>', '><cells x="1" y="1"/><cells x="2-3" y="1"/></word>'),
    "headings in another language": JPZ.replace("Across", "Vågrätt").replace("<b>Down", "<b>Lodrätt"),
    "headings that say nothing": JPZ.replace("Across", "Clues").replace("<b>Down", "<b>More"),
    "no words": re.sub(r"<word [^>]*>", "", JPZ),
    "no numbers": re.sub(r' number="\d"/>', "/>", JPZ),
    "spans": JPZ.replace("Mined rocks", "<span>Mined</span>\n <span>rocks</span>"),
}


@pytest.mark.parametrize("data", SAME.values(), ids=SAME)
def test_each_way_to_write_it_gives_the_same_puzzle(data):
    assert read(data) == PLAIN


@pytest.mark.parametrize(
    "written, shown",
    [
        ("<i>Hack</i> with H<sub>2</sub>O", "*Hack* with H₂O"),
        ("&lt;i&gt;Hack&lt;/i&gt;", "*Hack*"),
        ("<![CDATA[<s>Hack</s> & cab]]>", "~~Hack~~ & cab"),
        ("B&B&nbsp;caf&eacute; &lt;b&gt;", "B&B café <b>"),
    ],
)
def test_a_clue_may_hold_markup_in_any_way(written, shown):
    assert texts(read(JPZ.replace("Taxi", written)).puzzle)["1 Across"] == shown


@pytest.mark.parametrize("declared, actual", [("windows-1251", "cp1251"), ("ISO-8859-1", "utf-8")])
def test_a_declared_code_page_is_believed_unless_the_file_is_in_utf_8(declared, actual):
    data = JPZ.replace("UTF-8", declared).replace("Farmyard", "Ферма").encode(actual)
    assert read(data).puzzle.title == "Ферма"


def test_shapes_colours_bars_hints_and_gaps():
    changes = {(0, 0): 'background-shape="circle"', (1, 1): 'background-color="#C0C0C0"', (2, 2): 'hint="true"'}
    changes |= {(1, 2): 'background-color="#FFFFFF" bottom-bar="true"'}
    puzzle = read(with_attributes(changes).replace('<cell x="4" y="1" type="block"/>', "")).puzzle
    assert (puzzle.circled, puzzle.shaded, puzzle.givens) == ({(0, 0)}, {(1, 1)}, {(2, 2): "e"})
    assert (puzzle.bars, puzzle.omitted) == ({((1, 2), (2, 2))}, {(0, 3)})


def test_saved_letters_marks_and_the_timer():
    changes = {(0, 0): 'solve-state="K" solve-status="pencil"', (0, 1): 'solve-status="revealed"'}
    timer = '<applet-settings><timer initial-value="75"/></applet-settings><rect'
    progress = read(with_attributes(changes).replace("<rect", timer)).progress
    assert progress == Progress({(0, 0): "k", (0, 1): "a"}, pencilled={(0, 0)}, revealed={(0, 1)}, seconds=75)


def test_a_word_of_several_runs_is_one_answer_in_parts():
    text = JPZ.replace('x="1-3" y="1"/>', 'x="1-3" y="1"><cells x="4" y="2-4"/></word>')
    text = text.replace('number="1">Taxi', 'number="1,5" format="3,3">Taxi')
    puzzle = read(
        text.replace('word="8" number="5">Sept., shorter still', 'word="1" number="5" is-link="1">See 1')
    ).puzzle
    first, last = puzzle.clues[0], puzzle.clues[-1]
    assert (first.text, puzzle.answer(first.slot), first.continued) == ("Taxi (3,3)", "cabspt", (last.slot,))
    assert (last.name, last.text) == ("5 Down", "See 1")


ENTITIES = '?><!DOCTYPE a [<!ENTITY b "bbbb"><!ENTITY c "&b;&b;&b;">]>'


@pytest.mark.parametrize(
    "data, cause",
    [
        (JPZ.replace("crossword>", "acrostic>"), "is an acrostic"),
        (JPZ.replace("Across", "Inward").replace("<b>Down", "<b>Outward"), "is a spiral"),
        (JPZ.replace('x="4" y="4" sol', 'x="5" y="4" sol'), 'x="5" y="4", which is outside its grid'),
        (JPZ[:900], "cut short or is not valid XML, at line 14"),
        (JPZ.replace("?>", ENTITIES), "declares XML entities"),
        ("<!DOCTYPE html><html><body>Not found</body></html>", "not a .jpz crossword"),
        (zipped({"farm.xml": JPZ})[:-30], "zip file that is cut short"),
        (zipped({"a.jpz": JPZ, "b.puz": puz_bytes()}), "zip file of 2 files"),
        (zipped({"farm.xml": JPZ}, zipfile.ZIP_BZIP2), "unusual compression"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 50 else "",
)
def test_a_refusal_names_the_cause(data, cause):
    with pytest.raises(InputError, match=cause):
        read(data)
