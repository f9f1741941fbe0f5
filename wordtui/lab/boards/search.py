"""Search for the best Boggle board, by simulated annealing over letter changes and swaps, with restarts."""

import math
import random
from collections.abc import Iterator
from random import Random

import numpy as np

from wordtui.errors import NoAnswerError
from wordtui.games.boggle.board import QU, Board
from wordtui.games.boggle.rules import Rules
from wordtui.games.boggle.solver import score_of
from wordtui.lab.boards.scorer import BoardWords, Scorer, score_board
from wordtui.lab.driver import Run, Search, Solution, Step
from wordtui.lab.jit import Array, inline, kernel, random_below
from wordtui.lab.vocabulary import Vocabulary
from wordtui.lexicon.lexicon import Lexicon

# A temperature is a share of the score, since the words of a good board multiply.
# These are for one tile: the more tiles, the less each is worth.
_HOT, _COLD = 0.96, 0.34
_SWAP_SHARE = 0.5  # of the moves
_MOVES_PER_STEP = 500
_FACES_IN_BAG = 1000


class BoardSearch(Search[Board]):
    def __init__(self, words: list[str], height: int, width: int, min_length: int | None = None) -> None:
        self._height, self._width, self._tiles = height, width, height * width
        self.rules = Rules.standard(Board(("a",) * self._tiles, width), min_length)
        self._fitting = [word for word in words if self._fits(word)]
        if not self._fitting:
            raise NoAnswerError(f"No word of {self.rules.min_length} letters or more fits a {height}×{width} board.")
        self._lexicon = Lexicon(self._fitting)
        self._words = BoardWords(Vocabulary(self._fitting))
        self._bag = self._words.encode(self._bag_of_faces())
        faces = sorted(set(self._bag_of_faces()))
        self._faces = dict(zip(self._words.encode(faces).tolist(), faces, strict=True))

    def plain_score(self, answer: Board) -> int:
        return score_of(answer, self.rules, self._lexicon)

    def explore(self, run: Run[Board], rng: Random) -> Iterator[Step[Board]]:
        scorer = self._words.scorer(self._height, self._width, self.rules)
        while True:
            board = self._words.encode(self._starting_faces(rng))
            best = board.copy()
            for temperature in np.geomspace(_HOT, _COLD, self._tiles**2 // 6) / self._tiles:
                score = _anneal(scorer, board, best, self._bag, temperature)
                faces = tuple(self._faces[face] for face in best.tolist())
                yield Step(_MOVES_PER_STEP, Solution(Board(faces, self._width), score))

    def _fits(self, word: str) -> bool:
        pairs = word.count(QU)
        return self.rules.min_length <= len(word) <= self._tiles + pairs and word.count("q") == pairs

    def _bag_of_faces(self) -> list[str]:
        """Faces to draw from: each as often as it comes in the words, and at least once."""
        text = "".join(self._fitting).replace(QU, "q")
        shares = {letter: text.count(letter) / len(text) for letter in sorted(set(text))}
        return _faces_of("".join(letter * math.ceil(share * _FACES_IN_BAG) for letter, share in shares.items()))

    def _starting_faces(self, rng: Random) -> list[str]:
        """Random words that wind from row to row, so that the board scores however short the list."""
        faces = _faces_of("".join(rng.choices(self._fitting, k=self._tiles)))
        rows = [faces[start : start + self._width] for start in range(0, self._tiles, self._width)]
        return [face for number, row in enumerate(rows) for face in (row[::-1] if number % 2 else row)]


def _faces_of(text: str) -> list[str]:
    return [QU if letter == "q" else letter for letter in text.replace(QU, "q")]


@kernel
def _anneal(scorer: Scorer, board: Array, best: Array, bag: Array, temperature: float) -> int:
    """Make some moves on the board. The best board that they meet is left in `best`, and its score returned."""
    score = best_score = -1
    for move in range(_MOVES_PER_STEP):
        tile, other = random_below(len(board)), random_below(len(board))
        face, other_face = board[tile], board[other]
        if move:
            _change_or_swap(board, tile, other, bag)
        new_score = score_board(scorer, board)
        if new_score >= score * random.random() ** temperature:
            score = new_score
        else:
            board[tile], board[other] = face, other_face
        if score > best_score:
            best_score = score
            for tile in range(len(board)):
                best[tile] = board[tile]
    return best_score


@inline
def _change_or_swap(board: Array, tile: int, other: int, bag: Array) -> None:
    if board[tile] != board[other] and random.random() < _SWAP_SHARE:
        board[tile], board[other] = board[other], board[tile]
    else:
        board[tile] = bag[random_below(len(bag))]
