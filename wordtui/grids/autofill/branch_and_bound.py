"""Branch and bound: the search for the fill that scores most."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from random import Random

from wordtui.grids.autofill.network import Conflict, Network, State
from wordtui.grids.autofill.search import Search, Step, StepKind
from wordtui.grids.autofill.tables import LetterSet, WordSet, letters_in
from wordtui.grids.grid import EMPTY
from wordtui.grids.scoring import tile_value


class UpperBounds:
    """Upper bounds on slots' scores: the most points that any of a set of words would earn in a slot."""

    def __init__(self, network: Network) -> None:
        self._at_least = [_words_by_least_points(network, slot) for slot in range(len(network.slots))]

    def of(self, slot: int, words: WordSet) -> int:
        """The most points that any of the words would earn in the slot."""
        return bisect_left(self._at_least[slot], True, lo=1, key=lambda scoring: not words & scoring) - 1

    def at_least(self, slot: int, least: int) -> WordSet:
        return self._at_least[slot][max(least, 0)]


class BranchAndBound(Search):
    """A search for fills that score over `to_beat`. Each beats the one before, so a full run ends with the best."""

    def __init__(
        self, network: Network, bounds: UpperBounds, to_beat: int, rng: Random, allowed: Sequence[WordSet] | None = None
    ) -> None:
        super().__init__(network, rng, allowed)
        self._bounds = bounds
        self._to_beat = to_beat

    def __iter__(self) -> Iterator[Step]:
        for step in super().__iter__():
            if step.kind is StepKind.FOUND:
                score = sum(self._slot_bounds(step.state))
                if score <= self._to_beat:  # the givens left no choice to make
                    return
                self._to_beat = score
            yield step

    def _explore(self, root: State) -> Iterator[Step]:
        """Search by branching on the highest-value letters first. Few words have them, and without them bounds fall."""
        rest, alphabet = root.copy(), self.network.index.alphabet
        assignments = [(cell, letter) for cell, letters in enumerate(root.letters) for letter in letters_in(letters)]
        for cell, letter in sorted(assignments, key=lambda assignment: -tile_value(alphabet[assignment[1]])):
            others = rest.letters[cell] & ~(1 << letter)
            if others in (0, rest.letters[cell]):
                continue
            if not self._assign(with_letter := rest.copy(), cell, 1 << letter):
                yield from self._depth_first(with_letter)
            if conflict := self._assign(rest, cell, others):
                yield Step(StepKind.DEAD_END, rest, root, (), conflict)
                return
        yield from self._depth_first(rest)

    def _assign(self, state: State, cell: int, letters: LetterSet) -> Conflict | None:
        conflict = super()._assign(state, cell, letters)
        while not conflict:
            slot_bounds = self._slot_bounds(state)
            slack = sum(slot_bounds) - self._to_beat - 1
            if slack < 0:
                return Conflict(slot_bounds.index(min(slot_bounds)))
            changed = self._drop_cheap_words(state, [bound - slack for bound in slot_bounds])
            if not changed:
                break
            conflict = self.network.propagate(state, changed)
        return conflict

    def _slot_bounds(self, state: State) -> list[int]:
        return [self._bounds.of(slot, words) for slot, words in enumerate(state.words)]

    def _drop_cheap_words(self, state: State, least_points: list[int]) -> dict[int, int]:
        changed = {}
        for slot, least in enumerate(least_points):
            left = state.words[slot] & self._bounds.at_least(slot, least)
            if left != state.words[slot]:
                state.words[slot] = left
                changed[slot] = left.bit_count()
        return changed

    def _order_letters(self, state: State, cell: int) -> tuple[int, ...]:
        alphabet = self.network.index.alphabet
        return tuple(sorted(super()._order_letters(state, cell), key=lambda letter: -tile_value(alphabet[letter])))


def _words_by_least_points(network: Network, slot: int) -> list[WordSet]:
    """A list whose item n is the set of words that score n or more in the slot."""
    worth = {0: network.matching_givens(slot)}
    for given, by_letter in zip(network.grid.patterns[slot], network.tables[slot].by_letter, strict=True):
        if given == EMPTY:
            worth = _with_one_more_letter(worth, by_letter, network.index.alphabet)
    at_least = [0]
    for total in range(max(worth, default=0), -1, -1):
        at_least.append(at_least[-1] | worth.get(total, 0))
    return at_least[:0:-1]


def _with_one_more_letter(worth: dict[int, WordSet], by_letter: list[WordSet], alphabet: str) -> dict[int, WordSet]:
    """Regroup `worth` (word sets by points so far) after adding each word's letter value at one more position."""
    by_value: dict[int, WordSet] = defaultdict(int)
    for letter, words in zip(alphabet, by_letter, strict=True):
        by_value[tile_value(letter)] |= words
    longer: dict[int, WordSet] = defaultdict(int)
    for total, words in worth.items():
        for value, valued in by_value.items():
            if both := words & valued:
                longer[total + value] |= both
    return longer
