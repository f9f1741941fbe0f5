"""The drill for fills: find the word that scores most in a slot."""

from collections.abc import Callable
from typing import NamedTuple

from wordtui.games.boggle.board import Path, Rack
from wordtui.grids.grid import EMPTY, fits
from wordtui.grids.scoring import letters_by_value, points
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.search import matching
from wordtui.text.messages import counted
from wordtui.text.speech import Lines, spelled
from wordtui.trainer.drills import Drill, DrillHint
from wordtui.trainer.slots.patterns import costliest_position

LONGEST_SLOT = 13  # as many tiles as fit a row of 80 columns


class ShownSlot(NamedTuple):
    """What the player may see of a slot."""

    pattern: str  # the given letters, which score nothing
    letters: str  # the same, with those that a hint or the answer has added
    values: dict[int, str]  # the letters that are worth each number of points, the most first

    def lines(self, upper: Callable[[str], str]) -> Lines:
        yield f"Slot: {spelled(upper(self.letters))}."
        values = (f"{value} for {spelled(upper(letters))}" for value, letters in self.values.items())
        yield f"Points for the letters that you supply: {'; '.join(values)}."


def row_of(letters: str) -> Rack:
    """A slot's cells as one row of tiles."""
    return Rack(tuple(letter.strip(EMPTY) for letter in letters), len(letters))


class BestFit(Drill):
    """Find a word that fits a pattern, and scores as much there as the card's word does."""

    name = "Best fit"

    def __init__(self, word: str, pattern: str, lexicon: Lexicon) -> None:
        super().__init__(word, row_of(pattern), lexicon)
        self.pattern, self.goal = pattern, points(word, pattern)
        self._is_best = all(points(other, pattern) <= self.goal for other in matching(pattern, lexicon))
        self._values = letters_by_value(word + "".join(lexicon.of_length(3)))
        self._written = word

    @property
    def task(self) -> str:
        goal = counted(self.goal, "point")
        return f"Find the best word that fits, for {goal}" if self._is_best else f"Fit a word of {goal} or more"

    @property
    def cue(self) -> str:
        return ""

    @property
    def answers(self) -> list[str]:
        return list(dict.fromkeys([self._written, self.word]))

    @property
    def shown_path(self) -> Path:
        return ()

    @property
    def slot(self) -> ShownSlot:
        at = costliest_position(self.word)
        hinted = self.pattern[:at] + self.word[at] + self.pattern[at + 1 :] if self.hints else self.pattern
        return ShownSlot(self.pattern, self._written if self.is_done else hinted, self._values)

    def try_word(self, word: str) -> str | None:
        if not fits(word, self.pattern):
            return f"does not fit; type a whole word of {len(self.pattern)} letters, with the given ones in place"
        if word not in self.lexicon:
            return "not a word in this list"
        if (score := points(word, self.pattern)) < self.goal:
            return f"fits and scores {score}, but {self.goal} can be had"
        self._written = word
        self.found.append(self.word)
        return None

    def is_mistake(self, word: str) -> bool:
        return word not in self.lexicon

    def _hints(self) -> list[DrillHint]:
        """The costliest letter, and then the meaning."""
        at = costliest_position(self.word)
        texts = f"Letter {at + 1} is {self.lexicon.upper(self.word[at])}.", self.lexicon.hint(self.word)
        return [DrillHint(text, ()) for text in texts if text]
