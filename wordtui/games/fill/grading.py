"""Grading a grid as a fill puzzle, from its everyday fills and from how simulated players fare on it."""

from collections.abc import Iterable, Iterator, Sequence
from random import Random
from statistics import fmean
from typing import NamedTuple

from wordtui.games.fill.player import USUAL_SKILL, SimulatedPlayer
from wordtui.grids.autofill.listing import words_beside
from wordtui.grids.autofill.network import Network
from wordtui.grids.autofill.upper_bounds import UpperBounds
from wordtui.grids.grid import EMPTY, Grid
from wordtui.grids.options import STANDARD_SECONDS, Level
from wordtui.grids.scoring import Fill, points


class Difficulty(NamedTuple):
    """What a level asks of a grid."""

    finishing: float  # the share of simulated players who should finish it in time; other aims pull it up a little
    has_trade_offs: bool  # taking the best word slot by slot misses par
    open_crossings: int  # at least
    crossing_weight: float  # how readily a crossing is left empty, where 1 is as readily as any other cell
    most_fills: int  # of everyday words; the fewer, the quicker a grid is graded


DIFFICULTIES = {
    Level.EASY: Difficulty(0.9, False, 2, 0.25, 6000),
    Level.MEDIUM: Difficulty(0.57, True, 3, 0.6, 3000),
    Level.HARD: Difficulty(0.3, True, 6, 0.6, 2500),
}


class FillChoice(NamedTuple):
    """How much choice a grid gives."""

    fills: int
    typical_share: float  # the fills' mean score, over par
    share_at_par: float

    def is_at_least(self, other: "FillChoice") -> bool:
        return (
            self.fills >= other.fills
            and self.typical_share <= other.typical_share
            and self.share_at_par <= other.share_at_par
        )


LEAST_CHOICE = FillChoice(50, 0.69, 0.03)
_WANTED_CHOICE = FillChoice(200, 0.63, 0.02)
_WANTED_HEADROOM = 1.42
_WANTED_GAIN = 1.35  # of a simulated player's last fill over their first
_WANTED_WORDS_A_SLOT = 3  # with fewer, a player is stuck for want of one word
_SLOTS_TO_A_SEED_WORD = 7  # which is given whole
_FINISHING_TOLERANCE = 0.07
_SAMPLE = 20  # of fills, and of players


class ListedGrid(NamedTuple):
    """A grid with all its everyday fills."""

    grid: Grid
    fills: Sequence[Fill]
    words_by_slot: Sequence[set[str]]

    @classmethod
    def with_forced_letters(cls, erased: Grid, fills: Sequence[Fill]) -> "ListedGrid":
        """The grid with a letter given in each cell that has the same one in all its fills."""
        words_by_slot = [set(words) for words in zip(*(fill.words for fill in fills), strict=True)]
        forced = {
            cell: letters[0]
            for slot, words in zip(erased.slots, words_by_slot, strict=True)
            for cell, letters in zip(slot.cells, zip(*words, strict=True), strict=True)
            if erased[cell] == EMPTY and len(set(letters)) == 1
        }
        grid = erased.with_letters(forced)
        lost = fills[0].score - Fill.of(grid, fills[0].words).score
        return cls(grid, [Fill(words, score - lost) for words, score in fills] if lost else fills, words_by_slot)

    @property
    def par(self) -> int:
        return max(fill.score for fill in self.fills)

    @property
    def choice(self) -> FillChoice:
        scores = [fill.score for fill in self.fills]
        par = max(scores)
        return FillChoice(len(scores), fmean(scores) / par if par else 1, scores.count(par) / len(scores))

    def greedy_score(self) -> int:
        """The most that comes of taking the best word slot by slot, in the slots' order or the richest slot first."""
        slots = zip(self.grid.patterns, self.words_by_slot, strict=True)
        worth = [{word: points(word, pattern) for word in words} for pattern, words in slots]

        def score(order: Iterable[int]) -> int:
            fills = self.fills
            for slot in order:
                most = max(worth[slot][fill.words[slot]] for fill in fills)
                fills = [fill for fill in fills if worth[slot][fill.words[slot]] == most]
            return fills[0].score

        in_order = range(len(worth))
        return max(score(in_order), score(sorted(in_order, key=lambda slot: -max(worth[slot].values()))))


def shortfalls(listed: ListedGrid, network: Network, difficulty: Difficulty, rng: Random) -> Iterator[float]:
    """How far a grid misses each aim, weighted by how much that matters. The slowest to work out come last."""
    choice = listed.choice
    lacking = sorted(max(_WANTED_WORDS_A_SLOT - len(words), 0) ** 2 for words in listed.words_by_slot)
    yield 0 if choice.is_at_least(LEAST_CHOICE) else 2
    yield 2 * max(1 - choice.fills / _WANTED_CHOICE.fills, 0)
    yield 6 * max(choice.typical_share - _WANTED_CHOICE.typical_share, 0)
    yield 5 * max(choice.share_at_par - _WANTED_CHOICE.share_at_par, 0)
    yield 0.12 * sum(lacking[: len(lacking) - len(lacking) // _SLOTS_TO_A_SEED_WORD])
    open_crossings = len(listed.grid.crossings.intersection(listed.grid.empty_cells))
    yield 0.2 * max(difficulty.open_crossings - open_crossings, 0)
    yield 2 * max(_WANTED_HEADROOM - headroom(network, rng.choices(listed.fills, k=_SAMPLE)), 0)
    yield 1.1 if difficulty.has_trade_offs and listed.greedy_score() == listed.par else 0
    rounds = (list(SimulatedPlayer(network, USUAL_SKILL, rng).play(STANDARD_SECONDS)) for _ in range(_SAMPLE))
    finished = [found for found in rounds if found]
    first, last = (sum(found[end].fill.score for found in finished) for end in (0, -1))
    yield 1.7 * max(abs(len(finished) / _SAMPLE - difficulty.finishing) - _FINISHING_TOLERANCE, 0)
    yield 4 * max(_WANTED_GAIN - (last / first if first else 1), 0)


def headroom(network: Network, fills: Sequence[Fill]) -> float:
    """What the fills would score with the best word in each slot that changes no crossing, over what they do score."""
    bounds, slots, best = UpperBounds(network), range(len(network.slots)), 0
    for fill in fills:
        fitting = [table.everything for table in network.tables]
        for slot in slots:
            for other, words in words_beside(network, slot, fill.words[slot]):
                fitting[other] &= words
        best += sum(map(bounds.of, slots, fitting))
    return best / (sum(fill.score for fill in fills) or 1)
