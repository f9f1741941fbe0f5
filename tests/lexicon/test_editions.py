"""The first edition of the bundled list, held to the files that were released."""

import pytest

from assets.lexicon.editions import first_edition, first_edition_clues
from wordtui.lexicon.bundle import EDITION
from wordtui.lexicon.editions import load_edition, mark


def test_the_first_edition_has_the_words_and_tiers_that_were_released():
    lexicon, released = load_edition(1), first_edition()
    assert lexicon.words == list(released)
    assert lexicon.everyday.words == [word for word in released if released[word] == "e"]
    for word in lexicon.words[::7]:
        assert mark(lexicon.tier(word), is_obscene=lexicon.is_obscene(word)) == released[word]
    assert lexicon.gloss("miners").startswith("plural of MINER")


@pytest.mark.parametrize("edition", [EDITION, EDITION + 1])
def test_any_other_edition_is_the_present_list(bundled, edition):
    assert load_edition(edition).words == bundled.words


def test_every_answer_of_a_released_code_still_has_a_clue(bundled):
    assert [word for word in first_edition_clues() if len(word) <= 8 and not bundled.clue(word)] == []
    assert ("metes" in bundled.clued, bundled.clues("metes")) == (False, [bundled.clue("metes")])
