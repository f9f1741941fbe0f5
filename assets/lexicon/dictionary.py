"""The dictionary: each word's meanings, from the written glosses, from WordNet and from the word's base."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from assets.lexicon import curated, forms
from assets.lexicon.scowl import SMALL
from assets.lexicon.wordnet import PARTS, Meaning, WordNet
from wordtui.lexicon.senses import Formation

# A base's count covers all of its forms, so one form gets only a share of it.
_SHARES = {Formation.PLURAL: 0.25, Formation.COMPARATIVE: 0.03, Formation.SUPERLATIVE: 0.03}
_VERB_SHARE = 0.2
_WRITTEN_WEIGHT = 1e6


class Reading(NamedTuple):
    """One way to read a word: as a part of speech with meanings of its own, or as a form of a base."""

    part: str
    meanings: list[Meaning]
    weight: float
    formation: Formation | None = None
    base: str = ""


class Dictionary:
    """The readings of every word in a list, given each word's SCOWL size."""

    def __init__(self, sizes: dict[str, int], wordnet: WordNet) -> None:
        self._sizes = sizes
        self._wordnet = wordnet
        self._written = curated.glosses()
        self._false_links = {tuple(pair.split("<")) for pair in curated.words("false-links.txt")}
        self._readings: dict[str, list[Reading]] = defaultdict(list)
        for word in sizes:
            self._readings[word] += self._own_readings(word)
        self._add_spellings()
        self._add_inflections(list(sizes))
        self._add_inflections(self._add_derivations())
        self._add_loose_forms()

    def readings(self, word: str) -> list[Reading]:
        """The likeliest first."""
        return sorted(self._readings[word], key=lambda reading: -reading.weight)

    def inflection(self, word: str) -> tuple[str, Formation] | None:
        """The word's base and how it is made from it, if its likeliest reading is an inflection."""
        likeliest = self.readings(word)[:1]
        return next(
            ((one.base, one.formation) for one in likeliest if one.formation and one.formation.is_inflection), None
        )

    def is_glossed(self, word: str) -> bool:
        """Whether the word has a written gloss."""
        return bool(self._written_for(word))

    def _own_readings(self, word: str) -> Iterator[Reading]:
        written = [Meaning(part, gloss, is_written=True) for part, gloss in self._written_for(word)]
        meanings = written + self._wordnet.meanings.get(word, [])
        for rank, part in enumerate(dict.fromkeys(meaning.part for meaning in meanings)):
            chosen = [meaning for meaning in meanings if meaning.part == part]
            bonus = _WRITTEN_WEIGHT / 2**rank if chosen[0].is_written else 0
            # SLIVER as "divide into slivers" only points to its noun.
            is_circular = part == "v" and re.search(rf"\b{word}(?:e?s)?\b", chosen[0].gloss) and chosen[0].uses < 3
            yield Reading(part, chosen, bonus + _frequency(chosen) * (0.1 if is_circular else 1))

    def _written_for(self, word: str) -> list[curated.WrittenGloss]:
        """COLOUR shares the gloss of COLOR, since WordNet has them as one word."""
        synonyms = {name for meaning in self._wordnet.meanings.get(word, [])[:1] for name in meaning.synonyms}
        spellings = [word, *(other for other in forms.respellings(word) if other in synonyms)]
        return next((self._written[spelling] for spelling in spellings if spelling in self._written), [])

    def _add_spellings(self) -> None:
        for word in self._undefined():
            for other in forms.respellings(word):
                if not self._readings[word] and (word, other) not in self._false_links and word[-3:] != "ing":
                    own = [reading for reading in self._readings.get(other, []) if not reading.formation]
                    if not other.endswith(("ed", "s")):
                        self._readings[word] = [
                            reading._replace(formation=Formation.SPELLING, base=other) for reading in own
                        ]

    def _add_inflections(self, bases: list[str]) -> None:
        irregular = self._irregular_forms()
        doubtful: list[tuple[str, Formation, str, Reading]] = []
        for base, reading in self._headwords(bases):
            own = irregular[base, reading.part]
            for form, formation in own:
                self._inflect(form, formation, base, reading)
            for form, formation in forms.inflections(base, reading.part):
                if formation is Formation.PAST and any(
                    kind is formation and not other.endswith("ed") for other, kind in own
                ):
                    doubtful.append(
                        (form, formation, base, reading)
                    )  # SINGED is not from SING, but DREAMED is from DREAM
                elif formation is not Formation.COMPARATIVE or form[:-1] + "st" in self._sizes:
                    self._inflect(form, formation, base, reading)
            if reading.part == "n":
                doubtful += [(form, Formation.PLURAL, base, reading) for form in forms.learned_plurals(base)]
        for form, formation, base, reading in doubtful:
            if not self._readings.get(form):
                self._inflect(form, formation, base, reading)

    def _irregular_forms(self) -> dict[tuple[str, str], list[tuple[str, Formation]]]:
        irregular = defaultdict(list)
        for part in PARTS:
            for form, base in self._wordnet.irregular_forms(part):
                irregular[base, part].append((form, forms.irregular_formation(form, base, part)))
        return irregular

    def _inflect(self, form: str, formation: Formation, base: str, reading: Reading) -> None:
        if form not in self._sizes or (form, base) in self._false_links:
            return
        if any((other.formation, other.base) == (formation, base) for other in self._readings[form]):
            return
        frequency = _frequency(reading.meanings)
        if reading.meanings[0].is_written:
            # Enough to lead the base's other parts of speech, in the order in which they were written.
            own = [other for other in self._readings[base] if not other.formation or other == reading]
            rivals = max(_frequency(other.meanings) for other in own)
            frequency = (rivals + 3) * (1.6 + min(1, reading.weight / _WRITTEN_WEIGHT) * 1.6)
        # A common word is seldom a form of a rarer one: ASS is not about AS.
        plausibility = 1 if self._sizes[base] <= max(SMALL, self._sizes[form]) else 0.01
        weight = (
            frequency * _SHARES.get(formation, _VERB_SHARE) + 0.7 * (formation is not Formation.COMPARATIVE)
        ) * plausibility
        self._readings[form].append(Reading(reading.part, reading.meanings, weight, formation, base))

    def _add_derivations(self) -> list[str]:
        undefined, derived = set(self._undefined()), []
        commonest_first = sorted(self._sizes, key=lambda word: (self._sizes[word], -len(word)))
        for base, reading in self._headwords(commonest_first):
            for word, formation, part in forms.derivations(base, reading.part):
                if word in undefined and (word, base) not in self._false_links:
                    undefined.remove(word)
                    derived.append(word)
                    self._readings[word] = [Reading(part, reading.meanings, 0, formation, base)]
        return derived

    def _add_loose_forms(self) -> None:
        """Words that WordNet knows only as another part of speech: DINNERED, ACHINGLY."""
        undefined = set(self._undefined())
        for base in sorted(self._sizes.keys() - undefined, key=lambda word: (self._sizes[word], -len(word), word)):
            reading = self.readings(base)[0]
            for word in forms.loose_forms(base, reading.formation):
                if word in undefined and (word, base) not in self._false_links:
                    undefined.remove(word)
                    self._readings[word] = [Reading("x", reading.meanings, 0, Formation.DERIVED, reading.base or base)]

    def _headwords(self, words: list[str]) -> list[tuple[str, Reading]]:
        readings = ((word, reading) for word in words for reading in self._readings[word])
        return [
            (word, reading) for word, reading in readings if not (reading.formation and reading.formation.is_inflection)
        ]

    def _undefined(self) -> list[str]:
        return [word for word in self._sizes if not self._readings[word]]


def _frequency(meanings: list[Meaning]) -> float:
    """Where nothing was counted, the part of speech with more senses is the likelier."""
    return sum(meaning.uses for meaning in meanings) + min(len(meanings), 5) / 10
