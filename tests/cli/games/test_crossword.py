import pytest

from tests.support.cli import run
from tests.support.crosswords import XD, ipuz_bytes, linked_ipuz, puz_bytes, read
from tests.support.ui import make_profile
from wordtui.games.crossword.formats.files import read_crossword
from wordtui.games.crossword.round import CrosswordRound
from wordtui.grids.entries import letters_move
from wordtui.store.store import Store


@pytest.fixture
def farm(tmp_path):
    (path := tmp_path / "farm.xd").write_text(XD)
    return path


def test_show_prints_the_numbered_grid_and_the_clues_but_no_answer(farm):
    ran = run("show", farm)
    assert (ran.status, ran.err) == (0, "")
    assert ran.lines[:5] == ["Farmyard", "wordtui", "", "╭1──┬2──┬3──┬───╮", "│   │   │   │███│"]
    assert "Down\n  1  Dairy animal\n" in ran.out
    assert "  1  Dairy animal  COW" in run("show", farm, "--solution").lines


def test_show_as_json_from_standard_input():
    [shown] = run("show", "-", "--json", stdin=puz_bytes()).objects
    assert (shown["title"], shown["width"], shown["height"], len(shown["clues"])) == ("Farmyard", 4, 4, 8)
    assert shown["clues"][4] == {
        "number": 1,
        "direction": "down",
        "text": "Dairy animal",
        "cells": [[0, 0], [1, 0], [2, 0]],
    }


def test_a_warning_goes_to_standard_error_and_an_absent_solution_is_no_answer():
    ran = run("show", "-", "--json", stdin=ipuz_bytes(solution=None))
    assert len(ran.objects) == 1 and ran.err == "wordtui: standard input has no solution, so checking is off.\n"
    assert run("show", "-", "--solution", stdin=ipuz_bytes(solution=None)).status == 1


def test_terminal_escapes_are_not_passed_on():
    ran = run("show", "-", stdin=puz_bytes(title="\x1b]0;x\x07", notes="\x1b[2J", solution="\x1bAB.ORESWEEP.AFT"))
    assert ran.status == 0 and ran.out.replace("\n", "").isprintable()


@pytest.mark.parametrize("command", ["show", "open"])
@pytest.mark.parametrize(
    "content, cause",
    [
        (b"", "is empty"),
        (puz_bytes()[:90], "cut short"),
        (ipuz_bytes()[:90], "cut short"),
        (b"\x89PNG\0\1\2", "not a crossword"),
    ],
)
def test_a_bad_file_gets_one_line(command, content, cause, tmp_path):
    (path := tmp_path / "bad.puz").write_bytes(content)
    assert cause in run(command, path).refusal


@pytest.mark.parametrize("command", ["show", "open"])
def test_so_does_a_missing_file_or_a_folder(command, tmp_path):
    assert "does not exist" in run(command, tmp_path / "none.puz").refusal
    assert "is a folder" in run(command, tmp_path).refusal


@pytest.mark.parametrize("extension", [".puz", ".ipuz"])
def test_export_takes_the_progress_from_the_store(extension, farm, tmp_path, bundled):
    with Store() as store:
        make_profile(store, bundled).begin(CrosswordRound(read(XD).puzzle, bundled)).make(letters_move({(0, 0): "c"}))
    for name, options, letters in [("played", [], {(0, 0): "c"}), ("blank", ["--blank"], {})]:
        target = tmp_path / f"{name}{extension}"
        assert run("export", farm, target, *options).status == 0
        puzzle, progress, _ = read_crossword(str(target))
        assert (puzzle, progress.letters) == (read(XD).puzzle, letters)
    assert "never overwritten" in run("export", target, target).refusal


def test_a_dealt_mini_exports_by_its_code(tmp_path):
    [dealt] = run("deal", "fill", "--clues", "--seed", 1, "--json").objects
    assert run("export", dealt["code"], tmp_path / "mini.puz").status == 0
    [shown] = run("show", tmp_path / "mini.puz", "--json", "--solution").objects
    assert [shown[key] for key in ("grid", "clues", "solution")] == [
        dealt[key] for key in ("grid", "clues", "solution")
    ]


def test_another_games_code_does_not_export(tmp_path):
    [dealt] = run("deal", "addagram", "--json").objects
    assert "Expected the code of a mini crossword" in run("export", dealt["code"], tmp_path / "a.puz").refusal


def test_show_gives_a_continued_answer_whole_and_the_clues_that_a_clue_mentions():
    [shown] = run("show", "-", "--json", "--solution", stdin=linked_ipuz()).objects
    first, second = shown["clues"][:2]
    assert (first["answer"], len(first["cells"])) == ("cabspt", 6)
    assert first["continued"] == [{"number": 5, "direction": "down"}]
    assert [other["number"] for other in second["references"]] == [6, 7]


def test_export_warns_of_what_other_programs_reject(tmp_path):
    for length, is_warned in (505, False), (506, True):
        ran = run("export", "-", tmp_path / f"{length}.puz", stdin=XD.replace("Taxi", "x" * length).encode())
        assert (ran.status, "1 Across is over 505 characters" in ran.err) == (0, is_warned)
