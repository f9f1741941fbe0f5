from threading import Event

import pytest
from textual.events import Paste

from tests.support.boggle import round_on
from tests.support.ui import running


async def test_enter_resumes_an_unfinished_round(bundled):
    async with running(bundled, round_on(bundled)) as ui:
        await ui.enter("train")
        await ui.wait(46)
    async with running(bundled) as ui:
        assert "Boggle 4×4, 0:46 played" in ui.text
        await ui.press("enter")
        assert "TRAIN 2" in ui.text
        assert ui.lines[0].split()[-1] == "2:14"


async def test_the_whole_menu_fits_a_small_terminal(bundled):
    async with running(bundled, round_on(bundled)) as ui:
        await ui.enter("train")
    async with running(bundled, size=(80, 23)) as ui:
        titles = [getattr(choice, "title", "") for choice in ui.app.screen.choices()]
        assert all(text in ui.text for text in [*titles, "┃ W ┃", "Go on from where you left off."])


async def test_options_and_the_theme_are_kept(bundled):
    async with running(bundled) as ui:
        await ui.press("ctrl+t", "o", "right", "down", "right")
    async with running(bundled) as ui:
        assert ui.app.theme == "light"
        assert "5×5, untimed" in ui.text
        await ui.press("enter")
        assert "Boggle 5×5" in ui.lines[0]


async def test_a_slow_deal_says_so(bundled):
    may_end = Event()
    async with running(bundled) as ui:
        ui.app.screen.deal_round(lambda lexicon, _: may_end.wait(60) and round_on(lexicon))
        while "Dealing…" not in ui.lines[0] and ui.app.workers:
            await ui.pilot.pause(0.05)
        assert "Dealing…" in ui.lines[0]
        may_end.set()
        await ui.settle()
        assert "Boggle 4×4" in ui.lines[0]


async def test_the_daily_board_is_played_once(bundled):
    async with running(bundled) as ui:
        await ui.press("d")
        code = ui.app.controller.round.code
        await ui.press("ctrl+f", "enter")
        await ui.press("escape")
        await ui.press("d")
        assert (ui.app.controller.round.code, "results" in ui.lines[0]) == (code, True)


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("CATD\nLINE\nMARO\nPETS\n", "│  C  │  │  A  │"),
        ("[/b]", 'The board "[/b]" has "["'),
        ("B-123", "not a puzzle code"),
        ("qq.q/..../..../....", "No fill exists"),
        ("ab\x1b[2J", "│  ab\ufffd[2J"),
    ],
)
async def test_a_typed_board_or_code(bundled, text, shown):
    async with running(bundled) as ui:
        await ui.choose("Code or board")
        ui.app.post_message(Paste(text))
        await ui.pilot.press("enter")
        await ui.settle()
        assert shown in ui.text


async def test_the_round_after_a_daily_has_the_players_own_options(bundled):
    async with running(bundled) as ui:
        for keys in (["o", "right", "escape"], ["d"], ["ctrl+f", "enter"], ["n"]):
            await ui.press(*keys)
        assert "Boggle 5×5" in ui.lines[0]


async def test_a_long_code_is_shown_whole_and_can_be_pasted_as_it_wraps(bundled):
    round = round_on(bundled, "abcdefghij" * 10)
    async with running(bundled, round) as ui:
        await ui.press("ctrl+f", "enter")
        await ui.press("c")
        shown = ui.text[ui.text.index("wordtui play") : ui.text.index("It is copied")]
        ui.app.show_menu()
        await ui.settle()
        await ui.choose("Code or board")
        ui.app.post_message(Paste(shown))
        await ui.pilot.press("enter")
        await ui.settle()
        assert ui.app.controller.round.code == round.code
