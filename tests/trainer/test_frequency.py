from random import Random

from hypothesis import given
from hypothesis import strategies as st

from tests.support.boggle import all_paths, spelled
from wordtui.games.boggle.board import Board
from wordtui.trainer.frequency import BoardSample, frequency_of

_RNG = Random(0)
BOARDS = [Board(tuple(_RNG.choices(["a", "a", "t", "h", "u", "qu", "th", "#"], k=6)), 3) for _ in range(60)]
SPELLED = [{spelled(board, path) for path in all_paths(board)} for board in BOARDS]


@given(st.sampled_from(sorted(set().union(*SPELLED))) | st.text("athuq", min_size=1, max_size=6))
def test_the_share_of_boards_is_that_of_brute_force(word):
    assert BoardSample(BOARDS).share_with(word) == sum(word in words for words in SPELLED) / len(BOARDS)


def test_short_words_of_common_letters_are_the_frequent_ones(bundled):
    shares = [frequency_of(word, bundled) for word in ("toe", "rate", "miner", "bookkeeping")]
    assert shares == sorted(shares, reverse=True)
    assert 0.1 < shares[0] < 0.35
    assert shares[-1] > 0
