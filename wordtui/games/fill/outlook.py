"""Where the player's letters can lead: the fills that keep them, or else those that change the least."""

from collections.abc import Sequence
from typing import NamedTuple

from wordtui.games.fill.solution import Solution
from wordtui.grids.grid import EMPTY, Cell, Grid
from wordtui.grids.scoring import Fill
from wordtui.lexicon.lexicon import Lexicon


class Outlook(NamedTuple):
    fills: list[Fill]  # the best first
    wrong: frozenset[Cell]  # the letters that must go, to reach any of those fills
    blocker: int | None  # the slot that is most to blame for them


def outlook_of(written: Grid, grid: Grid, goals: Sequence[Fill], solution: Solution, lexicon: Lexicon) -> Outlook:
    """`goals` are the solution's fills that are worth reaching. There must be one."""
    places = {cell: (number, place) for number, slot in enumerate(grid.slots) for place, cell in enumerate(slot.cells)}
    own = [(cell, written[cell], *places[cell]) for cell in grid.empty_cells if written[cell] != EMPTY]
    by_change: dict[frozenset[Cell], list[Fill]] = {}
    for fill in goals:
        change = frozenset(cell for cell, letter, slot, place in own if fill.words[slot][place] != letter)
        by_change.setdefault(change, []).append(fill)

    def effort(change: frozenset[Cell]) -> tuple[bool, bool, bool, int]:
        is_one_entry = any(change.issubset(slot.cells) for slot in grid.slots)
        return bool(change), not is_one_entry, solution.everyday.isdisjoint(by_change[change]), len(change)

    wrong = min(by_change, key=effort)
    return Outlook(by_change[wrong], wrong, _blocker(written, grid, wrong, lexicon) if wrong else None)


def _blocker(written: Grid, grid: Grid, wrong: frozenset[Cell], lexicon: Lexicon) -> int:
    """A wrong letter lies in two slots. The entry is the one that is no word, or else the one more nearly written."""

    def guilt(number: int) -> tuple[int, bool, int, int]:
        slot, text = grid.slots[number], written.patterns[number]
        is_no_word = EMPTY not in text and (text not in lexicon or written.patterns.count(text) > 1)
        return len(wrong.intersection(slot.cells)), is_no_word, -text.count(EMPTY), grid.patterns[number].count(EMPTY)

    return max(range(len(grid.slots)), key=guilt)
