"""Detecting a list's header row, by how it differs from the rows below it."""

import re
from collections import Counter
from pathlib import PurePath
from typing import NamedTuple

from wordtui.errors import InputError
from wordtui.lexicon.lists.table import (
    ALIGNED,
    SPACE,
    TABLE_SEPARATORS,
    NumberedRow,
    Row,
    Table,
    cell_at,
    filled,
    is_number,
    is_numeric,
)
from wordtui.lexicon.lists.titles import (
    MEANING_TITLES,
    PARTS_OF_SPEECH,
    SURE_WORD_TITLES,
    WORD_TITLES,
    are_synonyms,
    are_titles,
    could_be_title,
    could_head_words,
    is_known_title,
    is_topic,
    normal_title,
)
from wordtui.text.messages import quoted

_ROWS_TO_SEARCH = 10
_SURELY_SORTED = 6
_OFTEN_ENTRIES = ("answer", "entry", "front")
_CODE = re.compile(r"[^\s\d]{0,3}\d[\d%/:.-]*")
_FAULTY_NUMBER = re.compile(r"\W*|n/?a|nan|null|none|-?inf(inity)?|#.+|.*\d", re.IGNORECASE)


class Header(NamedTuple):
    """A table's column titles, and the number of the last line before its entries (0 if they start at the top)."""

    titles: Row = []  # noqa: RUF012
    line: int = 0
    is_doubtful: bool = False  # there is none, but the first row might have been one


def header_of(table: Table, column: str | None) -> Header:
    """Detect a table's header. A `column` name picks the row that has it; a number makes a doubtful row an entry."""
    if table.titles is not None or not table.sample:
        return Header(table.titles or [])
    rows = table.sample
    for number, row in rows[:_ROWS_TO_SEARCH] if column and not column.isdecimal() else ():
        if column and normal_title(column) in map(normal_title, row) and column not in ("all", "line"):
            return Header(row, number)
    if table.separator is None:
        return _lone_header(table, column)
    for index, (number, row) in enumerate(rows[:_ROWS_TO_SEARCH]):
        below = [cells for _, cells in rows[index + 1 :]]
        verdict = _is_header(row, below, table.separator)
        if verdict is None and not column:
            raise _question(table, number, row)
        if verdict:
            is_continued = len(below) > 1 and are_titles(below[0]) and _names_two_parts(below[0])
            is_continued = is_continued and not _names_two_parts(row)  # a row of group names above the titles
            return Header(below[0], rows[index + 1][0]) if is_continued else Header(row, number)
        if _is_entry(row, below) and not _ends_preamble(table, rows[index + 1 : index + 2]):
            break
    if _is_files_title(table):
        return Header([], rows[0][0])
    is_terse = all(cell.isalpha() for cell in rows[0][1]) and table.separator in TABLE_SEPARATORS
    return Header(is_doubtful=is_terse and not column)


def _question(table: Table, number: int, row: Row) -> InputError:
    advice = f"Give --column {quoted(row[0] or row[-1])} if it is a header, or --column 1 if it is an entry."
    return table.question(number, f"could be a header, or an entry. {advice}")


def _is_header(row: Row, below: list[Row], separator: str) -> bool | None:
    """Whether `row` is a header for the rows below it, or None if it could equally be a header or an entry."""
    if not below:
        return are_titles(row)
    if len(row) < min(2, _usual_width(below)) or any(map(is_number, row)) or _recurs(row, below):
        return False
    if _stands_over_numbers(row, below) or (separator in TABLE_SEPARATORS and _stands_over_codes(row, below)):
        return True
    if are_titles(row) and (_is_cased_apart(row, below) or _names_two_parts(row)):
        return True
    if separator not in (*TABLE_SEPARATORS, ALIGNED):
        return False
    if not all(map(could_be_title, row)):
        return _is_cased_apart(row, below) and _is_cased_apart(row[::-1], [cells[::-1] for cells in below])
    return _is_cased_apart(row, below) or _has_titles(row, below)


def _has_titles(row: Row, below: list[Row]) -> bool | None:
    """Whether a row formatted like the others is a header, judged by its words alone; or None if it could be either."""
    known, is_terse = sum(map(is_known_title, row)), _stands_over_phrases(row, below)
    is_sure = not SURE_WORD_TITLES.isdisjoint(map(normal_title, row))
    if are_synonyms(row) and not is_terse:
        return None if is_sure else False
    if is_sure:
        return True if known > 1 or is_terse or len(row) > 2 else None
    if are_titles(row) or (is_terse and not set(map(normal_title, row[1:])).isdisjoint((*MEANING_TITLES, "notes"))):
        return True
    if len({cell[0].islower() for cell in row if cell}) > 1:
        return False  # titles are all written alike
    is_over_topic = is_topic(row[0]) and all(map(str.isalpha, row)) and row[0] not in filled(below, 0)
    signs = could_head_words(row[0]), is_terse, _is_out_of_order(row, below)
    return None if is_over_topic or sum(signs) > 1 or any(map(is_known_title, row[1:])) else False


def _usual_width(rows: list[Row]) -> int:
    return Counter(map(len, rows)).most_common(1)[0][0]


def _recurs(row: Row, below: list[Row]) -> bool:
    """Whether the row has a part of speech, such as "noun", in a column where the rows below have them too."""
    labels = (column for column, cell in enumerate(row) if cell.lower().rstrip(".") in PARTS_OF_SPEECH)
    return any(not PARTS_OF_SPEECH.isdisjoint(cell.rstrip(".") for cell in filled(below, column)) for column in labels)


def _stands_over_numbers(row: Row, below: list[Row]) -> bool:
    numeric = [column for column in range(len(row)) if is_numeric(below[:1], column) and is_numeric(below, column)]
    is_named = any(not _FAULTY_NUMBER.fullmatch(row[column]) for column in numeric)
    is_index = numeric[:1] == [0] and not row[0]  # R and pandas give their row numbers no title
    return (is_named or is_index) and (len(row) == len(below[0]) or any(map(is_known_title, row)))


def _stands_over_codes(row: Row, below: list[Row]) -> bool:
    """Whether the row has a word in a column that, below it, holds only codes such as B1, 25% or 2024-05-01."""
    named = (at for at, cell in enumerate(row) if cell.isalpha() and not _FAULTY_NUMBER.fullmatch(cell))
    return len(below) > 2 and any(all(_CODE.fullmatch(cell_at(cells, at)) for cells in below) for at in named)


def _names_two_parts(row: Row) -> bool:
    titles = set(map(normal_title, row))
    return not titles.isdisjoint(WORD_TITLES) and not titles.isdisjoint(MEANING_TITLES)


def _is_cased_apart(row: Row, below: list[Row]) -> bool:
    """Whether no cell of the row starts in lower case, and its first text cell is cased unlike every cell below it."""
    first = next((column for column, cell in enumerate(row) if cell and not is_numeric(below, column)), 0)
    cases = set(map(_case, filled(below, first)))
    return not any(cell[:1].islower() for cell in row) and bool(cases) and _case(row[first]) not in cases


def _case(text: str) -> tuple[bool, bool]:
    return text[:1].isupper(), text.isupper()


def _stands_over_phrases(row: Row, below: list[Row]) -> bool:
    phrases = (sum(" " in cell for cell in filled(below, column)) for column, cell in enumerate(row) if " " not in cell)
    return len(below) > 1 and any(count > len(below) * 0.8 for count in phrases)


def _is_out_of_order(row: Row, below: list[Row]) -> bool:
    firsts = [cell.lower() for cell in filled(below, 0)]
    return len(firsts) > _SURELY_SORTED and firsts == sorted(firsts) and row[0].lower() > firsts[0]


def _is_entry(row: Row, below: list[Row]) -> bool:
    """Whether the row looks like those below: wide enough, numbers in the same columns, and no phrase at its start."""
    if not below or len(row) < min(2, _usual_width(below)) or " " in row[0]:
        return not below
    return all(is_number(cell_at(row, at)) == is_numeric(below, at) for at in range(min(len(row), _usual_width(below))))


def _ends_preamble(table: Table, following: list[NumberedRow]) -> bool:
    """Whether the next row is plainly a header, with a blank line above it."""
    return any(table.is_blank(number - 1) and are_titles(row) and _names_two_parts(row) for number, row in following)


def _is_files_title(table: Table) -> bool:
    """Whether the first line is a title for the whole file: a blank line follows it, but not the next entry."""
    (number, row), *below = table.sample
    is_spaced = table.is_blank(number + 1) and len(below) > 1 and below[1][0] == below[0][0] + 1
    if table.separator == SPACE:
        return is_spaced and not any(map(is_number, row))
    return is_spaced and len(row) == 1 and (table.separator is not None or _is_cased_apart(row, [r for _, r in below]))


def _lone_header(table: Table, column: str | None) -> Header:
    """The header of a one-column list. A first line such as WORD is one only if file type, case or order suggest so."""
    (number, row), *others = table.sample
    below, first = [cells for _, cells in others], row[0]
    if not below or len(row) > 1:
        return Header()
    is_spreadsheet = bool({".csv", ".tsv"} & set(PurePath(table.name.lower()).suffixes))
    is_unlike = _case(first) not in (_case(cells[0]) for cells in below)
    is_cased_apart = is_unlike and first[:1].isupper()
    is_sure, is_usual = normal_title(first) in SURE_WORD_TITLES, is_known_title(first) or is_topic(first)
    if (is_sure and (is_spreadsheet or is_unlike or _is_out_of_order(row, below))) or (is_usual and is_cased_apart):
        return Header(row, number)
    if _is_files_title(table):
        return Header([], number)
    if column or not first.isalpha():
        return Header()
    if is_spreadsheet and (is_topic(first) or could_head_words(first)) and normal_title(first) not in _OFTEN_ENTRIES:
        raise _question(table, number, row)
    return Header(is_doubtful=is_sure or is_cased_apart or (is_usual and is_spreadsheet))
