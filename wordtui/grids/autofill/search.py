"""The backtracking search for fills, and the steps that it reports."""

from collections.abc import Iterator, Sequence
from enum import StrEnum
from random import Random
from typing import NamedTuple

from wordtui.grids.autofill.network import Conflict, Network, State
from wordtui.grids.autofill.tables import LetterSet, WordSet, letters_in


class StepKind(StrEnum):
    START = "start"  # the givens have been followed through the crossings
    CHOOSE = "choose"  # so has a letter that was put in a cell
    DEAD_END = "dead-end"  # the givens or the letter left a slot with no word
    FOUND = "found"  # every cell has its letter
    BACK = "back"  # every letter of a cell has been tried
    RESTART = "restart"  # no fill yet after many dead ends, so all choices are taken back
    EXCLUDE = "exclude"  # branch and bound has tried a letter, and goes on without it; this too may meet a conflict
    PROVED = "proved"  # branch and bound is over, and the state is its last fill, if it found any


class Choice(NamedTuple):
    """One decision of the search: a cell, the letters to try in it, and which of them is being tried."""

    cell: int
    letters: tuple[int, ...]  # all that the cell could take, in the order in which they are tried
    tried: int  # the index among them of the present one
    failures: int  # the dead ends that the cell had caused when it was picked
    bound: int | None = None  # in branch and bound, the most that a fill could score with this letter

    @property
    def letter(self) -> int:
        return self.letters[self.tried]


class Scores(NamedTuple):
    """How branch and bound stands at one step."""

    to_beat: int  # the best score before this step
    bound: int  # the most that the words left could score; for a fill, its score
    cheap_words: int  # how many this step dropped because they earn too little


class Step(NamedTuple):
    """An immutable snapshot of one step of the search: its kind, the states after and before, and the choices made."""

    kind: StepKind
    state: State
    before: State  # without the latest choice; at the start, each slot by itself
    choices: tuple[Choice, ...]  # the stack, oldest first
    conflict: Conflict | None = None  # at a dead end
    scores: Scores | None = None  # in branch and bound


_FIRST_CUTOFF = 100  # dead ends before the first restart
_CUTOFF_GROWTH = 1.2  # it grows without limit, so a search that has no fill to find still ends


class Search:
    """A backtracking search for fills, one cell at a time. Iterating yields Steps, with one FOUND step per fill."""

    noise = 0.3  # how much chance disturbs the order of letters: enough for a restart to go another way

    def __init__(self, network: Network, rng: Random | None = None, allowed: Sequence[WordSet] | None = None) -> None:
        """`allowed`, if given, holds for each slot the set of words that it may use."""
        self.network = network
        self._rng = rng or Random(0)
        self._allowed = allowed
        self._failures = [0] * len(network.cells)
        self._has_found = False
        self._fullest_letters: list[LetterSet] = []  # the letters of the state that has come nearest to a fill
        self._most_decided = 0
        self._saved_letters: list[LetterSet] = [0] * len(network.cells)

    def __iter__(self) -> Iterator[Step]:
        yield (start := self._start())
        if not start.conflict:
            yield from self._explore(start.state)

    def _start(self) -> Step:
        initial = self.network.initial_state(self._allowed)
        root = initial.copy()
        conflict = self.network.make_consistent(root)
        return Step(StepKind.DEAD_END if conflict else StepKind.START, root, initial, (), conflict)

    def _explore(self, root: State) -> Iterator[Step]:
        """Search from `root`, restarting after many dead ends. Restarts stop at the first fill, so none repeats.

        After a restart, the letters of the fullest grid so far come first, so a hard corner need not be filled again.
        """
        cutoff: float = _FIRST_CUTOFF
        while True:
            dead_ends = 0
            self.network.dead_ends.clear()
            for step in self._depth_first(root):
                yield step
                dead_ends += step.kind is StepKind.DEAD_END
                if dead_ends > cutoff and not self._has_found:
                    break
            else:
                return
            cutoff *= _CUTOFF_GROWTH
            self._saved_letters = self._fullest_letters or self._saved_letters
            yield Step(StepKind.RESTART, root, root, ())

    def _depth_first(self, root: State) -> Iterator[Step]:
        """The steps of a depth-first search from `root`. It keeps a stack, as nested generators would be slow."""
        stack = [self._branch(Step(StepKind.START, root, root, ()))]
        while stack:
            for step in stack[-1]:
                yield step
                if step.kind is StepKind.CHOOSE:
                    stack.append(self._branch(step))
                    break
            else:
                stack.pop()

    def _branch(self, parent: Step) -> Iterator[Step]:
        """Pick an undecided cell and yield a step for each of its letters, then BACK; or FOUND if no cell is left."""
        before = parent.state
        cell = self._pick_cell(before)
        if cell is None:
            self._has_found = True
            yield Step(StepKind.FOUND, before, parent.before, parent.choices)
            return
        letters, failures = self._order_letters(before, cell), self._failures[cell]
        for tried, letter in enumerate(letters):
            state = before.copy()
            choices = (*parent.choices, Choice(cell, letters, tried, failures))
            conflict = self._assign(state, cell, 1 << letter)
            yield Step(StepKind.DEAD_END if conflict else StepKind.CHOOSE, state, before, choices, conflict)
        yield Step(StepKind.BACK, before, before, choices)

    def _assign(self, state: State, cell: int, letters: LetterSet) -> Conflict | None:
        """Limit a cell to `letters` and propagate. Returns any conflict, and records it or a new fullest grid."""
        conflict = self.network.restrict(state, cell, letters)
        if conflict:
            self._failures[cell if conflict.cell is None else conflict.cell] += 1
            self.network.dead_ends[conflict] += 1
        elif not self._has_found and (decided := [*map(int.bit_count, state.letters)].count(1)) > self._most_decided:
            self._fullest_letters, self._most_decided = state.letters, decided
        return conflict

    def _pick_cell(self, state: State) -> int | None:
        """The undecided cell with the fewest letters left per dead end that it has caused (dom/wdeg)."""
        picked, least = None, float("inf")
        for cell, letters in enumerate(state.letters):
            if letters & (letters - 1) and (ratio := letters.bit_count() / (1 + self._failures[cell])) < least:
                picked, least = cell, ratio
        return picked

    def _order_letters(self, state: State, cell: int) -> tuple[int, ...]:
        """A cell's letters in the order to try them: until the first fill, those that leave most words come first."""
        letters = letters_in(state.letters[cell])
        if self._has_found:
            return letters
        saved = self._saved_letters[cell]
        return tuple(sorted(letters, key=lambda letter: (1 << letter != saved, -self._support(state, cell, letter))))

    def _support(self, state: State, cell: int, letter: int) -> float:
        """The product, over the cell's slots, of the number of words with `letter` there, times a random factor."""
        support: float = (1 / (1 - self._rng.random()) - 1) ** self.noise
        for slot, position in self.network.slots_at[cell]:
            support *= (state.words[slot] & self.network.tables[slot].by_letter[position][letter]).bit_count()
        return support


class RandomFillSearch(Search):
    """A search that tries letters in a more random order, so that dealt grids vary. It is slower to a first fill."""

    noise = 1.5
