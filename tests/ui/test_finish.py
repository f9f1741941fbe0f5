"""Celebrations, the motion setting, sharing a daily puzzle, and keys that are no keys."""

import pytest
from textual.events import Key

from tests.support.boggle import play_out, round_on
from tests.support.ui import running
from wordtui.games import GAMES, setup_of
from wordtui.lexicon.lexicon import Lexicon
from wordtui.ui.app import plain_key


@pytest.mark.parametrize(
    ("sent", "meant"),
    [
        ("left_shift", None),
        ("shift+caps_lock", None),
        ("left_parenthesis", "left_parenthesis"),
        ("shift+enter", "enter"),
        ("shift+backspace", "backspace"),
        ("shift+tab", "shift+tab"),
        ("shift+a", "A"),
    ],
)
def test_a_key_is_what_a_plain_terminal_would_send(sent, meant):
    key = plain_key(Key(sent, None))
    assert (key and key.key) == meant


@pytest.mark.parametrize("has_motion", [True, False])
async def test_a_long_word_is_celebrated_in_motion_unless_that_is_off(bundled, has_motion):
    async with running(bundled) as ui:
        await ui.press(*"" if has_motion else "m")
        ui.app.start(round_on(bundled))
        await ui.settle()
        await ui.enter("cat")
        assert "✦" not in ui.lines[0]
        await ui.enter("miners")
        assert "Six letters" in ui.lines[0]
        assert ui.app.screen.title_bar.is_moving == has_motion


async def test_finding_everything_is_celebrated_and_giving_up_is_not():
    lexicon = Lexicon(["cat", "line"])
    async with running(lexicon, round_on(lexicon)) as ui:
        await ui.press("ctrl+f", "enter")
        assert "✦" not in ui.lines[0]
        await ui.press("a")
        await ui.enter("cat", "line")
        assert "✦ Complete ✦" in ui.lines[0]


@pytest.mark.parametrize("game", GAMES)
async def test_a_daily_puzzle_is_shared_without_its_answers(bundled, game):
    async with running(bundled) as ui:
        await ui.press(*["down"] * GAMES.index(game), "d")
        await ui.press("ctrl+f", "enter")
        await ui.press("c")
        heading, bar, facts, command = ui.app.clipboard.splitlines()
        assert (heading.endswith("daily of 2026-03-02"), bar[:10], facts[:8]) == (True, "□" * 10, "0 points")
        assert (command, heading in ui.text) == (f"wordtui play {ui.app.controller.round.code}", True)


@pytest.mark.parametrize("game", GAMES)
def test_a_round_s_own_options_deal_another_under_its_rules(profile, bundled, game):
    setup = setup_of(game)
    unusual = {option.name: list(option.choices)[1] for option in setup.options} | {"mode": "timed"}
    first = setup.dealer(unusual)(bundled, profile.rng)
    assert setup.dealer(setup.defaults | setup.options_of(first))(bundled, profile.rng).rule_set == first.rule_set


async def test_a_round_is_discarded_from_the_history(profile, bundled):
    play_out(profile, round_on(bundled), ["cat"])
    async with running(bundled) as ui:
        await ui.choose("History")
        await ui.press("d")
        await ui.press("y")
        assert "No rounds yet" in ui.text and profile.store.rounds.history() == []
