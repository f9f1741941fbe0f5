"""Deal an add-a-gram ladder: clued everyday words, each an anagram of the one before plus a letter."""

from collections.abc import Iterator
from itertools import islice
from random import Random

from wordtui.errors import NoAnswerError
from wordtui.games.addagram.graph import Graph, added_letter, shorter_keys
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.obscenity import spells_obscenity
from wordtui.text.letters import alphagram

Ladder = tuple[str, ...]  # the shortest word first

SHORTEST = 3
LENGTHS = (7, 8)

_CHOICES = 4


def deal_ladder(length: int, lexicon: Lexicon, rng: Random) -> Ladder:
    """A random ladder up to `length` letters. Built from the longest word down, since few short words lead up."""
    lexicon = lexicon.unedited
    usable = lexicon.clued if lexicon.clued.words else lexicon  # a list in another language may have no clues
    graph = Graph(usable)

    def is_inflected(word: str) -> bool:
        """Whether the word is an inflected form, such as a plural. Those have the clumsiest clues."""
        return lexicon.base(word) is not None

    def shuffled(words: list[str]) -> list[str]:
        return sorted(rng.sample(words, len(words)), key=is_inflected)

    def ladders_to(word: str) -> Iterator[Ladder]:
        if len(word) == SHORTEST:
            yield (word,)
            return
        below = [lower for key in sorted(shorter_keys(alphagram(word))) for lower in graph.words(key)]
        for lower in shuffled(below):
            if needs_rearranging(lower, word, lexicon):
                yield from ((*ladder, word) for ladder in ladders_to(lower))

    tops = usable.of_length(length)
    ladders = (ladder for top in rng.sample(tops, len(tops)) for ladder in islice(ladders_to(top), 1))
    clean = (ladder for ladder in ladders if not spells_obscenity(ladder, lexicon))
    ladder = min(islice(clean, _CHOICES), key=lambda ladder: sum(map(is_inflected, ladder)), default=None)
    if ladder is None:
        raise NoAnswerError(f"This word list has no ladder that can be clued from {SHORTEST} letters to {length}.")
    return ladder


def needs_rearranging(lower: str, upper: str, lexicon: Lexicon) -> bool:
    """Whether making `upper` from `lower` needs the letters reordered, not just a plural S or a letter appended."""
    only_adds_s = added_letter(lower, upper) == "s" and (upper.endswith("s") or lower + "s" in lexicon)
    return not (only_adds_s or upper.startswith(lower))
