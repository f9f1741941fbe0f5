"""A grid as a constraint network: slots that restrict each other through the cells where they cross."""

from collections import Counter
from collections.abc import Sequence
from functools import reduce
from operator import or_
from typing import NamedTuple

from wordtui.grids.autofill.tables import LetterSet, WordSet, index_of
from wordtui.grids.grid import EMPTY, Grid
from wordtui.lexicon.lexicon import Lexicon


class State(NamedTuple):
    """A search state: the words still possible in each of Network.slots, and the letters in each of Network.cells."""

    words: list[WordSet]
    letters: list[LetterSet]

    def copy(self) -> "State":
        return State(self.words.copy(), self.letters.copy())


class Conflict(NamedTuple):
    """A dead end in the search: the slot that has no possible word left, and the cause."""

    slot: int
    cause: int | None = None  # the slot that took the last of them away; None if the givens did
    cell: int | None = None  # where the two cross; None if they need the same word
    is_pigeonhole: bool = False  # the slots of its length have fewer words between them than they need
    is_cut_off: bool = False  # the words left cannot beat the best score; no slot is at fault, so ignore `slot`


class Network:
    """A grid as a constraint problem: its numbered slots and cells, their word tables, and constraint propagation."""

    def __init__(self, grid: Grid, lexicon: Lexicon) -> None:
        self.grid = grid
        self.index = index_of(lexicon)
        self.upper = lexicon.upper
        self.slots = grid.slots
        self.cells = sorted({cell for slot in self.slots for cell in slot.cells})
        self.tables = [self.index.table(len(slot.cells)) for slot in self.slots]
        numbers = {cell: number for number, cell in enumerate(self.cells)}
        self.cells_of = [tuple(numbers[cell] for cell in slot.cells) for slot in self.slots]
        self.slots_at: list[list[tuple[int, int]]] = [[] for _ in self.cells]  # each slot, and the position in it
        for slot, cells in enumerate(self.cells_of):
            for position, cell in enumerate(cells):
                self.slots_at[cell].append((slot, position))
        self.dead_ends = Counter[Conflict]()  # of the latest search, since its last restart
        self._crossing = [
            {cell: crossing for cell in cells for crossing in self.slots_at[cell] if crossing[0] != slot}
            for slot, cells in enumerate(self.cells_of)
        ]
        # For each position of each slot, the slot that crosses it and the position in that one.
        self.crossings = [
            [*map(by_cell.get, cells)] for by_cell, cells in zip(self._crossing, self.cells_of, strict=True)
        ]
        self._same_length = [
            [other for other, table in enumerate(self.tables) if table is self.tables[slot] and other != slot]
            for slot in range(len(self.slots))
        ]

    def crossing_slots(self, slot: int) -> list[int]:
        return [other for other, _ in self._crossing[slot].values()]

    def neighbourhood(
        self, slot: int, radius: int, fill: Sequence[str], allowed: Sequence[WordSet] | None = None
    ) -> list[WordSet]:
        """Each slot's words for a local search: only its word in `fill`, unless within `radius` crossings of `slot`."""
        near = {slot}
        for _ in range(radius):
            near.update(*map(self.crossing_slots, tuple(near)))
        allowed = allowed or [table.everything for table in self.tables]
        return [allowed[other] if other in near else self.tables[other].only(word) for other, word in enumerate(fill)]

    def matching_givens(self, slot: int) -> WordSet:
        return self.matching(slot, self.grid.patterns[slot])

    def matching(self, slot: int, pattern: str) -> WordSet:
        table = self.tables[slot]
        words = table.everything
        for position, letter in enumerate(pattern):
            if letter != EMPTY:
                words &= table.with_letters(position, self.index.only(letter))
        return words

    def initial_state(self, allowed: Sequence[WordSet] | None = None) -> State:
        """The state before any propagation: each slot has the words that match its given letters and are `allowed`."""
        words = [self.matching_givens(slot) for slot in range(len(self.slots))]
        if allowed is not None:
            words = [matching & wanted for matching, wanted in zip(words, allowed, strict=True)]
        anything = (1 << len(self.index.alphabet)) - 1
        givens = (self.grid[cell] for cell in self.cells)
        return State(words, [anything if given == EMPTY else self.index.only(given) for given in givens])

    def make_consistent(self, state: State) -> Conflict | None:
        """Make an initial state arc consistent, in place. Returns the conflict, if there is one."""
        if not all(state.words):
            return Conflict(state.words.index(0))
        counts = {slot: words.bit_count() for slot, words in enumerate(state.words)}
        return self.propagate(state, counts) or self._pigeonhole_conflict(state)

    def _pigeonhole_conflict(self, state: State) -> Conflict | None:
        """A conflict if the slots of one length outnumber their possible words. Search would be very slow to see it."""
        for slot, same_length in enumerate(self._same_length):
            if same_length and slot < same_length[0]:
                shared = reduce(or_, (state.words[other] for other in same_length), state.words[slot])
                if shared.bit_count() <= len(same_length):
                    return Conflict(slot, is_pigeonhole=True)
        return None

    def restrict(self, state: State, cell: int, letters: LetterSet) -> Conflict | None:
        """Limit a cell of a consistent state to `letters` and propagate, in place. Returns the conflict, if any."""
        state.letters[cell] = letters
        changed = {}
        for slot, position in self.slots_at[cell]:
            words = state.words[slot] = state.words[slot] & self.tables[slot].with_letters(position, letters)
            changed[slot] = words.bit_count()
        return self.propagate(state, changed)

    def propagate(self, state: State, changed: dict[int, int]) -> Conflict | None:
        """Restore arc consistency, in place. Returns the conflict, if there is one.

        A cell keeps the letters that both its slots can supply, and a slot the words that its cells can spell.
        `changed` maps slots to their word counts; the smallest goes first, as it fails soonest.
        """
        words, letters = state
        tables = self.tables
        while changed:
            slot = min(changed, key=changed.__getitem__)
            if changed.pop(slot) == 1 and (conflict := self._forbid_repeat(slot, words, changed)):
                return conflict
            cells, crossing = self.cells_of[slot], self._crossing[slot]
            for cell, supplied in zip(cells, tables[slot].letters_of(words[slot], letters, cells), strict=True):
                lost = letters[cell] ^ supplied
                if not lost:
                    continue
                letters[cell] = supplied
                if cell in crossing:
                    other, position = crossing[cell]
                    if dropped := words[other] & tables[other].with_letters(position, lost):
                        left = words[other] = words[other] ^ dropped
                        if not left:
                            return Conflict(other, slot, cell)
                        changed[other] = left.bit_count()
        return None

    def _forbid_repeat(self, slot: int, words: list[WordSet], changed: dict[int, int]) -> Conflict | None:
        """Remove a slot's only remaining word from the other slots. Returns the conflict if one is left with none."""
        word = words[slot]
        for other in self._same_length[slot]:
            if words[other] & word:
                words[other] ^= word
                if not words[other]:
                    return Conflict(other, slot)
                changed[other] = words[other].bit_count()
        return None

    def fill_words(self, state: State) -> tuple[str, ...]:
        """The word in each slot of a finished state."""
        return tuple(table.words[words.bit_length() - 1] for table, words in zip(self.tables, state.words, strict=True))

    def partial_grid(self, state: State) -> Grid:
        """The grid with a letter written in each cell that has only one possible letter in the state."""
        alphabet = self.index.alphabet
        cells = zip(self.cells, state.letters, strict=True)
        return self.grid.with_letters(
            {cell: alphabet[letters.bit_length() - 1] for cell, letters in cells if letters.bit_count() == 1}
        )
