"""English word forms: inflections, derivations and spellings.

Inflections are made from their bases and never guessed back, so that WINED cannot come from WIN.
"""

import re
from collections.abc import Iterator

from wordtui.lexicon.senses import Formation

_ENDINGS = {
    "n": {Formation.PLURAL: "s"},
    "v": {Formation.PRESENT: "s", Formation.PAST: "ed", Formation.GERUND: "ing"},
    "a": {Formation.COMPARATIVE: "er", Formation.SUPERLATIVE: "est"},
}
_MUST_DOUBLE = re.compile(r"(?:[^aeiou]*|s?qu)[aeiou][^aeiouwxy]")
_MAY_DOUBLE = re.compile(r"(?:[^aeiou]|qu|^)[aeiouy][^aeiouwxy]$")
_CONSONANT_Y = re.compile(r"(?:[^aeiou]|qu)y$")
_LEARNED_PLURALS = (("man", "men"), ("sis", "ses"), ("us", "i"), ("um", "a"), ("a", "ae"), ("eau", "eaux"))
_BRITISH_SPELLINGS = (
    (r"is(?=e|ing|a[bt])", "iz"), (r"ys(?=e|ing)", "yz"), ("our", "or"), (r"(?<=[bt])re(?=s?$)", "er"),
)  # fmt: skip
_SPELLINGS = (
    *_BRITISH_SPELLINGS, ("ae", "e"),
    (r"oe(?=...)", "e"), ("mme$", "m"), ("ll(?=[eoi])", "l"), ("l(?=ment|ful)", "ll"), ("ence", "ense"),
    ("sulph", "sulf"), ("ey$", "y"), ("ie$", "y"), ("e(?=able|ment|ing)", ""), ("^e(?=[st])", "ae"), ("^in", "en"),
)  # fmt: skip
# An affix, what it replaced, the part of speech of the base, and that of the result.
_SUFFIXES = (
    ("iness", "y", "a", "n"), ("ness", "", "a", "n"), ("ily", "y", "a", "r"), ("ally", "", "a", "r"),
    ("ly", "", "a", "r"), ("ly", "le", "a", "r"), ("ility", "le", "a", "n"), ("bility", "ble", "a", "n"),
    ("ity", "", "a", "n"), ("ation", "e", "v", "n"), ("ion", "e", "v", "n"), ("ment", "", "v", "n"),
    ("or", "e", "v", "n"), ("less", "", "n", "a"), ("like", "", "n", "a"), ("ful", "", "n", "n"),
    ("ship", "", "n", "n"), ("hood", "", "n", "n"), ("dom", "", "n", "n"), ("al", "", "a", "a"),
    ("ist", "y", "n", "n"), ("ic", "y", "n", "a"), ("ical", "y", "n", "a"), ("ist", "ism", "n", "n"),
)  # fmt: skip
_VOWEL_SUFFIXES = (("er", "v", "n"), ("able", "v", "a"), ("ish", "a", "a"), ("ish", "n", "a"), ("y", "n", "a"))
_PREFIXES = (
    ("un", "a", Formation.NEGATED), ("un", "v", Formation.NEGATED), ("un", "r", Formation.NEGATED),
    ("non", "a", Formation.NEGATED), ("re", "v", Formation.REPEATED), ("mis", "v", Formation.MISDONE),
    ("over", "v", Formation.DERIVED), ("over", "a", Formation.DERIVED), ("out", "v", Formation.DERIVED),
    ("pre", "v", Formation.DERIVED), ("sub", "n", Formation.DERIVED), ("non", "n", Formation.NEGATED),
)  # fmt: skip


def inflections(base: str, part: str) -> Iterator[tuple[str, Formation]]:
    """Every regular form that the base could have. The word list says which exist."""
    for formation, ending in _ENDINGS.get(part, {}).items():
        yield from ((form, formation) for form in (_with_s(base) if ending == "s" else suffixed(base, ending)))


def learned_plurals(base: str) -> list[str]:
    """The plurals that the base could have in Latin, Greek or French, or as a compound of MAN."""
    return [base.removesuffix(one) + many for one, many in _LEARNED_PLURALS if base.endswith(one) and len(base) > 4]


def irregular_formation(form: str, base: str, part: str) -> Formation:
    """Which inflection an irregular form is. WordNet lists them without saying."""
    if part == "n":
        return Formation.PLURAL
    if part != "v":
        return Formation.SUPERLATIVE if form.endswith("st") else Formation.COMPARATIVE
    if form.endswith("ing"):
        return Formation.GERUND
    if form.endswith("s") and form != "was":
        return Formation.PRESENT
    is_participle = re.search(r"(?:en|wn|rne?|[gd]one|ain)$", form) or (
        "i" in base and re.search("u(n[gk]|m|n)$", form)
    )
    return (
        Formation.PARTICIPLE if is_participle and not re.search("(?:[lhwt]|cl|spr?)u(n|ng)$", form) else Formation.PAST
    )


def derivations(base: str, part: str) -> Iterator[tuple[str, Formation, str]]:
    """Words that an affix could make of the base, each with its own part of speech."""
    for suffix, replaced, needed, result in _SUFFIXES:
        if part == needed and base.endswith(replaced):
            yield base.removesuffix(replaced) + suffix, Formation.DERIVED, result
    for suffix, needed, result in _VOWEL_SUFFIXES:
        if part == needed and len(base) > 3:
            yield from ((form, Formation.DERIVED, result) for form in suffixed(base, suffix))
    yield from (
        (prefix + base, formation, part) for prefix, needed, formation in _PREFIXES if part == needed and len(base) > 2
    )


def loose_forms(word: str, formation: Formation | None) -> list[str]:
    """What the word could give if its part of speech were another, or if its inflection became a word in itself."""
    if len(word) < 3:
        return []
    if formation in (Formation.PAST, Formation.PARTICIPLE, Formation.GERUND):
        return [word + "ly", word + "s", word + "ness"]
    if formation and formation.is_inflection:
        return []
    return [form for part in "va" for form, _ in inflections(word, part)]


def respellings(word: str) -> list[str]:
    """What the word could be in WordNet's mostly American spelling."""
    return [re.sub(old, new, word) for old, new in _SPELLINGS if len(word) > 5 and re.search(old, word)]


def american_spellings(word: str) -> list[str]:
    """What a British word could be in America, by the few rules that seldom make another word."""
    return [re.sub(old, new, word) for old, new in _BRITISH_SPELLINGS if len(word) > 5 and re.search(old, word)]


def stems(word: str) -> list[str]:
    """What the word could be without one affix. Most of them are no words."""
    unsuffixed = [word.removesuffix(suffix) + replaced for suffix, replaced, *_ in _SUFFIXES if word.endswith(suffix)]
    unprefixed = [word.removeprefix(prefix) for prefix, *_ in _PREFIXES if word.startswith(prefix)]
    return [stem for stem in unsuffixed + unprefixed if len(stem) > 3]


def suffixed(base: str, ending: str) -> list[str]:
    """The spellings of a base with an ending that starts with a vowel."""
    if base.endswith("e"):
        if ending == "ing" and base.endswith("ie"):
            return [base[:-2] + "ying"]
        return [base[:-1] + ending] + ([] if ending.startswith("e") else [base + ending])
    if _CONSONANT_Y.search(base) and not ending.startswith("i"):
        return [base[:-1] + "i" + ending, base + ending]
    doubled = base + ("k" if base.endswith("c") else base[-1]) + ending
    if _MUST_DOUBLE.fullmatch(base):
        return [doubled]
    return [base + ending, doubled] if _MAY_DOUBLE.search(base) or base.endswith("l") else [base + ending]


def _with_s(base: str) -> list[str]:
    if _CONSONANT_Y.search(base):
        return [base[:-1] + "ies", base + "s"]
    if base.endswith(("s", "x", "z", "sh")):
        return [base + "es", base + base[-1] + "es"]
    return [base + "s", base + "es"] if base.endswith(("o", "ch")) else [base + "s"]
