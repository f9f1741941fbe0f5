import re
from functools import partial

import pytest

from tests.support.fill_oracle import EASY, LATTICE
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
        assert ui.text.count("×2") == ui.text.count("crossing ×2") + 1
        await ui.press("q", "j")
        assert all(text in ui.text for text in ("Q₁₀", "J₈", "×2"))
        assert sum(BLOCK in line for line in ui.lines) >= size - 1


async def test_a_fill_is_ranked_and_kept_and_the_best_ends_the_round(playing):
    async with playing() as ui:
        await ui.press("n", *PLAIN_KEYS[1:])
        assert all(text in ui.prose for text in ("First fill", "✓ 34 points. It is kept.", "typical 38 · par 52"))
        await ui.press(*["tab"] * 6, *"pest")
        assert all(text in ui.prose for text in ("+4", "✓ 38 points, up 4. 14 more to par.", "Kept: 3rd of 8 everyday"))
        await ui.press(*"rest")
        assert all(text in ui.prose for text in ("38 points now on the grid: 34", "Ctrl+R brings it back", "^r Best"))
        assert "+4" not in ui.text
        await ui.press("ctrl+r")
        assert ("1A PEST" in ui.prose, "^r Best" in ui.text) == (True, False)
        await ui.press("home", "z")
        assert all(text in ui.prose for text in ("52 points Perfect", "Your fill is the best fill"))


async def test_tab_goes_to_the_word_that_a_change_has_broken(playing):
    async with playing(LATTICE) as ui:
        await ui.press(*"pea", "tab", *"proud", "tab", *"den", "tab", *"elope", "tab", *"ape", "tab", *"ado")
        await ui.press("tab", "tab", *"promo", "tab", *"zoo")
        assert "✓ 28 points, up 9." in ui.prose


async def test_a_word_that_leaves_a_crossing_slot_nothing_is_told(playing):
    async with playing() as ui:
        await ui.press("tab", "tab", *"prism")
        assert all(text in ui.prose for text in ("PRISM is a word, but leaves none for", "( ) is in no fill with"))


async def test_the_value_of_every_letter_stays_in_sight_beside_a_hint(playing):
    async with playing() as ui:
        await ui.press("?", "?", "?")
        assert all(text in ui.prose for text in ("Hint for 1A:", "QZ 10 JX 8 K 5 FHVWY 4 BCMP 3", "DG 2 AEILNORSTU 1"))


async def test_a_rare_word_scores_on_a_grid_whose_fills_are_too_many_to_list(playing):
    async with playing(LATTICE) as ui:
        assert "typical 26 · par 44 · optimal 52" in ui.text
        await ui.press(*"zoa")
        assert all(text in ui.prose for text in ("11 points", "1A ZOA 11"))


async def test_with_a_fill_in_hand_hints_give_the_place_the_letter_and_the_word(playing):
    async with playing(LATTICE) as ui:
        await ui.press(*"pea", "tab", *"proud", "tab", *"den", "tab", *"elope", "tab", *"ape", "tab", *"ado")
        assert "Kept: better than 4% of fills" in ui.prose
        for text in "A fill worth 24 changes 2 Down.", "It brings the letter K into 2 Down.", "2 Down can be EVOKE.":
            await ui.press("?")
            assert text in ui.prose
        assert "19 points" in ui.text


async def test_a_rivals_score_climbs_and_the_results_say_who_won(bundled):
    async with running(bundled, FillRound(Grid.of(LATTICE), bundled).against(["master"])) as ui:
        scores = []
        for _ in range(3):
            scores.append(int(re.search(r"Master (\d+)", ui.text)[1]))
            await ui.wait(20)
        assert 0 == scores[0] < scores[1] < scores[2]
        await ui.press("ctrl+f", "enter")
        assert re.search(r"Master wins, \d+ to your 0\.", ui.text)
        await ui.press("a")
        assert "Master 0" in ui.text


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


async def test_the_results_open_on_the_steps_to_par_and_the_optimum_is_one_key_away(playing, bundled):
    async with playing(LATTICE) as ui:
        await ui.press(*"pea", "tab", *"proud", "tab", *"den", "tab", *"elope", "tab", *"ape", "tab", *"ado")
        await ui.press("ctrl+f", "enter")
        assert all(text in ui.prose for text in ("▸ ELOPE to EVOKE: +5", "[V₄]", "[K₅]", "4,361st of 4,779", "par 44"))
        assert bundled.gloss("evoke") in ui.prose
        await ui.press("down")
        assert ("▸ DEN to DEW: +3" in ui.prose, "[W₄]" in ui.text, "[V₄]" in ui.text) == (True, True, False)
        await ui.press("tab")
        assert all(text in ui.prose for text in ("52 points", "ZOA (rare)", bundled.gloss("zoa"), "[Z₁₀]"))
        await ui.press("i")
        assert "use ZOA as 1 Across" in ui.prose


async def test_a_player_with_no_fill_sees_the_nearest_and_what_blocked_them(playing):
    async with playing() as ui:
        await ui.press("tab", "tab", *"print", "ctrl+f", "enter")
        assert all(text in ui.prose for text in ("PRINT at 7 Across blocked you.", "PRINT to PRICE"))


async def test_the_largest_dealt_grid_fits_a_small_terminal(playing):
    async with playing("###.es./##.um.r/.himb.e/.op#.ve/u.pi.e./mie..##/b.ds###") as ui:
        assert all(f"{slot.short_name} " in ui.text for slot in ui.app.controller.round.grid.slots)
        await ui.press("ctrl+f", "enter")
        assert sum(BLOCK in line for line in ui.lines) == 5


@pytest.mark.usefixtures("hurried_solver")
async def test_a_grid_with_too_many_fills_is_scored_hinted_and_never_called_optimal(playing):
    async with playing("..../..../..../....") as ui:
        await ui.press(*"lion")
        assert "4 points" in ui.text
        assert "· found " in ui.prose
        assert "optimal" not in ui.text
        await ui.press("tab", *"qqqq", "?")
        assert "cannot be finished: 5 Across (QQQQ) blocks it" in ui.prose
        await ui.press("ctrl+f", "enter")
        assert "best found so far" in ui.text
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
        assert "No fill exists: no word fits 1 Across (QX.)." in ui.prose


async def test_the_menu_deals_a_grid(bundled):
    async with running(bundled) as ui:
        await ui.press("down", "enter")
        assert ui.app.controller.round.rule_set == "5×5, easy, 5:00"


async def test_a_grid_of_ones_own_gets_hints_while_the_solver_has_no_answer(playing, monkeypatch):
    monkeypatch.setattr(FillRound, "solve", lambda _: 1 / 0)
    async with playing("..../..../..../....") as ui:
        await ui.press("l", "?", "?", "?")
        assert "Hint for 1A:" in ui.text


async def test_the_results_of_a_large_grid_scroll_to_the_selected_word(playing):
    rows = ["z" + "#" * 14, "o" + "#" * 14, "." + "#" * 14, *["#" * 15] * 21, "#" * 12 + "qu."]
    async with playing("/".join(rows)) as ui:
        await ui.press("ctrl+f", "enter", "tab")
        shown = [" Q  U " in ui.text]
        await ui.press("down")
        assert sorted([*shown, " Q  U " in ui.text]) == [False, True]
