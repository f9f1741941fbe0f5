"""What holds for every format: the limits, any bytes, and the way back out."""

import gzip
import json
from dataclasses import replace

import puz
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.crosswords import (
    JPZ,
    LETTERS,
    REBUS_SECTIONS,
    XD,
    across_text,
    ipuz_bytes,
    linked_ipuz,
    open_grid,
    puz_bytes,
    read,
    zipped,
)
from tests.support.files import reference
from wordtui.errors import InputError
from wordtui.games.crossword.formats.files import MAX_BYTES, WRITERS, read_crossword, write_crossword
from wordtui.games.crossword.puzzle import Progress
from wordtui.games.crossword.round import CrosswordRound
from wordtui.games.crossword.serialization import dump_puzzle, load_puzzle
from wordtui.lexicon.lexicon import Lexicon
from wordtui.ui.games.crossword.grid_model import results_model
from wordtui.ui.grids.grid_model import SCALES
from wordtui.ui.grids.grid_renderer import GridRenderer

PUZZLE = read(XD).puzzle
SAMPLES = [puz_bytes(sections=REBUS_SECTIONS), ipuz_bytes(), XD.encode(), JPZ.encode(), zipped({"a.xml": JPZ})]
SAMPLES += [across_text(rebus=["MARK;", "C:CRAB:C"]).encode()]
PROGRESS = Progress({(0, 0): "crab", (0, 1): "a", (0, 2): "t", (1, 0): "o"}, {(0, 1)}, {(1, 0)}, {(0, 2)}, 75)

KEYS = "cell style value barred shapebg color clue number numbers label cells continued direction Across Down width"
KEYS += " references mark TL enumeration"
SCALARS = st.none() | st.booleans() | st.integers(-2, 9) | st.floats() | st.text(max_size=4) | st.sampled_from("#TL/")
JSON = st.recursive(
    SCALARS,
    lambda inner: st.lists(inner, max_size=4) | st.dictionaries(st.sampled_from(KEYS.split()), inner),
    max_leaves=8,
)


def assert_playable_or_refused(data):
    try:
        puzzle, progress, warnings = read(data)
    except InputError as error:
        assert str(error).startswith(("farm ", "farm, line ")) and str(error).isprintable()
        return
    round = CrosswordRound.from_file(puzzle, progress, Lexicon([]))
    assert round.result().score <= (round.result().optimal or 0)
    assert load_puzzle(dump_puzzle(puzzle)) == puzzle
    assert all(puzzle.open_cells.issuperset(clue.cells) for clue in puzzle.clues)
    drawn = [line for scale in SCALES[:2] for line in GridRenderer(results_model(round.attempt), scale).plain_lines()]
    shown = [puzzle.title, puzzle.author, *puzzle.full_notes.split("\n"), *(clue.text for clue in puzzle.clues)]
    assert "".join([*shown, *warnings, *drawn]).replace("\u200d", "").isprintable()


@given(st.binary(max_size=200))
def test_any_bytes_give_a_puzzle_or_our_own_error(data):
    assert_playable_or_refused(data)


@settings(max_examples=300)
@given(
    st.sampled_from([*SAMPLES, linked_ipuz()]),
    st.lists(st.tuples(st.integers(0, 1700), st.integers(0, 2), st.binary(max_size=2) | st.just(b"\x1b"))),
)
def test_so_does_a_damaged_file(sample, damages):
    data = bytearray(sample)
    for place, length, replacement in damages[:3]:
        start = place % len(data)
        data[start : start + length] = replacement
    assert_playable_or_refused(bytes(data))


@settings(max_examples=300)
@given(st.lists(st.integers(0, 20), min_size=1, max_size=4), JSON)
def test_so_does_any_value_anywhere_in_an_ipuz_file(path, value):
    source = parent = json.loads(ipuz_bytes(saved=[[0] * 4] * 4, styles={}, block="#", empty=0))
    for step in path:
        holder, key = parent, list(parent)[step % len(parent)] if isinstance(parent, dict) else step % len(parent)
        parent = holder[key]
        if not (parent and isinstance(parent, list | dict)):
            break
    holder[key] = value
    assert_playable_or_refused(json.dumps(source).encode())


@pytest.mark.parametrize("data", SAMPLES, ids=["puz", "ipuz", "xd", "jpz", "zip", "text"])
def test_a_file_goes_by_its_content_even_zipped(data, tmp_path):
    (path := tmp_path / "wrong.xd").write_bytes(gzip.compress(data))
    assert read_crossword(str(path)).puzzle.clues == PUZZLE.clues


def test_the_largest_grid_opens():
    assert len(read(open_grid(100)).puzzle.answers) == 100 * 100


PAST_LIMITS = {
    "cells": (lambda: open_grid(101), "Expected from 1×1 to 100×100"),
    "bytes": (lambda: b" " * (MAX_BYTES + 1), "the limit is 20 MB"),
    "expanding": (lambda: gzip.compress(b" " * (MAX_BYTES + 1), 1), "the limit is 20 MB"),
    "nesting": (lambda: b'{"puzzle":' + b"[" * 100_000, "nests too deeply"),
    "lists": (lambda: b"[" + b"[]," * 600_000, "the limit is 500,000 lists"),
    "digits": (lambda: b'{"puzzle":' + b"9" * 5000 + b"}", "number that is too long"),
    "clues": (lambda: ipuz_bytes(clues={"Across": [[1, ""]] * 20_001}), "too many clues"),
    "a zip that expands": (lambda: zipped({"a.jpz": b" " * (MAX_BYTES + 1)}), "when unzipped: the limit is 20 MB"),
    "a zip of many": (lambda: zipped(dict.fromkeys(map(str, range(1001)), "")), "too many files"),
    "tags": (lambda: b"<a>" * 200_001, "the limit is 200,000 tags"),
    "a namespace": (lambda: b'<a xmlns="' + b"x" * 201 + b'"/>', "namespace whose name is too long"),
    "lines": (lambda: XD.encode() + b"\n" * 500_000, "too many lines"),
}


@pytest.mark.parametrize("make, cause", PAST_LIMITS.values(), ids=PAST_LIMITS)
def test_limits(make, cause, tmp_path):
    (path := tmp_path / "large").write_bytes(make())
    with pytest.raises(InputError, match=cause):
        read_crossword(str(path))


def test_puz_keeps_all_progress_and_another_reader_agrees():
    puzzle = replace(PUZZLE, answers=LETTERS | {(0, 0): "crab"}, circled=frozenset({(2, 2)}), notes="“Moo”")
    data = WRITERS[".puz"].write(puzzle, PROGRESS)
    assert read(data) == (puzzle, PROGRESS, [])
    other = puz.load(data)
    assert (other.fill, other.rebus().get_rebus_solution(0), other.notes) == ("CAT.O-------.---", "CRAB", "“Moo”")


@pytest.mark.parametrize("extension", [".ipuz", ".jpz"])
def test_ipuz_and_jpz_keep_any_grid_and_all_progress(extension):
    marks = {"circled": {(2, 2)}, "shaded": {(1, 1)}, "omitted": {(0, 3)}, "bars": {((3, 2), (3, 3))}}
    puzzle = replace(PUZZLE, answers=LETTERS | {(0, 1): "#"}, givens={(2, 0): "w"}, title="<b> & co", **marks)
    assert read(WRITERS[extension].write(puzzle, PROGRESS)) == (puzzle, PROGRESS, [])


@pytest.mark.parametrize(
    "name, cause",
    [
        ("old.ipuz", "never overwritten"),
        ("new.txt", "ends in .puz, .ipuz or .jpz"),
        ("new.puz", "cannot hold bars"),
        ("no/new.ipuz", "cannot be written"),
    ],
)
def test_a_refused_export_leaves_the_folder_as_it_was(name, cause, tmp_path):
    (old := tmp_path / "old.ipuz").write_text("mine")
    with pytest.raises(InputError, match=cause):
        write_crossword(str(tmp_path / name), replace(PUZZLE, bars={((3, 2), (3, 3))}), Progress())
    assert (list(tmp_path.iterdir()), old.read_text()) == ([old], "mine")


def test_other_programs_files_open_and_survive_export_or_are_refused_by_name():
    refusals = {"coded": "a coded crossword", "marching-bands": "a marching bands puzzle", "spiral": "a spiral"}
    refusals["acrostic"] = "an acrostic"
    paths = [*reference("crosswords").glob("*.*"), *reference("jpz").glob("*.jpz")]
    assert paths
    for path in paths:
        if path.stem in refusals:
            with pytest.raises(InputError, match=refusals[path.stem]):
                read_crossword(str(path))
            continue
        puzzle, progress, _ = read_crossword(str(path))
        lossless = {".ipuz"} if any(clue.references for clue in puzzle.clues) else {".ipuz", ".jpz"}
        for extension in {*lossless, path.suffix} & WRITERS.keys():
            assert read(WRITERS[extension].write(puzzle, progress))[:2] == (puzzle, progress), path.name


@pytest.mark.parametrize("extension", [".ipuz", ".jpz"])
def test_styles_and_linked_answers_survive_export(extension):
    puzzle = read(linked_ipuz().replace(b"Taxi", b"<i>Taxi</i> &amp; <s>cab</s>")).puzzle
    assert read(WRITERS[extension].write(puzzle, Progress())).puzzle == puzzle == load_puzzle(dump_puzzle(puzzle))


@pytest.mark.parametrize(
    "name, changes, progress, loss",
    [
        ("a.puz", {"shaded": {(1, 1)}}, Progress(), "shading becomes circles"),
        ("a.puz", {"clues": read(linked_ipuz()).puzzle.clues}, Progress(), "parts of an answer are not linked"),
        ("a.puz", {"title": "10⁴"}, Progress(), '"⁴" needs version 2'),
        ("a.jpz", {"clues": read(XD.replace("A4.", "A1 ^Refs: D2\nA4.")).puzzle.clues}, Progress(), "references"),
        ("a.ipuz", {}, PROGRESS, "Only wordtui reads the timer"),
    ],
)
def test_export_says_what_will_be_lost(name, changes, progress, loss, tmp_path):
    [warning] = write_crossword(str(tmp_path / name), replace(PUZZLE, **changes), progress)
    assert loss in warning


@pytest.mark.parametrize("name", ["a.puz", "a.jpz"])
def test_and_says_nothing_where_nothing_is(name, tmp_path):
    assert write_crossword(str(tmp_path / name), PUZZLE, PROGRESS) == []
