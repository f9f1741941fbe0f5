"""What every game in the list must supply."""

from random import Random

import pytest

from wordtui.games import GAMES, round_from_code, setup_of
from wordtui.ui.screens.base_app import game_screen, screen_named


@pytest.mark.parametrize("game", GAMES)
def test_a_game_deals_a_round_that_its_code_brings_back(bundled, game):
    setup = setup_of(game)
    round = setup.dealer(setup.defaults)(bundled, Random(0))
    again = round_from_code(round.code, bundled)
    assert (round.game, type(again), again.identity) == (game, setup.round_class, round.identity)
    assert screen_named(game_screen(game, "round")) is not screen_named(game_screen(game, "results"))


def test_no_two_games_share_a_code_letter():
    assert len({setup_of(game).round_class.code_letter for game in GAMES}) == len(GAMES)
