"""Words and letters as bits of an integer, so that one AND filters a whole list."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import groupby

from wordtui.lexicon.lexicon import Lexicon, Tier

WordSet = int  # bit n stands for word n of a table
LetterSet = int  # bit n stands for letter n of the alphabet

_MEMO_BYTES = 2_000_000  # for each memo of each table
_ENTRY_BYTES = 250
_FEW_WORDS = 8  # up to here, to read the words is quicker than to test each letter
_TIER_MERITS = {Tier.EVERYDAY: 2, Tier.KNOWN: 1}
UNWANTED = float("-inf")  # the merit of a word that is used only where nothing else fits


def bits(number: int) -> Iterator[int]:
    """The places of the set bits, lowest first."""
    while number:
        lowest = number & -number
        yield lowest.bit_length() - 1
        number ^= lowest


class WordTable:
    """The words of one length, those of most merit first."""

    def __init__(self, merits: dict[str, float], length: int, alphabet: str) -> None:
        self.words = sorted(merits, key=merits.__getitem__, reverse=True)
        self.merits = merits
        self.everything: WordSet = (1 << len(self.words)) - 1
        backwards = "".join(reversed(self.words))
        self.having = [_sets_by_letter(backwards[place::length], alphabet) for place in range(length)]
        self._bit_of = {letter: 1 << number for number, letter in enumerate(alphabet)}.__getitem__
        self._memo_limit = _MEMO_BYTES // (len(self.words) // 8 + _ENTRY_BYTES)
        self._letters_memo: dict[WordSet, tuple[LetterSet, ...]] = {}
        self._union_memo: dict[tuple[int, LetterSet], WordSet] = {}

    def spell(self, words: WordSet) -> Iterator[str]:
        return (self.words[number] for number in bits(words))

    def only(self, word: str) -> WordSet:
        """Empty for a word that is not in the table."""
        return 1 << self._numbers[word] if word in self.merits else 0

    def where(self, is_wanted: Callable[[str], bool]) -> WordSet:
        return int("0" + "".join("01"[is_wanted(word)] for word in reversed(self.words)), 2)

    def at_least(self, merit: float) -> WordSet:
        return (1 << sum(count for level, count in self.merit_counts if level >= merit)) - 1

    @property
    def wanted(self) -> WordSet:
        return (1 << sum(count for level, count in self.merit_counts if level > UNWANTED)) - 1

    @cached_property
    def merit_counts(self) -> list[tuple[float, int]]:
        return [(merit, len(list(words))) for merit, words in groupby(self.words, self.merits.__getitem__)]

    def with_letters(self, place: int, letters: LetterSet) -> WordSet:
        """The words that have one of the letters at the place."""
        words = self._union_memo.get((place, letters))
        if words is None:
            if len(self._union_memo) > self._memo_limit:
                self._union_memo.clear()
            words, having = 0, self.having[place]
            for letter in letters_in(letters):
                words |= having[letter]
            self._union_memo[place, letters] = words
        return words

    def letters_of(self, words: WordSet, known: Sequence[LetterSet], cells: Sequence[int]) -> tuple[LetterSet, ...]:
        """The letters that the words have at each place. They are all among known[cell], so no other is tried."""
        letters = self._letters_memo.get(words)
        if letters is None:
            if len(self._letters_memo) > self._memo_limit:
                self._letters_memo.clear()
            if words.bit_count() <= _FEW_WORDS:
                letters = self._letters_word_by_word(words)
            else:
                places = zip(self.having, cells, strict=True)
                letters = tuple([_used(known[cell], having, words) for having, cell in places])
            self._letters_memo[words] = letters
        return letters

    def _letters_word_by_word(self, words: WordSet) -> tuple[LetterSet, ...]:
        spelled = []
        while words:
            spelled.append(self.words[number := words.bit_length() - 1])
            words ^= 1 << number
        return tuple([sum(map(self._bit_of, set(column))) for column in zip(*spelled, strict=True)])

    @cached_property
    def _numbers(self) -> dict[str, int]:
        return {word: number for number, word in enumerate(self.words)}


class WordIndex:
    """A lexicon's tables, each built when it is first needed."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.alphabet = "".join(sorted(set("".join(lexicon.words))))
        self._tables: dict[int, WordTable] = {}

    def table(self, length: int) -> WordTable:
        if length not in self._tables:
            merits = {word: self.merit(word) for word in self.lexicon.of_length(length)}
            self._tables[length] = WordTable(merits, length, self.alphabet)
        return self._tables[length]

    def merit(self, word: str) -> float:
        """How gladly a setter would keep the word: its score in a scored list, or else its tier."""
        if self.lexicon.is_obscene(word):
            return UNWANTED
        score = self.lexicon.score(word)
        return _TIER_MERITS.get(self.lexicon.tier(word) or Tier.RARE, 0) if score is None else score

    def only(self, letter: str) -> LetterSet:
        """Empty for a letter that no word has."""
        return 1 << self.alphabet.index(letter) if letter in self.alphabet else 0

    def spell(self, letters: LetterSet) -> str:
        return "".join(self.alphabet[letter] for letter in letters_in(letters))


@lru_cache(maxsize=4)
def index_of(lexicon: Lexicon) -> WordIndex:
    return WordIndex(lexicon)


@lru_cache(maxsize=1 << 16)
def letters_in(letters: LetterSet) -> tuple[int, ...]:
    return tuple(bits(letters))


def _used(letters: LetterSet, having: list[WordSet], words: WordSet) -> LetterSet:
    if letters & (letters - 1):
        for letter in letters_in(letters):
            if not words & having[letter]:
                letters ^= 1 << letter
    return letters


def _sets_by_letter(column: str, alphabet: str) -> list[WordSet]:
    """Splits the words in two by each bit of the letter's number: 5 passes over the column, and not 26."""
    sets = [(1 << len(column)) - 1]
    for bit in range((len(alphabet) - 1).bit_length()):
        digits = {ord(letter): "01"[number >> bit & 1] for number, letter in enumerate(alphabet)}
        ones = int(column.translate(digits) or "0", 2)
        sets = [words & ~ones for words in sets] + [words & ones for words in sets]
    return sets[: len(alphabet)]
