import pytest

from tests.support.ui import running
from wordtui.games.addagram.round import AddagramRound

LADDER = "lad", "laid", "ideal", "mailed", "mislead", "maladies"


@pytest.mark.parametrize("size", [(80, 24), (140, 45)])
async def test_every_rung_shows_its_clue_and_not_its_word(bundled, size):
    round = AddagramRound(LADDER, bundled)
    async with running(bundled, round, size=size) as ui:
        assert all(round.clue(rung)[:15] in ui.text for rung in round.rungs)
        assert not any(f" {word} " in ui.text.lower() for word in LADDER)


async def test_a_ladder_is_climbed_with_an_anagram_and_hints(bundled):
    async with running(bundled, AddagramRound(LADDER, bundled)) as ui:
        await ui.enter("lad", "dial")
        assert "✓ DIAL +4  the clue was for LAID" in ui.text
        await ui.press("?")
        assert "The added letter is E." in ui.text
        await ui.press("?", "?")
        assert "It was IDEAL." in ui.text
        await ui.enter("mailed", "mislead", "maladies")
        assert all(text in ui.text for text in ("28 points", "of optimal 33", "had DIAL", "revealed", "MISDEAL"))


async def test_it_resumes(bundled):
    async with running(bundled, AddagramRound(LADDER, bundled)) as ui:
        await ui.enter("mailed")
    async with running(bundled) as ui:
        await ui.press("enter")
        assert "6 of 33 points" in ui.text
