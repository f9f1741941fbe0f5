"""A grid's fills: all of them where they can be listed, and otherwise the best that were found."""

from collections.abc import Generator, Iterable
from dataclasses import dataclass
from functools import cached_property
from random import Random
from statistics import fmean
from typing import Any

from wordtui.grids.autofill.fills import FillStream, TimeBudget, better_fills, every_fill
from wordtui.grids.autofill.network import Network
from wordtui.grids.autofill.tables import WordSet, index_of
from wordtui.grids.grid import EMPTY, Grid
from wordtui.grids.scoring import Fill
from wordtui.lexicon.lexicon import Lexicon

MOST_FILLS = 5000
SEARCH_SECONDS = 3.0  # a dealt grid needs a small part of this

_SAMPLE_SIZE = 200


@dataclass(frozen=True, eq=False)
class FillSolution:
    """The known fills of a grid, ranked."""

    fills: tuple[Fill, ...]  # the best first
    everyday: frozenset[Fill]  # those that count toward par
    is_whole: bool  # there are no other fills

    @classmethod
    def of(cls, fills: Iterable[Fill], grid: Grid, lexicon: Lexicon, *, is_whole: bool) -> "FillSolution":
        """Rank some fills. Of those that score the same, the one with the commoner words comes first."""
        index, fills = index_of(lexicon), set(fills)
        supplied = {fill: _supplied_words(fill, grid) for fill in fills}
        qualities = index.qualities(set().union(*supplied.values()))
        plain = set(filter(lexicon.is_everyday, qualities))
        ranked = sorted(fills, key=lambda fill: (-fill.score, -sum(map(qualities.__getitem__, supplied[fill])), fill))
        return cls(tuple(ranked), frozenset(fill for fill in fills if plain.issuperset(supplied[fill])), is_whole)

    @property
    def best(self) -> Fill | None:
        return self.fills[0] if self.fills else None

    @cached_property
    def par(self) -> Fill | None:
        return next((fill for fill in self.fills if fill in self.everyday), None)

    @cached_property
    def typical(self) -> float | None:
        return fmean(fill.score for fill in self.everyday) if self.everyday and self.is_whole else None

    def __contains__(self, fill: Fill) -> bool:
        return fill in self._known

    def has_word(self, slot: int, word: str) -> bool:
        return any(fill.words[slot] == word for fill in self.fills)

    def rank(self, score: int) -> int:
        """The rank of a score, from 1. Fills that score the same share a rank."""
        return 1 + sum(fill.score > score for fill in self.fills)

    def dump(self) -> Any:
        fills = [[" ".join(fill.words), fill.score, fill in self.everyday] for fill in self.fills]
        return {"is_whole": self.is_whole, "fills": fills}

    @classmethod
    def load(cls, dumped: Any) -> "FillSolution":
        fills = {Fill(tuple(words.split()), score): is_everyday for words, score, is_everyday in dumped["fills"]}
        return cls(tuple(fills), frozenset(filter(fills.__getitem__, fills)), dumped["is_whole"])

    @cached_property
    def _known(self) -> frozenset[Fill]:
        return frozenset(self.fills)


def solve_in_steps(
    grid: Grid, lexicon: Lexicon, seconds: float = SEARCH_SECONDS
) -> Generator[object, None, FillSolution]:
    """List a grid's fills; or, where there are too many, search for the best one and the best everyday one."""
    network, budget = Network(grid, lexicon), TimeBudget(seconds)
    fills = yield from _collect(budget.limit(every_fill(network)))
    is_whole = not budget.is_spent and len(fills) <= MOST_FILLS
    if not is_whole:
        fills = sorted(fills, key=lambda fill: -fill.score)[:_SAMPLE_SIZE]
        for allowed in (None, _everyday_words(network)) if lexicon.has_tiers else (None,):
            fills += yield from _collect(TimeBudget(seconds / 2).limit(better_fills(network, Random(0), allowed)))
    return FillSolution.of(fills, grid, lexicon, is_whole=is_whole)


def _collect(found: FillStream) -> Generator[None, None, list[Fill]]:
    """Collect a stream's fills, up to one more than MOST_FILLS."""
    fills = []
    for fill in found:
        if fill:
            fills.append(fill)
            if len(fills) > MOST_FILLS:
                break
        yield None
    return fills


def _supplied_words(fill: Fill, grid: Grid) -> list[str]:
    """The words in which the player supplies a letter. One that is given whole may be rare in a par fill."""
    return [word for word, pattern in zip(fill.words, grid.patterns, strict=True) if EMPTY in pattern]


def _everyday_words(network: Network) -> list[WordSet]:
    is_everyday = network.index.lexicon.is_everyday
    by_table = {table: table.where(is_everyday) for table in set(network.tables)}
    slots = zip(network.tables, network.grid.patterns, strict=True)
    return [by_table[table] if EMPTY in pattern else table.everything for table, pattern in slots]
