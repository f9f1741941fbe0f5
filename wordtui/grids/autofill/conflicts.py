"""Sentences that say why a grid has no fill."""

from wordtui.grids.autofill.network import Conflict, Network
from wordtui.grids.grid import EMPTY, place_name


def initial_conflict(network: Network) -> Conflict | None:
    """The conflict that the given letters cause before any choice is made, if there is one."""
    return network.make_consistent(network.initial_state())


def why_no_fill(network: Network) -> str:
    """The reason that a grid has no fill, for a grid that is known to have none."""
    conflict = initial_conflict(network)
    return describe_conflict(network, conflict) if conflict else "every choice of letters leads to a dead end"


def describe_conflict(network: Network, conflict: Conflict) -> str:
    """A conflict as a clause that names its slot."""
    slot, pattern = network.slots[conflict.slot], network.grid.patterns[conflict.slot]
    named = slot.name if set(pattern) == {EMPTY} else f"{slot.name} ({network.upper(pattern)})"
    if conflict.is_pigeonhole:
        return f"there are more slots of {len(pattern)} letters, such as {slot.name}, than words to fit them"
    if conflict.cause is None:
        if not network.tables[conflict.slot].words:
            return f"{slot.name} needs a word of {len(pattern)} letters, and the list has none"
        return f"no word fits {named}" if EMPTY in pattern else f"{named} is not in the word list"
    cause = network.slots[conflict.cause].name
    if conflict.cell is None:
        return f"{named} and {cause} need the same word"
    return f"no word for {named} agrees with {cause} at {place_name(network.cells[conflict.cell])}"
