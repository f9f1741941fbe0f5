"""The bundled data, held to what the manual says of it."""

import re
from random import Random

import pytest

from wordtui.games.boggle.dealer import BoggleOptions
from wordtui.lexicon.bundle import DATA, Bundle, bundle
from wordtui.lexicon.lexicon import Lexicon, Tier
from wordtui.lexicon.masking import MAX_CLUE


def test_the_words_are_sorted_distinct_and_plain(bundled):
    assert bundled.words == sorted(set(bundled.words))
    assert re.fullmatch("[a-z]+", "".join(bundled.words))
    assert 250_000 < len(bundled.words) < 260_000


def test_the_everyday_file_agrees_with_the_tiers(bundled):
    assert bundled.everyday.words == [word for word in bundled.words if bundled.is_everyday(word)]


def test_a_board_is_dealt_without_reading_the_whole_list():
    fresh = Bundle()
    assert BoggleOptions().deal(Lexicon(None, word_source=fresh), Random(1)).code
    assert "words" not in vars(fresh)


def test_nearly_all_of_enable_is_accepted(bundled, enable):
    assert len(set(enable.words) & set(bundled.words)) >= 0.997 * len(enable.words)


def test_nearly_every_everyday_word_is_defined(bundled):
    words = [word for word in bundled.words if bundled.tier(word) is Tier.EVERYDAY]
    assert sum(bool(bundled.gloss(word)) for word in words) >= 0.98 * len(words)


def test_the_data_is_small_and_carries_its_notices():
    assert sum(path.stat().st_size for path in DATA.iterdir()) < 5_000_000
    assert "Kevin Atkinson" in (DATA / "NOTICE-SCOWL.txt").read_text(encoding="utf-8")
    assert "Attribution-ShareAlike 4.0" in (DATA / "NOTICE-frequencies.txt").read_text(encoding="utf-8")
    assert "Princeton University" in (DATA / "NOTICE-WordNet.txt").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "word",
    [
        "color",
        "colour",
        "realise",
        "realize",
        "cafe",
        "jalapeno",
        "qi",
        "ret",
        "sec",
        "psi",
        "bro",
        "max",
        "app",
        "tech",
    ],
)
def test_real_words_are_accepted(bundled, word):
    assert word in bundled


@pytest.mark.parametrize("word", ["cs", "mys", "dkl", "kcal", "london", "wetback", "wetbacks", "kikes"])
def test_junk_names_and_slurs_are_not(bundled, word):
    assert word not in bundled


@pytest.mark.parametrize(
    ("words", "tier"),
    [
        ("cat colour fridge online backup scam sushi dorm vibe unfollow unfollows glamping mansplain", "everyday"),
        ("yens metes iotas oared trues", "known"),
        ("zax tost bents est ben", "rare"),
    ],
)
def test_tiers(bundled, words, tier):
    assert {word: bundled.tier(word) for word in words.split()} == dict.fromkeys(words.split(), tier)


def test_familiarity_rises_within_each_tier(bundled):
    ranked = [bundled.familiarity(word) for word in ["qqq", "zax", "oared", "glamping", "miner", "cat", "the"]]
    assert ranked == sorted(set(ranked))
    assert (ranked[0], ranked[-1]) == (0, 1)
    assert 0.7 < bundled.familiarity("miner") < 0.8


def test_an_english_list_borrows_familiarity(bundled):
    assert Lexicon(["cat", "miner", "qqq"]).familiarity("miner") == bundled.familiarity("miner")
    assert Lexicon(["año", "ñoño"]).familiarity("año") is None


@pytest.mark.parametrize("word", ["sex", "sexy", "raped", "molests", "brothel", "orgasm", "incest", "eunuch"])
def test_words_about_sex_are_accepted_but_never_in_par_or_dealt(bundled, word):
    assert (word in bundled, bundled.is_obscene(word)) == (True, True)
    assert (word in bundled.everyday, word in bundled.clued) == (False, False)


@pytest.mark.parametrize("word", ["shit", "fucking", "wankers", "arses", "whores", "bitching", "crappers", "chink"])
def test_obscenities_are_accepted_but_kept_out_of_par_and_clues(bundled, word):
    assert (word in bundled, bundled.is_obscene(word)) == (True, True)
    assert (bundled.is_everyday(word), word in bundled.everyday, bundled.clue(word)) == (False, False, None)


@pytest.mark.parametrize(
    "word",
    [
        "snigger",
        "mishit",
        "crappie",
        "cocktail",
        "assess",
        "class",
        "spade",
        "raccoon",
        "scrap",
        "title",
        "grape",
        "luster",
        "sclerotic",
        "sexism",
        "gays",
        "homosexual",
        "cockerel",
    ],
)
def test_innocent_words_are_not_marked(bundled, word):
    assert (word in bundled, bundled.is_obscene(word)) == (True, False)


@pytest.mark.parametrize(
    ("word", "start"),
    [
        ("miners", "plural of MINER: "),
        ("geese", "plural of GOOSE: "),
        ("wined", "past of WINE: "),
        ("singed", "past of SINGE: "),
        ("taken", "past participle of TAKE: "),
        ("hopping", "-ing form of HOP: "),
        ("happier", "comparative of HAPPY: "),
        ("sliver", "a thin splinter"),
        ("hairdryer", "an electric device that dries hair"),
        ("scanners", "plural of SCANNER: a device that examines"),
        ("unnerves", "present tense of UNNERVE: make someone lose courage"),
        ("western", "in or of the west"),
        ("reposted", "past of REPOST: post again"),
        ("unperched", "past of UNPERCH: opposite of PERCH: sit"),
        ("resails", "present tense of RESAIL: SAIL again: travel"),
        ("misplanned", "past of MISPLAN: PLAN wrongly: work out"),
        ("nontheists", "plural of NONTHEIST: opposite of THEIST: "),
    ],
)
def test_the_first_definition(bundled, word, start):
    assert bundled.gloss(word).startswith(start)


@pytest.mark.parametrize(
    ("word", "unwanted"),
    [("was", "WA:"), ("wined", "WIN:"), ("at", "Laos"), ("his", "HI:"), ("cracker", "White"), ("fairy", "homosexual")],
)
def test_false_and_offensive_senses_are_not_shown(bundled, word, unwanted):
    assert bundled.definitions(word)
    assert unwanted not in " ".join(bundled.definitions(word))


def test_a_gloss_that_a_plain_definition_replaces_is_only_a_clue(bundled):
    assert bundled.clue("hairdryer") == "A blower used after a shampoo"
    assert "shampoo" not in " ".join(bundled.definitions("hairdryer"))


def test_no_everyday_word_is_defined_with_an_obscenity(bundled):
    text = " ".join(definition for word in bundled.everyday.words for definition in bundled.definitions(word))
    assert bundle().banned_in_lines.intersection(re.findall("[a-z]+", text.lower())) == set()
    assert re.findall(r"\b(?:fuck|shit|cunt|piss|slut|whore|nigg[ae]r\b|negro)\w*", text.lower()) == []


@pytest.mark.parametrize(
    ("word", "clue"),
    [
        ("hilt", "A sword's handle"),
        ("hilts", "Swords' handles"),
        ("plows", "Farm tools that turn the soil"),
        ("manages", "Runs a business, or copes"),
        ("took", "Grabbed or accepted"),
        ("crept", "Moved stealthily"),
        ("ailing", "Being unwell"),
        ("meeker", "Quieter and more submissive"),
        ("sliced", "Cut thinly (past)"),
        ("tonnes", "A thousand kilograms (pl.)"),
    ],
)
def test_a_clue_agrees_with_its_answer_or_says_so(bundled, word, clue):
    assert bundled.clue(word) == clue


def test_every_clue_is_short_clean_and_keeps_its_answer_hidden(bundled):
    for word in bundled.clued.words:
        clue = bundled.clue(word)
        tokens = re.findall("[a-z]+", clue.lower())
        assert len(clue) <= MAX_CLUE, word
        assert word not in tokens and (len(word) < 3 or word not in clue.lower()), word
        assert not any(map(bundled.is_obscene, tokens)), word
        assert not bundled.gloss(word).startswith(("plural of", "past of")) or bundled.base(word) not in tokens, word


@pytest.mark.parametrize(("word", "kin"), [("retention", "retain"), ("irrevocable", "revok"), ("foetal", "fetus")])
def test_a_clue_holds_no_other_form_of_its_answer_s_root(bundled, word, kin):
    assert kin not in (bundled.clue(word) or "")


@pytest.mark.parametrize("length", range(3, 8))
def test_most_short_everyday_words_have_a_clue(bundled, length):
    assert len(bundled.clued.of_length(length)) > 0.8 * len(bundled.everyday.of_length(length))


def test_other_styles_of_clue_follow_the_definition_and_only_where_it_is_borrowed(bundled):
    first, *others = bundled.clues("spa")
    assert (first, bool(others)) == (bundled.clue("spa"), True)
    assert Lexicon(["cat", "spa"]).clues("spa") == [first, *others]
    assert bundled.clues("zax") == []
