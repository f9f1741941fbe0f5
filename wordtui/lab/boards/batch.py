"""Score a file of Boggle boards at the kernel's speed, a block of lines at a time.

Lines are read in bulk by their layout, which is the line with an A for each letter, as in aaaa/aaaa/aQUaa/aaaa. A file
has few layouts, and the usual parser reads each just once, to learn where the tiles are. It also reads each line that
has no simple layout: one with a remark, a fault, a letter beyond ASCII, or a tile of two letters other than Qu.
"""

import zipfile
from collections import defaultdict
from collections.abc import Generator, Iterable
from contextlib import suppress
from functools import lru_cache
from itertools import pairwise
from string import ascii_letters
from typing import NamedTuple

import numpy as np

from wordtui.errors import InputError
from wordtui.games.boggle.board import BLOCKER, QU, Board
from wordtui.games.boggle.board_files import SPREADSHEET_PADDING, BoardLines
from wordtui.games.boggle.notation import parse_board
from wordtui.games.boggle.rules import Rules
from wordtui.games.boggle.solver import score_of
from wordtui.lab.boards.scorer import MAX_TILES, BoardWords, index_words, score_each
from wordtui.lab.checkpoint import digest
from wordtui.lab.files import replacing
from wordtui.lab.jit import Array, cache_folder
from wordtui.lab.threads import mapped
from wordtui.lab.vocabulary import Vocabulary
from wordtui.lexicon.lexicon import Lexicon

Shape = tuple[int, int]  # height and width

_NO_BOARD = -1  # as a line's score
_ALL_BUT_Q_AND_U = bytes.maketrans(
    ascii_letters.encode(), bytes(ord(letter if letter in QU else "a") for letter in ascii_letters.lower())
)
_Q_AND_U = bytes.maketrans(b"qu", b"aa")


class _Layout(NamedTuple):
    shape: Shape
    offsets: list[int]  # of each tile's letter in the line


class BatchScorer:
    def __init__(self, lexicon: Lexicon, min_length: int | None) -> None:
        self._lexicon, self._min_length = lexicon, min_length
        self._words = _cached_index(lexicon.words)
        if self._words:
            faces = Board.of((lexicon.fold(chr(byte)) for byte in range(128)), 1).faces
            self._face_of_byte = self._words.encode(faces)

    def score(self, blocks: Iterable[BoardLines], jobs: int) -> Generator[tuple[BoardLines, list[int]], None, None]:
        """Yield each block of lines with the scores of its boards, in order, scoring on `jobs` threads."""
        return mapped(lambda block: (block, self._scores_of(block)), blocks, jobs, ahead=2)

    def _scores_of(self, block: BoardLines) -> list[int]:
        if not self._words:
            return [self._plain_score(board) for board in block.boards()]
        scores = self._in_bulk(self._words, block.text.encode("ascii", "replace"))
        others = {index: block.board_at(index) for index in np.flatnonzero(scores == _NO_BOARD).tolist()}
        self._one_by_one(self._words, {index: board for index, board in others.items() if board}, scores)
        return list(scores[scores != _NO_BOARD].tolist())

    def _in_bulk(self, words: BoardWords, data: bytes) -> Array:
        """An array of each line's score, with _NO_BOARD for a line that has no simple layout."""
        layouts, layout_of_line = _layouts_in(data)
        characters = np.frombuffer(data, np.uint8)
        starts = np.append(0, np.flatnonzero(characters == ord("\n")) + 1)
        scores = np.full(len(starts), _NO_BOARD)
        for shape in {layout.shape for layout in layouts if layout}:
            offsets = np.full((len(layouts), shape[0] * shape[1]), -1)
            for number, layout in enumerate(layouts):
                if layout and layout.shape == shape:
                    offsets[number] = layout.offsets
            lines = np.flatnonzero(offsets[layout_of_line, 0] >= 0)
            letters = characters.take(starts[lines, None] + offsets.take(layout_of_line[lines], axis=0))
            scores[lines] = self._kernel_scores(words, shape, self._face_of_byte.take(letters))
        return scores

    def _one_by_one(self, words: BoardWords, boards: dict[int, Board], scores: Array) -> None:
        """Write the scores of parsed boards into `scores`, by line index. Oversized boards use the Python solver."""
        by_shape = defaultdict(list)
        for index, board in boards.items():
            if len(board.faces) <= MAX_TILES:
                by_shape[board.height, board.width].append(index)
            else:
                scores[index] = self._plain_score(board)
        for shape, lines in by_shape.items():
            faces = words.encode([face for index in lines for face in boards[index].faces])
            scores[lines] = self._kernel_scores(words, shape, faces.reshape(len(lines), -1))

    def _kernel_scores(self, words: BoardWords, shape: Shape, boards: Array) -> Array:
        rules = Rules.standard(Board(("a",) * boards.shape[1], shape[1]), self._min_length)
        scores = np.zeros(len(boards), np.int64)
        score_each(words.scorer(*shape, rules), boards, scores)
        return scores

    def _plain_score(self, board: Board) -> int:
        return score_of(board, Rules.standard(board, self._min_length), self._lexicon)


def _layouts_in(data: bytes) -> tuple[list[_Layout | None], Array]:
    """The distinct layouts of the lines in `data` (None if not simple), and each line's index into that list."""
    lines = data.translate(_ALL_BUT_Q_AND_U).replace(b"qu", b"QU").translate(_Q_AND_U).split(b"\n")
    numbers = {line: number for number, line in enumerate(set(lines))}
    return list(map(_read_layout, numbers)), np.fromiter(map(numbers.__getitem__, lines), np.int64, len(lines))


@lru_cache(4096)
def _read_layout(line: bytes) -> _Layout | None:
    try:
        board = parse_board(line.decode().strip(SPREADSHEET_PADDING))
    except InputError:
        return None
    if len(board.faces) > MAX_TILES or "aa" in board.faces:
        return None
    letters, offsets = (offset for offset, char in enumerate(line.decode()) if char in f"aQU{BLOCKER}"), []
    for face, next_face in pairwise((*board.faces, "")):
        offsets.append(next(letters))
        if face == QU and next_face != "u":  # the U is part of this tile
            next(letters)
    return _Layout((board.height, board.width), offsets)


def _cached_index(words: list[str]) -> BoardWords | None:
    """The trie of the words, loaded from the disk cache or built and saved; None if their alphabet is too large."""
    folder, key = cache_folder(), digest("\n".join(words))
    path = folder and folder / "board-words.npz"
    if path:
        with suppress(OSError, ValueError, KeyError, EOFError, zipfile.BadZipFile), path.open("rb") as file:
            if (saved := np.load(file))["key"] == key:
                return BoardWords(str(saved["alphabet"]), saved["nodes"], saved["lengths"])
    try:
        index = index_words(Vocabulary(words))
    except InputError:
        return None
    if path:
        with suppress(OSError), replacing(path) as cache:
            np.savez(cache, key=key, **index._asdict())
    return index
