"""Measure what each word is worth in fills, and write the trainer's table: python -m assets.slot_worth"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from random import Random

from wordtui.games.fill.dealer import deal_grid
from wordtui.games.fill.player import USUAL_SKILL, SimulatedPlayer
from wordtui.grids.autofill.network import Network
from wordtui.grids.grid import EMPTY, Grid
from wordtui.grids.options import STANDARD_SECONDS, Level
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.loading import load_lexicon
from wordtui.trainer.slots.gains import gains
from wordtui.trainer.slots.worth import TABLE

SIZE = 5
GRIDS = 300
# A word helps in few grids, so the deals alone are too thin a sample. Variants cost little, but are not graded.
PLAYS_A_GRID, VARIANTS_A_GRID = 15, 40

_SECONDS_FOR_A_BLANK_GRID = 3000
_LEAST_LISTED = 0.005


def dealt_grids(seeds: Iterable[int], lexicon: Lexicon) -> Iterator[tuple[Level, Grid]]:
    """A grid for each seed, at each level in turn."""
    for seed in seeds:
        level = list(Level)[seed % len(Level)]
        yield level, deal_grid(SIZE, level, lexicon, Random(seed))


def last_fill(grid: Grid, lexicon: Lexicon, rng: Random) -> Grid | None:
    """The grid as a simulated player leaves it, or None if they find no fill."""
    fills = list(SimulatedPlayer(Network(grid, lexicon.everyday), USUAL_SKILL, rng).play(STANDARD_SECONDS))
    return fills[-1].fill.written_in(grid) if fills else None


def variants(grid: Grid, lexicon: Lexicon, rng: Random) -> Iterator[Grid]:
    """Grids with this one's blocks and given cells, but with other letters in them, taken from some fill."""
    blank = grid.with_letters(dict.fromkeys(grid.letters, EMPTY))
    network = Network(blank, lexicon.everyday)
    for _ in range(VARIANTS_A_GRID):
        if found := next(SimulatedPlayer(network, USUAL_SKILL, rng).play(_SECONDS_FOR_A_BLANK_GRID), None):
            filled = found.fill.written_in(blank)
            yield grid.with_letters({cell: filled[cell] for cell in grid.letters})


def mean_gains(grids: Sequence[Grid], lexicon: Lexicon, rng: Random) -> dict[str, float]:
    """Each word's mean gain over one play of each grid. A play that ends with no fill gains nothing."""
    total = Counter[str]()
    for grid in grids:
        if filled := last_fill(grid, lexicon, rng):
            total.update(gains(grid, filled, lexicon, lexicon.everyday))
    return {word: gain / len(grids) for word, gain in total.items()}


def table_text(worths: Mapping[str, float]) -> str:
    """A line for each worth, from the highest, with the words that have it."""
    words = defaultdict(list)
    for word in sorted(worths, key=lambda word: (-worths[word], word)):
        if worths[word] >= _LEAST_LISTED:
            words[f"{worths[word]:.3f}"].append(word)
    return "".join(f"{worth} {' '.join(equals)}\n" for worth, equals in words.items())


def main() -> None:
    lexicon, rng = load_lexicon(), Random(0)
    dealt = [grid for _, grid in dealt_grids(range(GRIDS), lexicon)]
    grids = dealt * PLAYS_A_GRID + [variant for grid in dealt for variant in variants(grid, lexicon, rng)]
    decent = {word: worth for word, worth in mean_gains(grids, lexicon, rng).items() if not lexicon.is_obscene(word)}
    TABLE.write_text(table_text(decent), encoding="utf-8")


if __name__ == "__main__":
    main()
