"""A simulated player of fills, who knows part of the list and searches as a person does.

The dealer grades its grids by how such players fare, and rivals are such players.
"""

from collections.abc import Iterator
from functools import partial
from itertools import cycle, islice, product
from math import sqrt
from random import Random
from typing import NamedTuple

from wordtui.grids.autofill.listing import words_beside
from wordtui.grids.autofill.network import Network
from wordtui.grids.autofill.tables import WordSet, WordTable
from wordtui.grids.autofill.upper_bounds import UpperBounds
from wordtui.grids.grid import EMPTY
from wordtui.grids.scoring import Fill, points


class Skill(NamedTuple):
    """How much of the list a player knows, and how fast they think."""

    sure_share: float  # they know this much of the list, from its most familiar end, and half of the rest
    pace: float


SKILLS = {
    "beginner": Skill(0.0, 0.55),
    "casual": Skill(0.25, 0.75),
    "regular": Skill(0.5, 1.0),
    "expert": Skill(0.75, 1.6),
    "master": Skill(1.0, 2.8),
}
USUAL_SKILL = SKILLS["regular"]

# In seconds, at a pace of 1. They are estimates, and not measurements of people.
_RECALL_A_BLANK = 4.0  # the mean time to think of the only word that fits a pattern; it is less where many do
_GIVE_UP_A_BLANK = 5.0
_LOOK_AT_SLOT = 2.0
_CHECK_CROSSINGS = 1.5
_WRITE_A_LETTER = 0.5
_GIVE_UP_ON_MENDING = 30.0
_CROSSINGS_TO_CHANGE = 0, 1, 1, 2  # with a word, on each pass over the grid in search of more points
_WORDS_TO_COMPARE = 3  # once they are after points


class TimedFill(NamedTuple):
    second: float
    fill: Fill


class SimulatedPlayer:
    """One player on one grid. The network's word list is the one of which they know a part."""

    def __init__(self, network: Network, skill: Skill, rng: Random) -> None:
        self._network, self._patterns, self._pace, self._rng = network, network.grid.patterns, skill.pace, rng
        self._slots = range(len(network.slots))
        known = {table: _known_words(table, skill, rng) for table in dict.fromkeys(network.tables)}
        self._known = [known[network.tables[slot]] & network.matching_givens(slot) for slot in self._slots]
        self._words = {slot: pattern for slot, pattern in enumerate(self._patterns) if EMPTY not in pattern}
        self._given = frozenset(self._words)
        self._clock, self._has_fill = 0.0, False
        self.drafts: list[tuple[float, dict[int, str]]] = []  # their words by slot, on the way to a first fill

    def play(self, seconds: float) -> Iterator[TimedFill]:
        """Their first fill, and then each better one, until the time is up."""
        deadline = seconds * self._pace
        if not self._finish(deadline, self._given):
            return
        yield TimedFill(self._clock / self._pace, best := self._fill())
        self._has_fill = True
        bounds, slots = UpperBounds(self._network), [slot for slot in self._slots if slot not in self._given]
        self._rng.shuffle(slots)
        for crossings, slot in cycle(product(_CROSSINGS_TO_CHANGE, slots)):
            if self._clock >= deadline:
                return
            if self._try_costlier_word(slot, crossings, bounds, deadline) and self._fill().score > best.score:
                yield TimedFill(self._clock / self._pace, best := self._fill())
            self._words = dict(enumerate(best.words))

    def _fill(self) -> Fill:
        return Fill.of(self._network.grid, [self._words[slot] for slot in self._slots])

    def _finish(self, deadline: float, kept: frozenset[int]) -> bool:
        """Fill the open slots, the most nearly written first. When stuck, rub out a word that is not to be `kept`."""
        while (waiting := [slot for slot in self._slots if slot not in self._words]) and self._clock < deadline:
            slot = min(waiting, key=lambda slot: (self._blanks(slot) / len(self._patterns[slot]), self._rng.random()))
            if word := self._choose_word(slot, self._fitting(slot)):
                self._write(slot, word)
            elif suspects := self._written_across(slot) - kept or self._words.keys() - kept:
                del self._words[self._rng.choice(sorted(suspects))]
        return self._clock < deadline

    def _try_costlier_word(self, slot: int, crossings: int, bounds: UpperBounds, deadline: float) -> bool:
        """Rub out a word and so many of those that cross it, write one that scores more, and mend the others."""
        least = points(self._words.pop(slot), self._patterns[slot]) + 1
        words = bounds.at_least(slot, least) if least <= bounds.of(slot, self._known[slot]) else 0
        across = sorted(self._written_across(slot))
        if crossings > len(across) or not (crossings or self._blanks(slot)):
            return False
        if crossings:
            words &= ~self._fitting(slot)
        for other in self._rng.sample(across, crossings):
            del self._words[other]
        if not (word := self._choose_word(slot, self._fitting(slot) & words)):
            return False
        self._write(slot, word)
        return self._finish(min(deadline, self._clock + _GIVE_UP_ON_MENDING), self._given | {slot})

    def _choose_word(self, slot: int, words: WordSet) -> str:
        """The best of the first words to come to mind that suit the slot, or "" if none does."""
        suiting = (word for word in self._recall(slot, words) if self._suits(slot, word))
        worth = partial(points, pattern=self._patterns[slot])
        return max(islice(suiting, _WORDS_TO_COMPARE if self._has_fill else 1), key=worth, default="")

    def _recall(self, slot: int, words: WordSet) -> Iterator[str]:
        """The words as they come to mind, until the player gives up. Both take longer, the more blanks there are."""
        effort = max(self._blanks(slot), 0.5)
        self._clock += _LOOK_AT_SLOT
        give_up_at = self._clock + _GIVE_UP_A_BLANK * effort
        while words:
            self._clock += self._rng.expovariate(sqrt(words.bit_count()) / (_RECALL_A_BLANK * effort))
            if self._clock >= give_up_at:
                break
            words ^= 1 << (number := _random_bit(words, self._rng))
            yield self._network.tables[slot].words[number]
        self._clock = give_up_at

    def _suits(self, slot: int, word: str) -> bool:
        """Whether a word is not used yet, and leaves each open slot that crosses it a pattern that some word fits."""
        beside = [pair for pair in words_beside(self._network, slot, word) if pair[0] not in self._words]
        self._clock += _CHECK_CROSSINGS if beside else 0
        return word not in self._words.values() and all(self._fitting(other) & words for other, words in beside)

    def _write(self, slot: int, word: str) -> None:
        self._words[slot] = word
        self._clock += _WRITE_A_LETTER * len(word)
        if not self._has_fill:
            self.drafts.append((self._clock / self._pace, dict(self._words)))

    def _crossing_letters(self, slot: int) -> Iterator[tuple[int, int, str]]:
        """Each empty position of the slot that a crossing word has filled, with that word's slot and its letter."""
        for position, crossing in enumerate(self._network.crossings[slot]):
            if crossing and crossing[0] in self._words and self._patterns[slot][position] == EMPTY:
                yield position, crossing[0], self._words[crossing[0]][crossing[1]]

    def _fitting(self, slot: int) -> WordSet:
        words, table = self._known[slot], self._network.tables[slot]
        for position, _, letter in self._crossing_letters(slot):
            words &= table.with_letters(position, self._network.index.only(letter))
        return words

    def _written_across(self, slot: int) -> set[int]:
        return {other for _, other, _ in self._crossing_letters(slot)}

    def _blanks(self, slot: int) -> int:
        return self._patterns[slot].count(EMPTY) - len(self._written_across(slot))


def _known_words(table: WordTable, skill: Skill, rng: Random) -> WordSet:
    return (1 << round(skill.sure_share * len(table.words))) - 1 | rng.getrandbits(len(table.words))


def _random_bit(number: int, rng: Random) -> int:
    """The position of a random set bit, by bisection."""
    low, high, skipped = 0, number.bit_length(), rng.randrange(number.bit_count())
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if (number >> middle).bit_count() > skipped else (low, middle)
    return low
