from random import Random

import pytest

from tests.support.files import reference
from tests.support.fill_oracle import EASY
from tests.support.ui import running
from wordtui.errors import InputError
from wordtui.games.fill import inspection
from wordtui.games.fill.round import FillRound
from wordtui.games.fill.setup import SETUP
from wordtui.grids.autofill.fills import better_fills
from wordtui.grids.autofill.network import Network
from wordtui.grids.grid import Grid
from wordtui.grids.options import Level

LATTICE = "b...d/.#.#./..a.e/.#.#./s...t"


@pytest.fixture
def inspecting(bundled, monkeypatch):
    monkeypatch.setattr(inspection, "_SECONDS_TO_MEASURE", 0.2)

    def opened(rows=EASY, level=None, **options):
        return running(bundled, lambda app: app.inspect(FillRound(Grid.of(rows), bundled, level=level)), **options)

    return opened


async def test_stepping_back_and_forward_shows_the_same_screen(inspecting):
    async with inspecting() as ui:
        await ui.press("right", "right", "right")
        before = ui.text
        assert "▐ P ▌ ▐ R ▌ ▐ I ▌ │ [C] │ │ e" in ui.prose  # given, chosen and forced
        await ui.press("left", "left")
        assert "[C]" not in ui.text
        await ui.press("right", "right")
        assert ui.text == before
        await ui.press("end")
        assert "30 answers" in ui.text


async def test_a_large_terminal_shows_every_panel(inspecting):
    async with inspecting(size=(140, 45)) as ui:
        await ui.press("right", "right", "right")
        expected = "9 Across: 1 word", "This step removed 1:", "3D −1 SPICE", "2 r5 c3 [A]E", "1 r3 c4 [C]S"
        assert all(text in ui.prose for text in expected)


async def test_a_slot_is_selected_and_asked_about(inspecting):
    async with inspecting() as ui:
        await ui.press("down", "down", "tab")
        assert "7 Across: 26 words" in ui.text
        await ui.press("w", *"print", "enter")
        assert "With PRINT as 7 Across, no word fits 6 Down (.TST)." in ui.text
        await ui.press("w", *"prise", "enter")
        assert "15 fills use PRISE as 7 Across." in ui.text
        assert "16 answers" in ui.text


async def test_the_slot_that_ran_dry_is_shown(inspecting):
    async with inspecting("ca.t/..../qx../....") as ui:
        await ui.press("right")
        assert "✗ ran dry" in ui.text
        assert "No fill exists: no word fits 6 Across (QX..)." in ui.text


async def test_a_dealt_grid_opens_on_branch_and_bound_which_ends_on_the_solvers_optimum(inspecting, bundled):
    *_, optimum = filter(None, better_fills(Network(Grid.of(LATTICE), bundled), Random(0)))
    async with inspecting(LATTICE, Level.EASY, size=(140, 45)) as ui:
        assert "Fill 5×5 · branch and bound" in ui.text
        await ui.press("right")
        assert "no fill yet · this branch at most 69" in ui.text
        await ui.press("enter")
        assert "This is the first fill" in ui.text
        await ui.press("right")
        assert "too cheap to beat 53" in ui.prose
        await ui.press("end")
        assert f"✓ optimum {optimum.score}, proved" in ui.text
        await ui.press("backspace")
        assert f"This fill is better: {optimum.score} points" in ui.text
        await ui.press("right")
        assert f"That cannot beat {optimum.score}, so the branch is cut off." in ui.prose
        assert "ran dry" not in ui.text


async def test_one_key_switches_between_the_searches(inspecting):
    async with inspecting() as ui:
        assert "Fill 5×5 · every fill" in ui.text
        await ui.press("b", "end")
        assert "Fill 5×5 · branch and bound" in ui.text
        assert "✓ optimum 52, proved" in ui.text
        await ui.press("w", *"zest", "enter")
        assert "4 fills use ZEST as 1 Across. The best of them scores 52." in ui.text
        await ui.press("b", "end")
        assert "30 answers" in ui.text


async def test_a_full_sized_grid_fits_a_small_terminal(inspecting):
    rows = reference("grids/g2.txt").read_text().split()
    async with inspecting("/".join(rows)) as ui:
        assert ui.app.screen.query_one("#puzzle").size.width >= 45
        assert sum(line[:47].count("26") for line in ui.lines[3:20]) == "".join(rows).count(".")


@pytest.mark.parametrize("text", ["c.t/.../.e.", "C.T ... .E.", "c . t / . . . / . e ."])
def test_a_grid_can_be_typed(bundled, text):
    assert str(SETUP.parse_puzzle(text, SETUP.defaults, bundled).grid) == "c.t/.../.e."


def test_a_typed_grid_has_its_fault_placed(bundled):
    with pytest.raises(InputError, match="In that grid, row 2, column 3 is missing"):
        SETUP.parse_puzzle("c.t/../.e.", SETUP.defaults, bundled)
