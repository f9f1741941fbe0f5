from functools import partial
from random import Random

import pytest

from wordtui.games.boggle.tracing import find_path
from wordtui.lexicon.lexicon import Lexicon
from wordtui.store.cards import Card
from wordtui.trainer.deck import Deck, Grade
from wordtui.trainer.drill_dealer import PRACTICE_DRILLS, drill_for, practice, review_drills, warm_up
from wordtui.trainer.drills import Extend, SpotIt, Unscramble
from wordtui.trainer.families import family_of
from wordtui.trainer.frequency import frequency_of
from wordtui.trainer.model.features import Feature, kinds_of

SPOT_IT, UNSCRAMBLE, EXTEND = range(3)


@pytest.mark.parametrize("word", ["ox", "cat", "miner", "quieter", "qat", "bookkeeping", "counterrevolutionaries"])
@pytest.mark.parametrize("turn", range(3))
def test_every_drill_can_be_done(bundled, word, turn):
    drill = drill_for(word, turn, bundled, Random(turn))
    assert find_path(drill.board, word)
    assert [drill.try_word(target) for target in drill.targets] == [None] * len(drill.targets)
    assert drill.is_done


def test_the_kinds_take_turns(bundled):
    assert [type(drill_for("miner", turn, bundled, Random(0))) for turn in range(4)] == [
        SpotIt,
        Unscramble,
        Extend,
        SpotIt,
    ]


def test_spot_it_cues_without_giving_the_word_away(bundled):
    drill = drill_for("miners", SPOT_IT, bundled, Random(0))
    assert "6-letter" in drill.task
    assert drill.cue
    assert "miner" not in drill.cue.lower()
    assert drill.try_word("mine") == "a word, but not the one that is wanted"


def test_unscramble_takes_any_anagram_and_shows_them_all(bundled):
    drill = drill_for("stone", UNSCRAMBLE, bundled, Random(0))
    assert "".join(drill.board.faces) not in bundled
    assert drill.try_word("tone") == "a word, but it must use all the letters"
    assert drill.try_word("notes") is None
    assert {"stone", "notes", "onset", "tones"} <= set(drill.answers)


def test_extend_asks_for_longer_forms(bundled):
    drill = drill_for("trained", EXTEND, bundled, Random(0))
    assert drill.stem == "train"
    assert "trained" in drill.targets


@pytest.mark.parametrize(
    ("seconds", "hints", "grade"),
    [
        (5, 0, Grade.EASY),
        (20, 0, Grade.GOOD),
        (60, 0, Grade.HARD),
        (5, 1, Grade.HARD),
        (5, 2, Grade.AGAIN),
        (5, 3, Grade.AGAIN),
    ],
)
def test_the_grade_comes_from_time_and_hints(bundled, seconds, hints, grade):
    drill = drill_for("miner", SPOT_IT, bundled, Random(0))
    for _ in range(hints):
        drill.give_hint()
    drill.try_word("miner")
    assert drill.grade(seconds) is grade


@pytest.mark.parametrize("word", ["ox", "vista", "demoted", "quiet"])
@pytest.mark.parametrize("turn", range(3))
def test_each_hint_is_new_and_only_the_last_gives_the_word(bundled, word, turn):
    drill, hints = drill_for(word, turn, bundled, Random(0)), []
    wanted = drill.wanted[0].upper()
    while drill.has_hint_short_of_the_word:
        hints.append(drill.give_hint())
    assert len(set(hints)) == len(hints) > 0
    assert not any(wanted in hint.upper() for hint in hints)
    assert drill.give_hint() == f"It was {wanted}."


def test_a_new_player_gets_everyday_words_to_warm_up_on(bundled):
    drills = warm_up(bundled, Random(0))
    assert len({drill.word for drill in drills if bundled.is_everyday(drill.word)}) == PRACTICE_DRILLS


def test_a_list_with_no_definitions_is_cued_by_letters():
    assert drill_for("perro", SPOT_IT, Lexicon(["perro", "gato"]), Random(0)).cue == "P E R _ _"


@pytest.mark.parametrize("feature", [Feature.DIAGONAL, Feature.ED, Feature.CORNER, Feature.THREE])
def test_practice_is_on_the_blind_spot(bundled, feature):
    drills = practice(feature, bundled, Random(0))
    assert [feature in kinds_of(drill.word, drill.board) for drill in drills] == [True] * PRACTICE_DRILLS


def test_a_family_s_drill_has_all_its_words_on_one_board(profile, bundled):
    for seed, word in enumerate(["tea", "set", "note", "rate", "quit", "stone"]):
        card = Deck(profile).add_family(family_of(word, bundled, partial(frequency_of, lexicon=bundled)))
        [drill] = review_drills([card], bundled, Random(seed))
        assert sorted(drill.targets) == sorted(card.words) and len(card.words) >= 3
        assert [drill.try_word(each) for each in card.words] == [None] * len(card.words)
        assert drill.grade(1) is Grade.GOOD


def test_a_family_is_shown_the_first_time_and_hidden_after(bundled):
    card = Card("tea", 0, 0, relatives="eat ate teas seat")
    new, old = review_drills([card, card._replace(reviews=1)], bundled, Random(0))
    old.try_word("eat")
    assert (new.cue, old.cue) == ("ATE  EAT  TEA  SEAT  TEAS", "___  ✓EAT  ___  ____  ____")
