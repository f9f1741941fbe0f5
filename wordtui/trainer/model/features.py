"""The player model's features, which make a word easier or harder to find, and the prior for each one's weight."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from enum import IntEnum, auto
from functools import lru_cache
from itertools import pairwise
from math import exp, log
from typing import NamedTuple

from wordtui.games.boggle.board import Board, Path
from wordtui.games.boggle.rules import Rules
from wordtui.games.boggle.solver import StepKind, search
from wordtui.lexicon.lexicon import Lexicon, Tier
from wordtui.text.letters import alphagram
from wordtui.trainer.model.logistic import Inputs

MANY_TURNS = 3
MOST_ADDED_LETTERS = 3  # -ING

_USUAL_LENGTH, _LONGEST = 4, 8
_USUAL_FAMILIARITY = 0.8
_USUAL_CROWD, _USUAL_PAR = 85, 85  # on a dealt 4×4
_USUAL_SECONDS, _USUAL_TILES = 180, 16
_PATHS_TO_WEIGH = 20


class Feature(IntEnum):
    """One input of the model. Its value is the index of its weight."""

    SKILL = 0  # always 1
    # The round
    TIME = auto()
    UNTIMED = auto()
    EARNS_TIME = auto()
    BOARD_SIZE = auto()
    CROWDING = auto()
    CROWDING_UNTIMED = auto()
    RICHNESS = auto()
    # The word
    LENGTH = auto()
    FAMILIARITY = auto()
    NOT_EVERYDAY = auto()
    RARE = auto()
    THREE = auto()
    FOUR = auto()
    FIVE = auto()
    SIX = auto()
    SEVEN = auto()
    S = auto()
    ED = auto()
    ER = auto()
    ING = auto()
    LENGTH_IN_CROWD = auto()
    # Its paths
    PATHS = auto()
    CORNER = auto()
    INNER = auto()
    TOP = auto()
    BOTTOM = auto()
    LEFT = auto()
    RIGHT = auto()
    DIAGONAL = auto()
    TURNS = auto()
    # The player
    DRILLED = auto()
    RELATIVE_FOUND = auto()


# The mean and standard deviation of each weight before any round. Together they describe a casual player.
PRIORS = dict.fromkeys(Feature, (0.0, 0.5)) | {
    Feature.SKILL: (-2.2, 1.5),
    Feature.TIME: (0.7, 0.3),
    Feature.UNTIMED: (0.3, 1.0),
    Feature.CROWDING: (-0.5, 0.4),
    Feature.CROWDING_UNTIMED: (0.2, 0.4),
    Feature.RICHNESS: (0.0, 0.3),
    Feature.LENGTH: (-0.7, 0.5),
    Feature.LENGTH_IN_CROWD: (-0.05, 0.15),
    Feature.FAMILIARITY: (1.5, 1.0),
    Feature.NOT_EVERYDAY: (-0.7, 1.0),
    Feature.RARE: (-1.2, 1.0),
    Feature.PATHS: (0.3, 0.3),
    Feature.DIAGONAL: (-0.2, 0.6),
    Feature.TURNS: (-0.1, 0.5),
    Feature.DRILLED: (1.0, 0.8),
    Feature.RELATIVE_FOUND: (0.8, 0.8),
}

PATH_KINDS = tuple(feature for feature in Feature if Feature.CORNER <= feature <= Feature.TURNS)

_LENGTHS = Feature.THREE, Feature.FOUR, Feature.FIVE, Feature.SIX, Feature.SEVEN
_ENDINGS = {"s": Feature.S, "ed": Feature.ED, "er": Feature.ER, "ing": Feature.ING}


class BoardWord(NamedTuple):
    """A word on a board, with its inputs to the model."""

    word: str
    points: int
    inputs: Inputs
    paths: list[Path]
    relatives: list[str]  # those that come before it in the board's order


class BoardWords(NamedTuple):
    """A board's words, the shortest and most familiar first, and the inputs that they share."""

    words: list[BoardWord]
    round_inputs: Inputs


def sparse(values: Mapping[Feature, float]) -> Inputs:
    """The values as inputs to the model, which leave out zeros."""
    return [(feature, value) for feature, value in values.items() if value]


def describe_board(board: Board, words: Iterable[str], rules: Rules, lexicon: Lexicon) -> BoardWords:
    familiarities = {word: familiarity_of(word, lexicon) for word in words}
    ordered = sorted(familiarities, key=lambda word: (len(word), -familiarities[word], word))
    paths, relatives = _paths_by_word(board, ordered), _earlier_relatives(ordered)
    crowd = sum(_ease(word, familiarity) for word, familiarity in familiarities.items())
    par = sum(rules.points(word) for word in ordered if Tier.of(familiarities[word]) is Tier.EVERYDAY)
    crowding, richness = log(max(crowd, 1) / _USUAL_CROWD), log(max(par, 1) / _USUAL_PAR)

    def describe(word: str) -> BoardWord:
        in_crowd = Feature.LENGTH_IN_CROWD, _extra_length(word) * richness
        inputs = [*word_inputs(word, familiarities[word]), in_crowd, *_path_inputs(paths[word], board)]
        return BoardWord(word, rules.points(word), inputs, paths[word], relatives[word])

    shared = _round_inputs(rules, len(board.tiles), crowding, richness)
    return BoardWords([describe(word) for word in ordered if word in paths], shared)


def _extra_length(word: str) -> int:
    return min(len(word), _LONGEST) - _USUAL_LENGTH


def familiarity_of(word: str, lexicon: Lexicon) -> float:
    """The word's familiarity, or a typical value if the list has none."""
    familiarity = lexicon.familiarity(word)
    return _USUAL_FAMILIARITY if familiarity is None else familiarity


def word_inputs(word: str, familiarity: float) -> Inputs:
    """The inputs that do not depend on a board."""
    inputs = {
        Feature.LENGTH: _extra_length(word),
        Feature.FAMILIARITY: familiarity - _USUAL_FAMILIARITY,
        Feature.NOT_EVERYDAY: Tier.of(familiarity) is not Tier.EVERYDAY,
        Feature.RARE: Tier.of(familiarity) is Tier.RARE,
    }
    return sparse(inputs | dict.fromkeys(_spelling_kinds(word), 1))


def kinds_of(word: str, board: Board) -> set[int]:
    """The features of a word's spelling, and of its paths on a board."""
    return {*_spelling_kinds(word), *dict(_path_inputs(_paths_by_word(board, [word])[word], board))}


def _spelling_kinds(word: str) -> list[Feature]:
    length = [_LENGTHS[min(len(word), 7) - 3]] if len(word) >= 3 else []
    return length + [kind for ending, kind in _ENDINGS.items() if word.endswith(ending)]


def _path_inputs(paths: list[Path], board: Board) -> Inputs:
    """The inputs from a word's paths. A feature such as DIAGONAL is set only if every path has it."""
    kinds = frozenset.intersection(*(_path_kinds(path, board.height, board.width) for path in paths))
    return sparse({Feature.PATHS: log(len(paths))} | dict.fromkeys(sorted(kinds), 1))


@lru_cache(maxsize=4096)
def _path_kinds(path: Path, height: int, width: int) -> frozenset[Feature]:
    cells = [divmod(tile, width) for tile in path]
    moves = [(row - last_row, column - last_column) for (last_row, last_column), (row, column) in pairwise(cells)]
    row, column = cells[0]
    on_rim = row in (0, height - 1), column in (0, width - 1)
    holds = {
        Feature.CORNER: all(on_rim),
        Feature.INNER: not any(on_rim),
        Feature.TOP: row == 0,
        Feature.BOTTOM: row == height - 1,
        Feature.LEFT: column == 0,
        Feature.RIGHT: column == width - 1,
        Feature.DIAGONAL: any(down and across for down, across in moves),
        Feature.TURNS: sum(move != following for move, following in pairwise(moves)) >= MANY_TURNS,
    }
    return frozenset(kind for kind, is_so in holds.items() if is_so)


def _round_inputs(rules: Rules, tiles: int, crowding: float, richness: float) -> Inputs:
    inputs = {
        Feature.SKILL: 1,
        Feature.TIME: log(rules.seconds / _USUAL_SECONDS) if rules.seconds else 0,
        Feature.UNTIMED: not rules.seconds,
        Feature.EARNS_TIME: rules.earns_time,
        Feature.BOARD_SIZE: log(tiles / _USUAL_TILES),
        Feature.CROWDING: crowding,
        Feature.CROWDING_UNTIMED: 0 if rules.seconds else crowding,
        Feature.RICHNESS: richness - crowding,
    }
    return sparse(inputs)


def _ease(word: str, familiarity: float) -> float:
    """How much a word competes for a player's time: 1 for an ordinary word of four letters."""
    return exp(sum(PRIORS[Feature(index)][0] * value for index, value in word_inputs(word, familiarity)))


def _paths_by_word(board: Board, words: Collection[str]) -> dict[str, list[Path]]:
    paths: dict[str, list[Path]] = defaultdict(list)
    for kind, path, word in search(board, Lexicon(words), min_length=1):
        if kind in (StepKind.FOUND, StepKind.AGAIN) and len(paths[word]) < _PATHS_TO_WEIGH:
            paths[word].append(path)
    return dict(paths)


def shorter_forms(word: str) -> list[str]:
    """The strings left by cutting an ending of up to three letters, or the first letter, from the word."""
    return [*(word[:-cut] for cut in range(1, MOST_ADDED_LETTERS + 1)), word[1:]]


def _earlier_relatives(ordered: list[str]) -> dict[str, list[str]]:
    """Each word's shorter forms and anagrams, among the words before it."""
    relatives: dict[str, list[str]] = {}
    anagrams: dict[str, list[str]] = defaultdict(list)
    for word in ordered:
        earlier = anagrams[alphagram(word)]
        relatives[word] = [form for form in shorter_forms(word) if form in relatives] + earlier
        earlier.append(word)
    return relatives
