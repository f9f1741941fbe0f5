"""A grid's fills: all of them where they can be listed, and otherwise the best that were found."""

from collections.abc import Generator, Iterable
from dataclasses import dataclass
from functools import cached_property
from random import Random
from typing import Any

from wordtui.grids.autofill.budget import Budget
from wordtui.grids.autofill.fills import Finds, better_fills, every_fill
from wordtui.grids.autofill.network import Network
from wordtui.grids.autofill.tables import WordSet, index_of
from wordtui.grids.grid import EMPTY, Grid
from wordtui.grids.scoring import Fill
from wordtui.lexicon.lexicon import Lexicon

MOST_FILLS = 5000
SECONDS_A_SEARCH = 3.0  # a dealt grid needs a small part of this

_KEPT_OF_TOO_MANY = 200


@dataclass(frozen=True, eq=False)
class Solution:
    fills: tuple[Fill, ...]  # the best first
    everyday: frozenset[Fill]  # those that count toward par
    is_whole: bool  # there are no other fills

    @classmethod
    def of(cls, fills: Iterable[Fill], grid: Grid, lexicon: Lexicon, *, is_whole: bool) -> "Solution":
        """Of fills that score the same, the one with the commoner words comes first."""
        index, fills = index_of(lexicon), set(fills)
        supplied = {fill: _supplied_words(fill, grid) for fill in fills}
        merits = {word: index.merit(word) for word in set().union(*supplied.values())}
        plain = set(filter(lexicon.is_everyday, merits))
        ranked = sorted(fills, key=lambda fill: (-fill.score, -sum(map(merits.__getitem__, supplied[fill])), fill))
        return cls(tuple(ranked), frozenset(fill for fill in fills if plain.issuperset(supplied[fill])), is_whole)

    @property
    def best(self) -> Fill | None:
        return self.fills[0] if self.fills else None

    @cached_property
    def par(self) -> Fill | None:
        return next((fill for fill in self.fills if fill in self.everyday), None)

    def __contains__(self, fill: Fill) -> bool:
        return fill in self._known

    def has_word(self, slot: int, word: str) -> bool:
        return any(fill.words[slot] == word for fill in self.fills)

    def rank(self, score: int) -> int:
        """From 1. Fills that score the same share a rank."""
        return 1 + sum(fill.score > score for fill in self.fills)

    def dump(self) -> Any:
        fills = [[" ".join(fill.words), fill.score, fill in self.everyday] for fill in self.fills]
        return {"is_whole": self.is_whole, "fills": fills}

    @classmethod
    def load(cls, dumped: Any) -> "Solution":
        fills = {Fill(tuple(words.split()), score): is_everyday for words, score, is_everyday in dumped["fills"]}
        return cls(tuple(fills), frozenset(filter(fills.__getitem__, fills)), dumped["is_whole"])

    @cached_property
    def _known(self) -> frozenset[Fill]:
        return frozenset(self.fills)


def solving(grid: Grid, lexicon: Lexicon, seconds: float = SECONDS_A_SEARCH) -> Generator[object, None, Solution]:
    network, budget = Network(grid, lexicon), Budget(seconds)
    fills = yield from gathered(budget.limit(every_fill(network)))
    is_whole = not budget.is_spent and len(fills) <= MOST_FILLS
    if not is_whole:
        fills = sorted(fills, key=lambda fill: -fill.score)[:_KEPT_OF_TOO_MANY]
        for allowed in (None, _everyday_words(network)) if lexicon.has_tiers else (None,):
            fills += yield from gathered(Budget(seconds / 2).limit(better_fills(network, Random(0), allowed)))
    return Solution.of(fills, grid, lexicon, is_whole=is_whole)


def gathered(found: Finds) -> Generator[None, None, list[Fill]]:
    """It stops at one more than MOST_FILLS."""
    fills = []
    for fill in found:
        if fill:
            fills.append(fill)
            if len(fills) > MOST_FILLS:
                break
        yield None
    return fills


def _supplied_words(fill: Fill, grid: Grid) -> list[str]:
    """A word that is given whole is not the player's, so it may be rare in a par fill."""
    return [word for word, pattern in zip(fill.words, grid.patterns, strict=True) if EMPTY in pattern]


def _everyday_words(network: Network) -> list[WordSet]:
    is_everyday = network.index.lexicon.is_everyday
    by_table = {table: table.where(is_everyday) for table in set(network.tables)}
    slots = zip(network.tables, network.grid.patterns, strict=True)
    return [by_table[table] if EMPTY in pattern else table.everything for table, pattern in slots]
