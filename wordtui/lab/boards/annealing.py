"""The kernel that anneals a Boggle board by letter changes and swaps.

Nearly every move on a good board is a bad one, and scoring it is slow. So a surrogate model first predicts the move's
effect, and only moves with a fair chance are scored. The model is linear: a weight for each letter on each tile, and
for each two letters at each distance. It learns from every move that is scored, by least mean squares.
"""

import math
import random
from typing import NamedTuple

import numpy as np

from wordtui.lab.boards.scorer import NO_LETTER, Scorer, score_board
from wordtui.lab.jit import Array, helper, inline, kernel, random_below

Move = tuple[int, int, int, int]  # two tiles, or one tile twice; then the faces to put on them

BOARDS_PER_CALL = 500

_SWAP_SHARE = 0.5  # of the moves
_FAR = 3  # tiles this far apart, or further, share their weights
_LEARNING_RATE = 0.1  # shared among the tiles
_MARGIN = 1.2  # for the model's error, in the worth of an average tile
_SCORED_ANYWAY = 0.005  # of the moves, so that the model can find out where it is wrong


class Surrogate(NamedTuple):
    """A linear model that predicts the logarithm of a board's score from its pairs of letters."""

    relations: Array  # [tile, other]: their distance; or, for a tile and itself, a number of the tile's own
    weights: Array  # [relation, letter, letter]


def blank_surrogate(height: int, width: int) -> Surrogate:
    cells = np.array(np.divmod(np.arange(height * width), width))
    relations = np.abs(cells[:, :, None] - cells[:, None, :]).max(axis=0).clip(max=_FAR)
    np.fill_diagonal(relations, _FAR + 1 + np.arange(height * width))
    return Surrogate(relations.astype(np.uint8), np.zeros((relations.max() + 1, NO_LETTER, NO_LETTER), np.float32))


@kernel
def anneal(scorer: Scorer, model: Surrogate, board: Array, best: Array, bag: Array, temperature: float) -> int:
    """Anneal `board` in place for a batch of moves. Copies the best board seen into `best`, and returns its score."""
    score = best_score = -1
    for scored in range(BOARDS_PER_CALL):
        # The first board that is scored is the one that came, by way of a move that changes nothing.
        move, predicted, least = (0, 0, board[0], board[0]), 0.0, 0.0
        if scored:
            move, predicted, least = _hopeful_move(model, board, bag, temperature)
        undo = _make(board, move)
        new_score = score_board(scorer, board)
        _make(board, undo)
        change = math.log((new_score + 1) / (score + 1)) if scored else 0.0
        _predict(model, board, move, (change - predicted) * _LEARNING_RATE / len(board))
        if change >= least:
            _make(board, move)
            score = new_score
        if score > best_score:
            best_score = score
            for tile in range(len(board)):
                best[tile] = board[tile]
    return best_score


@inline
def _hopeful_move(model: Surrogate, board: Array, bag: Array, temperature: float) -> tuple[Move, float, float]:
    """Draw a move that the model rates promising. Returns it, its predicted change, and its acceptance threshold."""
    while True:
        tile, other, face = random_below(len(board)), random_below(len(board)), bag[random_below(len(bag))]
        is_swap = board[tile] != board[other] and random.random() < _SWAP_SHARE
        move = (tile, other, board[other], board[tile]) if is_swap else (tile, tile, face, face)
        predicted, least = _predict(model, board, move, 0.0), temperature * math.log(1 - random.random())
        is_hopeful = (is_swap or face != board[tile]) and predicted + _MARGIN / len(board) >= least
        if is_hopeful or random.random() < _SCORED_ANYWAY:
            return move, predicted, least


@inline
def _make(board: Array, move: Move) -> Move:
    """Apply a move to the board, and return the move that undoes it."""
    tile, other, face, other_face = move
    undo = tile, other, board[tile], board[other]
    board[tile], board[other] = face, other_face
    return undo


@helper
def _predict(model: Surrogate, board: Array, move: Move, correction: float) -> float:
    """The move's predicted change in log score. Also trains: weights gained rise by `correction`, weights lost fall."""
    tile, other, face, other_face = move
    undo, change = (tile, other, board[tile], board[other]), 0.0
    for changed, new in ((tile, face), (other, other_face)):
        if board[changed] != new:
            change -= _worth(model, board, changed, -correction)
            board[changed] = new
            change += _worth(model, board, changed, correction)
    _make(board, undo)
    return change


@helper
def _worth(model: Surrogate, board: Array, tile: int, correction: float) -> float:
    """The sum of the model's weights between a tile and every tile. Also adds `correction` to each of those weights."""
    total, letter = 0.0, board[tile] & 255
    for other in range(len(board)):
        relation, other_letter = model.relations[tile, other], board[other] & 255
        total += model.weights[relation, letter, other_letter]
        if correction:
            model.weights[relation, letter, other_letter] += correction
            model.weights[relation, other_letter, letter] = model.weights[relation, letter, other_letter]
    return total
