"""The cards that fill rounds make."""

import pytest

from tests.support.cli import run
from tests.support.fill_coaching import finish_fill, row_round
from tests.support.ui import make_profile, running
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.loading import load_lexicon
from wordtui.trainer.deck import SPARE_CARDS_A_DAY, Deck
from wordtui.trainer.slots.worth import LEAST_WORTH, words_to_learn, worth_by_word


def cards_after(profile, pattern, word):
    return [card.word for card in finish_fill(profile, row_round(pattern, profile.lexicon), word).update_deck().added]


@pytest.fixture
def best(bundled):
    """The words of three letters that are worth most."""
    return [word for word in words_to_learn(bundled) if len(word) == 3 and bundled.gloss(word)]


def test_cards_are_the_words_worth_most_of_those_that_would_have_helped(profile, bundled, best):
    changes = finish_fill(profile, row_round("...", bundled), "tea").update_deck()
    worth = sum(worth_by_word(bundled)[word] for word in best[:2])
    assert str(changes) == f"◆ New cards: {best[0].upper()}, {best[1].upper()}, worth {worth:.2f} points a grid"


def test_a_word_that_the_player_has_written_is_no_card(profile, best):
    finish_fill(profile, row_round("...", profile.lexicon), best[0])
    assert cards_after(profile, "...", "tea") == best[1:3]


def test_the_best_words_of_all_stand_in_where_none_would_have_helped(profile, bundled):
    cards = cards_after(profile, "extraordinar.", "extraordinary")
    assert len(cards) == 2 and min(map(worth_by_word(bundled).get, cards)) > 2 * LEAST_WORTH


def test_fills_keep_to_the_daily_limit_and_leave_the_coach_its_room(profile):
    for _ in range(6):
        cards_after(profile, "...", "tea")
    assert (len(Deck(profile).cards()), Deck(profile).has_room()) == (SPARE_CARDS_A_DAY, True)


def test_an_english_list_has_cards_of_its_own_words_and_another_has_none(store, bundled, best, tmp_path):
    (path := tmp_path / "english.txt").write_text("\n".join([*bundled.everyday.of_length(6), "tea", best[5]]))
    assert cards_after(make_profile(store, load_lexicon(str(path))), "...", "tea") == [best[5]]
    assert (
        cards_after(
            make_profile(store, Lexicon(["sol", "luz", "año", "qué", "uva", "voz", "hoy", "ojo", "muy", best[0]])),
            "...",
            "sol",
        )
        == []
    )


def test_an_everyday_word_needs_a_costly_letter(bundled):
    everyday = set(filter(bundled.is_everyday, words_to_learn(bundled)))
    assert "jab" in everyday and all(set(word) & set("jqxz") for word in everyday)


def test_no_word_in_the_table_is_obscene_or_unknown(bundled):
    assert all(word in bundled and not bundled.is_obscene(word) for word in worth_by_word(bundled))


def test_the_course_is_listed_in_points_a_grid_and_drilled_in_slots():
    run("train", "--course", "slots", "--json")
    assert all(line.endswith(" a grid") for line in run("train", "--list").lines)
    assert run("train", "--course", "slots", "--plain", stdin="/finish").lines[2].startswith("Slot: ")


async def test_a_word_added_on_a_fill_s_results_is_drilled_in_a_slot(profile, bundled):
    finish_fill(profile, row_round(".a.", bundled), "cat")
    async with running(bundled, lambda app: app.reopen(profile.history()[0])) as ui:
        await ui.press("t", "escape")
        await ui.choose("Train")
        await ui.press("enter")
        assert "Review: Best fit" in ui.text
