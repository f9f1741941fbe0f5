import re
from random import Random

import pytest

from wordtui.errors import InputError, NoAnswerError
from wordtui.games import round_from_code
from wordtui.games.crossword.dealer import deal_mini
from wordtui.games.crossword.round import CrosswordRound
from wordtui.grids.grid import Grid
from wordtui.grids.options import Level
from wordtui.grids.patterns import SIZES
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.loading import load_lexicon
from wordtui.rounds.codes import write_code

SQUARE = Grid.of("debt/okra/veal/edge")


@pytest.mark.parametrize("size", SIZES)
@pytest.mark.parametrize("level", Level)
def test_a_mini_is_empty_and_has_everyday_answers_that_its_clues_keep_hidden(size, level, bundled):
    round = CrosswordRound.mini(deal_mini(size, level, bundled, Random(size)), level, bundled)
    answers, clues = list(round.answers.values()), [clue.text for clue in round.puzzle.clues]
    assert (round.puzzle.height, round.puzzle.width, round.attempt.entries.letters) == (size, size, {})
    assert all(map(bundled.is_everyday, answers))
    assert all(clue in bundled.clues(answer) for answer, clue in zip(answers, clues, strict=True))
    assert len({bundled.base(word) or word for word in answers}) == len(answers)
    assert not set(answers) & set(re.findall("[a-z]+", " ".join(clues).lower()))


def test_hard_grids_have_fewer_blocks_than_easy_ones(bundled):
    easy, hard = (
        [len(deal_mini(5, level, bundled, Random(seed)).open_cells) for seed in range(10)] for level in ("easy", "hard")
    )
    assert max(easy) <= min(hard) and sum(easy) < sum(hard)


def test_a_seed_deals_the_same_grid_whatever_the_player_has_banned(bundled):
    grid = deal_mini(4, Level.MEDIUM, bundled, Random(1))
    assert deal_mini(4, Level.MEDIUM, bundled.edited([], grid.patterns), Random(1)) == grid
    assert deal_mini(4, Level.MEDIUM, bundled, Random(2)) != grid


def test_a_list_with_just_enough_definitions_deals_from_them(tmp_path):
    lines = [f"{word}\tmeaning number {'i' * number}" for number, word in enumerate(SQUARE.patterns, start=1)]
    (path := tmp_path / "words.txt").write_text("\n".join(lines))
    assert set(deal_mini(4, Level.EASY, load_lexicon(str(path)), Random(1)).patterns) == set(SQUARE.patterns)


def test_a_list_that_cannot_make_one_says_so():
    with pytest.raises(NoAnswerError, match="No 5×5 mini crossword"):
        deal_mini(5, Level.EASY, Lexicon(["zzzzz"]), Random(1))


def test_a_code_spells_the_answers_and_the_rules_for_good(bundled):
    code = "C-K53Q0-2SM2P-VKQEW-JQ51J-CWFSR-3X"
    assert CrosswordRound.mini(SQUARE, Level.HARD, bundled, 120).code == code
    assert round_from_code(code, bundled).dealt == (SQUARE, Level.HARD, 120)


def test_a_word_that_the_list_cannot_define_is_clued_as_an_anagram():
    round = CrosswordRound.mini(Grid.of("zxqa/okra/veal/edge"), Level.EASY, Lexicon([]))
    assert round.puzzle.clues[0].text == "An anagram of AQXZ"


@pytest.mark.parametrize(
    "fields",
    [
        ("debt/okra/veal", 0, 0),
        ("debt/ok.a/veal/edge", 0, 0),
        ("a#ab/##cd/efgh/ijkl", 0, 0),
        ("", 0, 0),
        (str(SQUARE), 3, 0),
    ],
)
def test_a_code_that_spells_no_mini_is_refused(fields, bundled):
    with pytest.raises(InputError, match="spells no mini crossword"):
        round_from_code(write_code("C", 0, *fields), bundled)
