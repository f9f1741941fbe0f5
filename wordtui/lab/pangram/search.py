"""Search for the shortest palindromic pangram with ever wider beams. The widest backtracks, so it is exhaustive."""

from collections.abc import Generator
from dataclasses import asdict, dataclass, field, replace
from random import Random
from typing import Any

import numpy as np

from wordtui.errors import NoAnswerError
from wordtui.lab.driver import Batch, Run, ScoredAnswer, Search
from wordtui.lab.jit import Array
from wordtui.lab.pangram.beam import Beam, Window
from wordtui.lab.pangram.bounds import TABLE_BYTES, find_bounds
from wordtui.lab.pangram.graph import START
from wordtui.lab.pangram.pairs import build_graph
from wordtui.lab.pangram.states import HALF_BITS, SearchSpace, state_of
from wordtui.lab.vocabulary import Vocabulary

Pangram = tuple[str, ...]

MOST_STATES = 50_000_000  # in all the layers together. A search that is resumed makes them again, within a minute
_FIRST_WIDTH, _WIDENING = 64, 4
_RARITY_WEIGHT = 3
_VOWELS = "aeiouy"


@dataclass
class _Pass:
    """The saved state of one beam search. `windows` holds ranks, so a new ranking needs a new checkpoint version."""

    rarities: list[int]  # of each letter
    longest: int  # of the answers that it looks for
    width: int = _FIRST_WIDTH
    windows: list[Window] = field(default_factory=list)


class PangramSearch(Search[Pangram]):
    def __init__(
        self, words: list[str], alphabet: str, most_states: int = MOST_STATES, table_bytes: int = TABLE_BYTES
    ) -> None:
        """Build the graph and its bounds. A pangram must hold every letter of `alphabet`, and may hold others too."""
        self._vocabulary, self._words = Vocabulary(words), set(words)
        self._alphabet, self._most_states = set(alphabet), most_states
        _require(self._alphabet, self._vocabulary.alphabet, "word")
        self._graph = build_graph(self._vocabulary)
        self._uses = np.bincount(self._graph.letters, minlength=len(self._vocabulary.alphabet))
        # Palindromes can be joined, as in AB and BA, so there is a pangram if each letter is in some palindrome.
        _require(self._alphabet, self._vocabulary.decode(np.flatnonzero(self._uses)), "palindrome")
        self._bounds = find_bounds(self._graph, self._vowels_then_rarest(), table_bytes)
        self._pass: _Pass | None = None

    def is_better(self, score: int, other: int) -> bool:
        return score < other

    def plain_score(self, answer: Pangram) -> int:
        text = "".join(answer)
        is_pangram = self._words.issuperset(answer) and text == text[::-1] and self._alphabet.issubset(text)
        return len(text) if is_pangram else 0

    def explore(self, run: Run[Pangram], rng: Random) -> Generator[Batch[Pangram], None, None]:
        self._pass = self._pass or _Pass(self._rarities(rng), longest=4 * len(self._alphabet))
        space = SearchSpace(self._graph, self._bounds, self._rarity_tables(self._pass.rarities))
        start = state_of(START, int(self._bounds.bit_of[self._vocabulary.encode("".join(self._alphabet))].sum()))
        while True:
            longest = run.best.score - 1 if run.best else self._pass.longest
            widest = max(self._most_states // (longest // 2 + 1), 1)
            beam = Beam(space, min(self._pass.width, widest), longest, run.jobs, self._pass.windows)
            for expanded, letters in beam.search(start, backtracks=self._pass.width >= widest):
                yield Batch(expanded, ScoredAnswer(self._split(letters), len(letters)) if letters else None)
            if run.best and beam.is_exhausted:
                yield Batch(0, proved=True)
                return
            self._pass = replace(self._pass, longest=2 * longest, width=self._pass.width * _WIDENING, windows=[])

    def dump(self) -> Any:
        return self._pass and asdict(self._pass)

    def load(self, state: Any) -> None:
        self._pass = state and _Pass(**state)

    def _vowels_then_rarest(self) -> list[int]:
        """The letter numbers in the order for grouping: vowels, then the rest, rarest first. Any order is correct.

        Rare letters force vowels to repeat, which only a table that has both can see.
        """
        alphabet = self._vocabulary.alphabet
        return sorted(range(len(alphabet)), key=lambda letter: (alphabet[letter] not in _VOWELS, self._uses[letter]))

    def _rarities(self, rng: Random) -> list[int]:
        """Each letter's rarity as an integer, higher for letters on fewer edges of the graph. Rounding is random."""
        return [int(_RARITY_WEIGHT * np.log((self._uses.max() + 1) / (uses + 1)) + rng.random()) for uses in self._uses]

    def _rarity_tables(self, rarities: list[int]) -> Array:
        tables = np.zeros((2, 1 << HALF_BITS), np.int64)
        sets = np.arange(1 << HALF_BITS) << np.array([[0], [HALF_BITS]])
        for letter, rarity in enumerate(rarities):
            tables += np.where(sets & self._bounds.bit_of[letter], rarity, 0)
        return tables

    def _split(self, letters: list[int]) -> Pangram:
        """Decode the letter numbers, and split the text into the fewest words of the list."""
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
