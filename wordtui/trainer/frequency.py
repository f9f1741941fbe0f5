"""How often a word is on a Boggle board, measured on thousands of random boards at once.

A set of boards is an integer with one bit for each board, so one AND follows a letter on all of them.
"""

from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache, reduce
from math import prod
from operator import or_
from random import Random

from wordtui.games.boggle.board import Board, Tile
from wordtui.games.boggle.dice import roll_once
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.loading import load_lexicon

_BOARDS = 3000
_DEALT_OVER_ROLLED = 1.3  # the dealer rejects poor boards, so a short word is on about this many times as many


def frequency_of(word: str, lexicon: Lexicon) -> float:
    """The approximate share of dealt 4×4 boards that hold the word. If no sampled board does, it is estimated."""
    sample = _sample(None if lexicon.is_english else lexicon.unedited)
    share = sample.share_with(word) or letter_chance(word, lexicon.unedited.everyday) / _BOARDS
    return min(share * _DEALT_OVER_ROLLED, 1)


def letter_chance(word: str, lexicon: Lexicon) -> float:
    """The chance that random letters, drawn at the list's letter frequencies, spell the word."""
    return prod([lexicon.letter_frequencies.get(letter, 0) for letter in word])


@lru_cache(maxsize=2)
def _sample(lexicon: Lexicon | None) -> "BoardSample":
    """Random boards for a list. All English lists share the dice, and so one sample."""
    rng, lexicon = Random(0), lexicon or load_lexicon()
    return BoardSample([roll_once(4, lexicon, rng) for _ in range(_BOARDS)])


class BoardSample:
    """A set of boards of one shape, stored as a bitset of boards for each face on each tile."""

    def __init__(self, boards: Sequence[Board]) -> None:
        blank = Board(("",) * len(boards[0].faces), boards[0].width)
        self._next_tiles: dict[Tile | None, Sequence[Tile]] = {None: blank.tiles}
        self._next_tiles.update(enumerate(blank.neighbours))
        self._size = len(boards)
        self._shares: dict[str, float] = {}
        self._showing: dict[str, list[int]] = defaultdict(lambda: [0] * len(blank.faces))
        for number, board in enumerate(boards):
            for tile, face in enumerate(board.faces):
                self._showing[face][tile] |= 1 << number

    def share_with(self, word: str) -> float:
        """The share of the boards on which the word can be traced."""
        if word not in self._shares:
            self._shares[word] = self._boards_with(word).bit_count() / self._size
        return self._shares[word]

    def _boards_with(self, word: str) -> int:
        # For each count of letters spelled: the boards on which they can be, by the last tile and the tiles used.
        # Only a tile whose face comes again in the word could be used twice, so only those are recorded as used.
        reached: list[dict[tuple[Tile | None, int], int]] = [defaultdict(int) for _ in range(len(word) + 1)]
        reached[0][None, 0] = (1 << self._size) - 1
        for start in range(len(word)):
            for face in self._showing.keys() & {word[start], word[start : start + 2]}:
                end = start + len(face)
                showing, comes_again, onward = self._showing[face], face in word[end:], reached[end]
                for (last, used), boards in reached[start].items():
                    for tile in self._next_tiles[last]:
                        if (kept := boards & showing[tile]) and not used >> tile & 1:
                            onward[tile, used | comes_again << tile] |= kept
        return reduce(or_, reached[-1].values(), 0)
