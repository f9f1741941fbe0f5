"""The search, cut short wherever it cannot beat the best fill so far."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from random import Random

from wordtui.grids.autofill.network import Conflict, Network, State
from wordtui.grids.autofill.search import Search
from wordtui.grids.autofill.steps import Kind, Step
from wordtui.grids.autofill.tables import LetterSet, WordSet, letters_in
from wordtui.grids.grid import EMPTY
from wordtui.grids.scoring import tile_value


class Ceilings:
    """The most that each slot can still score."""

    def __init__(self, network: Network) -> None:
        self._at_least = [_words_by_least_points(network, slot) for slot in range(len(network.slots))]

    def of(self, slot: int, words: WordSet) -> int:
        at_least = self._at_least[slot]
        low, high = 0, len(at_least)
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (middle, high) if words & at_least[middle] else (low, middle)
        return low

    def at_least(self, slot: int, least: int) -> WordSet:
        return self._at_least[slot][max(least, 0)]


class BetterSearch(Search):
    """Each fill that it finds scores more than the last, so the last of all is the best."""

    def __init__(
        self, network: Network, ceilings: Ceilings, to_beat: int, rng: Random, allowed: Sequence[WordSet] | None = None
    ) -> None:
        super().__init__(network, rng, allowed)
        self._ceilings = ceilings
        self._to_beat = to_beat

    def __iter__(self) -> Iterator[Step]:
        for step in super().__iter__():
            if step.kind is Kind.FOUND:
                score = sum(self._tops(step.state))
                if score <= self._to_beat:  # the opening left no choice to make
                    return
                self._to_beat = score
            yield step

    def _explore(self, root: State) -> Iterator[Step]:
        """The dearest letters first, in any cell: few words have them, and once they are out the ceilings fall."""
        rest, alphabet = root.copy(), self.network.index.alphabet
        placings = [(cell, letter) for cell, letters in enumerate(root.letters) for letter in letters_in(letters)]
        for cell, letter in sorted(placings, key=lambda placing: -tile_value(alphabet[placing[1]])):
            others = rest.letters[cell] & ~(1 << letter)
            if others in (0, rest.letters[cell]):
                continue
            if not self._follow(with_letter := rest.copy(), cell, 1 << letter):
                yield from self._depth_first(with_letter)
            if conflict := self._follow(rest, cell, others):
                yield Step(Kind.DEAD_END, rest, root, (), conflict)
                return
        yield from self._depth_first(rest)

    def _follow(self, state: State, cell: int, letters: LetterSet) -> Conflict | None:
        conflict = super()._follow(state, cell, letters)
        while not conflict:
            tops = self._tops(state)
            slack = sum(tops) - self._to_beat - 1
            if slack < 0:
                return Conflict(tops.index(min(tops)))
            changed = self._drop_cheap_words(state, [top - slack for top in tops])
            if not changed:
                break
            conflict = self.network.propagate(state, changed)
        return conflict

    def _tops(self, state: State) -> list[int]:
        return [self._ceilings.of(slot, words) for slot, words in enumerate(state.words)]

    def _drop_cheap_words(self, state: State, least_points: list[int]) -> dict[int, int]:
        changed = {}
        for slot, least in enumerate(least_points):
            left = state.words[slot] & self._ceilings.at_least(slot, least)
            if left != state.words[slot]:
                state.words[slot] = left
                changed[slot] = left.bit_count()
        return changed

    def _order_letters(self, state: State, cell: int) -> tuple[int, ...]:
        alphabet = self.network.index.alphabet
        return tuple(sorted(super()._order_letters(state, cell), key=lambda letter: -tile_value(alphabet[letter])))


def _words_by_least_points(network: Network, slot: int) -> list[WordSet]:
    """At place n, the words that score n or more in the slot."""
    worth = {0: network.matching_givens(slot)}
    for given, having in zip(network.grid.patterns[slot], network.tables[slot].having, strict=True):
        if given == EMPTY:
            worth = _with_one_more_letter(worth, having, network.index.alphabet)
    at_least = [0]
    for total in range(max(worth, default=0), -1, -1):
        at_least.append(at_least[-1] | worth.get(total, 0))
    return at_least[:0:-1]


def _with_one_more_letter(worth: dict[int, WordSet], having: list[WordSet], alphabet: str) -> dict[int, WordSet]:
    by_value: dict[int, WordSet] = defaultdict(int)
    for letter, words in zip(alphabet, having, strict=True):
        by_value[tile_value(letter)] |= words
    longer: dict[int, WordSet] = defaultdict(int)
    for total, words in worth.items():
        for value, valued in by_value.items():
            if both := words & valued:
                longer[total + value] |= both
    return longer
