"""Branch and bound: the search for the fill that scores most."""

from collections.abc import Iterator, Sequence
from functools import cache
from random import Random

from wordtui.grids.autofill.network import Conflict, Network, State
from wordtui.grids.autofill.search import Choice, Scores, Search, Step, StepKind
from wordtui.grids.autofill.tables import LetterSet, WordSet, letters_in
from wordtui.grids.autofill.upper_bounds import UpperBounds
from wordtui.grids.scoring import tile_value

_CUT_OFF = Conflict(0, is_cut_off=True)


class BranchAndBound(Search):
    """A search for fills that score over `to_beat`. Each beats the one before, so a full run ends with the best.

    It branches on a costly letter: first with it in its cell, and then without. Few words have such a letter, so the
    first branch is small, and in the second the bound falls.
    """

    def __init__(
        self, network: Network, bounds: UpperBounds, to_beat: int, rng: Random, allowed: Sequence[WordSet] | None = None
    ) -> None:
        super().__init__(network, rng, allowed)
        self._bounds = bounds
        self._to_beat = to_beat
        self._values = [*map(tile_value, network.index.alphabet)]
        self._costliest_first = cache(self._sorted_by_value)
        self._bound = 0  # of the latest state
        self._cheap_words = 0  # dropped since the last step

    def __iter__(self) -> Iterator[Step]:
        step = self._start()
        step = step._replace(scores=Scores(self._to_beat, self._bounds.of_state(step.state), 0))
        best = step.state
        stack: list[Step] = []  # the step that made each choice that still stands
        while True:
            yield step
            if not (step.conflict or step.kind is StepKind.FOUND):
                choices = stack[-1].choices if stack else ()
                if choice := self._choose(step.state):
                    stack.append(step := self._try(step.state, choices, choice))
                elif (step := self._finish(step, choices)).kind is StepKind.FOUND:
                    best = step.state
            elif stack:
                step = self._exclude(stack.pop())
            else:
                yield Step(StepKind.PROVED, best, best, (), scores=Scores(self._to_beat, self._to_beat, 0))
                return

    def _choose(self, state: State) -> Choice | None:
        cell = self._pick_cell(state)
        return None if cell is None else Choice(cell, self._order_letters(state, cell), 0, self._failures[cell])

    def _pick_cell(self, state: State) -> int | None:
        """The undecided cell that is first by dom/wdeg, weighted heavily toward those with a costly letter.

        Crossings come before other cells, as the bound is all but exact once they are decided.
        """
        slots_at, failures, values = self.network.slots_at, self._failures, self._values
        ranked = [
            (-len(slots_at[cell]), count / (1 + failures[cell]) / values[self._costliest_first(letters)[0]] ** 2, cell)
            for cell, letters in enumerate(state.letters)
            if (count := letters.bit_count()) > 1
        ]
        return min(ranked)[-1] if ranked else None

    def _order_letters(self, state: State, cell: int) -> tuple[int, ...]:
        """A cell's letters, the costliest first. Of those that tie for first, the one that leaves most words leads."""
        letters = self._costliest_first(state.letters[cell])
        tied = [letter for letter in letters if self._values[letter] == self._values[letters[0]]]
        tied.sort(key=lambda letter: -self._support(state, cell, letter))
        return (*tied, *letters[len(tied) :])

    def _sorted_by_value(self, letters: LetterSet) -> list[int]:
        return sorted(letters_in(letters), key=self._values.__getitem__, reverse=True)

    def _try(self, before: State, earlier: tuple[Choice, ...], choice: Choice) -> Step:
        """Put a choice's letter in its cell."""
        state = before.copy()
        conflict = self._assign(state, choice.cell, 1 << choice.letter)
        kind, scores = StepKind.DEAD_END if conflict else StepKind.CHOOSE, self._scores()
        return Step(kind, state, before, (*earlier, choice._replace(bound=scores.bound)), conflict, scores)

    def _exclude(self, tried: Step) -> Step:
        """Go back to before a letter was tried, and rule it out of its cell."""
        state, choice = tried.before.copy(), tried.choices[-1]
        conflict = self._assign(state, choice.cell, state.letters[choice.cell] ^ (1 << choice.letter))
        return Step(StepKind.EXCLUDE, state, tried.before, tried.choices, conflict, self._scores())

    def _finish(self, parent: Step, choices: tuple[Choice, ...]) -> Step:
        """The step for a finished state. One that the givens alone have finished has not yet met the bound."""
        scores = Scores(self._to_beat, self._bounds.of_state(parent.state), 0)
        if scores.bound <= self._to_beat:
            return Step(StepKind.DEAD_END, parent.state, parent.before, choices, _CUT_OFF, scores)
        self._to_beat, self._has_found = scores.bound, True
        return Step(StepKind.FOUND, parent.state, parent.before, choices, scores=scores)

    def _scores(self) -> Scores:
        """The scores after an assignment. The count of cheap words starts afresh after it."""
        cheap_words, self._cheap_words = self._cheap_words, 0
        return Scores(self._to_beat, self._bound, cheap_words)

    def _assign(self, state: State, cell: int, letters: LetterSet) -> Conflict | None:
        """Limit a cell to `letters`, and then propagate and drop cheap words by turns until none is left to drop."""
        conflict = super()._assign(state, cell, letters)
        while not conflict:
            self._bound, cheap = self._bounds.against(state, self._to_beat)
            if not cheap:
                return None if self._bound > self._to_beat else _CUT_OFF
            conflict = self._drop(state, cheap)
        return conflict

    def _drop(self, state: State, cheap: dict[int, WordSet]) -> Conflict | None:
        for slot, words in cheap.items():
            state.words[slot] ^= words
            self._cheap_words += words.bit_count()
            if not state.words[slot]:  # each of its words fails one of the sums
                return Conflict(slot)
        return self.network.propagate(state, {slot: state.words[slot].bit_count() for slot in cheap})
