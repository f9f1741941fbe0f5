"""Why a word can or cannot go in a slot."""

from collections import Counter
from collections.abc import Generator
from typing import NamedTuple

from wordtui.games.fill.solution import SECONDS_A_SEARCH
from wordtui.grids.autofill.blame import describe, opening_conflict
from wordtui.grids.autofill.budget import Budget
from wordtui.grids.autofill.network import Network
from wordtui.grids.autofill.search import Search
from wordtui.grids.autofill.steps import Kind
from wordtui.grids.grid import EMPTY, Grid, place_name
from wordtui.grids.scoring import Fill
from wordtui.lexicon.lexicon import Lexicon
from wordtui.text.messages import counted


class Why(NamedTuple):
    sentence: str
    is_used: bool = False


def slot_for(word: str, selected: int, network: Network) -> int:
    """The selected slot, unless the word is of another length. Then it is the one whose givens suit the word best."""

    def fit(slot: int) -> tuple[bool, bool, bool]:
        is_as_long = len(network.slots[slot].cells) == len(word)
        return is_as_long, is_as_long and _clash(word, slot, network.grid) is None, slot == selected

    return selected if fit(selected)[0] else max(range(len(network.slots)), key=fit)


def explain(
    word: str, slot: int, grid: Grid, lexicon: Lexicon, seconds: float = SECONDS_A_SEARCH
) -> Generator[None, None, Why]:
    name, cells, shown = grid.slots[slot].name, grid.slots[slot].cells, word.upper()
    if len(word) != len(cells):
        return Why(f"{shown} has {counted(len(word), 'letter')}, and {name} takes {len(cells)}.")
    if word not in lexicon:
        return Why(f"{shown} is not in the word list.")
    if clash := _clash(word, slot, grid):
        return Why(f"{shown} cannot be {name}: {clash}.")
    placed = Network(grid.with_letters(dict(zip(cells, word, strict=True))), lexicon)
    if conflict := opening_conflict(placed):
        return Why(f"With {shown} as {name}, {describe(placed, conflict)}.")
    return (yield from _search_with(f"{shown} as {name}", placed, grid, Budget(seconds)))


def _clash(word: str, slot: int, grid: Grid) -> str | None:
    for cell, letter in zip(grid.slots[slot].cells, word, strict=True):
        if grid[cell] not in (EMPTY, letter):
            return f"{place_name(cell)} is a given {grid[cell].upper()}"
    return None


def _search_with(entry: str, placed: Network, grid: Grid, budget: Budget) -> Generator[None, None, Why]:
    count = best = 0
    dry_slots: Counter[str] = Counter()
    for step in budget.limit(Search(placed)):
        if step.kind is Kind.FOUND:
            count, best = count + 1, max(best, Fill.of(grid, placed.fill_words(step.state)).score)
        elif step.conflict:
            dry_slots[placed.slots[step.conflict.slot].name] += 1
        yield
    fills = f"{counted(count, 'fill')} use{'s' * (count == 1)} {entry}"
    if count and budget.is_spent:
        return Why(f"At least {fills}. The best found so far scores {best}.", is_used=True)
    if count:
        return Why(f"{fills}. {'It' if count == 1 else 'The best of them'} scores {best}.", is_used=True)
    if budget.is_spent:
        return Why(f"No crossing rules out {entry}, but no fill with it was found in time.")
    return Why(f"No fill uses {entry}: every way on is a dead end, most often at {dry_slots.most_common(1)[0][0]}.")
