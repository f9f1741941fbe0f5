from collections import Counter
from itertools import pairwise
from random import Random

import pytest

from wordtui.errors import NoAnswerError
from wordtui.games import round_from_code
from wordtui.games.addagram.dealer import deal_ladder
from wordtui.games.addagram.round import AddagramRound
from wordtui.lexicon.lexicon import Lexicon

LADDER = "lad", "laid", "ideal", "mailed", "mislead"


@pytest.fixture
def round(bundled):
    return AddagramRound(LADDER, bundled)


@pytest.mark.parametrize("length", [7, 8])
@pytest.mark.parametrize("seed", range(8))
def test_a_dealt_ladder(bundled, length, seed):
    ladder = deal_ladder(length, bundled, Random(seed))
    assert list(map(len, ladder)) == list(range(3, length + 1))
    assert all(bundled.is_everyday(word) and bundled.clue(word) for word in ladder)
    assert all(Counter(lower) < Counter(upper) and upper != lower + "s" for lower, upper in pairwise(ladder))
    assert round_from_code(AddagramRound(ladder, bundled, 60).code, bundled).ladder == ladder


def test_a_ladder_that_spells_an_obscenity_is_not_dealt():
    lower = ["per", "reap", "pager", "grapes", "sparged"]
    with pytest.raises(NoAnswerError, match="no ladder"):
        deal_ladder(7, Lexicon(lower), Random(0))


def test_a_list_with_no_ladder_says_so():
    with pytest.raises(NoAnswerError, match="no ladder"):
        deal_ladder(7, Lexicon(["cat"]), Random(0))


def test_a_list_with_no_definitions_is_clued_by_its_letters():
    lexicon = Lexicon(["ñzk", "kjzñ", "zwñjk", "xkñzjw", "ñvwxzkj"])
    round = AddagramRound(deal_ladder(7, lexicon, Random(0)), lexicon)
    assert list(map(round.clue, round.rungs)) == ["Use K, Z, Ñ", "Add J", "Add W", "Add X", "Add V"]


def test_any_anagram_fills_a_rung_in_any_order(round):
    for word in ("misdeal", "dial", "lad", "ailed", "medial"):
        assert not round.is_complete
        round.apply(round.judge(word))
    assert round.is_complete
    assert (round.result().score, round.result().optimal, round.misses()) == (25, 25, [])


def test_refusals(round):
    round.apply(round.judge("lad"))
    assert list(map(round.why_not, ["ox", "dal", "ldia", "lady"])) == [
        "the rungs have 3 to 7 letters",
        "the 3-letter rung is already filled",
        "not a word in this list",
        "not the letters of the 4-letter rung",
    ]


def test_a_hinted_rung_scores_apart_and_a_revealed_one_not_at_all(round):
    _, laid, ideal, *_ = round.rungs
    for rung in (laid, ideal, ideal, ideal):
        round.apply(round.next_hint(rung))
    for word in ("lad", "laid"):
        round.apply(round.judge(word))
    result = round.result()
    assert (laid.added, ideal.answer) == ("i", "ideal")
    assert (result.score, result.unaided, result.hints, result.words) == (7, 3, 4, ("lad", "laid"))
    assert [miss.word for miss in round.misses()] == ["ideal", "mailed", "mislead"]
