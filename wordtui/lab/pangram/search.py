"""Search for the shortest pangram with ever wider beams. The widest backtracks over all that it leaves out."""

from collections.abc import Iterator
from itertools import count
from random import Random

import numpy as np

from wordtui.errors import NoAnswerError
from wordtui.lab.driver import Run, Search, Solution, Step
from wordtui.lab.jit import Array
from wordtui.lab.pangram.beam import Beam
from wordtui.lab.pangram.bounds import find_bounds
from wordtui.lab.pangram.graph import START
from wordtui.lab.pangram.pairs import build_graph
from wordtui.lab.pangram.states import HALF_BITS, SearchSpace, state_of
from wordtui.lab.vocabulary import Vocabulary

Pangram = tuple[str, ...]

MOST_STATES = 200_000_000  # in all the layers together, at 8 bytes each
_FIRST_WIDTH, _WIDENING = 64, 4
_RARITY_WEIGHT = 3


class PangramSearch(Search[Pangram]):
    def __init__(self, words: list[str], alphabet: str, most_states: int = MOST_STATES) -> None:
        """Words may have letters beyond the alphabet, which a pangram need not hold."""
        self._vocabulary, self._words = Vocabulary(words), set(words)
        self._alphabet, self._most_states = set(alphabet), most_states
        _require(self._alphabet, self._vocabulary.alphabet, "word")
        self._graph = build_graph(self._vocabulary)
        self._uses = np.bincount(self._graph.letters, minlength=len(self._vocabulary.alphabet))
        # Palindromes can be joined, as in AB and BA, so there is a pangram if each letter is in some palindrome.
        _require(self._alphabet, self._vocabulary.decode(np.flatnonzero(self._uses)), "palindrome")
        self._bounds = find_bounds(self._graph, np.argsort(-self._uses).tolist())

    def is_better(self, score: int, other: int) -> bool:
        return score < other

    def thread_count(self, jobs: int) -> int:
        return 1  # which shares out each layer

    def plain_score(self, answer: Pangram) -> int:
        text = "".join(answer)
        is_pangram = self._words.issuperset(answer) and text == text[::-1] and self._alphabet.issubset(text)
        return len(text) if is_pangram else 0

    def explore(self, run: Run[Pangram], rng: Random) -> Iterator[Step[Pangram]]:
        space = SearchSpace(self._graph, self._bounds, self._rarity_tables(rng))
        start = state_of(START, int(self._bounds.bit_of[self._vocabulary.encode("".join(self._alphabet))].sum()))
        longest, has_answer = 4 * len(self._alphabet), False
        for turn in count():
            width, widest = _FIRST_WIDTH * _WIDENING**turn, max(self._most_states // (longest // 2 + 1), 1)
            beam = Beam(space, min(width, widest), longest, run.jobs)
            for expanded, letters in beam.search(start, backtracks=width >= widest):
                has_answer |= letters is not None
                yield Step(expanded, Solution(self._split(letters), len(letters)) if letters else None)
            if has_answer and beam.is_exhausted:
                yield Step(0, proved=True)
                return
            longest = beam.longest if has_answer else 2 * longest

    def _rarity_tables(self, rng: Random) -> Array:
        """The rarity of each set of letters, by the edges that they are on. The seed decides how it is rounded."""
        rarity = np.log((self._uses.max() + 1) / (self._uses + 1))
        tables = np.zeros((2, 1 << HALF_BITS), np.int64)
        sets = np.arange(1 << HALF_BITS) << np.array([[0], [HALF_BITS]])
        for letter, its_rarity in enumerate(rarity):
            tables += int(_RARITY_WEIGHT * its_rarity + rng.random()) * (sets & self._bounds.bit_of[letter] != 0)
        return tables

    def _split(self, letters: list[int]) -> Pangram:
        """The letters as words, as few as can be."""
        text = self._vocabulary.decode(letters)
        splits: dict[int, Pangram] = {0: ()}
        for end in range(1, len(text) + 1):
            ways = [(*words, text[start:end]) for start, words in splits.items() if text[start:end] in self._words]
            if ways:
                splits[end] = min(ways, key=len)
        return splits[len(text)]


def _require(alphabet: set[str], letters: str, where: str) -> None:
    if lacking := ", ".join(sorted(alphabet.difference(letters))).upper():
        raise NoAnswerError(f"There is no pangram: no {where} from this list has {lacking}. See --alphabet.")
