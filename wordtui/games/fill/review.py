"""The review of a fill round: a fill's rank, and the words that would have scored more."""

from collections.abc import Iterable
from itertools import islice
from typing import NamedTuple

from wordtui.games.fill.scoring import ScoredWord, open_slots
from wordtui.games.fill.solution import FillSolution
from wordtui.grids.grid import Grid
from wordtui.grids.scoring import Fill, points
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.result import Aid
from wordtui.text.messages import counted

_MISSES_PER_SLOT = 3


class MissedWord(NamedTuple):
    """A word that would have scored more in a slot than the player's."""

    slot: int
    word: str
    points: int
    fill: Fill  # the best that has it


def missed_words(grid: Grid, solution: FillSolution, own: Iterable[ScoredWord], lexicon: Lexicon) -> list[MissedWord]:
    """For each slot, the highest-scoring words that some fill has there and that beat the player's own."""
    to_beat = dict.fromkeys(open_slots(grid), 0)
    for slot, word, *_, aid in own:
        if aid is not Aid.REVEALED:
            to_beat[slot] = max(to_beat[slot], points(word, grid.patterns[slot]))
    return [
        missed
        for slot, least in to_beat.items()
        for missed in _worth_showing(_better_words(slot, least, grid, solution), lexicon)
    ]


def _better_words(slot: int, to_beat: int, grid: Grid, solution: FillSolution) -> list[MissedWord]:
    best_with = {fill.words[slot]: fill for fill in reversed(solution.fills)}
    words = (MissedWord(slot, word, points(word, grid.patterns[slot]), fill) for word, fill in best_with.items())
    return [missed for missed in words if missed.points > to_beat]


def _worth_showing(better: list[MissedWord], lexicon: Lexicon) -> list[MissedWord]:
    """A few of the words: the best of all, the best everyday one, and then the best that have a definition."""
    ranked = sorted(
        (missed for missed in better if not lexicon.is_obscene(missed.word)),
        key=lambda missed: (-missed.points, not lexicon.is_everyday(missed.word), missed.word),
    )
    everyday = [missed for missed in ranked if lexicon.is_everyday(missed.word)]
    defined = (missed for missed in ranked if lexicon.gloss(missed.word))
    wanted = dict.fromkeys([*ranked[:1], *everyday[:1], *islice(defined, _MISSES_PER_SLOT)])
    return sorted(islice(wanted, _MISSES_PER_SLOT), key=ranked.index)


def rank_text(fill: Fill, solution: FillSolution) -> str:
    """A fill's rank in words, as in "41 of 58, 7th best of 212 fills"."""
    best = max(fill.score, solution.best.score if solution.best else 0)
    if not solution.is_whole:
        return f"{best}, the best found so far" if fill.score == best else f"{fill.score}; best found so far {best}"
    rank = solution.rank(fill.score)
    place = "the" if rank == 1 else ordinal(rank)
    return f"{fill.score} of {best}, {place} best of {counted(len(solution.fills), 'fill')}"


def ordinal(number: int) -> str:
    ending = "th" if number % 100 in (11, 12, 13) else {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th")
    return f"{number:,}{ending}"
