import pytest

from wordtui.lexicon.masking import gives_away, masked


@pytest.mark.parametrize(
    ("word", "definition", "shown"),
    [
        ("miners", "plural of MINER: one who works in a mine", "plural of ___: one who works in a ___"),
        ("went", "past of GO: go away", "past of ___: ___ away"),
        ("happily", "in a happy way", "in a ___ way"),
        ("sunlit", "lit by the sun", "___ by the ___"),
        ("theme", "the main idea", "the main idea"),
        ("cafe", "a small Café", "a small ___"),
    ],
)
def test_masking_hides_the_word_and_its_kin(word, definition, shown):
    assert masked(definition, word) == shown


@pytest.mark.parametrize(
    ("text", "word", "expected"),
    [
        ("one who runs", "running", True),
        ("tried hard", "try", True),
        ("a part of the heart", "ear", True),
        ("the organ of hearing", "eye", False),
    ],
)
def test_a_clue_may_not_hold_its_answer_even_by_chance(text, word, expected):
    assert gives_away(text, word) is expected


def test_a_hint_is_a_clue_where_there_is_one_and_else_a_masked_definition(bundled):
    assert "blue" in bundled.gloss("bluish") and "blue" not in bundled.hint("bluish").lower()
    assert bundled.clue("zaxes") is None and bundled.hint("zaxes").startswith("plural of ___: ")
