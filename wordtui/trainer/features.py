"""The kinds of word, and of path, that a player may tend to overlook."""

from enum import Enum
from itertools import islice, pairwise

from wordtui.games.boggle.board import Board, Path
from wordtui.games.boggle.tracing import paths_of

MANY_TURNS = 3

_PATHS_TO_WEIGH = 20


class Feature(Enum):
    """A kind of word. Its value is its heading, its name in a table, and its name in a sentence."""

    THREE = "Length", "3 letters", "words of 3 letters"
    FOUR = "Length", "4 letters", "words of 4 letters"
    FIVE = "Length", "5 letters", "words of 5 letters"
    SIX = "Length", "6 letters", "words of 6 letters"
    SEVEN = "Length", "7 or more", "words of 7 or more letters"
    S = "Ending", "-S", "words that end in -S"
    ED = "Ending", "-ED", "words that end in -ED"
    ER = "Ending", "-ER", "words that end in -ER"
    ING = "Ending", "-ING", "words that end in -ING"
    CORNER = "First tile", "in a corner", "words that start in a corner"
    INNER = "First tile", "in the middle", "words that start in the middle"
    TOP = "First tile", "top row", "words that start in the top row"
    BOTTOM = "First tile", "bottom row", "words that start in the bottom row"
    LEFT = "First tile", "left column", "words that start in the left column"
    RIGHT = "First tile", "right column", "words that start in the right column"
    DIAGONAL = "Path", "with a diagonal", "words that need a diagonal"
    TURNS = "Path", f"{MANY_TURNS} or more turns", "words whose path has many turns"

    def __init__(self, family: str, label: str, phrase: str) -> None:
        self.family, self.label, self.phrase = family, label, phrase

    __hash__ = object.__hash__  # Enum's own is written in Python, and these go in and out of sets all the time


LENGTHS = Feature.THREE, Feature.FOUR, Feature.FIVE, Feature.SIX, Feature.SEVEN
_ENDINGS = {"s": Feature.S, "ed": Feature.ED, "er": Feature.ER, "ing": Feature.ING}


def features_of(word: str, board: Board) -> set[Feature]:
    """A word's features. It has a feature of a path only if all its paths do."""
    of_paths = [_of_path(path, board) for path in islice(paths_of(board, word), _PATHS_TO_WEIGH)]
    of_word = {feature for ending, feature in _ENDINGS.items() if word.endswith(ending)}
    if len(word) >= 3:
        of_word.add(LENGTHS[min(len(word), 7) - 3])
    return of_word | (set.intersection(*of_paths) if of_paths else set())


def _of_path(path: Path, board: Board) -> set[Feature]:
    cells = board.cells(path)
    moves = [(row - last_row, column - last_column) for (last_row, last_column), (row, column) in pairwise(cells)]
    row, column = cells[0]
    on_rim = row in (0, board.height - 1), column in (0, board.width - 1)
    holds = {
        Feature.CORNER: all(on_rim),
        Feature.INNER: not any(on_rim),
        Feature.TOP: row == 0,
        Feature.BOTTOM: row == board.height - 1,
        Feature.LEFT: column == 0,
        Feature.RIGHT: column == board.width - 1,
        Feature.DIAGONAL: any(down and across for down, across in moves),
        Feature.TURNS: sum(move != following for move, following in pairwise(moves)) >= MANY_TURNS,
    }
    return {feature for feature, is_so in holds.items() if is_so}
