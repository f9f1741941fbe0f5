"""The dealer of mini crosswords: small grids filled with words that have clues."""

from collections.abc import Iterator, Set
from functools import cache
from itertools import chain
from random import Random

from wordtui.errors import NoAnswerError
from wordtui.games.crossword.freshness import GAP, YEAR, Neighbours, is_repetitive, too_recent
from wordtui.games.crossword.mini import choose_clues, words_in
from wordtui.grids.autofill.fills import first_fill
from wordtui.grids.autofill.tables import index_of
from wordtui.grids.grid import Grid
from wordtui.grids.options import Level
from wordtui.grids.patterns import patterns, random_pattern
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.obscenity import spells_obscenity

# Budgets are in steps, not seconds, so that a seed deals the same grid on any machine.
_ATTEMPTS = 300
_ATTEMPTS_TO_COMPARE = 6  # after so many, one fill will do
_FILLS_TO_COMPARE = 3
_STEPS_TO_FILL = 80
_LAST_ATTEMPTS, _LAST_STEPS = 30, 600
_MEMORIES = YEAR, GAP - 1, 3, 0  # how many recent minis to avoid: a small list cannot avoid them all


def deal_mini(size: int, level: Level, lexicon: Lexicon, rng: Random, recent: Neighbours = ()) -> Grid:
    """Deal a solved mini grid that repeats as little of the `recent` minis as the word list allows.

    The player's own bans are ignored, so that a seed deals the same grid to everyone.
    """
    words = lexicon.unedited.clued
    memories = dict.fromkeys(min(memory, len(recent)) for memory in _MEMORIES)
    fresh = (fresh_grid(size, level, words, rng, recent[:memory]) for memory in memories)
    # The last resort is any pattern, with no first word to narrow the search.
    any_fills = (first_fill(random_pattern(size, rng), words, rng, _LAST_STEPS) for _ in range(_LAST_ATTEMPTS))
    for grid in chain(fresh, any_fills):
        if grid and is_fit(grid, words):
            return grid
    raise NoAnswerError(
        f"No {size}×{size} mini crossword could be made from the {len(words.words):,} words of {lexicon.name} "
        "that have a clue. Try another size, or a list with more definitions."
    )


def fresh_grid(
    size: int, level: Level, words: Lexicon, rng: Random, past: Neighbours, future: Neighbours = ()
) -> Grid | None:
    """The best of a few solved grids that obey the freshness rules beside the `past` and `future` minis; or None."""
    fills: list[Grid] = []
    avoided = too_recent(words, past, future)
    for attempt, grid in enumerate(_random_fills(size, level, words, rng, avoided), start=1):
        if grid and is_fit(grid, words) and not is_repetitive(choose_clues(grid, words), past, future):
            fills.append(grid)
        if len(fills) >= (_FILLS_TO_COMPARE if attempt < _ATTEMPTS_TO_COMPARE else 1):
            break
    return min(fills, key=lambda grid: _inflections(grid, words), default=None)


def is_fit(grid: Grid, words: Lexicon) -> bool:
    """Whether a solved grid is good enough to deal.

    Every answer is one of the words. No two are forms of one word or share a clue, and none is in another's clue. No
    clue or straight line holds anything offensive.
    """
    answers, clues = grid.patterns, set(choose_clues(grid, words).values())
    bases = {words.base(word) or word.removesuffix("ly") for word in answers}
    in_clues = words_in(" ".join(clues))
    is_fair = len(bases) == len(clues) == len(answers) and in_clues.isdisjoint(answers)
    is_offensive = any(map(words.is_obscene, in_clues)) or spells_obscenity(grid.rows, words)
    return is_fair and not is_offensive and all(word in words for word in answers)


def _patterns_for(size: int, level: Level) -> list[Grid]:
    """The block patterns for a size and level. Easy patterns have more blocks, and so shorter words."""
    counts = sorted({len(pattern.open_cells) for pattern in patterns(size)})
    half = (len(counts) + 1) // 2
    wanted = {Level.EASY: counts[:half], Level.MEDIUM: counts, Level.HARD: counts[-half:]}[level]
    return [pattern for pattern in patterns(size) if len(pattern.open_cells) in wanted]


def _random_fills(size: int, level: Level, words: Lexicon, rng: Random, avoided: Set[str]) -> Iterator[Grid | None]:
    """Yield a filled grid, or None, for each attempt to fill around a random first word without the avoided words."""
    index, level_patterns = index_of(words), _patterns_for(size, level)
    allowed = cache(lambda length: index.table(length).without(avoided))
    for _ in range(_ATTEMPTS):
        grid = rng.choice(level_patterns)
        slot = rng.choice(grid.slots)
        if fitting := words.of_length(len(slot.cells)):
            grid = grid.with_letters(dict(zip(slot.cells, rng.choice(fitting), strict=True)))
        yield first_fill(grid, words, rng, _STEPS_TO_FILL, [allowed(len(text)) for text in grid.patterns])


def _inflections(grid: Grid, words: Lexicon) -> int:
    """The number of answers that are inflected forms. Autofill favours words that end in S, which are dull."""
    return sum(words.base(word) is not None for word in grid.patterns)
