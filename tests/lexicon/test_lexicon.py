import pytest

from wordtui.lexicon.lexicon import Lexicon, Tier
from wordtui.lexicon.user_list import UserList


def with_meanings(**meanings):
    origin = UserList(sorted(meanings), meanings={word: [meaning] for word, meaning in meanings.items()})
    return Lexicon(None, word_source=origin)


def test_words_are_sorted_and_distinct():
    lexicon = Lexicon(["owl", "cats", "cat", "owl"])
    assert (lexicon.words, lexicon.of_length(3), lexicon.of_length(9)) == (["cat", "cats", "owl"], ["cat", "owl"], [])
    assert ["cat" in lexicon, "ca" in lexicon, "zoo" in lexicon] == [True, False, False]


def test_letter_frequencies_are_shares():
    assert Lexicon(["aa", "añ"]).letter_frequencies == {"a": 0.75, "ñ": 0.25}


def test_a_list_of_one_s_own_has_no_tiers():
    lexicon = Lexicon(["cat", "dog"])
    assert (lexicon.has_tiers, lexicon.tier("cat"), lexicon.everyday.words) == (False, None, ["cat", "dog"])


def test_the_tag_tells_lists_apart(bundled):
    assert Lexicon(["cat", "dog"]).tag == Lexicon(["dog", "cat"]).tag != Lexicon(["cat"]).tag != bundled.tag == 0


def test_an_english_list_borrows_what_the_bundle_knows(bundled):
    lexicon = Lexicon(["cat", "cats", "shit"])
    assert (lexicon.gloss("cat"), lexicon.base("cats")) == (bundled.gloss("cat"), "cat")
    assert (lexicon.is_obscene("shit"), lexicon.clued.words) == (True, ["cat", "cats"])


def test_a_french_list_borrows_nothing():
    lexicon = Lexicon(["chat", "chien", "oiseau", "poisson", "cheval", "retard", "souris", "vache", "oeuf", "lait"])
    assert (lexicon.gloss("chat"), lexicon.clue("chat"), lexicon.is_obscene("retard")) == ("", None, False)


@pytest.mark.parametrize(
    ("meaning", "clue"),
    [
        ("a furry pet", "A furry pet"),
        ("a zork of the fields; a furry pet", "A furry pet"),
        ("one who is zorking", None),
        ("a very long " * 9, None),
    ],
)
def test_a_list_s_own_meaning_is_its_clue_unless_it_is_unfit(meaning, clue):
    assert with_meanings(zork=meaning).clue("zork") == clue


def test_edits_allow_and_ban_without_touching_the_original(bundled):
    edited = bundled.edited(allowed=["zzyzx", "qqq", "cat"], banned=["dog", "qqq"])
    assert [word in edited for word in ("zzyzx", "cat", "dog", "qqq")] == [True, True, False, False]
    assert edited.words == sorted(set(edited.words))
    assert (edited.tier("zzyzx"), edited.tier("zoo"), edited.gloss("zoo")) == (
        Tier.RARE,
        "everyday",
        bundled.gloss("zoo"),
    )
    assert ("dog" in edited.everyday, "dog" in edited.clued, "dog" in bundled) == (False, False, True)
    assert (edited.unedited, edited.tag) == (bundled, bundled.tag)
