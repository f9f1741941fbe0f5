"""The dealer of mini crosswords: small grids filled with words that have clues."""

import re
from collections.abc import Iterator
from itertools import islice
from random import Random

from wordtui.errors import NoAnswerError
from wordtui.grids.autofill.fills import first_fill
from wordtui.grids.grid import Grid
from wordtui.grids.options import Level
from wordtui.grids.patterns import patterns
from wordtui.lexicon.lexicon import Lexicon

# Budgets are in steps, not seconds, so that a seed deals the same grid on any machine.
_ATTEMPTS = 120
_STEPS_TO_FILL = 60
_FILLS_TO_COMPARE = 3


def deal_mini(size: int, level: Level, lexicon: Lexicon, rng: Random) -> Grid:
    """A solved grid. The player's own bans are ignored, so that a seed deals the same grid to everyone."""
    words = lexicon.unedited.clued()
    fair = (grid for grid in _random_fills(size, level, words, rng) if _is_fair(grid, words))
    if not (fills := list(islice(fair, _FILLS_TO_COMPARE))):
        raise NoAnswerError(
            f"No {size}×{size} mini crossword could be made from the {len(words.words):,} words of {lexicon.name} "
            "that have a clue. Try another size, or a list with more definitions."
        )
    return min(fills, key=lambda grid: _inflections(grid, words))


def _patterns_for(size: int, level: Level) -> list[Grid]:
    """The block patterns of a level. Easy ones have more blocks, and so shorter words."""
    counts = sorted({len(pattern.open_cells) for pattern in patterns(size)})
    half = (len(counts) + 1) // 2
    wanted = {Level.EASY: counts[:half], Level.MEDIUM: counts, Level.HARD: counts[-half:]}[level]
    return [pattern for pattern in patterns(size) if len(pattern.open_cells) in wanted]


def _random_fills(size: int, level: Level, words: Lexicon, rng: Random) -> Iterator[Grid]:
    """Random full grids. Each starts from a word drawn by lot, unless the list proves too small for that."""
    for attempt in range(_ATTEMPTS):
        is_struggling = attempt >= _ATTEMPTS * 3 // 4
        grid = rng.choice(patterns(size) if is_struggling else _patterns_for(size, level))
        slot = rng.choice(grid.slots)
        if not is_struggling and (fitting := words.of_length(len(slot.cells))):
            grid = grid.with_letters(dict(zip(slot.cells, rng.choice(fitting), strict=True)))
        if filled := first_fill(grid, words, rng, _STEPS_TO_FILL + 5 * attempt):
            yield filled


def _is_fair(grid: Grid, words: Lexicon) -> bool:
    """Whether no two answers are forms of one word or share a clue, and no answer is in another's clue."""
    answers = grid.patterns
    clues = {words.clue(word) or "" for word in answers}
    bases = {words.base(word) or word.removesuffix("ly") for word in answers}
    in_clues = set(re.findall(r"\w+", " ".join(clues).lower()))
    return len(bases) == len(clues) == len(answers) and in_clues.isdisjoint(answers)


def _inflections(grid: Grid, words: Lexicon) -> int:
    """The number of inflected answers. The search leans on words that end in S, which are dull."""
    return sum(words.base(word) is not None for word in grid.patterns)
