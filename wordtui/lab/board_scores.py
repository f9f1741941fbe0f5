"""Score many Boggle boards at the kernel's speed."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from wordtui.games.boggle.board import Board
from wordtui.games.boggle.rules import Rules
from wordtui.games.boggle.solver import score_of
from wordtui.lab.boards.scorer import MAX_TILES, BoardWords, Scorer, score_each
from wordtui.lab.jit import Array
from wordtui.lab.vocabulary import Vocabulary
from wordtui.lexicon.lexicon import Lexicon

_BOARDS_PER_CALL = 1000  # Ctrl+C is noticed between calls


def score_boards(boards: Sequence[Board], rules: Sequence[Rules], lexicon: Lexicon) -> list[int]:
    """Each board's score under its own rules. The plain solver takes any that is too large for the kernel."""
    words = BoardWords(Vocabulary(lexicon.words))
    scores = np.zeros(len(boards), np.int64)
    alike = defaultdict(list)
    for index, (board, its_rules) in enumerate(zip(boards, rules, strict=True)):
        if len(board.faces) <= MAX_TILES:
            alike[board.height, board.width, its_rules].append(index)
        else:
            scores[index] = score_of(board, its_rules, lexicon)
    for kind, indexes in alike.items():
        faces = words.encode([face for index in indexes for face in boards[index].faces])
        scores[indexes] = _kernel_scores(words.scorer(*kind), faces.reshape(len(indexes), -1))
    return list(map(int, scores))


def _kernel_scores(scorer: Scorer, boards: Array) -> Array:
    scores = np.zeros(len(boards), np.int64)
    for start in range(0, len(boards), _BOARDS_PER_CALL):
        batch = slice(start, start + _BOARDS_PER_CALL)
        score_each(scorer, boards[batch], scores[batch])
    return scores
