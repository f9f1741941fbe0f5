"""A model of a player who never looks ahead and never rubs out. A grid is easy if such a player finishes it."""

from random import Random

from wordtui.grids.autofill.network import Network
from wordtui.grids.grid import EMPTY, Grid
from wordtui.lexicon.lexicon import Lexicon

_TRIES, _FAILURES_ALLOWED = 8, 1


def suits_a_novice(grid: Grid, vocabulary: Lexicon, rng: Random) -> bool:
    network = Network(grid, vocabulary)
    return sum(not finishes(network, rng) for _ in range(_TRIES)) <= _FAILURES_ALLOWED


def finishes(network: Network, rng: Random) -> bool:
    written: Grid | None = network.grid
    while written and written.empty_cells:
        written = _with_one_more_word(written, network, rng)
    return written is not None and len(set(written.patterns)) == len(written.patterns)


def _with_one_more_word(written: Grid, network: Network, rng: Random) -> Grid | None:
    """In the most obvious slot, any word that leaves some word for each crossing."""
    fitting = {slot: network.matching(slot, text) for slot, text in enumerate(written.patterns) if EMPTY in text}
    slot = min(fitting, key=lambda slot: fitting[slot].bit_count())
    words = list(network.tables[slot].spell(fitting[slot]))
    for word in rng.sample(words, len(words)):
        tried = written.with_letters(dict(zip(network.slots[slot].cells, word, strict=True)))
        if all(network.matching(other, tried.patterns[other]) for other in network.crossers(slot)):
            return tried
    return None
