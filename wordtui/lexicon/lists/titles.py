"""Recognising the usual column titles of word lists, such as "word", "score" and "definition"."""

import re

# The best title for the words comes first. All but the first few are also common as entries.
WORD_TITLES = (
    *("word", "words", "headword", "spelling", "spellings", "lemma", "vocabulary", "vocab", "wordlist"),
    *("mot", "mots", "wort", "wörter", "palabra", "palabras", "parola", "palavra", "woord", "ord", "sana"),
    *("słowo", "slovo", "szó", "kelime", "слово", "слова", "λέξη", "vokabel", "vokabeln", "vocabulaire"),
    *("term", "terms", "entry", "answer", "answers", "expression", "keyword", "token", "begriff", "terme", "término"),
)
SURE_WORD_TITLES = frozenset(WORD_TITLES[: WORD_TITLES.index("term")])
SCORE_TITLES = ("score", "rating", "points", "weight", "value", "frequency", "freq", "count")
MEANING_TITLES = (
    *("definition", "definitions", "def", "meaning", "meanings", "gloss", "clue", "description", "hint", "back"),
    *("translation", "définition", "definición", "bedeutung", "significado", "betydelse", "znaczenie", "значение"),
    *("explanation", "erklärung", "übersetzung", "traduction", "traducción", "översättning", "tłumaczenie", "перевод"),
)
# Of columns that sort or identify the words, and so do not hold them.
LABEL_TITLES = frozenset(
    {"id", "guid", "category", "topic", "theme", "group", "tag", "tags", "type", "class", "pos", "part of speech"}
    | {"gender", "article", "level", "difficulty", "language", "lang", "source", "deck", "week", "unit", "lesson"}
)
PARTS_OF_SPEECH = frozenset({"noun", "verb", "adjective", "adverb", "n", "v", "adj", "adv", "prep", "pron", "conj"})

_OTHER_TITLES = """
    front question notes note comment comments example examples sentence synonym synonyms antonym antonyms
    key no number index rank length letters syllables grade date context usage remarks
    name text item plural pronunciation phonetic ipa
    english french german spanish italian portuguese dutch swedish danish norwegian finnish polish czech russian
    ukrainian greek turkish latin japanese chinese deutsch français español svenska polski en fr de es sv pl ru
"""
_KNOWN = frozenset({*WORD_TITLES, *SCORE_TITLES, *MEANING_TITLES, *LABEL_TITLES, *_OTHER_TITLES.split(), "#"})
_QUALIFIERS = ("target", "new", "base", "root", "sight", "my", "short", "long", "full", "simple", "raw", "total")
_TOPIC = re.compile(
    "(animal|fruit|vegetable|colou?r|noun|verb|adjective|adverb)s?|countr(y|ies)|cit(y|ies)"
    "|(pet|bird|food|plant|sport|job|shape)s"
)
_ARTICLES = ("a ", "an ", "the ", "to ")


def normal_title(title: str) -> str:
    """A title in lower case, without a remark in brackets or a closing colon, and with spaces between its words."""
    return " ".join(re.sub(r"\([^()]*\)|[_*:]", " ", title[:100]).lower().split())


def is_known_title(cell: str) -> bool:
    """Whether the cell is a usual column title, perhaps qualified: "target word" is, and "written words" is not."""
    title = normal_title(cell)
    first, _, second = title.partition(" ")
    return title in _KNOWN or (second in _KNOWN and (first in _KNOWN or first in _QUALIFIERS))


def could_head_words(cell: str) -> bool:
    """Whether the cell is a usual title for the column of words, as "term" is and "level" is not."""
    return normal_title(cell) in (*WORD_TITLES, "name", "text", "item", "front", "english")


def is_topic(cell: str) -> bool:
    """Whether the cell names a category, such as "animals". That may be a list's title, or an ordinary entry."""
    return bool(_TOPIC.fullmatch(normal_title(cell)))


def could_be_title(cell: str) -> bool:
    """Whether the cell is a known title, or is at most two words and does not start with "a", "an", "the" or "to"."""
    title = normal_title(cell)
    return is_known_title(cell) or (len(title.split()) <= 2 and not title.startswith(_ARTICLES))


def are_titles(row: list[str]) -> bool:
    return len(row) > 1 and all(map(is_known_title, row))


def are_synonyms(row: list[str]) -> bool:
    """Whether all the cells are titles for the same kind of column, as in "clue,hint". No real header is like that."""
    return any(set(map(normal_title, row)) <= set(same) for same in (WORD_TITLES, SCORE_TITLES, MEANING_TITLES))


def titled(titles: list[str], wanted: tuple[str, ...]) -> int | None:
    """The index of the column with the earliest of the `wanted` titles, or else a title ending in one; or None."""
    normal = list(map(normal_title, titles))
    for names in (normal, [title.rpartition(" ")[2] for title in normal]):
        if found := next((title for title in wanted if title in names), None):
            return names.index(found)
    return None
