"""The dealer of fill puzzles. It fills a pattern with everyday words, erases letters, and grades what is left."""

from collections import Counter
from itertools import islice, starmap
from math import prod
from random import Random
from typing import NamedTuple

from wordtui.errors import NoAnswerError
from wordtui.grids.autofill.fills import every_fill, first_fill
from wordtui.grids.autofill.network import Network
from wordtui.grids.grid import EMPTY, Cell, Grid
from wordtui.grids.options import Level
from wordtui.grids.patterns import random_pattern
from wordtui.grids.scoring import Fill, tile_value
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.obscenity import spells_obscenity


class Difficulty(NamedTuple):
    """The limits that a dealt grid must meet at one level: how many cells are empty, and how many fills it has."""

    open_share: float  # of all the cells, at most
    open_share_of_word: float  # at most
    least_everyday_fills: int
    most_fills: int
    is_for_beginners: bool = False  # flexible cells are erased first, and a greedy player must finish it


DIFFICULTIES = {
    Level.EASY: Difficulty(0.38, 0.5, 8, 600, is_for_beginners=True),
    Level.MEDIUM: Difficulty(0.48, 0.75, 4, 700),
    Level.HARD: Difficulty(0.75, 0.86, 3, 1200),
}
_LEAST_EVERYDAY_FILLS = 3  # what will do when a list is too small for the level

# Budgets are in steps, not seconds, so that a seed deals the same grid on any machine.
_FILLS_TO_TRY = 60
_ERASURES_PER_FILL = 3
_STEPS_TO_FILL = 80
_STEPS_FOR_EACH_FILL = 5
_GREEDY_TRIES, _GREEDY_FAILURES_ALLOWED = 8, 1


def deal_grid(size: int, level: Level, lexicon: Lexicon, rng: Random) -> Grid:
    """Deal a partly filled grid. The player's allowed and banned words are ignored, so a seed deals the same to all."""
    lexicon, difficulty = lexicon.unedited, DIFFICULTIES[level]
    for attempt in range(_FILLS_TO_TRY):
        if attempt == _FILLS_TO_TRY // 4:
            difficulty = difficulty._replace(least_everyday_fills=_LEAST_EVERYDAY_FILLS)
        filled = _random_fill(random_pattern(size, rng), lexicon.everyday, rng, _STEPS_TO_FILL + 10 * attempt)
        if not filled or spells_obscenity(filled.rows, lexicon):  # grading would find out too, at far more cost
            continue
        if grid := _puzzle_from(filled, difficulty, lexicon, rng):
            return grid
    raise NoAnswerError(
        f"No {size}×{size} grid with several fills could be made from {lexicon.name}. "
        "Try another size, a larger word list or a grid of your own."
    )


def _random_fill(pattern: Grid, lexicon: Lexicon, rng: Random, max_steps: int) -> Grid | None:
    """A random fill of the pattern, or None. Two random letters are placed first, or autofill would repeat itself."""
    slot = rng.choice(pattern.slots)
    if not (words := lexicon.of_length(len(slot.cells))):
        return None
    drawn = rng.sample(list(zip(slot.cells, rng.choice(words), strict=True)), 2)
    return first_fill(pattern.with_letters(dict(drawn)), lexicon, rng, max_steps)


def _puzzle_from(filled: Grid, difficulty: Difficulty, lexicon: Lexicon, rng: Random) -> Grid | None:
    """A puzzle of this difficulty, made by erasing letters from a full grid, or None if a few tries all fail."""
    flexible = _flexible_cells(filled, lexicon.everyday) if difficulty.is_for_beginners else set()
    for _ in range(_ERASURES_PER_FILL):
        cells = sorted(rng.sample(filled.open_cells, len(filled.open_cells)), key=lambda cell: cell not in flexible)
        grid = _graded(filled, _cells_to_open(filled, cells, difficulty, lexicon), difficulty, lexicon)
        if grid and (not difficulty.is_for_beginners or is_greedily_solvable(grid, lexicon.everyday, rng)):
            return grid
    return None


def _flexible_cells(filled: Grid, lexicon: Lexicon) -> set[Cell]:
    """The cells whose letter could be changed to another that makes valid new words both across and down."""
    network = Network(filled, lexicon)

    def other_letters(slot: int, place: int) -> set[str]:
        word = filled.patterns[slot]
        fitting = network.tables[slot].spell(network.matching(slot, word[:place] + EMPTY + word[place + 1 :]))
        return {other[place] for other in fitting if other not in filled.patterns}

    crossings = zip(network.cells, network.slots_at, strict=True)
    return {cell for cell, places in crossings if set.intersection(*starmap(other_letters, places))}


def _cells_to_open(filled: Grid, waiting: list[Cell], difficulty: Difficulty, lexicon: Lexicon) -> list[Cell]:
    """Choose the cells to erase, in order, removing them from `waiting`. Words with no empty cell yet come first."""
    slots_at = {cell: [slot for slot in filled.slots if cell in slot.cells] for cell in filled.open_cells}
    gaps = Counter(dict.fromkeys(filled.slots, 0))
    opened: list[Cell] = []
    while waiting and len(opened) < round(difficulty.open_share * len(filled.open_cells)):
        cell = max(waiting, key=lambda cell: sum(not gaps[slot] for slot in slots_at[cell]))
        waiting.remove(cell)
        has_room = all(gaps[slot] + 1 <= difficulty.open_share_of_word * len(slot.cells) for slot in slots_at[cell])
        if has_room and _estimated_fills(_opened(filled, [*opened, cell]), lexicon) <= difficulty.most_fills:
            opened.append(cell)
            gaps.update(slots_at[cell])
    return opened


def _estimated_fills(grid: Grid, lexicon: Lexicon) -> float:
    """An estimate of the number of fills: the ways to pick the words, times the chance that crossings agree."""
    network = Network(grid, lexicon)
    network.make_consistent(state := network.initial_state())
    ways = prod(words.bit_count() for words in state.words)
    return ways / prod(letters.bit_count() for letters in state.letters)


def _graded(filled: Grid, opened: list[Cell], difficulty: Difficulty, lexicon: Lexicon) -> Grid | None:
    """The grid with as many of the `opened` cells erased as leaves few enough fills, or None if it is a poor puzzle."""
    for count in range(len(opened), 0, -1):
        grid = _opened(filled, opened[:count])
        if not all(EMPTY in pattern for pattern in grid.patterns):
            break
        everyday = _all_fills(grid, lexicon.everyday, difficulty.most_fills)
        if everyday is not None and len(everyday) < difficulty.least_everyday_fills:
            break
        if everyday and (fills := _all_fills(grid, lexicon, difficulty.most_fills)):
            has_choice = len({fill.score for fill in everyday}) > 1 or not _has_tile_values(lexicon)
            return grid if has_choice and _are_clean([*_top(everyday), *_top(fills)], grid, lexicon) else None
    return None


def _has_tile_values(lexicon: Lexicon) -> bool:
    """Whether any letter of the list is worth more than one point. None is, in a script such as Georgian."""
    return any(tile_value(letter) > 1 for word in lexicon.words for letter in word)


def _top(fills: list[Fill]) -> list[Fill]:
    """The fills that tie for the highest score. The results screen shows one of them."""
    highest = max(fill.score for fill in fills)
    return [fill for fill in fills if fill.score == highest]


def _are_clean(fills: list[Fill], grid: Grid, lexicon: Lexicon) -> bool:
    """Whether all the fills are free of offensive words, in their slots and along any straight line of the grid."""
    words = {word for fill in fills for word in fill.words}
    grids = (fill.written_in(grid) for fill in fills)
    return not (any(map(lexicon.is_obscene, words)) or any(spells_obscenity(one.rows, lexicon) for one in grids))


def _all_fills(grid: Grid, lexicon: Lexicon, most: int) -> list[Fill] | None:
    """Every fill, or None if there are more than `most` or they take too long to find."""
    found = every_fill(Network(grid, lexicon))
    fills = list(islice(filter(None, islice(found, most * _STEPS_FOR_EACH_FILL)), most + 1))
    return fills if len(fills) <= most and not list(islice(found, 1)) else None


def _opened(filled: Grid, cells: list[Cell]) -> Grid:
    return filled.with_letters(dict.fromkeys(cells, EMPTY))


def is_greedily_solvable(grid: Grid, vocabulary: Lexicon, rng: Random) -> bool:
    """Whether a simulated beginner, who never looks ahead and never erases, nearly always finishes the grid."""
    network = Network(grid, vocabulary)
    return sum(not greedy_fill_succeeds(network, rng) for _ in range(_GREEDY_TRIES)) <= _GREEDY_FAILURES_ALLOWED


def greedy_fill_succeeds(network: Network, rng: Random) -> bool:
    written: Grid | None = network.grid
    while written and written.empty_cells:
        written = _with_one_more_word(written, network, rng)
    return written is not None and len(set(written.patterns)) == len(written.patterns)


def _with_one_more_word(written: Grid, network: Network, rng: Random) -> Grid | None:
    """The grid with a random word in the slot that fewest words fit, or None if every word would block a crossing."""
    fitting = {slot: network.matching(slot, text) for slot, text in enumerate(written.patterns) if EMPTY in text}
    slot = min(fitting, key=lambda slot: fitting[slot].bit_count())
    words = sorted(network.tables[slot].spell(fitting[slot]))
    for word in rng.sample(words, len(words)):
        tried = written.with_letters(dict(zip(network.slots[slot].cells, word, strict=True)))
        if all(network.matching(other, tried.patterns[other]) for other in network.crossing_slots(slot)):
            return tried
    return None
