"""Word tables: sets of words and of letters as bitsets, so that one AND filters a whole list."""

from collections.abc import Callable, Collection, Iterator, Sequence, Set
from functools import cached_property, lru_cache
from itertools import groupby, repeat

from wordtui.lexicon.lexicon import Lexicon, Tier

WordSet = int  # bit n stands for word n of a table
LetterSet = int  # bit n stands for letter n of the alphabet

_MEMO_BYTES = 2_000_000  # for each memo of each table
_ENTRY_BYTES = 250
_FEW_WORDS = 8  # up to here, to read the words is quicker than to test each letter
TIER_SCORES = {Tier.EVERYDAY: 60, Tier.KNOWN: 30, Tier.RARE: 0}  # the least score of each
LAST_RESORT = float("-inf")  # the quality of a word that is used only where nothing else fits


def bits(number: int) -> Iterator[int]:
    """The positions of the set bits, lowest first."""
    while number:
        lowest = number & -number
        yield lowest.bit_length() - 1
        number ^= lowest


class WordTable:
    """The words of one length, highest quality first, with a bitset of the words for each position and letter."""

    def __init__(self, qualities: dict[str, float], length: int, alphabet: str) -> None:
        self.words = sorted(qualities, key=qualities.__getitem__, reverse=True)
        self.qualities = qualities
        self.everything: WordSet = (1 << len(self.words)) - 1
        backwards = "".join(reversed(self.words))
        self.by_letter = [_sets_by_letter(backwards[position::length], alphabet) for position in range(length)]
        self._bit_of = {letter: 1 << number for number, letter in enumerate(alphabet)}.__getitem__
        self._memo_limit = _MEMO_BYTES // (len(self.words) // 8 + _ENTRY_BYTES)
        self._letters_memo: dict[WordSet, tuple[LetterSet, ...]] = {}
        self._union_memo: dict[tuple[int, LetterSet], WordSet] = {}

    def spell(self, words: WordSet) -> Iterator[str]:
        return (self.words[number] for number in bits(words))

    def only(self, word: str) -> WordSet:
        """The bitset that holds just this word, or 0 if the table lacks the word."""
        return 1 << self._numbers[word] if word in self.qualities else 0

    def without(self, words: Set[str]) -> WordSet:
        """The bitset of all the table's words except the given ones."""
        return self.everything ^ sum(map(self.only, words & self.qualities.keys()))

    def where(self, is_wanted: Callable[[str], bool]) -> WordSet:
        return int("0" + "".join("01"[is_wanted(word)] for word in reversed(self.words)), 2)

    @property
    def wanted(self) -> WordSet:
        """The bitset of all the words except those of last resort."""
        return (1 << sum(count for level, count in self.quality_counts if level > LAST_RESORT)) - 1

    @cached_property
    def quality_counts(self) -> list[tuple[float, int]]:
        return [(quality, len(list(words))) for quality, words in groupby(self.words, self.qualities.__getitem__)]

    def with_letters(self, position: int, letters: LetterSet) -> WordSet:
        """The bitset of the words that have any of `letters` at `position`."""
        words = self._union_memo.get((position, letters))
        if words is None:
            if len(self._union_memo) > self._memo_limit:
                self._union_memo.clear()
            words, by_letter = 0, self.by_letter[position]
            for letter in letters_in(letters):
                words |= by_letter[letter]
            self._union_memo[position, letters] = words
        return words

    def letters_of(self, words: WordSet, known: Sequence[LetterSet], cells: Sequence[int]) -> tuple[LetterSet, ...]:
        """For each position, the letters that `words` have there. `known[cells[position]]` must include them all."""
        letters = self._letters_memo.get(words)
        if letters is None:
            if len(self._letters_memo) > self._memo_limit:
                self._letters_memo.clear()
            if words.bit_count() <= _FEW_WORDS:
                letters = self._letters_word_by_word(words)
            else:
                positions = zip(self.by_letter, cells, strict=True)
                letters = tuple([_supported_letters(known[cell], by_letter, words) for by_letter, cell in positions])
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
    """A lexicon's alphabet, and its WordTable for each word length, built when first needed."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.alphabet = "".join(sorted(set("".join(lexicon.words))))
        self.bit_of = {letter: 1 << number for number, letter in enumerate(self.alphabet)}
        self._tables: dict[int, WordTable] = {}

    def table(self, length: int) -> WordTable:
        if length not in self._tables:
            qualities = self.qualities(self.lexicon.of_length(length))
            # Another thread may have built one meanwhile, and slots of one length must share their table.
            self._tables.setdefault(length, WordTable(qualities, length, self.alphabet))
        return self._tables[length]

    def qualities(self, words: Collection[str]) -> dict[str, float]:
        """Each word's quality as a grid entry: its `fill_scores` value (0 if none), or LAST_RESORT if it is obscene."""
        scores: dict[str, float] = dict(zip(words, map(self.lexicon.fill_scores.get, words, repeat(0)), strict=True))
        scores.update(dict.fromkeys(self.lexicon.obscene_among(words), LAST_RESORT))
        return scores

    def only(self, letter: str) -> LetterSet:
        """The bitset that holds just this letter, or 0 if no word of the lexicon has the letter."""
        return self.bit_of.get(letter, 0)

    def spell(self, letters: LetterSet) -> str:
        return "".join(self.alphabet[letter] for letter in letters_in(letters))


@lru_cache(maxsize=4)
def index_of(lexicon: Lexicon) -> WordIndex:
    return WordIndex(lexicon)


@lru_cache(maxsize=1 << 16)
def letters_in(letters: LetterSet) -> tuple[int, ...]:
    return tuple(bits(letters))


def _supported_letters(letters: LetterSet, by_letter: list[WordSet], words: WordSet) -> LetterSet:
    if letters & (letters - 1):
        for letter in letters_in(letters):
            if not words & by_letter[letter]:
                letters ^= 1 << letter
    return letters


def _sets_by_letter(column: str, alphabet: str) -> list[WordSet]:
    """For each letter, the bitset of its places in `column`, last place lowest. It takes 5 passes rather than 26."""
    sets = [(1 << len(column)) - 1]
    for bit in range((len(alphabet) - 1).bit_length()):
        digits = {ord(letter): "01"[number >> bit & 1] for number, letter in enumerate(alphabet)}
        ones = int(column.translate(digits) or "0", 2)
        sets = [words & ~ones for words in sets] + [words & ones for words in sets]
    return sets[: len(alphabet)]
