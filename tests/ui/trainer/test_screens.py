from random import Random

from tests.support.boggle import play_out, round_on
from tests.support.ui import running
from wordtui.games.boggle.dealer import BoggleOptions, deal_board
from wordtui.trainer.deck import Deck


async def test_a_new_player_gets_a_first_drill(bundled):
    async with running(bundled) as ui:
        await ui.choose("Train")
        await ui.press("enter")
        assert "Warm-up: Spot it" in ui.text
        await ui.enter(ui.app.screen.controller.drill.word)
        await ui.press("enter")
        assert "2 of 6" in ui.text


async def test_a_review_is_graded_by_its_time(profile, bundled):
    Deck(profile).add("miner", bundled)
    async with running(bundled) as ui:
        assert "1 card due" in ui.text
        await ui.choose("Train")
        await ui.press("enter")
        await ui.wait(12)
        await ui.enter("miner")
        assert "✓ 12 s.  MINER comes back in 2 days." in ui.text
        await ui.press("enter")
        await ui.press("escape")
        assert "nothing due" in ui.text


async def test_the_results_of_a_training_round_say_what_was_planted(profile, bundled):
    for word in ("miner", "stone"):
        Deck(profile).add(word, bundled)
    async with running(bundled) as ui:
        await ui.choose("Train")
        await ui.choose("Training round")
        await ui.enter("miner")
        await ui.press("ctrl+f", "enter")
        assert all(text in ui.text for text in ("Planted for training · 1", "▸   STONE", "Reviewed: MINER"))


async def test_empty_statistics_say_why(bundled):
    async with running(bundled) as ui:
        await ui.choose("Statistics")
        for why in ("No finished rounds yet", "Too few rounds to tell", "No rounds yet"):
            assert why in ui.text
            await ui.press("tab")


async def test_statistics_lead_to_a_drill_and_to_a_past_round(profile, bundled, clock):
    for seed in range(6):
        round = round_on(bundled, str(deal_board(BoggleOptions(), bundled, Random(seed))))
        play_out(profile, round, [answer.word for answer in round.solution.targets if answer.word[-1] != "s"])
        clock.advance(24 * 60 * 60)
    async with running(bundled, clock=clock) as ui:
        await ui.choose("Statistics")
        assert all(text in ui.text for text in ("played 6 days running", "Rating ", "█"))
        await ui.press("tab")
        assert "You find 0% of words that end in -S" in ui.text
        await ui.press("enter")
        assert ui.app.screen.controller.drill.word.endswith("s")
        await ui.press("escape")
        await ui.press("tab", "enter")
        assert f" {round.result().score} points" in ui.text
        assert "results" in ui.lines[0]


async def test_today_s_practice_is_drills_then_a_round_then_its_review(profile, bundled):
    Deck(profile).add_family(["tea", "eat", "teas"])
    async with running(bundled) as ui:
        await ui.press("p")
        assert "Today's drills: Find the family" in ui.text
        await ui.enter("tea", "eat", "teas")
        await ui.press("enter")
        assert "Boggle 4×4" in ui.lines[0]
        await ui.press("ctrl+f", "enter")
        assert "[Review]" in ui.text


async def test_a_course_is_started_from_the_trainer(bundled):
    async with running(bundled) as ui:
        await ui.choose("Train")
        await ui.choose("Courses")
        assert "0 of 40 cards learned" in ui.text
        await ui.press("enter")
        await ui.enter(*ui.app.screen.controller.drill.targets)
        await ui.press("escape")
        assert "1 of 40 cards learned" in ui.text
