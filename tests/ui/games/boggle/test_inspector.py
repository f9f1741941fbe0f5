from tests.support.boggle import round_on
from tests.support.ui import running
from wordtui.lexicon.lexicon import Lexicon

FEW = Lexicon(["cat", "cats", "line", "train"])


def inspecting(lexicon=FEW, **options):
    return running(lexicon, lambda app: app.inspect(round_on(lexicon)), **options)


async def test_stepping_back_and_forward_shows_the_same_screen():
    async with inspecting() as ui:
        await ui.press(*["right"] * 4)
        assert "No word starts with CATD, so every path through here is skipped." in ui.text
        before = ui.text
        await ui.press("left", "left")
        assert "step 2 of" in ui.text
        await ui.press("right", "right")
        assert ui.text == before


async def test_jumps():
    async with inspecting() as ui:
        await ui.press("enter", "enter")
        assert "LINE is a word" in ui.text
        await ui.press("backspace")
        assert "CAT is a word" in ui.text
        await ui.press("end")
        assert "3 answers" in ui.text
        assert "That was the last step." in ui.prose
        await ui.press("home")
        assert "step 0 of" in ui.text


async def test_playing_keeps_to_its_speed():
    async with inspecting() as ui:
        await ui.press("<", "space")
        ui.clock.advance(3)
        ui.app.screen.playback.tick()
        await ui.press("space")
        assert "step 4 of" in ui.text
        assert "paused · 1 a second" in ui.text


async def test_why():
    async with inspecting() as ui:
        await ui.press("w", *"cats", "enter")
        assert "CATS is not on the board: no S touches the T of CAT." in ui.text


async def test_a_large_terminal_shows_every_panel_and_heat():
    async with inspecting(size=(140, 45)) as ui:
        await ui.press("h")
        assert all(text in ui.text for text in ("Tree", "Answers", "12,029,640", "Words starting on a tile"))


async def test_it_will_not_show_an_unfinished_round():
    async with running(FEW, round_on(FEW)) as ui:
        await ui.press("escape", "down", "down", "enter")
        await ui.choose("Inspector")
        await ui.choose("Your own")
        await ui.pilot.press(*"catdlinemaropets", "enter")
        assert "unfinished round" in ui.notices[0]
        assert "step 0" not in ui.text
