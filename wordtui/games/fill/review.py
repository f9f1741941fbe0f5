"""The review of a fill round: a fill's rank, and the steps from the player's grid up to par."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from wordtui.games.fill.hints import blocker, overwritten
from wordtui.games.fill.solution import FillSolution
from wordtui.grids.grid import EMPTY, Grid, fits
from wordtui.grids.scoring import Fill
from wordtui.lexicon.lexicon import Lexicon
from wordtui.text.messages import counted
from wordtui.text.speech import pattern_phrase, phrase

_PLACES_TO_NAME = 20


class StepUp(NamedTuple):
    """An everyday fill, and the grid from which it is a step toward par."""

    before: Grid
    fill: Fill
    gain: int

    @property
    def slots(self) -> list[int]:
        """The slots whose words are new."""
        return [slot for slot, word in enumerate(self.fill.words) if word != self.before.patterns[slot]]

    @property
    def words(self) -> list[str]:
        return [self.fill.words[slot] for slot in self.slots]

    def changes(self, upper: Callable[[str], str]) -> list[str]:
        """Each new word, after the one that it replaces, as in "ABUSE to AZURE"."""
        pairs = ((self.before.patterns[slot], self.fill.words[slot]) for slot in self.slots)
        return [upper(new) if EMPTY in old else f"{upper(old)} to {upper(new)}" for old, new in pairs]

    def text(self, upper: Callable[[str], str]) -> str:
        return f"{', '.join(self.changes(upper))}: {self.gain:+}"


def steps_to_par(own: Grid, score: int, solution: FillSolution, lexicon: Lexicon, *, is_fill: bool) -> Iterator[StepUp]:
    """Ever better everyday fills, each changing as few words as it can and then gaining as much as it can.

    From a grid that is no fill, the first step is the fill that changes fewest of its letters.
    """
    fills = solution.everyday_fills
    while fills := [fill for fill in fills if fill.score > score or not is_fill]:
        fill = _nearest(fills, _words_changed(own) if is_fill else _letters_changed(own), solution, lexicon)
        yield StepUp(own, fill, fill.score - score)
        own, score, is_fill = fill.written_in(own), fill.score, True


def _words_changed(own: Grid) -> Callable[[int, str], int]:
    return lambda slot, word: word != own.patterns[slot]


def _letters_changed(own: Grid) -> Callable[[int, str], int]:
    """The cost of a word by the letters that it changes; the words that they spoil only break ties."""
    return lambda slot, word: len(own.slots) * len(overwritten(word, slot, own)) + (not fits(word, own.patterns[slot]))


def _nearest(fills: Sequence[Fill], cost: Callable[[int, str], int], solution: FillSolution, lexicon: Lexicon) -> Fill:
    """Of the fills that cost least, the one that scores most, and then the one with the most familiar words."""
    costs = solution.costs(fills, cost)
    least = min(costs)
    nearest = (fill for fill, each in zip(fills, costs, strict=True) if each == least)
    return max(nearest, key=lambda fill: (fill.score, sum(lexicon.fill_scores.get(w, 0) for w in fill.words), fill))


def why_unfinished(step: StepUp, grid: Grid, solution: FillSolution, lexicon: Lexicon) -> str:
    """The sentence on a grid that is no fill, given the step from it: which word was in the way, if any was."""
    own, filled = step.before, step.fill.written_in(grid)
    wrong = frozenset(cell for cell in grid.empty_cells if own[cell] not in (EMPTY, filled[cell]))
    if not wrong:
        return "Your letters could still be finished." if own != grid else "You wrote no letter."
    slot = blocker(own, grid, wrong, lexicon)
    entry = phrase("{} at {}", pattern_phrase(lexicon.upper(own.patterns[slot])), grid.slots[slot].name)
    return phrase("{} left no everyday fill." if solution.has_fill_with(own) else "{} blocked you.", entry)


def rank_text(fill: Fill, solution: FillSolution, lexicon: Lexicon) -> str:
    """A fill's place among the everyday fills, as in "7th of 212 everyday fills"."""
    best, par = solution.best.score if solution.best else 0, solution.par
    if fill.score >= best:
        return "the best fill there is" if solution.is_proved else "the best found so far"
    if not (par and solution.has_all_everyday):
        return f"{best - fill.score} under the best{'' if solution.is_proved else ' found so far'}"
    if fill.score > par.score:
        return "better than any everyday fill"
    fills = counted(len(solution.everyday), "everyday fill" if lexicon.has_tiers else "fill")
    rank = solution.rank(fill.score)
    return f"{'the best' if rank == 1 else ordinal(rank)} of {fills}"


def brief_rank_text(fill: Fill, solution: FillSolution, lexicon: Lexicon) -> str:
    """As `rank_text`, but far down the list it gives a share, as in "better than 70% of fills"."""
    if not solution.has_all_everyday or solution.rank(fill.score) <= _PLACES_TO_NAME:
        return rank_text(fill, solution, lexicon)
    count = len(solution.everyday)
    share = 100 * (count + 1 - solution.rank(fill.score - 1)) // count
    return f"better than {share}% of fills" if share else "most fills score more"


def ordinal(number: int) -> str:
    ending = "th" if number % 100 in (11, 12, 13) else {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th")
    return f"{number:,}{ending}"
