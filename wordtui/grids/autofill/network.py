"""A grid as slots that constrain each other through the cells where they cross."""

from collections.abc import Sequence
from functools import reduce
from operator import or_
from typing import NamedTuple

from wordtui.grids.autofill.tables import LetterSet, WordSet, index_of
from wordtui.grids.grid import EMPTY, Grid
from wordtui.lexicon.lexicon import Lexicon


class State(NamedTuple):
    """What is still possible. Slots and cells go by their places in Network.slots and Network.cells."""

    words: list[WordSet]
    letters: list[LetterSet]

    def copy(self) -> "State":
        return State(self.words.copy(), self.letters.copy())


class Conflict(NamedTuple):
    """A slot ran out of words."""

    slot: int
    cause: int | None = None  # the slot that took the last of them away; None if the givens did
    cell: int | None = None  # where the two cross; None if they need the same word
    is_crowded: bool = False  # the slots of its length have fewer words between them than they need


class Network:
    def __init__(self, grid: Grid, lexicon: Lexicon) -> None:
        self.grid = grid
        self.index = index_of(lexicon)
        self.slots = grid.slots
        self.cells = sorted({cell for slot in self.slots for cell in slot.cells})
        self.tables = [self.index.table(len(slot.cells)) for slot in self.slots]
        numbers = {cell: number for number, cell in enumerate(self.cells)}
        self.cells_of = [tuple(numbers[cell] for cell in slot.cells) for slot in self.slots]
        self.places_of: list[list[tuple[int, int]]] = [[] for _ in self.cells]  # each slot, and the place in it
        for slot, cells in enumerate(self.cells_of):
            for place, cell in enumerate(cells):
                self.places_of[cell].append((slot, place))
        self._crossing = [
            {cell: crossing for cell in cells for crossing in self.places_of[cell] if crossing[0] != slot}
            for slot, cells in enumerate(self.cells_of)
        ]
        self._rivals = [
            [other for other, table in enumerate(self.tables) if table is self.tables[slot] and other != slot]
            for slot in range(len(self.slots))
        ]

    def crossers(self, slot: int) -> list[int]:
        return [other for other, _ in self._crossing[slot].values()]

    def freed_around(
        self, slot: int, reach: int, fill: Sequence[str], allowed: Sequence[WordSet] | None = None
    ) -> list[WordSet]:
        """The slots within so many crossings of this one may take any allowed word. The rest keep theirs."""
        near = {slot}
        for _ in range(reach):
            near.update(*map(self.crossers, tuple(near)))
        allowed = allowed or [table.everything for table in self.tables]
        return [allowed[other] if other in near else self.tables[other].only(word) for other, word in enumerate(fill)]

    def matching_givens(self, slot: int) -> WordSet:
        return self.matching(slot, self.grid.patterns[slot])

    def matching(self, slot: int, pattern: str) -> WordSet:
        table = self.tables[slot]
        words = table.everything
        for place, letter in enumerate(pattern):
            if letter != EMPTY:
                words &= table.with_letters(place, self.index.only(letter))
        return words

    def opening(self, allowed: Sequence[WordSet] | None = None) -> State:
        """Each slot by itself, before the crossings have their say."""
        words = [self.matching_givens(slot) for slot in range(len(self.slots))]
        if allowed is not None:
            words = [matching & wanted for matching, wanted in zip(words, allowed, strict=True)]
        anything = (1 << len(self.index.alphabet)) - 1
        givens = (self.grid[cell] for cell in self.cells)
        return State(words, [anything if given == EMPTY else self.index.only(given) for given in givens])

    def settle(self, state: State) -> Conflict | None:
        """Make an opening consistent, in place."""
        if not all(state.words):
            return Conflict(state.words.index(0))
        counts = {slot: words.bit_count() for slot, words in enumerate(state.words)}
        return self.propagate(state, counts) or self._crowding(state)

    def _crowding(self, state: State) -> Conflict | None:
        """The search would see this only by trying every way to share the words out."""
        for slot, rivals in enumerate(self._rivals):
            if rivals and slot < rivals[0]:
                shared = reduce(or_, (state.words[rival] for rival in rivals), state.words[slot])
                if shared.bit_count() <= len(rivals):
                    return Conflict(slot, is_crowded=True)
        return None

    def narrow(self, state: State, cell: int, letters: LetterSet) -> Conflict | None:
        """Leave a cell of a consistent state with only some of its letters, and follow that through, in place."""
        state.letters[cell] = letters
        changed = {}
        for slot, place in self.places_of[cell]:
            words = state.words[slot] = state.words[slot] & self.tables[slot].with_letters(place, letters)
            changed[slot] = words.bit_count()
        return self.propagate(state, changed)

    def propagate(self, state: State, changed: dict[int, int]) -> Conflict | None:
        """Arc consistency: a cell keeps the letters that both its slots can supply, and a slot the words that its
        cells can spell. `changed` maps slots to their word counts; the smallest goes first, as it fails soonest.
        """
        words, letters = state
        tables = self.tables
        while changed:
            slot = min(changed, key=changed.__getitem__)
            if changed.pop(slot) == 1 and (conflict := self._claim(slot, words, changed)):
                return conflict
            cells, crossing = self.cells_of[slot], self._crossing[slot]
            for cell, supplied in zip(cells, tables[slot].letters_of(words[slot], letters, cells), strict=True):
                lost = letters[cell] ^ supplied
                if not lost:
                    continue
                letters[cell] = supplied
                if cell in crossing:
                    other, place = crossing[cell]
                    if dropped := words[other] & tables[other].with_letters(place, lost):
                        left = words[other] = words[other] ^ dropped
                        if not left:
                            return Conflict(other, slot, cell)
                        changed[other] = left.bit_count()
        return None

    def _claim(self, slot: int, words: list[WordSet], changed: dict[int, int]) -> Conflict | None:
        """The slot is down to one word, so no other slot may have it."""
        word = words[slot]
        for rival in self._rivals[slot]:
            if words[rival] & word:
                words[rival] ^= word
                if not words[rival]:
                    return Conflict(rival, slot)
                changed[rival] = words[rival].bit_count()
        return None

    def fill_words(self, state: State) -> tuple[str, ...]:
        """The word in each slot of a finished state."""
        return tuple(table.words[words.bit_length() - 1] for table, words in zip(self.tables, state.words, strict=True))

    def picture(self, state: State) -> Grid:
        """The grid, with the letter of each cell that has only one left."""
        alphabet = self.index.alphabet
        cells = zip(self.cells, state.letters, strict=True)
        return self.grid.with_letters(
            {cell: alphabet[letters.bit_length() - 1] for cell, letters in cells if letters.bit_count() == 1}
        )
