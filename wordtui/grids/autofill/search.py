"""The one search: put a letter in a cell, follow it through the crossings, and take it back at a dead end."""

from collections.abc import Iterator, Sequence
from random import Random

from wordtui.grids.autofill.network import Conflict, Network, State
from wordtui.grids.autofill.steps import Choice, Kind, Step
from wordtui.grids.autofill.tables import LetterSet, WordSet, letters_in

_FIRST_PATIENCE = 100  # dead ends before the first restart
_PATIENCE_GROWTH = 1.2  # it grows without limit, so a search that has no fill to find still ends


class Search:
    """Iterating yields each fill exactly once, among the steps that lead to it."""

    whim = 0.3  # how far chance upsets the order of letters: enough for a restart to go another way

    def __init__(self, network: Network, rng: Random | None = None, allowed: Sequence[WordSet] | None = None) -> None:
        """`allowed` narrows the words of each slot."""
        self.network = network
        self._rng = rng or Random(0)
        self._allowed = allowed
        self._failures = [0] * len(network.cells)
        self._has_found = False
        self._fullest: list[LetterSet] = []  # the letters of the state that has come nearest to a fill
        self._most_decided = 0
        self._remembered: list[LetterSet] = [0] * len(network.cells)

    def __iter__(self) -> Iterator[Step]:
        opening = self.network.opening(self._allowed)
        root = opening.copy()
        conflict = self.network.settle(root)
        yield Step(Kind.DEAD_END if conflict else Kind.START, root, opening, (), conflict)
        if not conflict:
            yield from self._explore(root)

    def _explore(self, root: State) -> Iterator[Step]:
        """Restarts end with the first fill, or it would be found again.

        After one, the letters of the fullest grid so far are tried first, so a hard corner need not be filled twice.
        """
        patience: float = _FIRST_PATIENCE
        while True:
            dead_ends = 0
            for step in self._depth_first(root):
                yield step
                dead_ends += step.kind is Kind.DEAD_END
                if dead_ends > patience and not self._has_found:
                    break
            else:
                return
            patience *= _PATIENCE_GROWTH
            self._remembered = self._fullest or self._remembered
            yield Step(Kind.RESTART, root, root, ())

    def _depth_first(self, root: State) -> Iterator[Step]:
        """A stack of its own, not recursion: a step would otherwise pass through a generator for each choice."""
        stack = [self._branch(Step(Kind.START, root, root, ()))]
        while stack:
            for step in stack[-1]:
                yield step
                if step.kind is Kind.CHOOSE:
                    stack.append(self._branch(step))
                    break
            else:
                stack.pop()

    def _branch(self, parent: Step) -> Iterator[Step]:
        """Try each letter of one more cell."""
        before = parent.state
        cell = self._pick_cell(before)
        if cell is None:
            self._has_found = True
            yield Step(Kind.FOUND, before, parent.before, parent.choices)
            return
        letters, failures = self._order_letters(before, cell), self._failures[cell]
        for tried, letter in enumerate(letters):
            state = before.copy()
            choices = (*parent.choices, Choice(cell, letters, tried, failures))
            conflict = self._follow(state, cell, 1 << letter)
            yield Step(Kind.DEAD_END if conflict else Kind.CHOOSE, state, before, choices, conflict)
        yield Step(Kind.BACK, before, before, choices)

    def _follow(self, state: State, cell: int, letters: LetterSet) -> Conflict | None:
        conflict = self.network.narrow(state, cell, letters)
        if conflict:
            self._failures[cell if conflict.cell is None else conflict.cell] += 1
        elif not self._has_found and (decided := [*map(int.bit_count, state.letters)].count(1)) > self._most_decided:
            self._fullest, self._most_decided = state.letters, decided
        return conflict

    def _pick_cell(self, state: State) -> int | None:
        """The undecided cell with the fewest letters left, for the dead ends that it has caused."""
        picked, least = None, float("inf")
        for cell, letters in enumerate(state.letters):
            if letters & (letters - 1) and (ease := letters.bit_count() / (1 + self._failures[cell])) < least:
                picked, least = cell, ease
        return picked

    def _order_letters(self, state: State, cell: int) -> tuple[int, ...]:
        """Until there is a fill, the letters that leave the most words tend to come first. After, any order does."""
        letters = letters_in(state.letters[cell])
        if self._has_found:
            return letters
        remembered = self._remembered[cell]
        return tuple(
            sorted(letters, key=lambda letter: (1 << letter != remembered, -self._promise(state, cell, letter)))
        )

    def _promise(self, state: State, cell: int, letter: int) -> float:
        promise: float = (1 / (1 - self._rng.random()) - 1) ** self.whim
        for slot, place in self.network.places_of[cell]:
            promise *= self._weigh(slot, state.words[slot] & self.network.tables[slot].having[place][letter])
        return promise

    def _weigh(self, slot: int, words: WordSet) -> int:
        return words.bit_count()


class WhimsicalSearch(Search):
    """For dealing: slower to a first fill, but one that is not always of the commonest letters."""

    whim = 1.5
