"""The definitions that are shipped: which senses each word shows, and the archive that holds them."""

import io
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from assets.lexicon import curated, offensive
from assets.lexicon.dictionary import Dictionary, Reading
from assets.lexicon.wordnet import Meaning
from wordtui.lexicon.bundle import PAGE_LINES
from wordtui.lexicon.senses import Sense

Definition = tuple[Reading, Meaning]

_LONG_GLOSS = 100
_UNIX = 3
_PLAIN = curated.definitions()


def definitions_of(word: str, dictionary: Dictionary, marked: set[str]) -> list[Definition]:
    """The best first. An innocent word loses those that mention an offensive word, unless it has no others."""
    readings = [_shown(word, reading, dictionary) for reading in dictionary.readings(word)]
    if (word, "x") in _PLAIN and not any(reading.part == "x" for reading in readings):
        readings.insert(0, _shown(word, Reading("x", [], 0), dictionary))
    clean = [] if word in marked else [_without_mentions(reading, marked) for reading in readings]
    return _ranked([reading for reading in clean if reading.meanings] or readings)


def mentions(words: set[str], definition: Definition) -> bool:
    reading, meaning = definition
    return offensive.is_mentioned(words, f"{reading.base} {_shortened(meaning.gloss)}")


def archive(definitions: dict[str, list[Definition]]) -> bytes:
    """A zip of small pages, so that looking a word up unpacks only two or three of them."""
    numbers: dict[str, int] = {}

    def packed(word: str, reading: Reading, meaning: Meaning) -> str:
        number = numbers.setdefault(_shortened(meaning.gloss), len(numbers))
        return Sense(number, reading.formation, reading.base).packed(word)

    senses = [" ".join(packed(word, *definition) for definition in shown) for word, shown in definitions.items()]
    content = io.BytesIO()
    with ZipFile(content, "w") as zipped:
        _write_pages(zipped, "senses", senses)
        _write_pages(zipped, "glosses", list(numbers))
    return content.getvalue()


def _shown(word: str, reading: Reading, dictionary: Dictionary) -> Reading:
    """The reading as a player sees it. A plain definition replaces the written glosses, which are then only clues."""
    if (plain := _PLAIN.get((word, reading.part))) and not _is_inflected(reading):
        others = [] if reading.formation else [meaning for meaning in reading.meanings if not meaning.is_written]
        return Reading(reading.part, [Meaning(reading.part, plain, is_written=True), *others], reading.weight)
    return reading._replace(meanings=_meanings_of_base(reading, dictionary)) if reading.formation else reading


def _meanings_of_base(reading: Reading, dictionary: Dictionary) -> list[Meaning]:
    """A base that is itself derived says how, or else UNHITCHED would be defined as HITCH is."""
    sources = (one for one in dictionary.readings(reading.base) if one.meanings is reading.meanings)
    source = _shown(reading.base, next(one for one in sources if not _is_inflected(one)), dictionary)
    if not (source.formation and source.formation.is_derivation):
        return source.meanings
    derivation = Sense(0, source.formation, source.base)
    return [meaning._replace(gloss=derivation.worded(meaning.gloss)) for meaning in source.meanings]


def _is_inflected(reading: Reading) -> bool:
    return bool(reading.formation and reading.formation.is_inflection)


def _without_mentions(reading: Reading, words: set[str]) -> Reading:
    return reading._replace(meanings=[one for one in reading.meanings if not mentions(words, (reading, one))])


def _ranked(readings: list[Reading]) -> list[Definition]:
    """The first meaning of each reading, and then the commonest of the others."""
    firsts = [(reading, reading.meanings[0]) for reading in readings]
    others = [(reading, meaning) for reading in readings if not reading.formation for meaning in reading.meanings[1:]]
    others.sort(key=lambda pair: (not pair[1].is_written, -pair[1].uses))
    ranked = firsts + others
    if ranked and ranked[0][1].is_written and not ranked[0][0].formation:
        return [(reading, meaning) for reading, meaning in ranked if _adds_to_a_written_gloss(reading, meaning)]
    return ranked


def _adds_to_a_written_gloss(reading: Reading, meaning: Meaning) -> bool:
    """A sense that WordNet never counted, in a part of speech with no written gloss, is such as AT the Laotian coin."""
    return bool(reading.formation or reading.meanings[0].is_written or meaning.uses)


def _shortened(gloss: str) -> str:
    """A long gloss loses its trailing remarks, which are seldom about the meaning."""
    while len(gloss) > _LONG_GLOSS and (head := gloss.rpartition(";")[0]) and head.count("(") == head.count(")"):
        gloss = head
    return gloss


def _write_pages(zipped: ZipFile, part: str, lines: list[str]) -> None:
    for page, start in enumerate(range(0, len(lines), PAGE_LINES)):
        member = ZipInfo(f"{part}/{page}")
        member.create_system = _UNIX
        zipped.writestr(member, "\n".join(lines[start : start + PAGE_LINES]), ZIP_DEFLATED, compresslevel=9)
