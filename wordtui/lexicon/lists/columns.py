"""Detecting which columns of a list hold the words, their scores and their meanings."""

import re
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from wordtui.errors import InputError
from wordtui.lexicon.lists.headers import Header, header_of
from wordtui.lexicon.lists.table import (
    ALIGNED,
    MAX_COLUMNS,
    SPACE,
    NumberedRow,
    Row,
    Table,
    cell_at,
    filled,
    headword,
    is_numeric,
    split,
)
from wordtui.lexicon.lists.titles import (
    LABEL_TITLES,
    MEANING_TITLES,
    PARTS_OF_SPEECH,
    SCORE_TITLES,
    WORD_TITLES,
    is_known_title,
    normal_title,
    titled,
)
from wordtui.text.messages import counted, quoted

EVERY_WORD = "all"  # values of --column that name no column
WHOLE_LINE = "line"

_PROSE = re.compile(r"\b(?:an?|the|of|to|or|in|that|with)\b|[^\w\s'’-]")
_DEFINITION_START = re.compile(r"(?:an?|the|to)\b|\W", re.IGNORECASE)
_BARE_WORDS = re.compile(r"[^\W\d_]+(?: *[,;|\t][,;|\s]*[^\W\d_]+)+[,;\s]*")
_ARTICLE = re.compile("the|an?|to|der|die|das|l[aeo]s?|el|il|une?|una|en|ett|de|het", re.IGNORECASE)
_FUNCTION_WORD = re.compile("the|an?|and|but|of|to|in|on|at|for|with|is|was|it|i|s?he|we|they|that|then", re.IGNORECASE)
_SEVERAL_WORDS = "could be several words, or a word and its meaning. Give --column all for every word, or --column 1"


class Layout(NamedTuple):
    """A table's header, and which columns hold its words, scores and meanings: from 0 here, from 1 in messages."""

    header: Header
    word: int = 0
    score: int | None = None
    meaning: int | None = None
    width: int = 1
    has_thousands_points: bool = False  # the scores are written as 1.200 for twelve hundred


def layout_of(table: Table, column: str | None) -> Layout:
    """Detect a table's layout. `column` is the user's --column, which names or numbers the column of words."""
    if not table.sample:
        raise InputError(f"{table.name} holds no words.")
    header = header_of(table, column)
    body = [(number, row) for number, row in table.sample if number > header.line]
    if not body:
        raise InputError(f"{table.name} holds column titles, but no words.")
    rows = [row for _, row in body]
    if table.separator is None:
        _chosen_column(table, header, column, 1) if column else _check_one_word_a_line(table, body)
        return Layout(header, 0, 1, 2, 3)
    width = max(len(header.titles), *map(len, rows))
    word = _chosen_column(table, header, column, width) if column else _word_column(table, header, body)
    score, meaning = _score_and_meaning(table, header.titles, rows, word)
    if not header.titles and meaning is not None and table.separator != "\t":
        width = max(meaning, word, score or 0) + 1
    elif table.separator == SPACE and meaning is None:
        width = max(word + 1, min(map(len, rows[1:] or rows)))
    has_points = score is not None and _has_thousands_points(filled(rows, score))
    return Layout(header, word, score, meaning, len(header.titles) or width, has_points)


def _has_thousands_points(numbers: Row) -> bool:
    """Whether the numbers use "." to separate thousands: some are like 950, and all the rest are like 1.200."""
    others = [number for number in numbers if not re.fullmatch(r"\d{1,3}", number)]
    return 0 < len(others) < len(numbers) and all(re.fullmatch(r"[1-9]\d{0,2}(\.\d{3})+", each) for each in others)


def _chosen_column(table: Table, header: Header, column: str, width: int) -> int:
    titles = list(map(normal_title, header.titles))
    if column.isdecimal() and len(column) < 10 and 1 <= int(column) <= width:
        return int(column) - 1
    if normal_title(column) in titles:
        return titles.index(normal_title(column))
    if table.format.startswith("json") and not titles and not column.isdecimal() and width == 1:
        return 0  # it named the array
    names = ", ".join(map(quoted, header.titles[:8]))
    has = f"Its columns are {names}." if names else f"It has {counted(width, 'column')}, and no header."
    raise InputError(f"{table.name} has no column {quoted(column)}. {has}")


def _word_column(table: Table, header: Header, body: list[NumberedRow]) -> int:
    rows = [row for _, row in body]
    by_title = titled(header.titles, WORD_TITLES)
    if by_title is not None and not is_numeric(rows, by_title):
        return by_title
    texts = [(column, cells) for column, cells in _columns(rows) if not is_numeric(rows, column)]
    texts = [each for each in texts if not _is_grammar_or_label(*each, header)] or texts
    if table.separator == SPACE:
        texts = texts[:1]
    candidates = [(column, cells) for column, cells in texts if _are_words(cells)]
    word, cells = next(chain(candidates, texts), (0, []))
    varied = (column for column, others in candidates if len(set(others)) > 2 * len(set(cells)))
    if _are_labels(cells) and (other := next(varied, None)) is not None:
        doubt = f"could have its word in column {word + 1}, which repeats, or in column {other + 1}."
        raise table.question(body[0][0], f"{doubt} Give --column {word + 1} or --column {other + 1}.")
    if not header.titles:
        _check_not_several_words(table, body, word)
    return word


def _is_grammar_or_label(column: int, cells: Row, header: Header) -> bool:
    """Whether a column holds parts of speech or articles, or has a title such as "category"."""
    are_articles = len(set(cells)) < len(cells) and all(map(_ARTICLE.fullmatch, cells))
    return are_articles or _are_parts_of_speech(cells) or normal_title(cell_at(header.titles, column)) in LABEL_TITLES


def _score_and_meaning(table: Table, titles: Row, rows: list[Row], word: int) -> tuple[int | None, int | None]:
    """The indexes of the score and meaning columns, None if absent, found by their titles or else their content."""
    score, meaning = (titled(titles, wanted) for wanted in (SCORE_TITLES, MEANING_TITLES))
    others = [(column, cells) for column, cells in _columns(rows) if column != word]
    if score is None:  # but a usual title, such as "length", says that its numbers are something else
        untitled = (column for column, _ in others if column > word and not is_known_title(cell_at(titles, column)))
        score = next((column for column in untitled if is_numeric(rows, column)), None)
    if meaning in (None, word) and titled(titles, WORD_TITLES) == word:
        meaning = next((column for column, cells in others if _are_phrases(cells)), None)
    elif meaning in (None, word):
        meaning = _meaning_column(rows, word, table.separator)
    return None if score == word else score, meaning


def _columns(rows: list[Row]) -> Iterator[tuple[int, Row]]:
    """(index, non-empty cells) for each column that at least half of the rows fill."""
    for column in range(min(MAX_COLUMNS, max(map(len, rows)))):
        if len(cells := filled(rows, column)) >= len(rows) / 2:
            yield column, cells


def _meaning_column(rows: list[Row], word: int, separator: str | None) -> int | None:
    """The index of the first text column, other than the word's, that is not labels or identifiers; or None."""
    texts = [(column, cells) for column, cells in _columns(rows) if column != word and not is_numeric(rows, column)]
    if separator == SPACE:
        return next((column for column, _ in texts if column > word), None)
    usable = (column for column, cells in texts if column > word or _are_words(cells) or _are_phrases(cells))
    return next((column for column in usable if not _are_labels(filled(rows, column))), None)


def _are_words(cells: Row) -> bool:
    """Whether at least half of the cells are single words, rather than phrases or identifiers such as kPq3."""
    words = sum(cell.isalpha() and (cell[1:] == cell[1:].lower() or cell.isupper()) for cell in map(headword, cells))
    return words >= len(cells) / 2


def _are_phrases(cells: Row) -> bool:
    return sum(" " in cell and not cell[0].isdigit() for cell in cells) > len(cells) / 2


def _are_labels(cells: Row) -> bool:
    is_repetitive = len(set(cells)) <= len(cells) / 2 and not any(" " in cell for cell in cells)
    return is_repetitive or _are_parts_of_speech(cells)


def _are_parts_of_speech(cells: Row) -> bool:
    return sum(cell.lower().strip("().") in PARTS_OF_SPEECH for cell in cells) > len(cells) * 0.6


def _check_one_word_a_line(table: Table, body: list[NumberedRow]) -> None:
    """Raise InputError if over a tenth of a plain list's lines hold several words. Fewer such lines are tolerated."""
    several = [number for number, _ in body if _BARE_WORDS.fullmatch(table.lines[number - 1][:200].strip())]
    if len(several) > len(body) / 10:
        raise table.question(several[0], f"{_SEVERAL_WORDS} for the first of each line.")


def _check_not_several_words(table: Table, body: list[NumberedRow], word: int) -> None:
    """Raise InputError if the rows could be several words each, as well as a word followed by its meaning."""
    rows = [row[word:] for _, row in body]
    if table.is_exact and table.format != "json":
        return
    number = next((number for number, row in body if len(row) > word + 1), body[0][0])
    if table.separator in (SPACE, ALIGNED):
        if _meaning_column(rows, 0, SPACE) is not None and not _read_as_definitions(rows, table.separator):
            raise table.question(number, f"{_SEVERAL_WORDS} for the first of each line, or --column line for phrases.")
    elif table.separator in (",", ";", "|", "\t") and _run_on(table, body, rows):
        raise table.question(number, f"{_SEVERAL_WORDS} for the first of each line.")


def _read_as_definitions(rows: list[Row], separator: str) -> bool:
    """Whether the text after each row's first word reads as a definition. It is stricter if many rows are one word."""
    heads = [cell_at(row, 0).lower() for row in rows]
    if sum(map(bool, map(_FUNCTION_WORD.fullmatch, heads))) > max(1, len(rows) / 3) and heads != sorted(set(heads)):
        return False  # running text
    rests = [(row[0], " ".join(row[1:])) for row in rows if len(row) > 1]
    sign = _DEFINITION_START.match if len(rests) < len(rows) * 0.9 and separator == SPACE else _PROSE.search
    defined = sum(bool(sign(rest)) or (head.isupper() and not rest.isupper()) for head, rest in rests)
    return defined >= len(rests) / 3 or (separator == ALIGNED and _are_phrases([rest for _, rest in rests]))


def _run_on(table: Table, body: list[NumberedRow], rows: list[Row]) -> bool:
    """Whether the rows seem to be several words each: too wide, or too uneven, to be a word and its meaning."""
    cells = list(filter(None, chain(*rows)))
    phrases = (cell for cell in cells if " " in cell)
    if len(cells) <= len(rows) or sum(map(str.isalpha, cells)) < len(cells) * 0.8 or any(map(_PROSE.search, phrases)):
        return False
    if any(_are_labels(column) or is_numeric(rows, at) for at, column in _columns(rows) if at):
        return False
    written = [len(split(table.lines[number - 1], table.separator or "\t")) for number, _ in body]
    written = written[1:] if written[0] == 1 and len(written) > 2 and min(written[1:]) > 1 else written  # a title
    is_uneven = sum(width != written[0] for width in written) > len(written) / 5
    is_wide = sum(bool(cell_at(row, 2)) for row in rows) > len(rows) / 2
    return is_uneven or (is_wide and table.separator in (",", ";"))
