"""For each size, the set of letters that spells the most words: exact, by a subset-sum pass over every set.

The sets are taken in blocks that fit the processor's cache. A block is all the sets with the same high bits.
"""

from collections import Counter
from typing import NamedTuple

import numpy as np

from wordtui.errors import NoAnswerError
from wordtui.lab.driver import verify
from wordtui.lab.jit import Array, Bits, count_bits, kernel
from wordtui.lab.threads import mapped
from wordtui.lab.vocabulary import Vocabulary

_BLOCK_BITS = 17
_COUNT_SHIFT = 32  # a record is a count, then a set, in one number


class LetterSet(NamedTuple):
    """A set of letters, and the number of words that can be spelled from it."""

    letters: str
    words: int

    @property
    def words_per_letter(self) -> float:
        return self.words / len(self.letters)


class LetterSets:
    """The exhaustive search for the set of letters of each size that spells the most words."""

    def __init__(self, words: list[str], *, reuse: bool) -> None:
        """Prepare the search. Unless `reuse` is true, words with a repeated letter are left out."""
        self._words = [word for word in words if reuse or len(set(word)) == len(word)]
        if not self._words:
            raise NoAnswerError("Every word in this list has some letter twice. See --reuse.")
        # A has the highest bit, so that of two sets with one count the greater record is the first in the alphabet.
        self._bits = {letter: 1 << bit for bit, letter in enumerate(reversed(Vocabulary(words).alphabet))}
        sets = [sum(map(self._bits.__getitem__, set(word))) for word in self._words]
        self._sets, self._counts = np.unique(sets, return_counts=True)
        self._records = np.zeros(len(self._bits) + 1, np.int64)
        self.tried, self.total = 0, 1 << len(self._bits)

    def search(self, jobs: int) -> list[LetterSet]:
        """The best set of each size, from one letter up."""
        block = min(self.total, 1 << _BLOCK_BITS)
        for records in mapped(lambda first: self._records_in(first, block), range(0, self.total, block), jobs):
            self._records = np.maximum(self._records, records)
            self.tried += block
        return self._verified([self._letter_set(int(record)) for record in self._records[1:]])

    def _verified(self, found: list[LetterSet]) -> list[LetterSet]:
        spelled = Counter(map(frozenset, self._words))
        for letters, count in found:
            is_spelled = frozenset(letters).issuperset
            verify(letters, count, sum(number for needed, number in spelled.items() if is_spelled(needed)))
        return found

    def _records_in(self, first: Bits, block: int) -> Array:
        records = np.zeros_like(self._records)
        _search_block(self._sets, self._counts, first, np.zeros(block, np.uint32), records)
        return records

    def _letter_set(self, record: int) -> LetterSet:
        letters = sorted(letter for letter, bit in self._bits.items() if record & bit)
        return LetterSet("".join(letters), record >> _COUNT_SHIFT)


@kernel
def _search_block(sets: Array, counts: Array, first: Bits, spelled: Array, records: Array) -> None:
    """Count the words spelled by each letter set in the block that starts at `first`; keep each size's best record."""
    low_bits = len(spelled) - 1
    for index, letters in enumerate(sets):
        if not letters & ~low_bits & ~first:
            spelled[letters & low_bits] += counts[index]
    for bit in range(count_bits(low_bits)):
        for start in range(0, len(spelled), 2 << bit):
            without, with_letter = spelled[start:], spelled[start + (1 << bit) :]
            for index in range(1 << bit):
                with_letter[index] += without[index]
    for low, count in enumerate(spelled):
        size = count_bits(first | low)
        records[size] = max(records[size], np.int64(count) << _COUNT_SHIFT | first | low)
