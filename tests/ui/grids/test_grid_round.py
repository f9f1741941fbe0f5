"""The keys that every grid shares, tried on a clued round."""

from dataclasses import replace
from random import Random

from textual.events import Paste
from textual.geometry import Offset

from tests.support.crosswords import XD, open_grid, read
from tests.support.ui import running
from wordtui.games.crossword.round import CrosswordRound
from wordtui.lexicon.lexicon import Lexicon

WORDS = Lexicon(["cab"])
PUZZLE = replace(read(XD).puzzle, givens={(1, 1): "r"})


def playing():
    return running(WORDS, CrosswordRound(PUZZLE, WORDS))


def rows(ui):
    return "/".join(ui.app.screen.editor.entries.text(clue.cells) for clue in PUZZLE.clues[:4])


def place(ui):
    return ui.app.screen.editor.cell, ui.app.screen.editor.direction


async def test_letters_advance_and_skip_givens_and_tab_finds_unfinished_words():
    async with playing() as ui:
        await ui.press(*"CÀb", "tab", *"oe")
        assert (rows(ui), place(ui)) == ("cab/ore./..../...", ((1, 3), "across"))
        await ui.press("shift+tab")
        assert place(ui) == ((1, 3), "down")


async def test_arrows_turn_and_move_and_home_and_end_keep_to_the_word():
    async with playing() as ui:
        places = []
        for key in ["right", "down", "down", "space", "end", "home", "enter", "up", "left"]:
            await ui.press(key)
            (row, column), direction = place(ui)
            places.append(f"{row}{column}{direction[0]}")
        assert places == ["01a", "01d", "11d", "11a", "13a", "10a", "10d", "00d", "00a"]


async def test_rubbing_out_spares_givens():
    async with playing() as ui:
        await ui.press("tab", *"oes", "backspace")
        assert rows(ui) == ".../ore./..../..."
        await ui.press("backspace", "backspace", "backspace")
        assert (rows(ui), place(ui)) == (".../.r../..../...", ((1, 0), "across"))
        await ui.press("x", "left", "delete", "left", "delete")
        assert (rows(ui), place(ui)) == (".../.r../..../...", ((1, 0), "across"))


async def test_undo_and_redo_take_the_cursor_to_the_change():
    async with playing() as ui:
        await ui.press(*"ca", "tab", "ctrl+u")
        assert (rows(ui), place(ui)) == ("c../.r../..../...", ((0, 1), "across"))
        await ui.press("ctrl+y", "ctrl+y")
        assert rows(ui).startswith("ca./") and "nothing to redo" in ui.text


async def test_each_pasted_word_takes_a_slot_and_is_one_step():
    async with playing() as ui:
        ui.app.post_message(Paste("CABIN, ores\nwe"))
        await ui.settle()
        assert (rows(ui), place(ui)) == ("cab/ores/we../...", ((2, 2), "across"))
        await ui.press("ctrl+u", "ctrl+u")
        assert rows(ui) == "cab/.r../..../..."


async def test_a_click_moves_and_a_second_turns():
    async with playing() as ui:
        view = ui.app.screen.grid_input
        for cell, expected in [((2, 3), "across"), ((2, 3), "down"), ((0, 3), "down")]:
            await ui.pilot.click(view, Offset(*view.scale.corner(cell)) + Offset(2, 1) - view._origin)
            await ui.settle()
            assert place(ui) == ((2, 3), expected)


async def test_repainting_only_what_changed_leaves_the_same_screen_as_repainting_all():
    rng = Random(1)
    async with running(Lexicon([]), CrosswordRound(read(open_grid(20)).puzzle, Lexicon([]))) as ui:
        for _ in range(12):
            await ui.press(*rng.choices(["a", "tab", "space", "down", "end", "backspace", "ctrl+u"], k=3))
            shown = ui.app.screen._compositor.render_strips()
            for widget in ui.app.screen.query("*"):
                widget.refresh()
            await ui.settle()
            assert ui.app.screen._compositor.render_strips() == shown
