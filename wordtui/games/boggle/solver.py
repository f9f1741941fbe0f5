"""The Boggle solver: a depth-first search of a board's paths, pruned where no word has the path as a prefix."""

from bisect import bisect_left
from collections.abc import Generator, Iterator
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

from wordtui.games.boggle.board import Board, Path, Tile
from wordtui.games.boggle.rules import Rules
from wordtui.lexicon.lexicon import Lexicon, Tier

AFTER_EVERY_LETTER = "\U0010ffff"


class StepKind(StrEnum):
    """What happened at a step of the search."""

    EXTEND = "extend"  # some word starts with these letters
    FOUND = "found"  # they are a word, and new
    AGAIN = "again"  # they are a word that another path has spelled
    PRUNE = "prune"  # no word starts with them
    BACK = "back"  # every way on from this path has been tried


# A plain tuple, since a named one would make the search a third slower: the kind, the path and what it spells.
Step = tuple[StepKind, Path, str]


def search(board: Board, lexicon: Lexicon, min_length: int) -> Iterator[Step]:
    """Every step of the search, in order. Play and the inspector both use it."""
    words, faces, neighbours = lexicon.words, board.faces, board.neighbours
    found: set[str] = set()
    prune, back = StepKind.PRUNE, StepKind.BACK

    def kind_of(letters: str, first_word: str) -> StepKind:
        if letters != first_word or len(letters) < min_length:
            return StepKind.EXTEND
        if letters in found:
            return StepKind.AGAIN
        found.add(letters)
        return StepKind.FOUND

    def explore(path: Path, prefix: str, choices: Path, low: int, high: int) -> Iterator[Step]:
        """Yield the steps that extend a path. The words that start with its prefix are words[low:high]."""
        for tile in choices:
            if tile in path:
                continue
            longer, letters = (*path, tile), prefix + faces[tile]
            first = bisect_left(words, letters, low, high)
            if first == high or not words[first].startswith(letters):
                yield prune, longer, letters
                continue
            yield kind_of(letters, words[first]), longer, letters
            end = bisect_left(words, letters + AFTER_EVERY_LETTER, first, high)
            yield from explore(longer, letters, neighbours[tile], first, end)
            yield back, longer, letters

    return explore((), "", board.tiles, 0, len(words))


def find_words(board: Board, lexicon: Lexicon, min_length: int) -> dict[str, Path]:
    """Each word, with the first path that spells it."""
    found = StepKind.FOUND
    return {letters: path for kind, path, letters in search(board, lexicon, min_length) if kind is found}


class Answer(NamedTuple):
    """A word that is on the board."""

    word: str
    points: int
    path: Path
    starts: tuple[Tile, ...]  # every tile on which some path of the word begins
    tier: Tier | None
    is_obscene: bool

    @property
    def is_everyday(self) -> bool:
        return self.tier is Tier.EVERYDAY and not self.is_obscene


@dataclass(frozen=True)
class BoggleSolution:
    """Every word on a board."""

    answers: dict[str, Answer]
    has_tiers: bool

    @cached_property
    def optimal(self) -> int:
        return sum(answer.points for answer in self.answers.values())

    @cached_property
    def par(self) -> int | None:
        return sum(answer.points for answer in self.targets) if self.has_tiers else None

    @cached_property
    def targets(self) -> list[Answer]:
        """The inoffensive words that a player is expected to find: everyday ones, or all if the list has no tiers."""
        answers = self.answers.values()
        return [answer for answer in answers if answer.is_everyday or not (self.has_tiers or answer.is_obscene)]


def solve_in_steps(board: Board, rules: Rules, lexicon: Lexicon) -> Generator[None, None, BoggleSolution]:
    """Solve a board and return its solution, yielding at each backtrack so that the caller can pause."""
    answers: dict[str, Answer] = {}
    found, again, back = StepKind.FOUND, StepKind.AGAIN, StepKind.BACK
    for kind, path, word in search(board, lexicon, rules.min_length):
        if kind is back:
            yield
        elif kind is found:
            tier, is_obscene = lexicon.tier(word), lexicon.is_obscene(word)
            answers[word] = Answer(word, rules.points(word), path, path[:1], tier, is_obscene)
        elif kind is again and path[0] not in (starts := answers[word].starts):
            answers[word] = answers[word]._replace(starts=(*starts, path[0]))
    return BoggleSolution({word: each for word, each in answers.items() if rules.allows(each.tier)}, lexicon.has_tiers)


def score_of(board: Board, rules: Rules, lexicon: Lexicon) -> int:
    return sum(map(rules.points, find_words(board, lexicon, rules.min_length)))
