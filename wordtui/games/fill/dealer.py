"""The dealer of fill puzzles. It fills a pattern, erases letters, and hill-climbs toward a grid that grades well."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import islice
from math import inf
from operator import attrgetter
from random import Random
from typing import NamedTuple

from wordtui.errors import NoAnswerError
from wordtui.games.fill.grading import DIFFICULTIES, LEAST_CHOICE, FillChoice, ListedGrid, shortfalls
from wordtui.games.fill.patterns import patterns_for
from wordtui.games.fill.solution import MOST_EVERYDAY_FILLS, fills_over
from wordtui.grids.autofill.fills import first_fill
from wordtui.grids.autofill.listing import list_fills
from wordtui.grids.autofill.network import Network
from wordtui.grids.grid import EMPTY, Cell, Grid
from wordtui.grids.options import Level
from wordtui.grids.patterns import STANDARD_SIZE
from wordtui.grids.scoring import Fill, tile_value
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.obscenity import spells_obscenity
from wordtui.rounds.round import run_to_end

# Budgets are in steps, not seconds, so that a seed deals the same grid on any machine.
_PATTERNS_TO_TRY, _PATTERNS_BEFORE_SETTLING = 14, 6
_FRESH_STARTS = 8
_WORK_TO_A_CLIMB = 65_000  # counted in fills listed; the fresh starts may have half
_WORK_OF_A_GRID, _WORK_OF_A_GRADE = 150, 900
_STEPS_TO_FILL = 100
_STEPS_TO_LIST_A_FILL = 3
_STEPS_TO_FIND_OPTIMUM = 4000

_ANY_CHOICE = FillChoice(3, 1, 1)  # what will do when a list is too small, or its letters are all worth the same
_LARGE_GRID_SCALE = 3  # times as many fills, since more slots share them, and as much work
_ROOM_AT_THE_START = 16  # erasing stops when the fills could still grow so many times
_MOST_VALUE_WEIGHT = 4
_GOOD_ENOUGH = 0.1  # a shortfall


class _Candidate(NamedTuple):
    shortfall: float
    listed: ListedGrid
    erased: Grid  # without the forced letters, since a cell may gain a choice once another is erased


def deal_grid(size: int, level: Level, lexicon: Lexicon, rng: Random) -> Grid:
    """Deal a partly filled grid. The player's allowed and banned words are ignored, so a seed deals the same to all."""
    lexicon, patterns = lexicon.unedited, patterns_for(size, level)
    found: list[_Candidate] = []
    has_values = any(tile_value(letter) > 1 for letter in lexicon.everyday.letter_frequencies)  # Georgian has none
    for attempt in range(1, _PATTERNS_TO_TRY + 1):
        pattern = rng.choice(rng.choice(patterns))
        found += filter(None, [_HillClimb(pattern, level, lexicon, rng).best(attempt * _STEPS_TO_FILL)])
        least = LEAST_CHOICE if has_values and attempt < _PATTERNS_BEFORE_SETTLING else _ANY_CHOICE
        if good := [candidate for candidate in found if candidate.listed.choice.is_at_least(least)]:
            return min(good, key=attrgetter("shortfall")).listed.grid
    raise NoAnswerError(
        f"No {size}×{size} grid with several fills could be made from {lexicon.name}. "
        "Try another size, a larger word list or a grid of your own."
    )


def _has_clean_optimum(listed: ListedGrid, lexicon: Lexicon) -> bool:
    """Whether the optimum is soon proved, and neither it nor a par fill has an offensive word along any line."""
    search = fills_over(par := listed.par, Network(listed.grid, lexicon))
    better = list(filter(None, islice(search, _STEPS_TO_FIND_OPTIMUM)))
    shown = [*(fill for fill in listed.fills if fill.score == par), *better[-1:]]
    return not list(islice(search, 1)) and all(_is_clean(fill, listed.grid, lexicon) for fill in shown)


def _is_clean(fill: Fill, grid: Grid, lexicon: Lexicon) -> bool:
    return not (any(map(lexicon.is_obscene, fill.words)) or spells_obscenity(fill.written_in(grid).rows, lexicon))


class _HillClimb:
    """A search, on one pattern, for the given letters that grade best."""

    def __init__(self, pattern: Grid, level: Level, lexicon: Lexicon, rng: Random) -> None:
        self._pattern, self._difficulty, self._rng = pattern, DIFFICULTIES[level], rng
        self._lexicon, self._everyday = lexicon, lexicon.everyday
        scale = _LARGE_GRID_SCALE if pattern.height > STANDARD_SIZE else 1
        self._most_fills = min(self._difficulty.most_fills * scale, MOST_EVERYDAY_FILLS)
        self._work, self._most_work = 0, _WORK_TO_A_CLIMB * scale

    def best(self, steps_to_fill: int) -> _Candidate | None:
        """The best of a few fresh starts, improved by small changes. None if the pattern could not be filled."""
        best = None
        for _ in range(_FRESH_STARTS):
            if self._work < self._most_work / 2 and (filled := self._random_fill(steps_to_fill)):
                best = self._judged(*self._opened(filled), best) or best
        while best and best.shortfall > _GOOD_ENOUGH and self._work < self._most_work:
            if listed := self._listed(erased := self._changed(best)):
                best = self._judged(listed, erased, best) or best
        return best

    def _random_fill(self, max_steps: int) -> Grid | None:
        """A random fill of the pattern. Two random letters are placed first, or autofill would repeat itself."""
        slot, rng = self._rng.choice(self._pattern.slots), self._rng
        if not (words := self._everyday.of_length(len(slot.cells))):
            return None
        drawn = rng.sample(list(zip(slot.cells, rng.choice(words), strict=True)), 2)
        return first_fill(self._pattern.with_letters(dict(drawn)), self._everyday, rng, max_steps)

    def _opened(self, erased: Grid) -> tuple[ListedGrid, Grid]:
        """A full grid with letters erased until it has enough fills."""
        listed = ListedGrid.with_forced_letters(erased, [Fill.of(erased, erased.patterns)])
        for _ in erased.open_cells:
            if len(listed.fills) * _ROOM_AT_THE_START >= self._most_fills:
                break
            if more := self._listed(tried := self._with_one_erased(erased, listed)):
                erased, listed = tried, more
        return listed, erased

    def _changed(self, candidate: _Candidate) -> Grid:
        """The grid with a letter erased. The less room it has for more fills, the likelier another is given instead."""
        _, listed, erased = candidate
        grid, rng = self._with_one_erased(erased, listed), self._rng
        if listed.grid.empty_cells and rng.random() < 0.3 + 3 * len(listed.fills) / self._most_fills:
            cells = listed.grid.empty_cells
            [cell] = rng.choices(cells, [1 / weight for weight in self._erasing_weights(cells, listed)])
            return grid.with_letters({cell: rng.choice(listed.fills).written_in(grid)[cell]})
        return grid

    def _with_one_erased(self, erased: Grid, listed: ListedGrid) -> Grid:
        """The grid without one of its letters. A costly one is likelier to go, since it is there to be found."""
        if not (cells := list(erased.letters)):
            return erased
        values = (min(tile_value(erased[cell]), _MOST_VALUE_WEIGHT) for cell in cells)
        [cell] = self._rng.choices(cells, list(map(float.__mul__, self._erasing_weights(cells, listed), values)))
        return erased.with_letters({cell: EMPTY})

    def _erasing_weights(self, cells: Sequence[Cell], listed: ListedGrid) -> list[float]:
        """How much each cell should be empty: the more, the fewer words its slots have."""
        counts = defaultdict(list)
        for slot, words in zip(listed.grid.slots, listed.words_by_slot, strict=True):
            for cell in slot.cells:
                counts[cell].append(len(words))
        return [(self._difficulty.crossing_weight if counts[cell][1:] else 1) / min(counts[cell]) for cell in cells]

    def _listed(self, erased: Grid) -> ListedGrid | None:
        """The grid with its fills, or None if it has none or too many."""
        network, most = Network(erased, self._everyday), self._most_fills
        fills, is_whole = run_to_end(list_fills(network, most, most * _STEPS_TO_LIST_A_FILL))
        self._work += _WORK_OF_A_GRID + (len(fills) if is_whole else most)
        return ListedGrid.with_forced_letters(erased, fills) if fills and is_whole else None

    def _judged(self, listed: ListedGrid, erased: Grid, best: _Candidate | None) -> _Candidate | None:
        """The grid as a candidate, or None as soon as it falls short by more than the best so far."""
        total = 0.0
        self._work += _WORK_OF_A_GRADE
        for shortfall in shortfalls(listed, Network(listed.grid, self._everyday), self._difficulty, self._rng):
            if (total := total + shortfall) > (best.shortfall if best else inf):
                return None
        return _Candidate(total, listed, erased) if _has_clean_optimum(listed, self._lexicon) else None
