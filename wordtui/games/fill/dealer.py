"""Dealing a grid: fill a pattern with everyday words, rub letters out, and let the solver grade what is left."""

from collections import Counter
from itertools import islice, starmap
from math import prod
from random import Random
from typing import NamedTuple

from wordtui.errors import NoAnswerError
from wordtui.games.fill.novice import suits_a_novice
from wordtui.grids.autofill.fills import every_fill, first_fill
from wordtui.grids.autofill.network import Network
from wordtui.grids.grid import EMPTY, Cell, Grid
from wordtui.grids.options import Level
from wordtui.grids.patterns import random_pattern
from wordtui.grids.scoring import Fill
from wordtui.lexicon.lexicon import Lexicon


class Recipe(NamedTuple):
    open_share: float  # of all the cells, at most
    open_share_of_word: float  # at most
    least_everyday_fills: int
    most_fills: int
    is_forgiving: bool = False  # cells that several letters would do for are opened first; a novice must manage it


RECIPES = {
    Level.EASY: Recipe(0.38, 0.5, 8, 600, is_forgiving=True),
    Level.MEDIUM: Recipe(0.48, 0.75, 4, 700),
    Level.HARD: Recipe(0.75, 0.86, 3, 1200),
}
_LEAST_EVERYDAY_FILLS = 3  # what will do when a list is too small for the recipe

# Budgets are in steps, not seconds, so that a seed deals the same grid on any machine.
_FILLS_TO_TRY = 60
_RUBBINGS_OF_A_FILL = 3
_STEPS_TO_FILL = 80
_STEPS_FOR_EACH_FILL = 5


def deal_grid(size: int, level: Level, lexicon: Lexicon, rng: Random) -> Grid:
    """The player's allowed and banned words are left out of it, so that a seed deals the same grid to everyone."""
    lexicon, recipe = lexicon.unedited, RECIPES[level]
    for attempt in range(_FILLS_TO_TRY):
        if attempt == _FILLS_TO_TRY // 4:
            recipe = recipe._replace(least_everyday_fills=_LEAST_EVERYDAY_FILLS)
        filled = _random_fill(random_pattern(size, rng), lexicon.everyday(), rng, _STEPS_TO_FILL + 10 * attempt)
        if filled and (grid := _rubbed_out(filled, recipe, lexicon, rng)):
            return grid
    raise NoAnswerError(
        f"No {size}×{size} grid with several fills could be made from {lexicon.name}. "
        "Try another size, a larger word list or a grid of your own."
    )


def _random_fill(pattern: Grid, lexicon: Lexicon, rng: Random, max_steps: int) -> Grid | None:
    """A few letters are drawn by lot, since the search left to itself has favourites."""
    slot = rng.choice(pattern.slots)
    if not (words := lexicon.of_length(len(slot.cells))):
        return None
    drawn = rng.sample(list(zip(slot.cells, rng.choice(words), strict=True)), 2)
    return first_fill(pattern.with_letters(dict(drawn)), lexicon, rng, max_steps)


def _rubbed_out(filled: Grid, recipe: Recipe, lexicon: Lexicon, rng: Random) -> Grid | None:
    loose = _loose_cells(filled, lexicon.everyday()) if recipe.is_forgiving else set()
    for _ in range(_RUBBINGS_OF_A_FILL):
        cells = sorted(rng.sample(filled.open_cells, len(filled.open_cells)), key=lambda cell: cell not in loose)
        grid = _graded(filled, _cells_to_open(filled, cells, recipe, lexicon), recipe, lexicon)
        if grid and (not recipe.is_forgiving or suits_a_novice(grid, lexicon.everyday(), rng)):
            return grid
    return None


def _loose_cells(filled: Grid, lexicon: Lexicon) -> set[Cell]:
    """Those in which another letter would make new words both ways."""
    network = Network(filled, lexicon)

    def other_letters(slot: int, place: int) -> set[str]:
        word = filled.patterns[slot]
        fitting = network.tables[slot].spell(network.matching(slot, word[:place] + EMPTY + word[place + 1 :]))
        return {other[place] for other in fitting if other not in filled.patterns}

    crossings = zip(network.cells, network.places_of, strict=True)
    return {cell for cell, places in crossings if set.intersection(*starmap(other_letters, places))}


def _cells_to_open(filled: Grid, waiting: list[Cell], recipe: Recipe, lexicon: Lexicon) -> list[Cell]:
    """In the order of opening. The first few give each word an open cell."""
    slots_at = {cell: [slot for slot in filled.slots if cell in slot.cells] for cell in filled.open_cells}
    gaps = Counter(dict.fromkeys(filled.slots, 0))
    opened: list[Cell] = []
    while waiting and len(opened) < round(recipe.open_share * len(filled.open_cells)):
        cell = max(waiting, key=lambda cell: sum(not gaps[slot] for slot in slots_at[cell]))
        waiting.remove(cell)
        has_room = all(gaps[slot] + 1 <= recipe.open_share_of_word * len(slot.cells) for slot in slots_at[cell])
        if has_room and _likely_fills(_opened(filled, [*opened, cell]), lexicon) <= recipe.most_fills:
            opened.append(cell)
            gaps.update(slots_at[cell])
    return opened


def _likely_fills(grid: Grid, lexicon: Lexicon) -> float:
    """An estimate, far cheaper than a count: all ways to pick the words, by the chance that each crossing agrees."""
    network = Network(grid, lexicon)
    network.settle(state := network.opening())
    ways = prod(words.bit_count() for words in state.words)
    return ways / prod(letters.bit_count() for letters in state.letters)


def _graded(filled: Grid, opened: list[Cell], recipe: Recipe, lexicon: Lexicon) -> Grid | None:
    """Gives letters back while there are too many fills. None if what is left is no good puzzle."""
    for count in range(len(opened), 0, -1):
        grid = _opened(filled, opened[:count])
        if not all(EMPTY in pattern for pattern in grid.patterns):
            break
        everyday = _listed(grid, lexicon.everyday(), recipe.most_fills)
        if everyday is not None and len(everyday) < recipe.least_everyday_fills:
            break
        if everyday and _listed(grid, lexicon, recipe.most_fills):
            return grid if len({fill.score for fill in everyday}) > 1 else None
    return None


def _listed(grid: Grid, lexicon: Lexicon, most: int) -> list[Fill] | None:
    """None if there are more, or if they take too long to find."""
    found = every_fill(Network(grid, lexicon))
    fills = list(islice(filter(None, islice(found, most * _STEPS_FOR_EACH_FILL)), most + 1))
    return fills if len(fills) <= most and not list(islice(found, 1)) else None


def _opened(filled: Grid, cells: list[Cell]) -> Grid:
    return filled.with_letters(dict.fromkeys(cells, EMPTY))
