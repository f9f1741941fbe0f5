from pathlib import Path

import pytest
from textual.events import Paste

from tests.support.crosswords import XD, ipuz_bytes, puz_bytes, read
from tests.support.ui import running
from wordtui.controller.crossword_files import open_crossword
from wordtui.lexicon.lexicon import Lexicon
from wordtui.ui.games.crossword.paths import typed_path

WORDS = Lexicon(["cab"])
HALF_SOLVED = puz_bytes(fill="CAB.--------.---", sections={b"LTIM": b"75,1"})


@pytest.fixture
def folder(tmp_path, monkeypatch):
    (puzzles := tmp_path / "desk" / "puzzles").mkdir(parents=True)
    (puzzles / "[b] farm.PUZ").write_bytes(puz_bytes())
    (puzzles / "spiral.ipuz").write_bytes(ipuz_bytes(clues={"Inward": [[1, "In"]]}))
    (puzzles / "a download").write_text(XD)
    monkeypatch.chdir(puzzles.parent)
    return puzzles


def opening(data, **options):
    return running(WORDS, lambda app: app.play(lambda: open_crossword(read(data), app.profile, **options)))


def first_word(ui):
    return ui.app.screen.editor.entries.text([(0, 0), (0, 1), (0, 2)])


async def test_the_picker_opens_a_file_resumes_it_and_never_changes_it(folder):
    async with running(WORDS) as ui:
        await ui.choose("Open a crossword")
        assert "no crossword in this folder" in ui.text
        await ui.press("down", "enter")
        assert "▸ [b] farm.PUZ" in ui.text and "a download" not in ui.text
        await ui.press("down", "enter")
        assert "spiral.ipuz is a spiral" in ui.text
        await ui.press("up", "enter")
        await ui.press(*"ca")
        await ui.wait(30)
    async with running(WORDS) as ui:
        await ui.choose("Open a crossword")
        await ui.press("enter")
        assert (first_word(ui), ui.app.controller.play.elapsed) == ("ca.", 30)
    assert (folder / "[b] farm.PUZ").read_bytes() == puz_bytes()


async def test_any_file_can_be_listed_typed_or_dropped(folder):
    async with running(WORDS) as ui:
        await ui.choose("Open a crossword")
        await ui.press("/")
        await ui.enter("nowhere")
        assert "does not exist" in ui.prose
        await ui.press("escape")
        await ui.press("/")
        await ui.enter("puzzles")
        await ui.press("a")
        assert "a download" in ui.text
        await ui.press("backspace")
        assert "▸ puzzles/" in ui.text
        ui.app.post_message(Paste(f"'{folder / 'a download'}' "))
        await ui.settle()
        assert "Farmyard" in ui.lines[0]


async def test_a_files_own_progress_is_used_until_there_is_some_here():
    async with opening(puz_bytes()) as ui:
        assert first_word(ui) == "..."
    async with opening(HALF_SOLVED) as ui:
        assert (first_word(ui), ui.app.controller.play.elapsed) == ("cab", 75)
        await ui.press("up", "up", "x")
    async with opening(HALF_SOLVED) as ui:
        assert first_word(ui) == "xab" and "--restart" in ui.notices[0]
    async with opening(HALF_SOLVED, restart=True) as ui:
        assert first_word(ui) == "cab"


async def test_a_solved_file_shows_its_results_and_can_be_played_again():
    async with opening(puz_bytes(fill="CAB.ORESWEEP.AFT")) as ui:
        await ui.wait(5)
        assert "Farmyard: results" in ui.text
        await ui.press("a")
        assert first_word(ui) == "..."


async def test_warnings_are_told():
    async with opening(b"\1\2" + puz_bytes()[2:]) as ui:
        assert ui.notices == ["farm has a wrong checksum, so it may be damaged."]


@pytest.mark.parametrize("text", ["a b.puz", ' "a b.puz" ', "'a b.puz'", "file://a%20b.puz"])
def test_paths_as_terminals_paste_them(text):
    assert typed_path(text) == Path("a b.puz")
