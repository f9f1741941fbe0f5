"""The build script's rules. The whole rebuild is slow, and is checked among the benchmarks."""

import pytest

from assets.lexicon import curated, forms
from wordtui.lexicon.senses import Formation, Sense


@pytest.mark.parametrize(
    ("base", "form", "expected"),
    [
        ("win", "wined", False),
        ("wine", "wined", True),
        ("hop", "hoping", False),
        ("hop", "hopping", True),
        ("die", "dying", True),
        ("carry", "carries", True),
        ("panic", "panicked", True),
        ("travel", "travelled", True),
        ("travel", "traveled", True),
    ],
)
def test_a_verb_s_forms_follow_the_spelling_rules(base, form, expected):
    assert (form in dict(forms.inflections(base, "v"))) is expected


@pytest.mark.parametrize(
    ("word", "sense"),
    [("cat", Sense(7)), ("miners", Sense(12, Formation.PLURAL, "miner")), ("went", Sense(0, Formation.PAST, "go"))],
)
def test_a_sense_survives_packing(word, sense):
    assert Sense.unpacked(sense.packed(word), word) == sense


def test_every_written_gloss_is_for_a_word_in_the_lexicon(bundled):
    glosses = curated.glosses()
    assert [word for word in glosses if word not in bundled] == []
    assert {written.part for entries in glosses.values() for written in entries} == set("nvarx")


def test_every_plain_definition_is_shown(bundled):
    definitions = curated.definitions()
    assert [word for (word, _), text in definitions.items() if text not in bundled.definitions(word)] == []
