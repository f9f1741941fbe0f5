"""Beam-stack search (Zhou and Hansen, 2005): beam search that records where it pruned, and can backtrack there."""

from collections.abc import Generator, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from wordtui.lab.jit import Array
from wordtui.lab.pangram.graph import NO_CENTRE, distinct
from wordtui.lab.pangram.states import LAST_STATE, SearchSpace, State, expand, find_goal, find_parent
from wordtui.lab.threads import mapped

Window = tuple[State, State]  # the lowest and the highest of a layer's children that are having their turn

_EDGES_PER_CALL = 1 << 22


class BeamStep(NamedTuple):
    """A progress report from the beam search: the number of states expanded, and any palindrome found."""

    expanded: int  # states
    palindrome: list[int] | None = None


@dataclass
class _Layer:
    """The states that the beam kept at one depth."""

    states: Array
    has_more: bool = False  # children above its window


class Beam:
    """A beam search of fixed width. It records each layer's range of states in `windows`, from which it can resume."""

    def __init__(self, space: SearchSpace, width: int, longest: int, jobs: int, windows: list[Window]) -> None:
        self.longest = longest  # of the answers still wanted
        self.is_exhausted = False
        self._space, self._width, self._jobs, self._windows = space, width, jobs, windows
        self._most_edges = int(np.diff(space.graph.starts).max())

    def search(self, start: State, *, backtracks: bool) -> Iterator[BeamStep]:
        """Search from the start state, and yield progress reports. Each palindrome in them is shorter than the last."""
        stack = [_Layer(np.array([start]))]
        while True:
            yield BeamStep(0, self._palindrome_at(stack))
            states = yield from self._next_children(stack[-1], depth=len(stack) - 1)
            if len(states):
                stack.append(_Layer(states))
                continue
            while stack and not stack[-1].has_more:
                stack.pop()
            self.is_exhausted = not stack
            if self.is_exhausted or not backtracks:
                return
            _, high = self._windows[len(stack) - 1]
            self._windows[len(stack) - 1 :] = [(high + 1, LAST_STATE)]

    def _next_children(self, layer: _Layer, depth: int) -> Generator[BeamStep, None, Array]:
        """Expand a layer, yielding progress. Returns the best `width` children in its window, which narrows to them."""
        if depth == len(self._windows):
            self._windows.append((0, LAST_STATE))
        (low, high), budget = self._windows[depth], self.longest - 2 * (depth + 1)
        kept, waiting, has_more = [np.zeros(0, np.int64)], 0, False

        def children_of(parents: Array) -> tuple[int, Array, bool]:
            children = np.empty(len(parents) * self._most_edges + 1, np.int64)
            count, were_more = expand(self._space, parents, budget, low, high, children)
            return len(parents), children[:count].copy(), were_more

        batches = np.array_split(layer.states, len(layer.states) * self._most_edges // _EDGES_PER_CALL + 1)
        for number, (expanded, children, were_more) in enumerate(mapped(children_of, batches, self._jobs), 1):
            kept.append(children)
            waiting, has_more = waiting + len(children), has_more or were_more
            if waiting > self._width or number == len(batches):
                best = distinct(np.concatenate(kept))
                if len(best) >= self._width:
                    high, has_more = int(best[self._width - 1]), has_more or len(best) > self._width
                kept, waiting = [best[: self._width].copy()], 0
            yield BeamStep(expanded)
        self._windows[depth], layer.has_more = (low, high), has_more
        return kept[0]

    def _palindrome_at(self, stack: list[_Layer]) -> list[int] | None:
        """The letters of a pangram that the deepest layer completes, or None. Lowers `longest` to below its length."""
        state, centre = find_goal(self._space, stack[-1].states)
        middle = [] if centre == NO_CENTRE else [centre]
        if state < 0 or 2 * (len(stack) - 1) + len(middle) > self.longest:
            return None
        second_half = []
        for layer in reversed(stack[:-1]):
            state, letter = find_parent(self._space, layer.states, state)
            second_half.append(letter)
        self.longest = 2 * len(second_half) + len(middle) - 1
        return second_half[::-1] + middle + second_half
