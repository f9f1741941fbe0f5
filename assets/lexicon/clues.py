"""Crossword clues: a definition cut from each word's glosses, and the checks that every clue must pass."""

import re
from collections import Counter
from collections.abc import Iterator

from assets.lexicon import curated, offensive
from assets.lexicon.agreement import GlossInflector
from assets.lexicon.dictionary import Dictionary, Reading
from assets.lexicon.scowl import MEDIUM, SMALL
from assets.lexicon.wordnet import Meaning
from wordtui.lexicon.masking import MAX_CLUE, gives_away
from wordtui.lexicon.senses import Formation

# There is none for -ING or -EST, which would spell three letters of the answer.
_LABELS = {
    Formation.PLURAL: "(pl.)",
    Formation.PRESENT: "(-s)",
    Formation.PAST: "(past)",
    Formation.PARTICIPLE: "(past part.)",
    Formation.COMPARATIVE: "(-er)",
}
_COUNTED = re.compile(r"(?:an?|any|one|someone) ")
_NEGATION = re.compile("^(?:un|non|dis|i[lmnr])(?=.....)")
_ASIDE = re.compile(r" ?\([^()]*\)")
_PREAMBLE = re.compile(
    r"^(?:(?:an? )?(?:informal|slang|general)(?: or slang)? (?:terms?|names?) for |to (?=[a-z]+ )(?!an? |the |some )"
    r"|the (?:state|quality|property|condition|trait) of (?=being ))"
)
_AS_IF = re.compile(r",? or as if(?: (?:with|by|in|on|from|through|to))?,?(?= )")
# A gloss is whole without what follows a remark, and still true without what follows a detail.
_REMARK = re.compile(
    r",? (?:especially|usually|typically|often|such as|as if|as by|as of|e\.g|i\.e|esp\.)\b|: | --|, as "
)
_DETAIL = re.compile(r",? (?:(?<!such )that|which|used|consisting|containing|having|in order to|so as)\b")
_DANGLING = re.compile(
    r"\b(?:an?|the|of|or|and|is|are|be|but|as|that|which|who|very|more|most|its|their|usually|often|having|used|etc|if"
    r"|especially|typically|sometimes|widely|formerly|commonly|chiefly|such|so|\w+'s)\W*$"
)
_CUT_SHORT = re.compile(r"\b(?:in|on|at|by|to|for|from|with|into|through|under|during|some\w+|having \w+|\w+ed|\w+ly)$")
_NOT_A_MEANING = re.compile(r"(?:any|one) of |used |term |extended |especially|usually|often|also ")
_UNFIT = re.compile("|".join(curated.lines("unfit-in-clues.txt")), re.IGNORECASE)


class ClueWriter:
    """Cuts clues from the dictionary. No clue holds an offensive word, or gives its answer away."""

    def __init__(self, dictionary: Dictionary, sizes: dict[str, int], usage: Counter[str], obscene: set[str]) -> None:
        self._dictionary = dictionary
        self._sizes = sizes
        self._usage = usage
        self._inflector = GlossInflector(dictionary, sizes, usage)
        self._obscene = obscene
        self._unclued = curated.words("unclued.txt")

    def clue(self, word: str) -> str:
        """The word's definition as a clue. Empty where there is no good one."""
        readings = self._dictionary.readings(word)
        if word in self._unclued or not readings or readings[0].base in self._unclued:
            return ""
        likely = [reading for reading in readings if _is_likely(reading, readings[0]) and self._is_used(word, reading)]
        return next((clue for reading in likely for clue in self._clues(word, reading)), "")

    def fault(self, word: str, clue: str) -> str | None:
        """Why a text will not do as a clue for the word, if it will not."""
        base, _ = self._dictionary.inflection(word) or (word, None)
        if not 0 < len(clue) <= MAX_CLUE:
            return f"it must have 1 to {MAX_CLUE} characters"
        if gives_away(clue, word) or gives_away(clue, base):
            return "it gives the answer away"
        return "it holds an offensive word" if offensive.is_mentioned(self._obscene, clue) else None

    def _is_used(self, word: str, reading: Reading) -> bool:
        """Some forms are ones that nobody says: OXYGENS, UNSAFEST, and BEETLED, from a verb that few know."""
        if reading.formation and reading.formation.is_derivation:
            return False
        meaning, is_met = reading.meanings[0], self._usage[word] > 0
        if not meaning.is_written and self._dictionary.is_glossed(reading.base or word):
            return is_met and meaning.uses > 1
        if reading.formation in (Formation.COMPARATIVE, Formation.SUPERLATIVE):
            return is_met or len(reading.base) <= 5
        if reading.formation is Formation.PLURAL:
            is_counted = bool(_COUNTED.match(meaning.gloss))
            return (is_met and (is_counted or meaning.is_written)) or (is_counted and self._usage[reading.base] < 40)
        return True

    def _clues(self, word: str, reading: Reading) -> Iterator[str]:
        secrets = (word, reading.base or word)
        for meaning in _familiar(reading.meanings):
            for text in self._wordings(meaning, reading.base or word):
                usage, text = _split_usage_label(text)
                clue = self._agreeing(text, reading.formation)
                clue = clue and f"{clue} {usage}".rstrip()
                is_hidden = not any(gives_away(wording, secret) for wording in (text, clue) for secret in secrets)
                if is_hidden and not self.fault(word, clue):
                    yield clue[0].upper() + clue[1:]

    def _agreeing(self, text: str, formation: Formation | None) -> str:
        """In the answer's own number and tense, or else labelled with them; empty if neither can be."""
        if formation is None or not formation.is_inflection:
            return text
        return self._inflector.inflected(text, formation) or (
            f"{text} {_LABELS[formation]}" if formation in _LABELS else ""
        )

    def _wordings(self, meaning: Meaning, lemma: str) -> Iterator[str]:
        """From the best to the barest: a whole clause, one less its remarks, one less its details, synonyms."""
        if meaning.is_written:
            yield from meaning.gloss.split("; ")
            return
        if _UNFIT.search(meaning.gloss):
            return
        first, *others = (clause.strip(" ,.") for clause in _ASIDE.sub("", meaning.gloss).split(";"))
        first = _AS_IF.sub("", _PREAMBLE.sub("", first))
        whole = [first, *_cuts(first, _REMARK, 2), *filter(_stands_alone, others[:1])]
        cuts = [*whole, *_cuts(first, _DETAIL, 5)]
        yield from (text for text in cuts if self._is_plain(text) and not _shares_a_root(text, lemma))
        yield from self._synonyms(meaning, lemma)

    def _synonyms(self, meaning: Meaning, lemma: str) -> Iterator[str]:
        """Only those that first bring this very meaning to mind."""
        synonyms = [
            synonym
            for synonym in meaning.synonyms
            if self._sizes.get(synonym, 99) <= SMALL
            and synonym not in self._obscene
            and not gives_away(synonym, lemma)
            and synonym[:3] != lemma[:3]
            and any(other.meanings[0].gloss == meaning.gloss for other in self._dictionary.readings(synonym)[:1])
        ]
        if len(synonyms) > 1 or (synonyms and meaning.uses):
            yield " or ".join(synonyms[:2])

    def _is_plain(self, text: str) -> bool:
        """Complete, and in words that an ordinary speaker knows."""
        if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9 ,'-]+", text) or _DANGLING.search(text):
            return False
        tokens = re.findall(r"\b(?<!')[a-z]{2,}", text)
        is_known = all(self._sizes.get(token, 99) <= MEDIUM for token in tokens)
        return is_known and not _NOT_A_MEANING.match(text)


def _split_usage_label(gloss: str) -> tuple[str, str]:
    """The label that opens a gloss such as "(slang) a beginner", or nothing, and the rest."""
    label, bracket, rest = gloss.partition(") ")
    return (label + ")", rest) if bracket and gloss.startswith("(") else ("", gloss)


def _is_likely(reading: Reading, best: Reading) -> bool:
    return reading is best or reading.weight >= max(2, best.weight / 3) or reading.meanings[0].is_written


def _familiar(meanings: list[Meaning]) -> list[Meaning]:
    """The first meaning, and others that were met often enough to be known to all."""
    first, *others = meanings
    if first.is_written:
        return [meaning for meaning in meanings if meaning.is_written]
    return [first, *(other for other in others if other.uses >= max(2, first.uses / 4) and not other.is_technical)]


def _shares_a_root(text: str, lemma: str) -> bool:
    """WordNet explains words by their kin, in forms that no stemmer links: RETENTION by "retaining"."""
    roots = {lemma[:3], _NEGATION.sub("", lemma)[:3]}
    return any(word[:3] in roots for word in re.findall("[a-z]{5,}", text))


def _stands_alone(clause: str) -> bool:
    """Not a remark on the clause before it, such as "used in salads"."""
    return bool(re.match(r"(?:an?|the|make|cause|become|not|lacking|having|in an?) ", clause))


def _cuts(text: str, boundary: re.Pattern[str], least_words: int) -> list[str]:
    """The text up to each boundary, longest first."""
    cuts = [text[: match.start()] for match in boundary.finditer(text)]
    return [cut for cut in reversed(cuts) if len(cut.split()) >= least_words and not _CUT_SHORT.search(cut)]
