"""Listing every fill of a small grid, a word at a time with forward checking.

Where fills are many and dead ends few, this is far quicker than `Search`, which restores arc consistency at each step.
"""

from collections.abc import Generator, Sequence
from functools import cache, lru_cache, partial

from wordtui.grids.autofill.network import Network
from wordtui.grids.autofill.tables import WordSet, bits
from wordtui.grids.scoring import Fill, points

_STEPS_PER_YIELD = 64


@lru_cache(maxsize=2048)  # simulated players try the same words again and again
def words_beside(network: Network, slot: int, word: str) -> list[tuple[int, WordSet]]:
    """Each slot that crosses this one, with the words that can stand there if this one has `word`."""
    crossings = zip(network.crossings[slot], word, strict=True)
    return [
        (crossing[0], network.tables[crossing[0]].with_letters(crossing[1], network.index.only(letter)))
        for crossing, letter in crossings
        if crossing
    ]


def list_fills(
    network: Network, most_fills: int, most_steps: int, allowed: Sequence[WordSet] | None = None
) -> Generator[None, None, tuple[list[Fill], bool]]:
    """The fills, and whether they are all: the listing stops once it is over either limit. A step writes one word."""
    fills: list[Fill] = []
    if network.make_consistent(root := network.initial_state(allowed)):
        return fills, True
    choice_of = cache(partial(_choice, network))
    slots = range(len(network.slots))
    stack = [(root.words, ("",) * len(slots), [*slots], 0)]
    steps = next_yield = 0
    while stack and len(fills) <= most_fills and steps <= most_steps:
        domains, words, waiting, score = stack.pop()
        sizes = [domains[slot].bit_count() for slot in waiting]
        slot = waiting[sizes.index(min(sizes))]
        rest, before, after = [other for other in waiting if other != slot], words[:slot], words[slot + 1 :]
        for number in bits(domains[slot]):
            word, earned, crossings = choice_of(slot, number)
            if word in words:
                continue
            if not rest:
                fills.append(Fill((*before, word, *after), score + earned))
            elif narrowed := _narrowed(domains, crossings):
                stack.append((narrowed, (*before, word, *after), rest, score + earned))
        if (steps := steps + min(sizes)) >= next_yield:
            next_yield = steps + _STEPS_PER_YIELD
            yield
    return fills, not stack and len(fills) <= most_fills


def _choice(network: Network, slot: int, number: int) -> tuple[str, int, list[tuple[int, WordSet]]]:
    word = network.tables[slot].words[number]
    return word, points(word, network.grid.patterns[slot]), words_beside(network, slot, word)


def _narrowed(domains: list[WordSet], crossings: list[tuple[int, WordSet]]) -> list[WordSet] | None:
    """The domains after a word is written, or None if it leaves a crossing slot with no word."""
    narrowed = domains.copy()
    for slot, words in crossings:
        narrowed[slot] &= words
        if not narrowed[slot]:
            return None
    return narrowed
