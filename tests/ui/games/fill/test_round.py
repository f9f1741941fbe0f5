from functools import partial

import pytest

from tests.support.fill_oracle import EASY
from tests.support.ui import running
from wordtui.games.fill import round as round_module
from wordtui.games.fill.round import FillRound
from wordtui.games.fill.solution import solve_in_steps
from wordtui.grids.grid import Grid
from wordtui.ui.games.fill.results import FillResults

BLOCK = "\u2571"
PLAIN_KEYS = [*"pe", "tab", *"pt", "tab", *"ce", "tab", *"ok", "tab", "e"]


@pytest.fixture
def playing(bundled):
    return lambda rows=EASY, **options: running(bundled, FillRound(Grid.of(rows), bundled), **options)


@pytest.fixture
def hurried_solver(monkeypatch):
    monkeypatch.setattr(round_module, "solve_in_steps", partial(solve_in_steps, seconds=0.1))


async def test_words_and_non_words_are_marked_without_colour(playing):
    async with playing() as ui:
        assert "par 52 · optimal 52" in ui.text
        await ui.press("b", "e")
        assert "1A BEST (4)" in ui.prose
        assert "1D BIPS ✗" in ui.prose
        await ui.press("home", "p")
        assert "7 points" in ui.text


async def test_whole_words_are_typed_over_givens_one_after_another(playing):
    async with playing("b.d/.##/.##") as ui:
        for keys, word in (("bud", "BUD"), ("bad", "BAD"), ("i", "BID")):
            await ui.press(*keys)
            assert f"1A {word}" in ui.prose
        await ui.press("tab", *"box")
        assert all(text in ui.prose for text in ("1A BID", "1D BOX"))


@pytest.mark.parametrize("size", range(4, 8))
async def test_values_and_crossings_show_in_a_small_terminal(playing, size):
    async with playing("/".join(["." * size, *["." + "#" * (size - 1)] * (size - 1)])) as ui:
        assert ui.text.count("×2") == 1
        await ui.press("q", "j")
        assert all(text in ui.text for text in ("Q₁₀", "J₈", "×2"))
        assert sum(BLOCK in line for line in ui.lines) >= size - 1


async def test_a_fill_is_ranked_and_kept_and_the_best_ends_the_round(playing):
    async with playing() as ui:
        await ui.press(*PLAIN_KEYS)
        assert "✓ 38 of 52, 9th best of 30 fills." in ui.text
        await ui.press("tab", "tab", "tab", "tab", "tab", "tab", "delete")
        assert "38 points" in ui.text
        await ui.press("z")
        assert "52 points Perfect" in ui.prose
        assert "52 of 52, the best of 30 fills" in ui.text


async def test_a_full_grid_says_what_is_wrong_with_it(playing):
    async with playing() as ui:
        await ui.press("l", *PLAIN_KEYS[1:])
        assert "LEST at 9 Across is used twice" in ui.prose


async def test_hints_move_to_the_entry_that_blocks(playing):
    async with playing() as ui:
        await ui.press("tab", "tab", "n", "t", "tab", "?")
        assert "7 Across (PRINT) blocks it" in ui.prose
        assert "▸7A" in ui.text
        await ui.press("?", "?")
        assert "Hint for 7A:" in ui.text
        await ui.press("?")
        assert "One more ? reveals it, for no points." in ui.prose
        await ui.press("?")
        assert "7A PRICE 0!" in ui.prose


async def test_a_round_is_resumed_with_its_letters_and_its_hint(playing, bundled):
    async with playing() as ui:
        await ui.press("?", "?", "?", "tab", "p", "t")
    async with running(bundled) as ui:
        await ui.press("enter")
        assert all(text in ui.prose for text in ("5A INPUT 4", "Hint for 1A:", "3 hints"))


async def test_results_compare_the_grids_and_browse_the_fills(playing):
    async with playing() as ui:
        await ui.press(*PLAIN_KEYS)
        await ui.wait(300)
        await ui.wait(2)
        assert "Yours 38 Par 52 Best 52" in ui.prose
        assert ui.text.count("[Z]") == 2
        assert f"1A ZEST 11 ◆ {ui.app.profile.lexicon.gloss('zest')}" in ui.prose
        await ui.press("tab", *["down"] * 8)
        assert "9th best 38" in ui.text
        assert "yours" in ui.text
        await ui.press("tab", "i")
        assert "4 fills use ZEST as 1 Across" in ui.text


async def test_the_largest_dealt_grid_fits_a_small_terminal(playing):
    async with playing("###.es./##.um.r/.himb.e/.op#.ve/u.pi.e./mie..##/b.ds###") as ui:
        assert all(f"{slot.short_name} " in ui.text for slot in ui.app.controller.round.grid.slots)
        await ui.press("ctrl+f", "enter")
        assert sum("▒" in line for line in ui.lines[:15]) == 5


@pytest.mark.usefixtures("hurried_solver")
async def test_a_grid_with_too_many_fills_is_scored_hinted_and_never_called_optimal(playing):
    async with playing("..../..../..../....") as ui:
        await ui.press(*"lion")
        assert "4 points" in ui.text
        assert "best found so far" in ui.prose
        assert "optimal" not in ui.text
        await ui.press("tab", *"qqqq", "?")
        assert "cannot be finished: 5 Across (QQQQ) blocks it" in ui.prose
        await ui.press("ctrl+f", "enter")
        assert "Best found so far" in ui.text
        assert "optimal" not in ui.text


@pytest.mark.usefixtures("hurried_solver")
async def test_a_word_typed_as_time_runs_out_still_scores(playing):
    async with playing("..../..../..../....") as ui:
        ui.app.screen.editor.write({(0, column): letter for column, letter in enumerate("lion")})
        await ui.wait(300)
        await ui.wait(1)
        assert isinstance(ui.app.screen, FillResults)
        assert "4 points" in ui.text


async def test_a_grid_with_no_fill_says_why(playing):
    async with playing("qx.") as ui:
        assert "No fill exists: no word fits 1 Across (QX.)." in ui.text


async def test_the_menu_deals_a_grid(bundled):
    async with running(bundled) as ui:
        await ui.press("down", "enter")
        assert ui.app.controller.round.rule_set == "5×5, easy, 5:00"


async def test_a_grid_of_ones_own_gets_hints_while_the_solver_has_no_answer(playing, monkeypatch):
    monkeypatch.setattr(FillRound, "solve", lambda _: 1 / 0)
    async with playing("..../..../..../....") as ui:
        await ui.press("l", "?", "?", "?")
        assert "Hint for 1A:" in ui.text


async def test_the_results_of_a_large_grid_show_one_whole_grid_at_a_time(playing):
    rows = ["z" + "#" * 14, "o" + "#" * 14, "." + "#" * 14, *["#" * 15] * 11, "#" * 12 + "qu."]
    async with playing("/".join(rows)) as ui:
        await ui.press("ctrl+f", "enter")
        assert all(text in ui.prose for text in ("Yours 0", "Z ▒", "▒ Q U", "Missed", "g Next grid"))
        await ui.press("tab")
        assert ("Yours" in ui.text, "Best" in ui.text, "Q U O" in ui.prose) == (False, True, True)
        await ui.press("g")
        assert "Yours 0" in ui.prose
