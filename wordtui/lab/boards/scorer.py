"""The kernel that scores a Boggle board.

A depth-first search loses most of its time to mispredicted branches. This one extends a batch of paths at a time,
and each path knows which tiles lead on, so the inner loop has no branch that depends on the board.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from wordtui.games.boggle.board import Board
from wordtui.games.boggle.rules import Rules
from wordtui.lab.jit import Array, Bits, inline, kernel, lowest_bit
from wordtui.lab.trie import ROOT, Node, build_trie, child, has_child, is_word, next_letters
from wordtui.lab.vocabulary import Vocabulary, lengths_of

MAX_TILES = 63  # the bits of a signed integer
LONGEST_WORD = 2 * MAX_TILES
NO_LETTER = 31  # a face is two letters in one number: a blocker has neither, and most faces lack the second

_BATCH = 256
_PATH = np.dtype([("node", np.int64), ("used", np.int64), ("next_tiles", np.int64)])


class Scorer(NamedTuple):
    """The tables and scratch arrays with which one thread scores boards of one shape under one set of rules."""

    nodes: Array
    lengths: Array  # of the word that ends at each node of the trie
    points: Array  # for each length
    neighbours: Array  # of each tile, as a set
    tiles_with: Array  # [part, byte]: the tiles that start with a letter in that byte of a set of letters
    paths: Array  # [depth]: those that wait to be extended
    waiting: Array  # [depth]: how many
    found: Array  # the words of the latest batch
    found_on: Array  # for each node of the trie, the number of the last board that had its word
    board_number: Array  # of one element, since a tuple's fields cannot change


class BoardWords(NamedTuple):
    """A word list as a trie for scoring boards, which threads can share."""

    alphabet: str
    nodes: Array
    lengths: Array  # of the word that ends at each node of the trie

    def encode(self, faces: Sequence[str]) -> Array:
        codes = {face: self._code_of(face) for face in set(faces)}
        return np.fromiter(map(codes.__getitem__, faces), np.uint16, len(faces))

    def _code_of(self, face: str) -> int:
        """A face as an integer, with a byte for each of its two letters. A face with an unknown letter is a blocker."""
        letters = list(map(self.alphabet.index, face)) if set(face).issubset(self.alphabet) else []
        letter, second, *_ = *letters, NO_LETTER, NO_LETTER
        return letter | second << 8

    def scorer(self, height: int, width: int, rules: Rules) -> Scorer:
        tiles = height * width
        points = [rules.points("a" * size) if size >= rules.min_length else 0 for size in range(LONGEST_WORD + 1)]
        return Scorer(
            nodes=self.nodes,
            lengths=self.lengths,
            points=np.array(points),
            neighbours=np.array([sum(1 << tile for tile in near) for near in Board(("a",) * tiles, width).neighbours]),
            tiles_with=np.zeros((4, 256), np.int64),
            paths=np.zeros((tiles + 1, _BATCH), _PATH),
            waiting=np.zeros(tiles + 1, np.int64),
            found=np.zeros(8 * _BATCH + MAX_TILES, np.uint32),
            found_on=np.zeros(len(self.nodes), np.uint16),
            board_number=np.zeros(1, np.uint16),
        )


def index_words(vocabulary: Vocabulary) -> BoardWords:
    words = [word for word in vocabulary.words if len(word) <= LONGEST_WORD]
    nodes, ends = build_trie(vocabulary.pack(words))
    lengths = np.zeros(len(nodes), np.uint8)
    lengths[ends] = lengths_of(words)
    return BoardWords(vocabulary.alphabet, nodes, lengths)


@kernel
def score_each(scorer: Scorer, boards: Array, scores: Array) -> None:
    for index in range(len(boards)):
        scores[index] = score_board(scorer, boards[index])


@inline
def score_board(scorer: Scorer, board: Array) -> int:
    _next_board_number(scorer)
    _index_tiles(scorer.tiles_with, board)
    empty_path = scorer.paths[0, 0]
    empty_path.node = scorer.nodes[ROOT]
    empty_path.next_tiles = _tiles_after(scorer.tiles_with, empty_path.node)
    scorer.waiting[0] = empty_path.next_tiles != 0
    score = depth = 0
    while depth >= 0:
        if scorer.waiting[depth]:
            score += _score_new_words(scorer, _extend_batch(scorer, board, depth))
            depth += 1
        else:
            depth -= 1
    return score


@inline
def _extend_batch(scorer: Scorer, board: Array, depth: int) -> int:
    """Extend waiting paths of this depth by a tile, until the next depth is full. Returns the number of words found."""
    paths, longer_paths = scorer.paths[depth], scorer.paths[depth + 1]
    waiting, made, words = scorer.waiting[depth], 0, 0
    while waiting > 0 and made < _BATCH:
        path, longer = paths[waiting - 1], longer_paths[made]
        tile = lowest_bit(path.next_tiles)
        path.next_tiles &= path.next_tiles - 1
        waiting -= path.next_tiles == 0
        letter, second = _letters_on(board[tile])
        node_id = child(path.node, letter)
        node = scorer.nodes[node_id]
        if second != NO_LETTER:
            if not has_child(node, second):
                continue
            node_id = child(node, second)
            node = scorer.nodes[node_id]
        used = path.used | (1 << tile)
        next_tiles = _tiles_after(scorer.tiles_with, node) & scorer.neighbours[tile] & ~used
        # Both are written in any case, and kept only by counting them.
        longer.node, longer.used, longer.next_tiles = node, used, next_tiles
        made += next_tiles != 0
        scorer.found[words] = node_id
        words += is_word(node)
    scorer.waiting[depth], scorer.waiting[depth + 1] = waiting, made
    return words


@inline
def _score_new_words(scorer: Scorer, count: int) -> int:
    """The points for the first `count` words in `scorer.found`, skipping words already scored on this board."""
    score, number = 0, scorer.board_number[0]
    for node_id in scorer.found[:count]:
        score += scorer.points[scorer.lengths[node_id]] * (scorer.found_on[node_id] != number)
        scorer.found_on[node_id] = number
    return score


@inline
def _next_board_number(scorer: Scorer) -> None:
    """Increment the board number, so that `found_on` needs clearing only when the number wraps around."""
    scorer.board_number[0] += 1
    if scorer.board_number[0] == 0:
        scorer.found_on[:] = 0
        scorer.board_number[0] = 1


@inline
def _index_tiles(tiles_with: Array, board: Array) -> None:
    """Fill `tiles_with`, the table from a set of letters to the set of tiles whose face starts with one of them."""
    for letter in range(NO_LETTER):
        tiles_with[letter // 8, 1 << letter % 8] = 0
    for tile in range(len(board)):
        letter, _ = _letters_on(board[tile])
        if letter != NO_LETTER:
            tiles_with[letter // 8, 1 << letter % 8] |= 1 << tile
    for part in range(4):
        for bit in range(8):
            tiles = tiles_with[part, 1 << bit]
            for lower in range(1 << bit):
                tiles_with[part, (1 << bit) + lower] = tiles | tiles_with[part, lower]


@inline
def _tiles_after(tiles_with: Array, node: Node) -> Bits:
    """The bit set of all the board's tiles whose first letter can follow this trie node, adjacent or not."""
    tiles = 0
    for part in range(4):
        tiles |= tiles_with[part, (next_letters(node) >> 8 * part) & 255]
    return tiles


@inline
def _letters_on(face: int) -> tuple[int, int]:
    return face & 255, face >> 8
