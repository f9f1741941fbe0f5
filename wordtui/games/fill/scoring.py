"""What a player's words are worth, given the help that went into them."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from wordtui.games.fill.solution import FillSolution
from wordtui.grids.grid import Cell, Grid
from wordtui.grids.scoring import points
from wordtui.rounds.result import Aid


class ScoredWord(NamedTuple):
    """A completed word, and what it earns if it counts."""

    slot: int
    word: str
    points: int
    unaided: int
    aid: Aid


class Scorecard(NamedTuple):
    """Some completed words, and their total."""

    scored_words: tuple[ScoredWord, ...] = ()

    @property
    def score(self) -> int:
        return sum(scored.points for scored in self.scored_words)

    @property
    def unaided(self) -> int:
        return sum(scored.unaided for scored in self.scored_words)

    def within(self, words: tuple[str, ...]) -> "Scorecard":
        """The part that a fill with these words shares."""
        return Scorecard(tuple(scored for scored in self.scored_words if words[scored.slot] == scored.word))


@lru_cache(maxsize=2)  # most keys complete no word, and the clock asks every second
def best_within_one_fill(scorecard: Scorecard, solution: FillSolution) -> Scorecard:
    """The completed words that add up to the most within any one fill. One worth nothing is kept if it can be."""
    groups: dict[tuple[ScoredWord, ...], set[int]] = {(): set(range(len(solution.fills)))}  # by the words they share
    for scored in scorecard.scored_words:
        having = solution.with_word(scored.slot, scored.word)
        groups = {
            shared: fills
            for earlier, group in groups.items()
            for shared, fills in (((*earlier, scored), group & having), (earlier, group - having))
            if fills
        }
    shares = (Scorecard(shared) for shared in groups)
    return max(shares, key=lambda share: (share.score, len(share.scored_words)), default=Scorecard())


class HintLog:
    """The help given so far. Erasing a letter does not take it back."""

    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        self._hinted_slots: set[int] = set()
        self._revealed_words: dict[str, int] = {}  # with the most that each may earn
        self._shown: dict[tuple[Cell, str], Aid] = {}

    def hint_at(self, slot: int) -> None:
        self._hinted_slots.add(slot)

    def reveal(self, word: str, worth: int) -> None:
        self._revealed_words.setdefault(word, worth)

    def show(self, letters: Iterable[tuple[Cell, str]], aid: Aid) -> None:
        for placed in letters:
            self._shown.setdefault(placed, aid)

    def with_letter(self, cell: Cell, letter: str) -> Aid:
        return self._shown.get((cell, letter), Aid.NONE)

    def score_word(self, slot: int, word: str) -> ScoredWord:
        """What a word earns. A letter that a hint wrote counts in its crossing word as it does in its own."""
        if word in self._revealed_words:
            earned = min(self._revealed_words[word], points(word, self._grid.patterns[slot]))
            return ScoredWord(slot, word, earned, 0, Aid.REVEALED)
        earned, unaided = self._points(slot, word, Aid.NONE, Aid.HINTED), self._points(slot, word, Aid.NONE)
        if slot in self._hinted_slots:
            unaided = 0
        is_own = unaided == points(word, self._grid.patterns[slot])
        return ScoredWord(slot, word, earned, unaided, Aid.NONE if is_own else Aid.HINTED if earned else Aid.REVEALED)

    def _points(self, slot: int, word: str, *counted: Aid) -> int:
        """A word's points from the letters that had the `counted` kinds of help."""
        placed = zip(self._grid.slots[slot].cells, word, strict=True)
        pattern = (self._grid[cell] if self.with_letter(cell, letter) in counted else letter for cell, letter in placed)
        return points(word, "".join(pattern))
