from contextlib import asynccontextmanager

from tests.support.boggle import round_on
from tests.support.ui import running
from wordtui.trainer.deck import Deck


@asynccontextmanager
async def results(lexicon, *words, board="catd/line/maro/pets"):
    async with running(lexicon, round_on(lexicon, board)) as ui:
        await ui.enter(*words)
        await ui.press("ctrl+f", "enter")
        yield ui


async def test_letters_typed_as_time_runs_out_do_not_dismiss_it(bundled):
    async with running(bundled, round_on(bundled)) as ui:
        await ui.press(*"tr")
        await ui.wait(180)
        for key in ("a", "i", "n", "enter"):
            await ui.wait(0.5)
            await ui.press(key)
            assert "results" in ui.lines[0]
        await ui.wait(2)
        await ui.press("a")
        assert ui.lines[0].split() == ["Boggle", "4×4", "3:00"]


async def test_the_score_its_rank_and_a_record(bundled):
    async with results(bundled, "miners") as ui:
        assert all(text in ui.text for text in ("3 points", "Beginner", "★ New record", "of par", "of optimal"))
        await ui.press("a")
        await ui.enter("miners", "train")
        await ui.press("ctrl+f", "enter")
        assert "a puzzle played before sets no record" in ui.text


async def test_filtering_to_a_near_miss_draws_its_path(bundled):
    async with results(bundled, "miner") as ui:
        await ui.press("/", *"miners", "enter")
        assert "You had MINER; MINERS was there too.  plural of MINER" in ui.text
        assert "┃  M  ┃" in ui.text


async def test_rare_words_are_folded_away(bundled):
    async with results(bundled, board="ta/es") as ui:
        assert "SETA" not in ui.text
        await ui.press("end", "enter", "/", *"seta", "enter")
        assert "SETA    " in ui.text


async def test_found_and_refused_words_and_a_ruling(bundled):
    async with results(bundled, "cat", "catd") as ui:
        await ui.press("tab")
        assert "▸ CAT " in ui.text
        await ui.press("tab", "+")
        assert "CATD is allowed in future rounds." in ui.text
        await ui.press("a")
        await ui.enter("catd")
        assert "✓ CATD +1" in ui.text


async def test_one_key_adds_or_drops_a_card(bundled):
    async with results(bundled, "cat") as ui:
        deck = Deck(ui.app.profile)
        await ui.press("tab", "t")
        assert "cat" in [card.word for card in deck.cards()]
        await ui.press("t")
        assert "cat" not in [card.word for card in deck.cards()]


async def test_the_code_and_a_new_round(bundled):
    async with results(bundled) as ui:
        round = ui.app.play.round
        await ui.press("c")
        assert f"wordtui play {round.code}" in ui.text
        await ui.press("n")
        assert ui.app.play.round.board != round.board


async def test_the_inspector_opens_at_the_selected_word(bundled):
    async with results(bundled, "train") as ui:
        await ui.press("tab", "i", "tab")
        assert "TRAIN was found here, for 2 points." in ui.text
        assert "✓ found  TRAIN" in ui.text
        assert "✗ missed" in ui.text
