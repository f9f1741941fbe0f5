"""Grammatical agreement: a gloss put into the number, tense or degree of an inflected answer."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable

from assets.lexicon import curated
from assets.lexicon.dictionary import Dictionary
from assets.lexicon.scowl import LARGE
from wordtui.lexicon.senses import Formation

_OWN_FORMS = {
    ("be", Formation.PRESENT): "is", ("have", Formation.PRESENT): "has", ("be", Formation.GERUND): "being",
    ("person", Formation.PLURAL): "people", ("one", Formation.PLURAL): "those", ("someone", Formation.PLURAL): "people",
    ("something", Formation.PLURAL): "things",
}  # fmt: skip
_NO_PLURAL = re.compile(r"(?:fish|sheep|deer|craft|series|species|stuff|ness)$")
_COUNTED_GERUND = re.compile(r"(?:build|meet|cover|open|dwell|say|feel|gather|paint|draw|coat|be|sett|warn|clear)ing")
_PREPOSITION = (
    "of|for|with|without|in|on|at|to|from|by|under|over|above|below|between|behind|around|into|across|through|near"
    "|beside|along|inside|during|after|against|like|such as|as"
)
_NOUN_PHRASE = re.compile(
    rf"(?:an? |the |(?=one who|some(?:one|thing) ))(?P<head>.+?)"
    rf"(?P<rest>,? (?:{_PREPOSITION}|that|who|which|where|whose) .*|)"
)
_RELATIVE = re.compile(r" (that|who|which) (\w+)(.*)")
_NEEDS_MORE_AGREEMENT = re.compile(r"\b(?:that|who|which|whose|is|has|it|its|itself|his|her)\b")
_JOINED = re.compile(r"(?:,|\bor|\band|\bbut|\bthen) (?!(?:down|out|round)\b)(\w+)")


class GlossInflector:
    """Makes a gloss agree with an inflected word: "a sword's handle" becomes "swords' handles"."""

    def __init__(self, dictionary: Dictionary, sizes: dict[str, int], usage: Counter[str]) -> None:
        self._dictionary = dictionary
        rivals = defaultdict(list)
        for word in (word for word, size in sizes.items() if size <= LARGE):
            for reading in dictionary.readings(word):
                rivals[reading.base, reading.formation].append(word)
        self._forms = {key: max(words, key=lambda word: (usage[word], -sizes[word])) for key, words in rivals.items()}
        self._irregular = {entry.split("/")[0]: entry.split("/")[1:] for entry in curated.words("verbs.txt")}
        self._pasts = {form for forms in self._irregular.values() for form in forms}

    def inflected(self, gloss: str, formation: Formation) -> str | None:
        """The inflected gloss, or None where the grammar is in doubt.

        Each sense of a gloss such as "cut short, or trim a photo" is inflected by itself.
        """
        inflect: Callable[[str, Formation], str | None] = self._conjugated
        if formation is Formation.PLURAL:
            inflect = self._plural
        elif formation in (Formation.COMPARATIVE, Formation.SUPERLATIVE):
            inflect = self._compared
        inflected = _joined(", or ", (inflect(sense, formation) for sense in gloss.split(", or ")))
        return None if inflected == gloss else inflected  # "put away" does not show its tense

    def _form(self, word: str, formation: Formation) -> str | None:
        return _OWN_FORMS.get((word, formation)) or self._forms.get((word, formation))

    def _conjugated(self, phrase: str, formation: Formation) -> str | None:
        first, conjunction, second, rest = re.findall(r"([\w-]*)(?:( or | and )(\w+))?(.*)", phrase)[0]
        if any(self._form(word, Formation.GERUND) for word in _JOINED.findall(rest)):
            return None  # perhaps another verb, as in "lift it and go"; perhaps not, as in "lift a bag or box"
        verbs = _joined(conjunction, (self._verb(verb, formation) for verb in filter(None, (first, second))))
        return verbs and verbs + rest

    def _verb(self, verb: str, formation: Formation) -> str | None:
        if formation not in (Formation.PAST, Formation.PARTICIPLE):
            return self._form(verb, formation)
        if verb in self._irregular:
            return self._irregular[verb][formation is Formation.PARTICIPLE]
        past = self._form(verb, Formation.PAST)
        return past if past and past.endswith("ed") and not self._form(verb, Formation.PARTICIPLE) else None

    def _plural(self, phrase: str, _: Formation) -> str | None:
        if not (match := _NOUN_PHRASE.fullmatch(phrase)):
            return None
        heads = match["head"].split(" or ")
        if len(heads) > 1 and " " not in heads[0] and re.match(r"(?!an? )\S+ ", heads[1]):
            return None  # "a lemon or lime tree"
        head = _joined(" or ", (self._plural_head(re.sub("^an? ", "", head)) for head in heads))
        rest = self._after_plural(match["rest"].replace(", for one", ", for instance"))
        return None if head is None or rest is None else head + rest

    def _plural_head(self, head: str) -> str | None:
        *modifiers, noun = head.split()
        if _NO_PLURAL.search(noun) or {"a", "an", "the", "and"} & set(modifiers):
            return None
        if modifiers and not self._ends_a_noun_phrase(noun):
            return None
        return _joined(" ", [*map(self._plural_owner, modifiers), self._form(noun, Formation.PLURAL)])

    def _ends_a_noun_phrase(self, word: str) -> bool:
        """Not so the last words of "a stone set", "a bird native" and "a boat sailing"."""
        if word.endswith("ing") and self._dictionary.readings(word.removesuffix("ing")):
            return bool(_COUNTED_GERUND.fullmatch(word))
        likeliest = self._dictionary.readings(word)[:1]
        return word not in self._pasts and any(reading.part in "nv" and not reading.formation for reading in likeliest)

    def _plural_owner(self, word: str) -> str | None:
        """A ship's wheel becomes ships' wheels."""
        if not word.endswith("'s"):
            return word
        owners = self._form(word[:-2], Formation.PLURAL)
        return owners and owners + ("'" if owners.endswith("s") else "'s")

    def _after_plural(self, rest: str) -> str | None:
        if relative := _RELATIVE.fullmatch(rest):
            pronoun, verb, tail = relative.groups()
            bases = (
                reading.base for reading in self._dictionary.readings(verb) if reading.formation is Formation.PRESENT
            )
            plural = {"is": "are", "has": "have"}.get(verb) or next(bases, None)
            is_simple = not _NEEDS_MORE_AGREEMENT.search(tail) and not _JOINED.search(tail)
            return f" {pronoun} {plural}{tail}" if plural and is_simple else None
        return None if _NEEDS_MORE_AGREEMENT.search(rest) else rest

    def _compared(self, phrase: str, formation: Formation) -> str | None:
        if re.fullmatch(r"not \w+", phrase):
            return phrase.replace("not", "less" if formation is Formation.COMPARATIVE else "least", 1)
        match = re.fullmatch(r"(?:very )?([\w-]+)(?:( and | or )([\w-]+))?(, (?:as|like) .*|)", phrase)
        if not match:
            return None
        adjectives = list(filter(None, match.group(1, 3)))
        degree = "more " if formation is Formation.COMPARATIVE else "most "
        short = [self._form(word, formation) if len(word) < 7 or word.endswith("y") else None for word in adjectives]
        forms = [form or degree + word for form, word in zip(short, adjectives, strict=True)]
        return (match[2] or "").join(forms) + match[4]


def _joined(separator: str, parts: Iterable[str | None]) -> str | None:
    """None if any part is."""
    all_parts = list(parts)
    return separator.join(filter(None, all_parts)) if all_parts and all(all_parts) else None
