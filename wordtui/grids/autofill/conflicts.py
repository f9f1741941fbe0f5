"""Sentences that say why a grid has no fill."""

from collections import Counter

from wordtui.grids.autofill.network import Conflict, Network
from wordtui.grids.grid import EMPTY, Cell, Grid, place_name
from wordtui.text.speech import pattern_phrase, phrase

_REGIONS = (
    ("the top left corner", "the middle of the top", "the top right corner"),
    ("the middle of the left side", "the centre", "the middle of the right side"),
    ("the bottom left corner", "the middle of the bottom", "the bottom right corner"),
)


def initial_conflict(network: Network) -> Conflict | None:
    """The conflict that the given letters cause before any choice is made, if there is one."""
    return network.make_consistent(network.initial_state())


def why_no_fill(network: Network) -> str:
    """A clause for a message that says why the grid has no fill. Call it only when the grid is known to have none."""
    if conflict := initial_conflict(network):
        return describe_conflict(network, conflict)
    place = hardest_place(network)
    return "every choice of letters leads to a dead end" + (f", most often {place}" if place else "")


def hardest_place(network: Network) -> str | None:
    """Where the latest search met most dead ends, such as "in the centre, at 4 Down"; or None if it met none."""
    regions: dict[str, Counter[int]] = {}
    for conflict, count in network.dead_ends.items():
        cell = network.cells_of[conflict.slot][0] if conflict.cell is None else conflict.cell
        regions.setdefault(_region_of(network.cells[cell], network.grid), Counter())[conflict.slot] += count
    if not regions:
        return None
    region = max(regions, key=lambda name: regions[name].total())
    [(slot, _)] = regions[region].most_common(1)
    return f"in {region}, at {network.slots[slot].name}"


def _region_of(cell: Cell, grid: Grid) -> str:
    """The name of the ninth of the grid in which a cell lies, such as "the top left corner"."""
    row, column = cell
    return _REGIONS[(6 * row + 3) // (2 * grid.height)][(6 * column + 3) // (2 * grid.width)]


def describe_conflict(network: Network, conflict: Conflict) -> str:
    """A clause for a message that explains a conflict, such as "no word fits 4 Down (Q.X)"."""
    if conflict.is_cut_off:
        return "the words that are left cannot beat the best score so far"
    slot, pattern = network.slots[conflict.slot], network.grid.patterns[conflict.slot]
    letters = pattern_phrase(network.upper(pattern))
    named = slot.name if set(pattern) == {EMPTY} else phrase("{} ({})", slot.name, letters)
    if conflict.is_pigeonhole:
        return f"there are more slots of {len(pattern)} letters, such as {slot.name}, than words to fit them"
    if conflict.cause is None:
        if not network.tables[conflict.slot].words:
            return f"{slot.name} needs a word of {len(pattern)} letters, and the list has none"
        return phrase("no word fits {}" if EMPTY in pattern else "{} is not in the word list", named)
    cause = network.slots[conflict.cause].name
    if conflict.cell is None:
        return phrase("{} and {} need the same word", named, cause)
    return phrase("no word for {} agrees with {} at {}", named, cause, place_name(network.cells[conflict.cell]))
