"""All the squares of a size, as a stream: each top row is a task for a thread, and the results come in order."""

from collections import Counter
from collections.abc import Callable, Iterator
from typing import NamedTuple, TypeVar

import numpy as np

from wordtui.lab.driver import confirm
from wordtui.lab.jit import Array
from wordtui.lab.squares.filler import squares_under
from wordtui.lab.threads import chained
from wordtui.lab.trie import build_trie
from wordtui.lab.vocabulary import Vocabulary

Square = tuple[str, ...]
Digest = TypeVar("Digest")


class Statistics(NamedTuple):
    """The commonest come first."""

    rows: dict[str, int]
    letters: dict[str, int]


class Squares:
    """One search. A square and its transpose count once, as the one whose top row sorts before its left column."""

    def __init__(self, words: list[str], size: int, jobs: int, *, reversible: bool = False) -> None:
        fitting = {word for word in words if len(word) == size}
        self._words = {word for word in fitting if not reversible or word[::-1] in fitting}
        self._vocabulary, self._size, self._jobs = Vocabulary(sorted(self._words)), size, jobs
        spellings = self._vocabulary.spellings(self._vocabulary.words)
        self._trie, self._tops = build_trie(spellings), spellings.letters.reshape(-1, size)
        self._word_at = np.empty(len(self._trie.nodes), object)
        self._word_at[self._trie.ends] = self._vocabulary.words
        self.count = 0  # so far
        self._tops_done = 0

    @property
    def share_done(self) -> float:
        """An estimate. A top row has the words after it for its left column, so the work falls as the search goes."""
        return 1 - (1 - self._tops_done / max(len(self._tops), 1)) ** 2

    def listing(self) -> Iterator[list[Square]]:
        """Batches of squares in alphabetical order, many of them empty."""
        for batch in self._digests(lambda batch: batch):
            yield self._spelled(batch)

    def count_all(self) -> int:
        return sum(self._digests(len))

    def statistics(self) -> Statistics:
        uses = np.zeros(len(self._word_at), np.int64)
        for counts in self._digests(lambda batch: np.bincount(batch.ravel())):
            uses[: len(counts)] += counts
        rows = {self._word_at[place]: int(uses[place]) for place in np.flatnonzero(uses)}
        letters: Counter[str] = Counter()
        for row, count in rows.items():
            for letter in row:
                letters[letter] += count
        return Statistics(_commonest_first(rows), _commonest_first(letters))

    def _digests(self, digest: Callable[[Array], Digest]) -> Iterator[Digest]:
        """The threads digest each batch of squares. One square of each is checked, even if none is to be printed."""

        def under(number: int) -> Iterator[tuple[int, int, Digest]]:
            for batch in squares_under(self._tops[number], self._trie):
                self._spelled(batch[-1:])
                yield number, len(batch), digest(batch)

        for top, count, digested in chained(map(under, range(len(self._tops))), self._jobs):
            self._tops_done, self.count = top, self.count + count
            yield digested

    def _spelled(self, batch: Array) -> list[Square]:
        squares = list(map(tuple, self._word_at[batch].tolist()))
        for rows in squares:
            confirm(
                rows, 2 * self._size, len(self._words.intersection((*rows, *map("".join, zip(*rows, strict=True)))))
            )
        return squares


def _commonest_first(counts: dict[str, int]) -> dict[str, int]:
    return dict(sorted(counts.items(), key=lambda item: (-item[1], item[0])))
