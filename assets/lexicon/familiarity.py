"""How well each word form is known, from 0 to 1.

The tier comes first. A model-labelled form keeps its label. Every other gets the tier that two logistic regressions,
fitted to those labels, predict from its frequencies, its SCOWL size and the tier of its base. The form's frequency then
places it within the tier's range.
"""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from assets.lexicon import curated, forms
from assets.lexicon.dictionary import Dictionary
from assets.lexicon.frequencies import Frequencies
from assets.lexicon.scowl import LARGE, Scowl
from wordtui.lexicon.senses import Formation

RARE, KNOWN, EVERYDAY = range(3)
LABEL_FILES = {RARE: "tier-rare.txt", KNOWN: "tier-known.txt", EVERYDAY: "tier-everyday.txt"}

# For each tier, two Zipf frequencies and the familiarities, in hundredths, between which they interpolate.
_RANGES = {RARE: ((0.0, 3.5), (2, 29)), KNOWN: ((0.5, 4.0), (30, 59)), EVERYDAY: ((2.0, 5.3), (60, 100))}
_SIZE_STEPS = (20, 35, 40, 50, 55, 60, 70)
_ZIPF_STEPS = (0, 1.5, 2.5, 3.5)
_RIDGE = 1.0
_NEWTON_STEPS = 25

Matrix = NDArray[np.float64]


def labels() -> dict[str, int]:
    """The model-labelled tier of each form that has one."""
    return {word: tier for tier, name in LABEL_FILES.items() for word in curated.words(name)}


class FamiliarityModel:
    """Headwords are graded before inflections, since an inflection is seldom better known than its base."""

    def __init__(self, sizes: dict[str, int], dictionary: Dictionary, scowl: Scowl, frequencies: Frequencies) -> None:
        self._sizes, self._dictionary, self._scowl, self._frequencies = sizes, dictionary, scowl, frequencies
        self._labels = {word: tier for word, tier in labels().items() if word in sizes}
        self._bases = {word: inflection for word in sizes if (inflection := dictionary.inflection(word))}
        self._tiers: dict[str, int] = {}
        self._grade([word for word in sizes if word not in self._bases])
        self._grade(list(self._bases))

    def hundredths(self, word: str) -> int:
        """The word's familiarity, from 0 to 100."""
        return round(float(np.interp(self._ease(word), *_RANGES[self._tiers[word]])))

    def _grade(self, words: list[str]) -> None:
        features = np.array([self._features(word) for word in words], dtype=np.float64)
        given = np.array([self._labels.get(word, -1) for word in words])
        labelled = given >= 0
        is_known, is_everyday = (
            features @ fit_logistic(features[labelled], given[labelled] >= tier) > 0 for tier in (KNOWN, EVERYDAY)
        )
        predicted = np.where(is_everyday, EVERYDAY, np.where(is_known, KNOWN, RARE)).tolist()
        for word, tier in zip(words, predicted, strict=True):
            self._tiers[word] = self._labels.get(word, self._bounded(word, tier))

    def _bounded(self, word: str, tier: int) -> int:
        """The predicted tier, held to what is plausible where the labels are too few to have taught it."""
        is_obscure = self._sizes[word] > LARGE
        if is_obscure and not (self._zipf(word) and self._dictionary.readings(word)):
            return RARE  # never used, or else used as a name or a foreign word
        if word not in self._bases:
            return min(tier, KNOWN) if is_obscure else tier
        is_too_new_to_count = word not in self._scowl.words
        return self._base_tier(word) if is_too_new_to_count else min(tier, self._base_tier(word))

    def _base_tier(self, word: str) -> int:
        base = self._bases[word][0]
        return self._tiers.get(base, self._labels.get(base, EVERYDAY))

    def _features(self, word: str) -> list[float]:
        zipf, size = self._zipf(word), self._sizes[word]
        spoken = max(map(self._frequencies.in_subtitles, self._spellings(word)))
        capitalised = self._frequencies.capitalised_in_subtitles(word)
        doubts = [word in self._scowl.names, word in self._scowl.abbreviations, capitalised > 0, len(word) <= 4]
        return [
            1,
            *(max(0, zipf - step) for step in _ZIPF_STEPS),
            spoken,
            spoken > 0,
            capitalised,
            *(size > step for step in _SIZE_STEPS),
            zipf * (size > LARGE),
            *doubts,
            *(zipf * doubt for doubt in doubts),
            min(len(word), 12) / 4,
            *(self._inflection_features(word) if word in self._bases else self._headword_features(word)),
        ]

    def _headword_features(self, word: str) -> list[float]:
        """A form that is made of a common word is understood even where it is seldom used: UNMUTE, CHEEKILY."""
        stem_zipf = max((self._zipf(stem) for stem in forms.stems(word) if stem in self._sizes), default=0)
        readings = self._dictionary.readings(word)
        return [stem_zipf, bool(readings), any(reading.meanings[0].is_technical for reading in readings[:1])]

    def _inflection_features(self, word: str) -> list[float]:
        base, formation = self._bases[word]
        share = max(-3, min(0, self._zipf(word) - self._zipf(base)))
        kinds = [
            formation is Formation.PLURAL,
            formation in (Formation.COMPARATIVE, Formation.SUPERLATIVE),
            formation is Formation.GERUND,
        ]
        tier = self._base_tier(word)
        return [share, *kinds, *(share * kind for kind in kinds), tier >= KNOWN, tier >= EVERYDAY]

    def _ease(self, word: str) -> float:
        """The Zipf frequency of the word itself and not of a name, with some credit for that of its base."""
        zipf, spoken = self._zipf(word), self._frequencies.in_subtitles(word)
        if spoken:
            zipf = (zipf + spoken) / 2
        elif self._is_mostly_a_name(word):
            zipf = min(zipf, 2 + (zipf - 2) / 3) if self._tiers[word] == EVERYDAY else zipf / 2
        if self._tiers[word] != EVERYDAY:
            zipf -= max(0, 5 - len(word)) / 2  # few letters spell many abbreviations and foreign words
        return max(zipf, (2 * zipf + self._zipf(self._bases[word][0])) / 3) if word in self._bases else zipf

    def _is_mostly_a_name(self, word: str) -> bool:
        """Or an abbreviation. WHAT and YES are mostly capitalised too, but are in SCOWL's smallest list."""
        is_shared = word in self._scowl.names or word in self._scowl.abbreviations
        return is_shared and self._sizes[word] > _SIZE_STEPS[0]

    def _zipf(self, word: str) -> float:
        return max(map(self._frequencies.in_general, self._spellings(word)))

    def _spellings(self, word: str) -> Iterable[str]:
        """COLOURFUL is as well known as COLORFUL, though the corpora are mostly American."""
        return [word, *(other for other in forms.american_spellings(word) if other in self._sizes)]


def fit_logistic(features: Matrix, outcomes: NDArray[np.bool_]) -> Matrix:
    """The weights of a ridge logistic regression, by Newton's method. Rounded, so that every machine gets the same."""
    weights = np.zeros(features.shape[1])
    for _ in range(_NEWTON_STEPS):
        chances = 1 / (1 + np.exp(-features @ weights))
        gradient = features.T @ (outcomes - chances) - _RIDGE * weights
        curvature = (features.T * (chances * (1 - chances))) @ features + _RIDGE * np.eye(len(weights))
        weights += np.linalg.solve(curvature, gradient)
    return weights.round(3)
