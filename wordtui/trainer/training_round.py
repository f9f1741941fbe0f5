"""An ordinary timed board, with several due words on it."""

from collections.abc import Sequence
from random import Random

from wordtui.games.boggle.board import Board
from wordtui.games.boggle.dealer import BoggleOptions, choose_board
from wordtui.games.boggle.planting import can_be_planted, plant
from wordtui.games.boggle.round import PLANTED, BoggleRound
from wordtui.games.boggle.rules import Rules
from wordtui.games.boggle.tracing import find_path
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.round import Move

_SIZE = 4
_WORDS_TO_TRY = 8
_PLANTINGS = 8  # of which the one that holds most words is taken


def deal_training_round(words: Sequence[str], lexicon: Lexicon, rng: Random) -> BoggleRound:
    """A round with as many of the words planted as will fit. The first words are the most wanted."""
    wanted = [word for word in words if can_be_planted(word, _SIZE) and len(word) >= Rules().min_length][:_WORDS_TO_TRY]

    def planted_on(board: Board) -> list[str]:
        return [word for word in wanted if find_path(board, word)]

    def fullest_board() -> Board:
        orders = ([*wanted[:1], *rng.sample(wanted[1:], len(wanted[1:]))] for _ in range(_PLANTINGS))
        return max((plant(order, _SIZE, lexicon, rng) for order in orders), key=lambda board: len(planted_on(board)))

    board = choose_board(fullest_board, BoggleOptions(_SIZE), lexicon)
    round = BoggleRound(board, Rules.standard(board), lexicon)
    for word in planted_on(board):
        round.apply(Move(PLANTED, word))
    return round
