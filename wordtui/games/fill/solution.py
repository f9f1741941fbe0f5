"""A grid's fills: those that can be listed, and the best of the others."""

from bisect import bisect_left, insort
from collections import defaultdict
from collections.abc import Callable, Generator, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from heapq import nlargest
from math import inf
from operator import attrgetter, getitem
from random import Random
from typing import Any

from wordtui.grids.autofill.branch_and_bound import BranchAndBound
from wordtui.grids.autofill.fills import FillStream, TimeBudget, better_fills, every_fill, fills_of
from wordtui.grids.autofill.network import Network
from wordtui.grids.autofill.tables import WordSet, WordTable, index_of
from wordtui.grids.autofill.upper_bounds import UpperBounds
from wordtui.grids.grid import EMPTY, Grid, fits
from wordtui.grids.scoring import Fill
from wordtui.lexicon.lexicon import Lexicon

MOST_FILLS, MOST_EVERYDAY_FILLS = 5000, 20_000  # to list
SEARCH_SECONDS = 3.0  # a dealt grid needs a small part of this

_SAMPLE_SIZE = 200


@dataclass(frozen=True, eq=False)
class FillSolution:
    """The known fills of a grid. In a list with no tiers, every word counts as everyday."""

    fills: tuple[Fill, ...] = ()  # the best first
    everyday: frozenset[Fill] = frozenset()
    is_whole: bool = False  # there are no other fills
    has_all_everyday: bool = False
    is_proved: bool = False  # no fill beats the first
    seen: int = 0  # how many fills there are at least; not all that were seen are kept

    @classmethod
    def of(cls, fills: Iterable[Fill], grid: Grid, lexicon: Lexicon, **facts: Any) -> "FillSolution":
        """Rank some fills. Of those that score the same, the one with the commoner words comes first."""
        fills, slots = set(fills), open_slots(grid)
        supplied = {fill: [fill.words[slot] for slot in slots] for fill in fills}
        qualities = index_of(lexicon).qualities(set().union(*supplied.values()))
        plain = {word for word in qualities if counts_as_everyday(word, lexicon)}
        ranked = sorted(fills, key=lambda fill: (-fill.score, -sum(map(qualities.__getitem__, supplied[fill])), fill))
        return cls(tuple(ranked), frozenset(fill for fill in fills if plain.issuperset(supplied[fill])), **facts)

    def with_fills(self, found: Iterable[Fill], grid: Grid, lexicon: Lexicon) -> "FillSolution":
        """The solution with any of these fills that it lacks."""
        new, fills = self.of((fill for fill in found if fill not in self), grid, lexicon), list(self.fills)
        for fill in new.fills:
            insort(fills, fill, key=lambda fill: -fill.score)
        return replace(self, fills=tuple(fills), everyday=self.everyday | new.everyday).indexed() if new.fills else self

    def indexed(self) -> "FillSolution":
        """This solution with its indexes built, so that no key has to wait for them."""
        _ = self.by_word, self.everyday_fills, self.typical
        return self

    @property
    def best(self) -> Fill | None:
        return self.fills[0] if self.fills else None

    @cached_property
    def everyday_fills(self) -> list[Fill]:
        """The everyday fills, the best first."""
        return [fill for fill in self.fills if fill in self.everyday]

    @property
    def par(self) -> Fill | None:
        return self.everyday_fills[0] if self.everyday else None

    @cached_property
    def typical(self) -> float | None:
        """The mean score of the everyday fills, if all are known."""
        total = sum(fill.score for fill in self.everyday)
        return total / len(self.everyday) if self.everyday and self.has_all_everyday else None

    def __contains__(self, fill: Fill) -> bool:
        numbers = (self.with_word(slot, word) for slot, word in enumerate(fill.words))
        return bool(set.intersection(*sorted(numbers, key=len)))

    def with_word(self, slot: int, word: str) -> set[int]:
        """The indexes of the fills that have this word in this slot."""
        return self.by_word[slot].get(word, set()) if self.fills else set()

    def rank(self, score: int) -> int:
        """A score's place among the everyday fills, from 1. Fills that score the same share a place."""
        return 1 + bisect_left(self.everyday_fills, -score, key=lambda fill: -fill.score)

    def has_fill_with(self, written: Grid) -> bool:
        """Whether a known fill has all the letters that are written."""
        kept = set(range(len(self.fills)))
        for pattern, by_word in zip(written.patterns, self.by_word, strict=False):
            kept.difference_update(*(numbers for word, numbers in by_word.items() if not fits(word, pattern)))
        return bool(kept)

    def costs(self, fills: Iterable[Fill], cost: Callable[[int, str], int]) -> list[int]:
        """For each of some known fills, the sum of `cost(slot, word)`, which is worked out only once for a word."""
        tables = [{word: cost(slot, word) for word in words} for slot, words in enumerate(self.by_word)]
        return [sum(map(getitem, tables, fill.words)) for fill in fills]

    @cached_property
    def by_word(self) -> Sequence[dict[str, set[int]]]:
        """For each slot, the indexes of the fills that have each word there."""
        index = []
        for words in zip(*(fill.words for fill in self.fills), strict=True):
            index.append(by_word := defaultdict[str, set[int]](set))
            for number, word in enumerate(words):
                by_word[word].add(number)
        return index

    def dump(self) -> Any:
        """As JSON values. The best and par fills lead, and the rest are in the order that compresses best."""
        fills = dict.fromkeys([*self.fills[:1], *self.everyday_fills[:1], *sorted(self.fills)])
        facts = {name: getattr(self, name) for name in ("is_whole", "has_all_everyday", "is_proved", "seen")}
        return facts | {"fills": [[" ".join(fill.words), fill.score, fill in self.everyday] for fill in fills]}

    @classmethod
    def load(cls, dumped: Any, lexicon: Lexicon) -> "FillSolution":
        """The reverse of `dump`. Earlier releases stored only `is_whole`, and no everyday fill without tiers."""
        fills = {Fill(tuple(words.split()), score): is_everyday for words, score, is_everyday in dumped["fills"]}
        is_whole, is_old = dumped["is_whole"], "seen" not in dumped
        return cls(
            tuple(sorted(fills, key=lambda fill: -fill.score)),
            frozenset(fills if is_old and not lexicon.has_tiers else filter(fills.__getitem__, fills)),
            is_whole,
            dumped.get("has_all_everyday", is_whole),
            dumped.get("is_proved", is_whole),
            dumped.get("seen", len(fills)),
        )


def solve_in_steps(
    grid: Grid, lexicon: Lexicon, seconds: float = SEARCH_SECONDS
) -> Generator[object, None, FillSolution]:
    """List a grid's fills. Where there are too many, list the everyday ones, and find the best by branch and bound."""
    network, most = Network(grid, lexicon), MOST_FILLS if lexicon.has_tiers else MOST_EVERYDAY_FILLS
    fills, is_whole = yield from _collect(every_fill(network), seconds, most)
    if is_whole:
        solution = FillSolution.of(
            fills, grid, lexicon, is_whole=True, has_all_everyday=True, is_proved=True, seen=len(fills)
        )
    else:
        solution = yield from _solve_unlisted(network, fills, seconds)
    return solution.indexed()


def _solve_unlisted(network: Network, some: list[Fill], seconds: float) -> Generator[None, None, FillSolution]:
    """Solve a grid of whose fills only `some` could be listed."""
    lexicon, has_all_everyday, is_proved = network.index.lexicon, False, True
    listed: list[Fill] = []
    if lexicon.has_tiers:
        everyday = every_fill(network, allowed=everyday_words(network))
        listed, has_all_everyday = yield from _collect(everyday, seconds / 2, MOST_EVERYDAY_FILLS)
    fills = listed if has_all_everyday and listed else nlargest(_SAMPLE_SIZE, listed or some, key=attrgetter("score"))
    for search in (searches := _best_fill_searches(network, fills if has_all_everyday else [])):
        better, is_finished = yield from _collect(search, seconds / len(searches))
        fills, is_proved = fills + better, is_proved and is_finished
    seen = max(len(some), len(listed))
    return FillSolution.of(
        fills, network.grid, lexicon, has_all_everyday=has_all_everyday, is_proved=is_proved, seen=seen
    )


def _best_fill_searches(network: Network, listed: Sequence[Fill]) -> list[FillStream]:
    """The search for the optimum; and before it the one for par, unless the everyday fills are listed."""
    if listed:
        return [fills_over(max(fill.score for fill in listed), network)]
    word_sets = [everyday_words(network), None] if network.index.lexicon.has_tiers else [None]
    return [better_fills(network, Random(0), words) for words in word_sets]


def fills_over(to_beat: int, network: Network) -> FillStream:
    """Ever better fills, by branch and bound. The last is optimal."""
    return fills_of(BranchAndBound(network, UpperBounds(network), to_beat, Random(0)))


def _collect(found: FillStream, seconds: float, most: float = inf) -> Generator[None, None, tuple[list[Fill], bool]]:
    """A stream's fills, up to one more than `most`, and whether they are all."""
    fills, budget = [], TimeBudget(seconds)
    for fill in budget.limit(found):
        if fill:
            fills.append(fill)
            if len(fills) > most:
                return fills, False
        yield None
    return fills, not budget.is_spent


def counts_as_everyday(word: str, lexicon: Lexicon) -> bool:
    return lexicon.is_everyday(word) or not lexicon.has_tiers


def everyday_words(network: Network) -> list[WordSet]:
    """Each slot's everyday words. A word that is given whole may be rare."""
    lexicon, slots = network.index.lexicon, zip(network.tables, network.grid.patterns, strict=True)
    return [_everyday_in(table, lexicon) if EMPTY in pattern else table.everything for table, pattern in slots]


@lru_cache(maxsize=32)  # it reads a whole table, and each search for an improvement asks again
def _everyday_in(table: WordTable, lexicon: Lexicon) -> WordSet:
    return table.where(lambda word: counts_as_everyday(word, lexicon))


def open_slots(grid: Grid) -> list[int]:
    """The slots in which the player has a letter to supply."""
    return [slot for slot, pattern in enumerate(grid.patterns) if EMPTY in pattern]
