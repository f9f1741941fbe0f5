"""Looking back on a round: a fill's rank, and the words that would have scored more."""

from collections.abc import Iterator
from typing import NamedTuple

from wordtui.crossword.fill.solution import Solution
from wordtui.crossword.fill.tally import Tally, open_slots
from wordtui.crossword.filler.scoring import Fill, points
from wordtui.crossword.grid import Grid
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.text import counted
from wordtui.rounds.result import Aid

_MISSES_A_SLOT = 3


class Missed(NamedTuple):
    slot: int
    word: str
    points: int
    fill: Fill  # the best that has it


def missed_words(grid: Grid, solution: Solution, tally: Tally, lexicon: Lexicon) -> list[Missed]:
    """For each slot, the dearest words that some fill has there and that beat the player's own."""
    own = {credit.slot: credit.word for credit in tally.credits if credit.aid is not Aid.REVEALED}
    return [missed for slot in open_slots(grid) for missed in _missed_in(slot, grid, solution, own.get(slot), lexicon)]


def _missed_in(slot: int, grid: Grid, solution: Solution, own: str | None, lexicon: Lexicon) -> Iterator[Missed]:
    """The last place goes to an everyday word, if none has made it by then."""
    pattern = grid.patterns[slot]
    best_with = {fill.words[slot]: fill for fill in reversed(solution.fills)}
    to_beat = points(own, pattern) if own else 0
    better = [word for word in best_with if points(word, pattern) > to_beat and not lexicon.is_obscene(word)]
    better.sort(key=lambda word: (-points(word, pattern), not lexicon.is_everyday(word), word))
    chosen = better[:_MISSES_A_SLOT]
    if (everyday := next(filter(lexicon.is_everyday, better), None)) and everyday not in chosen:
        chosen[-1] = everyday
    return (Missed(slot, word, points(word, pattern), best_with[word]) for word in chosen)


def rank_text(fill: Fill, solution: Solution) -> str:
    """As in "41 of 58, 7th best of 212 fills"."""
    best = max(fill.score, solution.best.score if solution.best else 0)
    if not solution.is_whole:
        return f"{fill.score} of {best}, the best found so far"
    rank = solution.rank(fill.score)
    place = "the" if rank == 1 else ordinal(rank)
    return f"{fill.score} of {best}, {place} best of {counted(len(solution.fills), 'fill')}"


def ordinal(number: int) -> str:
    ending = "th" if number % 100 in (11, 12, 13) else {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th")
    return f"{number:,}{ending}"
