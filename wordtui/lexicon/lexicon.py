"""`Lexicon`: a word list with its words' tiers, scores, definitions and clues."""

from bisect import insort
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from functools import cached_property
from typing import TYPE_CHECKING

from wordtui.lexicon.bundle import Bundle, Tier, bundle, position
from wordtui.lexicon.masking import masked

if TYPE_CHECKING:
    from wordtui.lexicon.user_list import UserList

__all__ = ["Lexicon", "Tier"]


class Lexicon:
    """A word list with tiers, definitions and clues. `words` is sorted, so bisection by prefix serves as a trie.

    Its data comes from a word source, the bundled list or a user's, which its subsets and edited copies share.
    """

    def __init__(
        self, words: Iterable[str] | None, source: str = "", *, word_source: "Bundle | UserList | None" = None
    ) -> None:
        """If `word_source` is given, `words` must be sorted and distinct, or None for all of that source's words."""
        if words is not None:
            self.words = list(words) if word_source else sorted(set(words))
        if word_source is None:
            from wordtui.lexicon.user_list import UserList

            word_source = UserList(self.words, source)
        self._word_source = word_source
        self.source = source
        self.name = self._word_source.name
        self.notes = self._word_source.notes
        self.brief_note = self._word_source.brief_note
        self.has_tiers = self._word_source.has_tiers
        self._unedited: Lexicon | None = None
        self._is_whole = words is None

    @cached_property
    def words(self) -> list[str]:
        """Every word, sorted. Loaded on first use, so that the first screen does not wait for it."""
        return self._word_source.words

    def __contains__(self, word: str) -> bool:
        return position(word, self.words) is not None

    @property
    def tag(self) -> int:
        """A number that identifies the list in puzzle codes: 0 for any bundled edition, else a hash of the words."""
        return self._word_source.tag

    @property
    def is_english(self) -> bool:
        return self._word_source.is_english

    @cached_property
    def fill_scores(self) -> Mapping[str, int]:
        """Each word's rating for autofill: its familiarity (0 to 100) if bundled, else its score in the user's list."""
        return bundle().hundredths_by_word if self.has_tiers else self._word_source.scores

    @cached_property
    def letter_frequencies(self) -> dict[str, float]:
        """A map from each letter, in sorted order, to its share (0 to 1) of all the letters in the list's words."""
        letters = "".join(self.words)
        return {letter: letters.count(letter) / len(letters) for letter in sorted(set(letters))}

    def fold(self, text: str) -> str:
        """The text normalised to this list's spelling: lower case, without accents that its alphabet does not keep."""
        return self._word_source.fold(text)

    def upper(self, text: str) -> str:
        """The text in upper case for display, by the rules of this list's alphabet."""
        return self._word_source.upper(text)

    def of_length(self, length: int) -> list[str]:
        """The words of one length, sorted. The list is shared between callers: do not change it."""
        return self._by_length.get(length, [])

    def tier(self, word: str) -> Tier | None:
        """How widely the word is known, or None for a list with no tiers."""
        return self._word_source.tier(word)

    def familiarity(self, word: str) -> float | None:
        """How well known the word is, from 0 to 1, or None if the list is not English.

        Everyday words have at least 0.6, known words at least 0.3, and a word that the bundled list lacks has 0.
        """
        return self._word_source.familiarity(word)

    def score(self, word: str) -> int | None:
        """The word's score in a user's scored list (`WORD;score`), or None if it has none. This is not game points."""
        return self._word_source.scores.get(word)

    def is_obscene(self, word: str) -> bool:
        """Whether the word is offensive or about sex: accepted, but never hinted, dealt, drilled or put in par."""
        return self._word_source.is_obscene(word)

    def obscene_among(self, words: Collection[str]) -> list[str]:
        """The given words that are obscene, in no order. Quicker than calling `is_obscene` on each."""
        return list(filter(self.is_obscene, bundle().obscene.intersection(words)))

    def is_everyday(self, word: str) -> bool:
        """Whether the word is in the everyday tier and not obscene. Such words count toward par."""
        return self.tier(word) is Tier.EVERYDAY and not self.is_obscene(word)

    def definitions(self, word: str) -> list[str]:
        """The word's definitions, the likeliest sense first."""
        return self._word_source.definitions(word)

    def gloss(self, word: str) -> str:
        """The word's first definition, or "" if it has none."""
        return next(iter(self.definitions(word)), "")

    def hint(self, word: str) -> str:
        """The word's meaning as a hint: its bundled clue, or else its first definition with the word blanked out."""
        clue = self.clue(word) if self.has_tiers else None  # a user's list would first have to make all its clues
        return clue or masked(self.gloss(word), word)

    def base(self, word: str) -> str | None:
        """The word of which this is an inflection (MINER for MINERS), or None."""
        return self._word_source.base(word)

    def clue(self, word: str) -> str | None:
        """The word's first clue, normally a short definition that does not give the word away; or None."""
        return self._word_source.clues.get(word) or next(iter(self.clues(word)), None)

    def clues(self, word: str) -> list[str]:
        """All the word's clues: its definition clue first, and then any bundled clues in other styles.

        A user's list gets those only if its first clue is the bundled one, as its word may mean something else.
        """
        first = self._word_source.clues.get(word)
        is_bundled = isinstance(self._word_source, Bundle) or (first and first == bundle().clues.get(word))
        return ([first] if first else []) + (bundle().more_clues(word) if is_bundled else [])

    @cached_property
    def everyday(self) -> "Lexicon":
        """The lexicon of only the everyday words, which count toward par; or this lexicon, if it has no tiers."""
        everyday = self._word_source.everyday
        return self if everyday is None else self.subset(everyday)

    @cached_property
    def clued(self) -> "Lexicon":
        """The lexicon of only the words that have a definition clue. In the bundled list, all are everyday words."""
        return self.subset(self._word_source.clues)

    def edited(self, allowed: Iterable[str], banned: Iterable[str]) -> "Lexicon":
        """A copy with the `allowed` words added, as rare, and the `banned` words removed. A word in both is removed."""
        edited = Lexicon(self.words, self.source, word_source=self._word_source)
        for word in {word for word in allowed if word not in self}:
            insort(edited.words, word)
        for word in banned:
            if (index := position(word, edited.words)) is not None:
                del edited.words[index]
        edited._unedited = self.unedited
        return edited

    @property
    def unedited(self) -> "Lexicon":
        """The lexicon as it was before `edited` added or removed any words."""
        return self._unedited or self

    @cached_property
    def _by_length(self) -> dict[int, list[str]]:
        groups = defaultdict(list)
        for word in self.words:
            groups[len(word)].append(word)
        return groups

    def subset(self, chosen: Iterable[str]) -> "Lexicon":
        """A lexicon of those `chosen` words that are in this one. `chosen` must be sorted words of the word source."""
        kept = chosen if self._is_whole else filter(self.__contains__, chosen)
        return Lexicon(kept, self.source, word_source=self._word_source)
