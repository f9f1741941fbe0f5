"""Dealing Boggle boards. Each candidate is solved, and one with enough everyday words is chosen."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from enum import StrEnum
from random import Random
from typing import NamedTuple

from wordtui.errors import NoAnswerError
from wordtui.games.boggle.board import Board
from wordtui.games.boggle.dice import roll
from wordtui.games.boggle.lesson_board import is_lesson, lesson_board, lesson_min_length
from wordtui.games.boggle.round import BoggleRound, playable
from wordtui.games.boggle.rules import Rules, standard_min_length
from wordtui.games.boggle.solver import find_words
from wordtui.lexicon.lexicon import Lexicon

MIN_WORDS = 25
LONG_WORD = 6

_CHOICES = 6  # a lean board is the leanest of this many good ones, and a rich board the richest
_TILES_TO_TRY = 3000  # a small list or a high minimum length may allow no good board: then the nearest will do


class Richness(StrEnum):
    """Whether a dealt board should have few, a usual number of, or many everyday words."""

    LEAN = "lean"
    NORMAL = "normal"
    RICH = "rich"


@dataclass(frozen=True)
class BoggleOptions:
    """The settings for dealing a Boggle round. A `min_length` or `seconds` of None means the board's default."""

    size: int = 4
    classic: bool = False
    richness: Richness = Richness.NORMAL
    min_length: int | None = None
    seconds: int | None = None
    earns_time: bool = False

    def deal(self, lexicon: Lexicon, rng: Random) -> BoggleRound:
        options = replace(self, min_length=self.min_length or lesson_min_length(lexicon.unedited))
        board = deal_board(options, lexicon, rng)
        return BoggleRound(board, options.rules_for(board), lexicon)

    def on_own_board(self, board: Board, lexicon: Lexicon) -> BoggleRound:
        return BoggleRound(playable(board), self.rules_for(board), lexicon, is_own=True)

    def rules_for(self, board: Board) -> Rules:
        return Rules.standard(board, self.min_length, self.seconds, earns_time=self.earns_time)


class _Graded(NamedTuple):
    """A candidate board, its number of everyday words, and how far it falls short of the dealer's standard."""

    board: Board
    word_count: int
    shortfall: int  # 0 for a good board


def deal_board(options: BoggleOptions, lexicon: Lexicon, rng: Random) -> Board:
    """A random board to play. The player's allowed and banned words are ignored, so a seed deals alike for all."""
    lexicon = lexicon.unedited
    min_length = options.min_length or standard_min_length(options.size**2)
    if is_lesson(lexicon) and (board := lesson_board(options.size, lexicon, min_length, rng)):
        return board
    return choose_board(lambda: roll(options.size, lexicon, rng, classic=options.classic), options, lexicon)


def choose_board(make_board: Callable[[], Board], options: BoggleOptions, lexicon: Lexicon) -> Board:
    """The first good board from `make_board`; for lean or rich, the one of a few with fewest or most words.

    A good board has enough everyday words, a long one, and no unused tile. If none is good, the nearest is taken.
    """
    min_length = options.min_length or standard_min_length(options.size**2)
    boards = (make_board() for _ in range(_TILES_TO_TRY // options.size**2))
    graded = (_grade(board, lexicon.everyday, min_length) for board in boards)
    choices = _best_few(graded, 1 if options.richness is Richness.NORMAL else _CHOICES)
    if not choices:
        raise NoAnswerError(
            f"No board that was tried has a word of {min_length} or more letters. "
            "Try a lower minimum length or a larger word list."
        )
    pick = min if options.richness is Richness.LEAN else max
    return pick(choices, key=lambda choice: choice.word_count).board


def _best_few(graded: Iterator[_Graded], wanted: int) -> list[_Graded]:
    good, flawed = [], []
    for choice in graded:
        if not choice.shortfall:
            good.append(choice)
        elif choice.word_count:
            flawed.append(choice)
        if len(good) == wanted:
            break
    return good or sorted(flawed, key=lambda choice: choice.shortfall)[:wanted]


def _grade(board: Board, everyday: Lexicon, min_length: int) -> _Graded:
    words = find_words(board, everyday, min_length)
    idle_tiles = set(board.tiles).difference(*words.values())
    lacks_long_word = all(len(word) < LONG_WORD for word in words)
    return _Graded(board, len(words), max(MIN_WORDS - len(words), 0) + len(idle_tiles) + lacks_long_word)
