"""All the squares of a size, as a stream: each top row is a task for a thread, and the results come in order."""

from collections import Counter
from collections.abc import Callable, Iterator
from typing import NamedTuple, TypeVar

import numpy as np

from wordtui.lab.driver import verify
from wordtui.lab.jit import Array
from wordtui.lab.squares import counting
from wordtui.lab.squares.backtracking import squares_under
from wordtui.lab.threads import chained
from wordtui.lab.trie import build_trie
from wordtui.lab.vocabulary import Vocabulary

Square = tuple[str, ...]
Summary = TypeVar("Summary")

_TOPS_PER_TASK = 16  # in a count in bulk, where one top row takes less than handing it to a thread


class Statistics(NamedTuple):
    """How often each row and each letter comes in the squares, the commonest first."""

    rows: dict[str, int]
    letters: dict[str, int]


class Squares:
    """The search for all squares of one size.

    A square and its transpose count once, as the one whose top row sorts before its left column.
    """

    def __init__(self, words: list[str], size: int, jobs: int, *, reversible: bool = False) -> None:
        fitting = {word for word in words if len(word) == size}
        self._words = {word for word in fitting if not reversible or word[::-1] in fitting}
        self._vocabulary, self._size, self._jobs = Vocabulary(sorted(self._words)), size, jobs
        strings = self._vocabulary.pack(self._vocabulary.words)
        self._trie, self._tops = build_trie(strings), strings.letters.reshape(-1, size)
        self._word_at = np.empty(len(self._trie.nodes), object)
        self._word_at[self._trie.ends] = self._vocabulary.words
        self.count = 0  # so far
        self.share_done = 0.0  # an estimate

    def listing(self) -> Iterator[list[Square]]:
        """Batches of squares in alphabetical order, many of them empty."""
        for batch in self._summaries(lambda batch: batch):
            yield self._verified(batch)

    def count_all(self) -> int:
        """The number of squares, by the quickest way that there is for their size."""
        return self._count_in_bulk() if self._size == counting.SIZE else sum(self._summaries(len))

    def statistics(self) -> Statistics:
        uses = np.zeros(len(self._word_at), np.int64)
        for counts in self._summaries(lambda batch: np.bincount(batch.ravel())):
            uses[: len(counts)] += counts
        rows = {self._word_at[node_id]: int(uses[node_id]) for node_id in np.flatnonzero(uses)}
        letters: Counter[str] = Counter()
        for row, count in rows.items():
            for letter in row:
                letters[letter] += count
        return Statistics(_commonest_first(rows), _commonest_first(letters))

    def _count_in_bulk(self) -> int:
        index, halves = counting.index_rows(self._tops), 0

        def under(first: int) -> Iterator[tuple[int, int]]:
            tops = range(first, len(self._tops))[:_TOPS_PER_TASK]
            yield tops.stop, counting.count_under(tops, index)

        for tops_done, more in chained(map(under, range(0, len(self._tops), _TOPS_PER_TASK)), self._jobs):
            halves += more
            self.share_done, self.count = tops_done / len(self._tops), halves // 2
        return self.count

    def _summaries(self, summarize: Callable[[Array], Summary]) -> Iterator[Summary]:
        """Yield a summary of each batch, made by the threads. One square of each batch is verified."""

        def under(number: int) -> Iterator[tuple[int, int, Summary]]:
            for batch in squares_under(self._tops[number], self._trie):
                self._verified(batch[-1:])
                yield number, len(batch), summarize(batch)

        for top, count, summary in chained(map(under, range(len(self._tops))), self._jobs):
            # A left column sorts after its top row, so later top rows take less work.
            self.share_done, self.count = 1 - (1 - top / len(self._tops)) ** 2, self.count + count
            yield summary

    def _verified(self, batch: Array) -> list[Square]:
        """The squares as words, each checked by plain Python."""
        squares = list(map(tuple, self._word_at[batch].tolist()))
        for rows in squares:
            verify(rows, 2 * self._size, len(self._words.intersection((*rows, *map("".join, zip(*rows, strict=True))))))
        return squares


def _commonest_first(counts: dict[str, int]) -> dict[str, int]:
    return dict(sorted(counts.items(), key=lambda item: (-item[1], item[0])))
