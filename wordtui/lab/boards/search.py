"""Search for the best Boggle board, by simulated annealing with random restarts."""

import math
from collections.abc import Generator, Iterator
from functools import partial
from random import Random
from typing import Any

import numpy as np

from wordtui.errors import NoAnswerError
from wordtui.games.boggle.board import QU, Board
from wordtui.games.boggle.rules import Rules
from wordtui.games.boggle.solver import score_of
from wordtui.lab.boards.annealing import BOARDS_PER_CALL, anneal, blank_surrogate
from wordtui.lab.boards.scorer import index_words
from wordtui.lab.driver import Batch, Run, ScoredAnswer, Search, Task
from wordtui.lab.jit import Array
from wordtui.lab.vocabulary import Vocabulary
from wordtui.lexicon.lexicon import Lexicon

# A temperature is a share of the score, since the words of a good board multiply.
# These are for one tile: the more tiles, the less each is worth.
_HOT, _COLD = 0.7, 0.2
_FACES_IN_BAG = 1000


class BoardSearch(Search[Board]):
    def __init__(self, words: list[str], height: int, width: int, min_length: int | None = None) -> None:
        self._height, self._width, self._tiles = height, width, height * width
        self.rules = Rules.standard(Board(("a",) * self._tiles, width), min_length)
        self._fitting = [word for word in words if self._fits(word)]
        if not self._fitting:
            raise NoAnswerError(f"No word of {self.rules.min_length} letters or more fits a {height}×{width} board.")
        self._lexicon = Lexicon(self._fitting)
        self._words = index_words(Vocabulary(self._fitting))
        faces = self._bag_of_faces()
        self._bag = self._words.encode(faces)
        self._faces = dict(zip(self._bag.tolist(), faces, strict=True))

    def plain_score(self, answer: Board) -> int:
        return score_of(answer, self.rules, self._lexicon)

    def explore(self, run: Run[Board], rng: Random) -> Generator[Batch[Board], None, None]:
        return run.in_threads([self._restarts(rng) for _ in range(run.jobs)], rng)

    def dump(self) -> None:
        """Save no state. An annealing run takes about a second, and only the best board outlasts it."""

    def load(self, state: None) -> None:
        pass

    def dump_answer(self, answer: Board) -> Any:
        return answer.faces

    def load_answer(self, dumped: Any) -> Board:
        return Board(tuple(dumped), self._width)

    def _restarts(self, rng: Random) -> Iterator[Task[Board]]:
        """Yield one thread's tasks for ever: annealing runs from random boards, which share one surrogate model."""
        scorer = self._words.scorer(self._height, self._width, self.rules)
        model = blank_surrogate(self._height, self._width)

        def anneal_at(temperature: float, board: Array) -> Batch[Board]:
            best = board.copy()
            score = anneal(scorer, model, board, best, self._bag, temperature)
            faces = tuple(self._faces[face] for face in best.tolist())
            return Batch(BOARDS_PER_CALL, ScoredAnswer(Board(faces, self._width), score))

        while True:
            board = self._words.encode(self._starting_faces(rng))
            for temperature in np.geomspace(_HOT, _COLD, self._tiles) / self._tiles:
                yield partial(anneal_at, temperature, board)

    def _fits(self, word: str) -> bool:
        pairs = word.count(QU)
        return self.rules.min_length <= len(word) <= self._tiles + pairs and word.count("q") == pairs

    def _bag_of_faces(self) -> list[str]:
        """About 1,000 faces to draw from, each in proportion to its frequency in the words, and at least once."""
        text = "".join(self._fitting).replace(QU, "q")
        shares = {letter: text.count(letter) / len(text) for letter in sorted(set(text))}
        return _faces_of("".join(letter * math.ceil(share * _FACES_IN_BAG) for letter, share in shares.items()))

    def _starting_faces(self, rng: Random) -> list[str]:
        """The faces of a starting board: random words that snake along the rows, so that even a short list scores."""
        faces = _faces_of("".join(rng.choices(self._fitting, k=self._tiles)))
        rows = [faces[start : start + self._width] for start in range(0, self._tiles, self._width)]
        return [face for number, row in enumerate(rows) for face in (row[::-1] if number % 2 else row)]


def _faces_of(text: str) -> list[str]:
    return [QU if letter == "q" else letter for letter in text.replace(QU, "q")]
