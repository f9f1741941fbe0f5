"""Families of words, which are learned together: the anagrams of one set of letters, and their hooks.

A hook is a word that is made by putting one letter before or after another: TEA hooks to TEAS and TEAM.
"""

from collections.abc import Callable, Collection, Iterable
from itertools import permutations

from wordtui.lexicon.lexicon import Lexicon, Tier
from wordtui.lexicon.search import anagrams
from wordtui.trainer.deck import can_be_drilled

MOST_WORDS = 8

_MOST_RARE_WORDS = 3
_LEAST_SHARE_OF_WORTH = 0.2  # of the first word's: a word that is worth less is not worth its place
_RARE_WORD_PREMIUM = 2.5  # a rare word is harder to learn, so it must be worth more
_LONGEST_PERMUTED = 5

Family = tuple[str, ...]  # the word that names it comes first
Worth = Callable[[str], float]


def is_teachable(word: str, lexicon: Lexicon) -> bool:
    """Whether the word may be put on a card automatically: it can be drilled and, if English, has a definition."""
    return can_be_drilled(word, lexicon) and (not lexicon.is_english or bool(lexicon.gloss(word)))


def anagrams_of(word: str, lexicon: Lexicon) -> list[str]:
    """The other words with the same letters."""
    if len(word) > _LONGEST_PERMUTED:
        return [other for other in anagrams(word, lexicon) if other != word]
    return sorted(other for other in set(map("".join, permutations(word))) if other != word and other in lexicon)


def hooks_of(word: str, lexicon: Lexicon) -> list[str]:
    letters = lexicon.everyday.letter_frequencies
    return [hook for letter in letters for hook in (word + letter, letter + word) if hook in lexicon]


def family_of(word: str, lexicon: Lexicon, worth: Worth, taken: Collection[str] = ()) -> Family:
    """A word's family: itself, then its most valuable anagrams, then their hooks. Words in `taken` are left out."""
    stems = grown((word,), anagrams_of(word, lexicon), lexicon, worth, taken)
    return grown(stems, (hook for stem in stems for hook in hooks_of(stem, lexicon)), lexicon, worth, taken)


def grown(family: Family, candidates: Iterable[str], lexicon: Lexicon, worth: Worth, taken: Collection[str]) -> Family:
    """The family with the best of the candidates added."""
    least = _LEAST_SHARE_OF_WORTH * worth(family[0])
    worths = {word: worth(word) for word in sorted(set(candidates).difference(family)) if word not in taken}
    words = list(family)
    for word in sorted(worths, key=lambda word: -worths[word]):
        if len(words) == MOST_WORDS or worths[word] < least:
            break
        rare = sum(lexicon.tier(each) is Tier.RARE for each in (*words, word))
        is_worth_it = lexicon.tier(word) is not Tier.RARE or worths[word] >= _RARE_WORD_PREMIUM * least
        if is_worth_it and rare <= _MOST_RARE_WORDS and is_teachable(word, lexicon):
            words.append(word)
    return tuple(words)
