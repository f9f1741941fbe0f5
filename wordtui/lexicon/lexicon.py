"""A word list, and what is known about its words."""

from bisect import insort
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from functools import cached_property

from wordtui.lexicon.bundle import Bundle, bundle
from wordtui.lexicon.masking import masked
from wordtui.lexicon.word_source import Tier, WordSource, position

__all__ = ["Lexicon", "Tier"]


class Lexicon:
    """A word list. Its words are sorted, so those with a prefix are one run: a trie with nothing to build."""

    def __init__(self, words: Iterable[str] | None, source: str = "", *, word_source: WordSource | None = None) -> None:
        """With a word source, the words must be sorted and distinct, and None means all of the source's."""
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
        """Every word, sorted. Read late, so that the first screen does not wait for it."""
        return self._word_source.words

    def __contains__(self, word: str) -> bool:
        return position(word, self.words) is not None

    @property
    def tag(self) -> int:
        """A short fingerprint for puzzle codes: 0 for the bundled list in every release."""
        return self._word_source.tag

    @property
    def is_english(self) -> bool:
        return self._word_source.is_english

    @cached_property
    def fill_scores(self) -> Mapping[str, int]:
        """The scores of a `WORD;score` list, or the bundled words' familiarities from 0 to 100; or else none."""
        return bundle().hundredths_by_word if self.has_tiers else self._word_source.scores

    @cached_property
    def letter_frequencies(self) -> dict[str, float]:
        """Each letter's share of all the letters, in alphabetical order."""
        letters = "".join(self.words)
        return {letter: letters.count(letter) / len(letters) for letter in sorted(set(letters))}

    def fold(self, text: str) -> str:
        """Typed or given letters as this list spells them."""
        return self._word_source.fold(text)

    def upper(self, text: str) -> str:
        """Letters as they are shown on tiles."""
        return self._word_source.upper(text)

    def of_length(self, length: int) -> list[str]:
        """The words of one length, sorted. The list is shared between callers: do not change it."""
        return self._by_length.get(length, [])

    def tier(self, word: str) -> Tier | None:
        """How widely the word is known, or None for a list with no tiers."""
        return self._word_source.tier(word)

    def familiarity(self, word: str) -> float | None:
        """How readily the word comes to mind, from 0 to 1, or None for a list in another language.

        Everyday words have at least 0.6, known words at least 0.3, and a word that the bundled list lacks has 0.
        """
        return self._word_source.familiarity(word)

    def score(self, word: str) -> int | None:
        """The setter's rating in a `WORD;score` list."""
        return self._word_source.scores.get(word)

    def is_obscene(self, word: str) -> bool:
        """Whether the word is offensive or about sex: accepted, but never hinted, dealt, drilled or put in par."""
        return self._word_source.is_obscene(word)

    def obscene_among(self, words: Collection[str]) -> list[str]:
        """The obscene ones of many words, in no order. It is quicker than asking about each."""
        return list(filter(self.is_obscene, bundle().obscene.intersection(words)))

    def is_everyday(self, word: str) -> bool:
        """Whether the word counts toward par."""
        return self.tier(word) is Tier.EVERYDAY and not self.is_obscene(word)

    def definitions(self, word: str) -> list[str]:
        """The word's definitions, the likeliest sense first."""
        return self._word_source.definitions(word)

    def gloss(self, word: str) -> str:
        """The one best definition, or nothing."""
        return next(iter(self.definitions(word)), "")

    def hint(self, word: str) -> str:
        """What the word means, without giving it away: a bundled clue, or else its definition with blanks."""
        clue = self.clue(word) if self.has_tiers else None  # a user's list would first have to make all its clues
        return clue or masked(self.gloss(word), word)

    def base(self, word: str) -> str | None:
        """The word that this one is an inflection of: MINER for MINERS."""
        return self._word_source.base(word)

    def clue(self, word: str) -> str | None:
        """The first of the word's clues: a short definition that does not give the word away."""
        return self._word_source.clues.get(word) or next(iter(self.clues(word)), None)

    def clues(self, word: str) -> list[str]:
        """The word's definition as a clue, and then any clues in other styles.

        A user's list has the other styles only where it borrows the definition, as it may mean something else.
        """
        first = self._word_source.clues.get(word)
        is_bundled = isinstance(self._word_source, Bundle) or (first and first == bundle().clues.get(word))
        return ([first] if first else []) + (bundle().more_clues(word) if is_bundled else [])

    def everyday(self) -> "Lexicon":
        """The words that count toward par; all of them, where there are no tiers."""
        return self._everyday

    def clued(self) -> "Lexicon":
        """The everyday words that have a clue."""
        return self._clued

    def edited(self, allowed: Iterable[str], banned: Iterable[str]) -> "Lexicon":
        """The list with a player's changes. An allowed word is rare, and a word that is both is banned."""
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
        """The list without the player's allowed and banned words."""
        return self._unedited or self

    @cached_property
    def _by_length(self) -> dict[int, list[str]]:
        groups = defaultdict(list)
        for word in self.words:
            groups[len(word)].append(word)
        return groups

    @cached_property
    def _everyday(self) -> "Lexicon":
        everyday = self._word_source.everyday
        return self if everyday is None else self.subset(everyday)

    @cached_property
    def _clued(self) -> "Lexicon":
        return self.subset(self._word_source.clues)

    def subset(self, chosen: Iterable[str]) -> "Lexicon":
        """The list cut down to some of its source's words, which must be sorted."""
        kept = chosen if self._is_whole else filter(self.__contains__, chosen)
        return Lexicon(kept, self.source, word_source=self._word_source)
