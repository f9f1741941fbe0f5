"""Which code page a word list is in, when it is not in Unicode.

A code page is plausible if it turns the list into words that some language could have. Where several are plausible,
chardet's statistics choose between them, provided that the choice is clear.
"""

# ruff: noqa: RUF001

import re
from contextlib import suppress
from typing import NamedTuple

from wordtui.lexicon.bundle import bundle
from wordtui.lexicon.lists.languages import LATIN_LANGUAGES, OTHER_LANGUAGES, WESTERN_LANGUAGES
from wordtui.text.encodings import WESTERN, UnsureOfEncodingError
from wordtui.text.letters import fold

# Where several give the same text, the first is named.
CODE_PAGES = (
    *(WESTERN, "windows-1250", "windows-1251", "windows-1253", "windows-1254", "windows-1255", "windows-1256"),
    *("windows-1257", "iso-8859-2", "iso-8859-5", "iso-8859-7", "iso-8859-15", "koi8-r", "koi8-u"),
    *("cp850", "cp852", "cp866", "macroman"),
)

_LANGUAGES = (*LATIN_LANGUAGES, *OTHER_LANGUAGES)
_SAMPLE_LINES = 200
_SAMPLE_WIDTH = 200
_CLEAR_LEAD = 1.5  # how many times chardet's confidence must be that of the next code page
_WESTERN_ALLOWANCE = 2  # Windows-1252 is by far the commonest, so it is taken even when it is this far behind
_COMMON = ("windows-1250", "windows-1251", "windows-1253", "windows-1254", "windows-1257")
_RARITY = 2  # how much further it may be behind a code page that is not common
_LOAN_WORD_LENGTH = 4
# Symbols in the places where writers put them. Anywhere else in a word, a symbol is a sign of the wrong code page.
_PUNCTUATION = re.compile(
    r"""[\x00-@\[-`{-\x7f\xa0\xad]
    | (?<!\w)(?:[‘“„«‹] | ¿(?=.*\?) | ¡(?=.*!))(?=\w)
    | [’”“»›…®™](?!\w) | ’(?=(?:[sdtm]|ll|re|ve|clock)\b) | (?:(?<=\b\w)|(?<=qu))’
    | [–—](?=\w*\ ) | (?<=\ )[–—] | (?<=\b[ck]m)[²³] | (?<=\bm)[²³] | °[CF]\b | µ[mgsl]\b
    | (?<![^\x00-@])(?:[^\w\x80-\x9f]|[¼½¾ºª²³])(?![^\x00-@])""",
    re.VERBOSE,
)


class _Reading(NamedTuple):
    """A sample of a list's lines, decoded in one candidate code page."""

    code_page: str
    text: str
    words: list[str]  # in lower case: those with a character beyond ASCII, other than English loan words


def choose_code_page(lines: list[bytes]) -> str:
    """A list's code page, judged from its non-UTF-8 lines. Raises UnsureOfEncodingError if none is clearly right."""
    sample = b"\n".join(line[:_SAMPLE_WIDTH] for line in lines[:: len(lines) // _SAMPLE_LINES + 1])
    readings = _distinct_readings(sample)
    plausible = _plausible(readings)
    if len(plausible) == 1:
        return plausible[0].code_page
    if not plausible and (_has_only_stray_bytes(sample) or _is_western_mix(readings[0])):
        return WESTERN
    confidence = {reading.code_page: _confidence(reading) for reading in plausible}
    ranked = sorted(confidence, key=confidence.__getitem__, reverse=True)
    if any(map(_is_western, plausible)):
        rivals = (value if page in _COMMON else value / _RARITY for page, value in confidence.items())
        if confidence[WESTERN] * _WESTERN_ALLOWANCE >= max(rivals):
            return WESTERN
    elif ranked and confidence[ranked[0]] > confidence[ranked[1]] * _CLEAR_LEAD:
        return ranked[0]
    raise UnsureOfEncodingError(ranked)


def _distinct_readings(sample: bytes) -> list[_Reading]:
    code_pages: dict[str, str] = {}
    for code_page in CODE_PAGES:
        with suppress(UnicodeDecodeError):
            code_pages.setdefault(sample.decode(code_page), code_page)
    return [_Reading(code_page, text, _telling_words(text)) for text, code_page in code_pages.items()]


def _telling_words(text: str) -> list[str]:
    words = (word for word in _PUNCTUATION.sub(" ", text).split(" ") if not word.isascii())
    return [_lower(word) for word in words if not _is_loan_word(word)]


def _lower(word: str) -> str:
    """The word in lower case, unless its case is mixed oddly: then it is unchanged, and so fits no language."""
    is_orderly = word.istitle() or word.replace("ß", "").isupper()
    return word.replace("İ", "i").lower() if is_orderly else word


def _is_loan_word(word: str) -> bool:
    is_western = re.fullmatch("[a-zàâäåçèéêëîïñóôöûü]+", _lower(word))
    return bool(is_western) and len(word) >= _LOAN_WORD_LENGTH and fold(word) in bundle()


def _plausible(readings: list[_Reading]) -> list[_Reading]:
    """The readings whose words best fit a single language. Empty if every reading has many words that do not fit."""
    misfits = [min(language.misfits(reading.words) for language in _LANGUAGES) for reading in readings]
    allowed = min(min(misfits) * 3 // 2, max(len(reading.words) for reading in readings) // 4)
    return [reading for reading, count in zip(readings, misfits, strict=True) if count <= allowed]


def _is_western(reading: _Reading) -> bool:
    """Whether the reading is in Windows-1252 and its words fit a single Western European language."""
    misfits = (language.misfits(reading.words) for language in WESTERN_LANGUAGES)
    return reading.code_page == WESTERN and min(misfits) <= len(reading.words) // 10


def _has_only_stray_bytes(sample: bytes) -> bool:
    """Whether non-ASCII bytes are so few that they are stray symbols or damage, rather than a language's letters."""
    return sum(byte > 127 for byte in sample) <= max(1, len(sample) // 20)


def _is_western_mix(reading: _Reading) -> bool:
    """Whether the reading is in Windows-1252 and nearly every word fits some Latin-script language, not always one."""
    strays = sum(all(language.misfits([word]) for language in LATIN_LANGUAGES) for word in reading.words)
    return reading.code_page == WESTERN and strays <= len(reading.words) // 10


def _confidence(reading: _Reading) -> float:
    """chardet's confidence in the reading. chardet learned from prose, so it is given lower-case, spaced text."""
    import chardet

    prose = f" {' '.join(reading.text.lower().split())} ".encode(reading.code_page, errors="ignore")
    page = reading.code_page
    verdict = chardet.detect_all(prose, ignore_threshold=True, include_encodings=[page], no_match_encoding=page)[0]
    return verdict["confidence"] if verdict["language"] else 0.0
