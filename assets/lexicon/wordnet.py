"""WordNet's database files, as meanings of lower-case words."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from assets.lexicon import curated

PARTS = {"n": "noun", "v": "verb", "a": "adj", "r": "adv"}

_PART_OF_KEY = {"1": "n", "2": "v", "3": "a", "4": "r", "5": "a"}
_OFFENSIVE_USAGES = (";u 06717170", ";u 06718862", ";u 07124340")  # disparagement, ethnic slur, obscenity
_OFFENSIVE_WORDING = re.compile("|".join(curated.lines("offensive-senses.txt")), re.IGNORECASE)
_EXAMPLES = re.compile(r'[;:,]?\s*(?:\(?e\.g\.,? )?(?<!\w)".*')
_ATTRIBUTION = re.compile(r"(?:;? *--|; *-| -) ?[A-Z][\w. ]+$")


class Meaning(NamedTuple):
    """One sense of a word. `uses` is how often WordNet's tagged texts use the word in that sense."""

    part: str
    gloss: str
    uses: int = 0
    synonyms: tuple[str, ...] = ()
    is_technical: bool = False
    is_written: bool = False


class _Synset(NamedTuple):
    lemmas: tuple[str, ...]
    gloss: str
    is_technical: bool
    is_offensive: bool


class WordNet:
    """The meanings of each lemma, the commonest first, without names and offensive senses."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._counts = self._read_counts()
        self.meanings: dict[str, list[Meaning]] = defaultdict(list)
        self.usage: Counter[str] = Counter()  # how often the glosses and their examples use each word
        for part in PARTS:
            self._read_part(part)

    def irregular_forms(self, part: str) -> Iterator[tuple[str, str]]:
        """Pairs such as (geese, goose)."""
        for form, *bases in map(str.split, self._lines(f"{PARTS[part]}.exc")):
            yield from ((form, base) for base in bases if base != form)

    def _lines(self, name: str) -> list[str]:
        lines = (self._folder / name).read_text(encoding="utf-8").splitlines()
        return [line for line in lines if not line.startswith(" ")]  # the licence is indented

    def _read_counts(self) -> dict[tuple[str, str], list[int]]:
        """Each lemma's counts, largest first, which is the order of its senses in the index."""
        counts = defaultdict(list)
        for key, _, count in map(str.split, self._lines("cntlist.rev")):
            lemma, place = key.split("%")
            counts[lemma, _PART_OF_KEY[place[0]]].append(int(count))
        return {key: sorted(values, reverse=True) for key, values in counts.items()}

    def _read_part(self, part: str) -> None:
        lines = self._lines(f"data.{PARTS[part]}")
        self.usage.update(word for line in lines for word in re.findall("[A-Za-z]+", line.partition("|")[2]))
        synsets = {line[:8]: _parse_synset(line) for line in lines}
        for lemma, _, senses, *rest in map(str.split, self._lines(f"index.{PARTS[part]}")):
            counts = iter(self._counts.get((lemma, part), ()))
            for offset in rest[-int(senses) :]:
                synset, count = synsets[offset], next(counts, 0)
                if lemma in synset.lemmas and synset.gloss and not synset.is_offensive:
                    self.meanings[lemma].append(Meaning(part, synset.gloss, count, synset.lemmas, synset.is_technical))


def _parse_synset(line: str) -> _Synset:
    head, _, text = line.partition(" | ")
    fields = head.split()
    lemmas = tuple(lemma.partition("(")[0] for lemma in fields[4 : 4 + 2 * int(fields[3], 16) : 2])
    gloss = _tidied(_ATTRIBUTION.sub("", _EXAMPLES.sub("", text.strip())))
    is_offensive = any(usage in head for usage in _OFFENSIVE_USAGES) or bool(_OFFENSIVE_WORDING.search(gloss))
    return _Synset(lemmas, gloss, ";c" in fields, is_offensive)


def _tidied(gloss: str) -> str:
    spaced = re.sub(",(?=[a-z])", ", ", gloss.replace("`", "'"))
    return " ".join(spaced.split()).strip(" ;:,")
