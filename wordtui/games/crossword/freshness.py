"""The freshness rules, which limit how often a series of minis repeats grids, answers and clues.

In any 365 minis of a series no grid repeats, no answer comes more than 14 times, and an answer that comes 5 times or
more is seen with two clues. Independent deals cannot promise that, as a few short words fit far more grids than others.
"""

from collections.abc import Iterator, Sequence
from itertools import takewhile

from wordtui.games.crossword.mini import Clues
from wordtui.lexicon.lexicon import Lexicon

Neighbours = Sequence[Clues]  # the minis on one side of a place in a series, the nearest first

YEAR = 365
GAP = 28  # the least number of minis from one use of an answer to the next
_LONGEST_RUN = 4  # of one clue for an answer, within a year
_ONE_CLUE_GAP = YEAR // _LONGEST_RUN + 1


def too_recent(words: Lexicon, *sides: Neighbours) -> set[str]:
    """The answers that nearby minis have used too recently to use again. An answer with only one clue waits longer."""
    return {
        answer
        for side in sides
        for distance, mini in enumerate(side[: _ONE_CLUE_GAP - 1], start=1)
        for answer in mini
        if distance < GAP or len(words.clues(answer)) < 2
    }


def is_repetitive(clues: Clues, past: Neighbours, future: Neighbours = ()) -> bool:
    """Whether a mini has all the same answers as another within a year, or reuses a clue too many times in a row."""
    past, future = past[: YEAR - 1], future[: YEAR - 1]
    if any(clues.keys() == mini.keys() for mini in (*past, *future)):
        return True
    for answer, clue in clues.items():
        run = sorted([*(-distance for distance in _run(answer, clue, past)), 0, *_run(answer, clue, future)])
        if any(last - first < YEAR for first, last in zip(run, run[_LONGEST_RUN:], strict=False)):
            return True
    return False


def _run(answer: str, clue: str, side: Neighbours) -> Iterator[int]:
    """How many minis away each use of the answer with this clue is, stopping at its first use with another clue."""
    uses = (distance for distance, mini in enumerate(side, start=1) if answer in mini)
    return takewhile(lambda distance: side[distance - 1][answer] == clue, uses)
