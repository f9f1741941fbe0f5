"""Find all the word squares of a size. Each top row is a task for a thread, and the results stream in order."""

from collections import Counter
from collections.abc import Callable, Iterator
from typing import NamedTuple, TypeVar

import numpy as np

from wordtui.lab.driver import verify
from wordtui.lab.jit import Array
from wordtui.lab.squares import counting
from wordtui.lab.squares.backtracking import squares_under
from wordtui.lab.threads import chained, mapped
from wordtui.lab.trie import build_trie
from wordtui.lab.vocabulary import Vocabulary

Square = tuple[str, ...]
Summary = TypeVar("Summary")

_TOPS_PER_TASK = 16  # in a count in bulk, where one top row takes less than handing it to a thread


class Statistics(NamedTuple):
    """How often each word occurs as a row of the squares, and how often each letter occurs; commonest first."""

    rows: dict[str, int]
    letters: dict[str, int]


class Squares:
    """The search for all word squares of one size. Of a square and its transpose, only the first in order counts."""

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
        """Yield all the squares in alphabetical order, in lists, many of which are empty."""
        for batch in self._summaries(lambda batch: batch):
            yield self._verified(batch)

    def count_all(self) -> int:
        """Count all the squares. Size 4 has a faster method, which does not visit each square."""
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
        tasks = [range(first, len(self._tops))[:_TOPS_PER_TASK] for first in range(0, len(self._tops), _TOPS_PER_TASK)]
        for tops_done, more in mapped(lambda tops: (tops.stop, counting.count_under(tops, index)), tasks, self._jobs):
            halves += more
            self.share_done, self.count = tops_done / len(self._tops), halves // 2
        return self.count

    def _summaries(self, summarize: Callable[[Array], Summary]) -> Iterator[Summary]:
        """Yield `summarize(batch)` for each batch of squares, computed in the threads. Also updates `count`."""

        def under(number: int) -> Iterator[tuple[int, int, Summary]]:
            for batch in squares_under(self._tops[number], self._trie):
                self._verified(batch[-1:])
                yield number, len(batch), summarize(batch)

        for top, count, summary in chained(map(under, range(len(self._tops))), self._jobs):
            # A left column sorts after its top row, so later top rows take less work.
            self.share_done, self.count = 1 - (1 - top / len(self._tops)) ** 2, self.count + count
            yield summary

    def _verified(self, batch: Array) -> list[Square]:
        """Convert a batch of squares from trie node ids to tuples of words, and check each square in plain Python."""
        squares = list(map(tuple, self._word_at[batch].tolist()))
        for rows in squares:
            verify(rows, 2 * self._size, len(self._words.intersection((*rows, *map("".join, zip(*rows, strict=True))))))
        return squares


def _commonest_first(counts: dict[str, int]) -> dict[str, int]:
    return dict(sorted(counts.items(), key=lambda item: (-item[1], item[0])))
