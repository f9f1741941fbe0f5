"""Detecting a word list's alphabet: its script, and the accented letters that its language treats as distinct."""

# ruff: noqa: RUF001, RUF003

import unicodedata
from collections import Counter

from wordtui.lexicon.bundle import bundle
from wordtui.lexicon.list_source import Accents
from wordtui.lexicon.lists.languages import LATIN_LANGUAGES, Language
from wordtui.text.alphabets import A_TO_Z, LATIN, SCRIPTS, Alphabet, script_of
from wordtui.text.letters import fold

_CYRILLIC_OWN = "йёїўѓќӑӗӂӣӯӧӱӳӹ"  # Unicode writes these as a letter and an accent. Other marks show only stress
_FOLDED_EVERYWHERE = {letter for each in LATIN_LANGUAGES if not each.own.strip("ñ") for letter in each.accented}
_SURELY_A_LOAN = 5  # letters. Shorter words of other languages often fold to English ones by chance
_RARE = 0.02  # the share of a list's accented words that may be foreign to its language


def alphabet_of(entries: list[str], accents: Accents | None) -> Alphabet:
    """The alphabet of a list, from a sample of its entries."""
    words = [word for word in (unicodedata.normalize("NFC", entry) for entry in entries) if word.isalpha()]
    if accents is Accents.A_TO_Z:
        return A_TO_Z
    script = _script(words)
    if script != LATIN:
        own = _CYRILLIC_OWN if script == "CYRILLIC" and accents is not Accents.FOLD else ""
        return Alphabet(own, script, keeps_accents=accents is Accents.KEEP)
    return _latin_alphabet(_own_letters(_without_names(words)), accents)


def _latin_alphabet(own: str | None, accents: Accents | None) -> Alphabet:
    """The Latin alphabet with the extra letters `own`. If `own` is None, accents are kept, so that no words merge."""
    is_turkish = "ı" in (own or "")
    if accents is Accents.KEEP or (own is None and accents is None):
        return Alphabet("ñ", LATIN, keeps_accents=True, has_dotless_i=is_turkish)
    if own is None or accents is Accents.FOLD:
        own = "".join(letter for letter in own or "" if fold(letter) == letter)  # þ and ı have no accent to lose
    return Alphabet("".join(sorted({"ñ", *own})), has_dotless_i=is_turkish)


def _script(words: list[str]) -> str:
    """The script in which most of the words begin, such as LATIN or GREEK. Latin wins a tie."""
    counts = Counter(script_of(word[0]) for word in words)
    return max(SCRIPTS, key=counts.__getitem__)


def _without_names(words: list[str]) -> list[str]:
    """The words in lower case. If few are capitalised, those are dropped as names, which may be of any language."""
    lower = list(filter(str.islower, words))
    if len(lower) > len(words) * 0.8:
        return lower
    is_turkish = any("İ" in word or "Ğ" in word for word in words)
    return [(word.replace("I", "ı").replace("İ", "i") if is_turkish else word).lower() for word in words]


def _own_letters(words: list[str]) -> str | None:
    """The letters beyond A to Z that the words' language treats as distinct, or None if the language is unknown."""
    accented = [word for word in words if not word.isascii() and all(script_of(char) == LATIN for char in word)]
    if not accented:
        return ""
    language = _language(words, accented)
    telling = words if language else [word for word in words if word.isascii() or len(word) >= _SURELY_A_LOAN]
    is_english = sum(map(_is_in_bundle, telling)) > len(words) / 2
    if is_english and (
        language is None or language.misfits(words) > len(words) / 5 or _are_loan_words(accented, len(words))
    ):
        return ""
    if language:
        return language.own
    counts = Counter(letter for word in accented for letter in set(word) if not letter.isascii())
    common = {letter for letter, count in counts.items() if count > len(accented) * _RARE}
    return "" if common <= {*_FOLDED_EVERYWHERE, "ñ"} else None


def _are_loan_words(accented: list[str], list_size: int) -> bool:
    """Whether the accented words of a list that looks English are few, or are themselves used in English."""
    loans = sum(len(word) >= _SURELY_A_LOAN and _is_in_bundle(word) for word in accented)
    return loans >= len(accented) / 2 or len(accented) <= list_size / 10


def _is_in_bundle(word: str) -> bool:
    return fold(word).replace("ñ", "n") in bundle()


def _language(words: list[str], accented: list[str]) -> Language | None:
    """The words' likeliest language, by typical spellings, of those that fit nearly all the accented words; or None."""
    misfits = {language: language.misfits(accented) for language in LATIN_LANGUAGES}
    fewest = min(misfits.values())
    if fewest > len(accented) / 10:
        return None
    fitting = [language for language, count in misfits.items() if count <= fewest + len(accented) * _RARE]
    merges = len(set(words)) - len(set(map(fold, words)))
    return max(fitting, key=lambda language: (language.likeness(words), bool(merges and language.own)))
