"""The drill that asks for the best word in a slot."""

import io
import sys
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.ui import running
from wordtui.controller.drills import DrillController
from wordtui.grids.scoring import points
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.search import matching
from wordtui.plain.drills import DrillLoop
from wordtui.store.cards import SLOT_RULE
from wordtui.trainer.courses import course_named, families_of
from wordtui.trainer.deck import Deck
from wordtui.trainer.drill_dealer import review_drills
from wordtui.trainer.slots.drill import BestFit
from wordtui.trainer.slots.patterns import pattern_for
from wordtui.ui.trainer.drill import open_drills


@given(st.sets(st.text("abqk", min_size=3, max_size=3), min_size=1), st.randoms(use_true_random=True))
def test_exactly_the_words_that_fit_and_score_as_much_are_accepted(words, rng):
    lexicon, word = Lexicon(words), rng.choice(sorted(words))
    pattern = pattern_for(word, lexicon, rng)
    scores = {other: points(other, pattern) for other in matching(pattern, lexicon)}
    accepted = {other for other in words if BestFit(word, pattern, lexicon).try_word(other) is None}
    assert accepted == {other for other, score in scores.items() if score >= scores[word]}
    assert ("best" in BestFit(word, pattern, lexicon).task) == (scores[word] == max(scores.values()))


def test_most_words_of_the_course_are_the_best_in_their_patterns(bundled):
    words = [word for (word,) in families_of(course_named("slots"), bundled)]
    drills = [BestFit(word, pattern_for(word, bundled, Random(0)), bundled) for word in words]
    assert sum("the best word" in drill.task for drill in drills) >= 0.8 * len(drills)


@pytest.mark.parametrize("word", ["ox", "cat", "quizzed", "extraordinary", "counterrevolution"])
def test_any_word_can_be_a_slot_card(profile, bundled, word):
    Deck(profile).add(word, bundled, SLOT_RULE)
    [drill] = review_drills(Deck(profile).due(), bundled, Random(0))
    assert drill.try_word(word) is None and drill.is_done


def test_in_line_mode(profile, bundled, monkeypatch, capsys):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"cat\n?\n?\n?\n")))
    DrillLoop(DrillController("Review", [BestFit("zax", ".a.", bundled)], profile), profile).run()
    lines = capsys.readouterr().out.splitlines()
    assert lines[1:3] == ["Drill 1 of 1. Find the best word that fits, for 18 points.", "Slot: blank, A, blank."]
    assert "10 for Q, Z; 8 for J, X;" in lines[3]
    assert lines[4:6] == ["CAT: fits and scores 4, but 18 can be had.", "Letter 1 is Z."]
    assert "zax" not in lines[6].lower() and lines[7] == "It was ZAX."


@pytest.mark.parametrize("size", [(80, 24), (140, 45)])
async def test_on_the_screen_no_true_word_gets_a_cross(bundled, size):
    drills = [BestFit("zax", ".a.", bundled), BestFit("jab", ".a.", bundled)]
    async with running(bundled, size=size) as ui:
        open_drills(ui.app.screen, "Review", lambda: drills)
        await ui.settle()
        assert "QZ 10   JX 8" in ui.text
        for word, remark in ("cat", "CAT  fits and scores 4, but 18"), ("fez", "FEZ  does not fit"), ("zaq", "✗ ZAQ"):
            await ui.enter(word)
            assert remark in ui.text and ("✗" in ui.text) == (word not in bundled)
        await ui.enter("zax")
        await ui.press("enter")
        assert "Fit a word of 11 points or more" in ui.text
        await ui.enter("wax")
        assert "WAX, JAB" in ui.text and "✓" in ui.text
