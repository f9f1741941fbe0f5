"""The words of the lexicon: SCOWL's, with the additions and removals of the curated lists."""

from collections import defaultdict
from collections.abc import Iterator

from assets.lexicon import curated, forms, offensive
from assets.lexicon.frequencies import Frequencies
from assets.lexicon.scowl import LARGE, LARGEST, Scowl


def sizes_of_words(scowl: Scowl, frequencies: Frequencies) -> dict[str, int]:
    """Each word's SCOWL size, in alphabetical order. A word that SCOWL lacks is given one."""
    sizes = dict.fromkeys(curated.words("added.txt"), LARGEST)
    sizes |= dict.fromkeys(_modern_words(frequencies), LARGE)
    sizes |= scowl.words
    removed = curated.words("junk.txt") | curated.words("non-words.txt") | offensive.listed("slurs.txt", sizes)
    return {word: size for word, size in sorted(sizes.items()) if word not in removed}


def _modern_words(frequencies: Frequencies) -> Iterator[str]:
    """With their inflections, each in its most used spelling: DOXED, but GEOTAGGED."""
    for word, glosses in curated.glosses("glosses-modern.txt").items():
        yield word
        spellings = defaultdict(list)
        for gloss in glosses:
            for form, formation in forms.inflections(word, gloss.part):
                spellings[formation].append(form)
        likeliest = (max(rivals, key=frequencies.in_general) for rivals in spellings.values())
        yield from (form for form in likeliest if glosses[0].part != "a" or frequencies.in_general(form))
