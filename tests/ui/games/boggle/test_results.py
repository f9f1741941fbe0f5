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
        assert all(
            text in ui.text
            for text in ("3 points", "below the", "expected", "rating", "★ New record", "par", "optimal")
        )
        await ui.press("a")
        await ui.enter("miners", "train")
        await ui.press("ctrl+f", "enter")
        assert "a puzzle played before sets no record" in ui.text


async def test_filtering_to_a_near_miss_draws_its_path(bundled):
    async with results(bundled, "miner") as ui:
        await ui.press("/", *"miners", "enter")
        assert "You found MINER; add S.  plural of MINER" in ui.text
        assert "┃  M  ┃" in ui.text


async def test_rare_words_are_folded_away(bundled):
    async with results(bundled, board="ta/es") as ui:
        assert "SETA" not in ui.text
        await ui.press("tab", "end", "enter", "/", *"seta", "enter")
        assert "SETA    " in ui.text


async def test_found_and_refused_words_and_a_ruling(bundled):
    async with results(bundled, "cat", "catd") as ui:
        await ui.press("tab", "tab")
        assert "▸ CAT " in ui.text
        await ui.press("tab", "+")
        assert "CATD is allowed in future rounds." in ui.text
        await ui.press("a")
        await ui.enter("catd")
        assert "✓ CATD +1" in ui.text


async def test_one_key_adds_or_drops_a_card(bundled):
    async with results(bundled, "cat") as ui:
        deck = Deck(ui.app.profile)
        await ui.press("tab", "tab", "t")
        assert "cat" in [card.word for card in deck.cards()]
        await ui.press("t")
        assert "cat" not in [card.word for card in deck.cards()]


async def test_the_code_and_a_new_round(bundled):
    async with results(bundled) as ui:
        round = ui.app.controller.round
        await ui.press("c")
        assert f"wordtui play {round.code}" in ui.text
        await ui.press("n")
        assert ui.app.controller.round.board != round.board


async def test_the_inspector_opens_at_the_selected_word(bundled):
    async with results(bundled, "train") as ui:
        await ui.press("tab", "tab", "i", "tab")
        assert "TRAIN was found here, for 2 points." in ui.text
        assert "✓ found  TRAIN" in ui.text
        assert "✗ missed" in ui.text


async def test_the_results_open_on_the_misses_within_reach_with_reason_and_path(bundled):
    async with results(bundled, "miner", board="mine/xxsr") as ui:
        assert all(text in ui.text for text in ("[Review]", "you found MINER; MINE is inside it", "◆ New cards: "))
        ui.app.screen._rows.select(lambda row: row.word == "miners")
        await ui.settle()
        assert "you found MINER; add S" in ui.text and "┃  S  ┃" in ui.text


async def test_the_timeline_shows_finds_and_dry_spells(bundled):
    async with running(bundled, round_on(bundled)) as ui:
        for seconds, word in (10, "cat"), (100, "mine"):
            await ui.wait(seconds)
            await ui.enter(word)
        await ui.wait(70)
        assert (ui.lines[3].count("●"), "1:40 dry" in ui.lines[3], "1:10 dry" in ui.lines[3]) == (2, True, True)
