"""The graph of anagram classes, joined by added letters.

A class's key is its alphagram. A chain is a run of classes, each with one letter more than the last.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from typing import TypeVar

from wordtui.errors import InputError, NoAnswerError
from wordtui.lexicon.lexicon import Lexicon
from wordtui.text.letters import alphagram
from wordtui.text.messages import quoted

Key = str
Chain = tuple[Key, ...]
LinkT = TypeVar("LinkT", str, Chain)


def shorter_keys(key: Key) -> set[Key]:
    return {key[:at] + key[at + 1 :] for at in range(len(key))}


def added_letter(shorter: str, longer: str) -> str:
    return next(letter for letter in longer if longer.count(letter) > shorter.count(letter))


class Graph:
    """A lexicon's anagram classes and the add-a-letter chains through them. Each word length is indexed lazily."""

    def __init__(self, lexicon: Lexicon, keep: Callable[[str], bool] | None = None) -> None:
        self._lexicon, self._keep = lexicon, keep
        self._classes: dict[int, dict[Key, list[str]]] = {}

    def classes(self, length: int) -> dict[Key, list[str]]:
        if length not in self._classes:
            classes = defaultdict(list)
            for word in filter(self._keep, self._lexicon.of_length(length)):
                classes[alphagram(word)].append(word)
            self._classes[length] = dict(classes)
        return self._classes[length]

    def words(self, key: Key) -> list[str]:
        return self.classes(len(key)).get(key, [])

    def start_at(self, text: str, length: int | None = None) -> Key:
        """The alphagram of a typed start word. Raises an error if it is not in use, or is longer than `length`."""
        word = self._lexicon.fold(text.strip())
        if not word.isalpha():
            raise InputError(f"{quoted(text)} is not a word. Expected letters only.")
        if length is not None and length < len(word):
            raise InputError(f"The length is {length}. Expected at least {len(word)}, that of {quoted(word)}.")
        if word not in self.words(alphagram(word)):
            raise NoAnswerError(f"{quoted(word)} is not among the words in use.")
        return alphagram(word)

    def count_chains(self, start: Key, length: int) -> int:
        """The number of chains from `start` to `length` letters, counted layer by layer without listing them."""
        counts = {start: 1}
        for layer in self._layers(start, length):
            counts = {key: sum(counts[parent] for parent in parents) for key, parents in layer.items()}
        return sum(count for key, count in counts.items() if len(key) == length)

    def chains(self, start: Key, length: int, link: Callable[[Key], LinkT]) -> Iterator[LinkT]:
        """Yield each chain from `start` to `length` letters, as the concatenation of `link(key)` for its classes."""
        children = self._children_on_the_way(start, length)
        links = {key: link(key) for key in {start}.union(*children.values())}
        pending = [(start, links[start])]
        while pending:
            key, chain = pending.pop()
            if len(key) == length:
                yield chain
            elif len(key) == length - 1:
                yield from [chain + links[child] for child in children[key]]
            else:
                pending += [(child, chain + links[child]) for child in reversed(children[key])]

    def longest_chain(self, start: Key | None = None) -> Chain:
        """A longest chain that begins at `start`, or a longest of all chains if `start` is None."""
        best: Chain = (start,) if start else ()
        ending_at: dict[Key, Chain] = {start: best} if start else {}
        for length in range(len(start or "") + 1, max(map(len, self._lexicon.words), default=0) + 1):
            grown = self._grown_from(ending_at, length)
            fresh = {} if start else {key: (key,) for key in self.classes(length)}
            ending_at = fresh | {
                key: (*max((ending_at[parent] for parent in parents), key=len), key) for key, parents in grown.items()
            }
            best = max(best, *ending_at.values(), (), key=len)
        return best

    def _grown_from(self, keys: Collection[Key], length: int) -> dict[Key, list[Key]]:
        """Map each class of this length that is one of `keys` plus a letter to the keys that it extends."""
        if not keys:
            return {}
        known = set(keys)
        pairs = ((key, shorter_keys(key) & known) for key in self.classes(length))
        return {key: sorted(parents) for key, parents in pairs if parents}

    def _layers(self, start: Key, length: int) -> Iterator[dict[Key, list[Key]]]:
        layer: dict[Key, list[Key]] = {start: []}
        for size in range(len(start) + 1, length + 1):
            if not (layer := self._grown_from(layer, size)):
                return
            yield layer

    def _children_on_the_way(self, start: Key, length: int) -> dict[Key, list[Key]]:
        """Map each class to its children (one letter longer), keeping only those on a chain that reaches `length`."""
        children = defaultdict(list)
        for layer in reversed(list(self._layers(start, length))):
            for key, parents in layer.items():
                if len(key) == length or key in children:
                    for parent in parents:
                        children[parent].append(key)
        return children
