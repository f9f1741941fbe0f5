"""Finding the rows of totals in a table. TOTAL and SUM are also words, so a label alone is not enough."""

import re
from itertools import compress, count, islice

from wordtui.lexicon.lists.columns import Layout
from wordtui.lexicon.lists.table import Row, Table, cell_at, filled, is_number, number_in

_SUMS = "total|totals|overall|subtotal|sum|summe|gesamt|totalt|summa|totaal|totale|razem|suma|celkem|итого|всего"
_LABELLED = re.compile(rf"[\W\d]*+(?:{_SUMS}|all|count|average|mean)\b", re.IGNORECASE)
_SUM = re.compile(rf"[\W\d]*+(?:{_SUMS})\b", re.IGNORECASE)
_FRACTION = re.compile(r"\d{1,15}[.,](?:\d{1,2}|\d{4,20})|0[.,]\d{3}")
_MAX_LABELLED = 1000
_MAX_TO_ADD_UP = 3  # each takes a pass over the table
_NEARLY = 0.2  # a total may be out of date by this share
_MANY_ROWS = 5  # with fewer, an ordinary score can come as near to the sum by chance


def lines_of_totals(table: Table, layout: Layout) -> set[int]:
    """The line numbers of the table's summary rows, such as "Total, 250", which are not entries."""
    rows = _labelled_rows(table, layout.header.line)
    body = [row for number, row in table.sample if number > layout.header.line and number not in rows]
    if not rows or not body:
        return set()
    footer = _footer(table, rows)
    sums = {number for number in rows if _SUM.match(table.lines[number - 1])}
    subtotals = {number for number in sums if "subtotal" in table.lines[number - 1].lower()}
    totals = {number for number in sums | footer if _is_cased_apart(rows[number], body, layout)}
    totals |= {number for number in footer if _has_number_among_text(rows[number], body)}
    first = next(number for number, _ in table.sample if number > layout.header.line)
    for number in sorted(sums & {*footer, first} - totals)[:_MAX_TO_ADD_UP]:
        apart = {layout.header.line, number, *subtotals, *(line for line in footer if line > number > first)}
        if _adds_up(table, rows[number], apart, _NEARLY if number in footer else 0):
            totals |= {number, *subtotals}
    return totals | {number for number in footer if number > min(totals & footer, default=number)}


def _labelled_rows(table: Table, header_line: int) -> dict[int, Row]:
    """A map from line number to cells, for the rows that start with a label such as "total" and contain a digit."""
    numbers = islice(compress(count(1), map(_LABELLED.match, table.lines)), _MAX_LABELLED)
    lines = ((number, table.lines[number - 1].strip(" ")) for number in numbers if number > header_line)
    return {number: table.cells(line) for number, line in lines if re.search(r"\d", line)}


def _footer(table: Table, labelled: dict[int, Row]) -> set[int]:
    """The line numbers of the labelled rows at the very end of the table."""
    number = len(table.lines)
    while number and (number in labelled or table.is_blank(number)):
        number -= 1
    return {line for line in labelled if line > number}


def _is_cased_apart(row: Row, body: list[Row], layout: Layout) -> bool:
    label, words = cell_at(row, layout.word), filled(body, layout.word)
    is_like_it = str.isupper if label.isupper() else str.istitle
    return any(map(is_number, row)) and label[:1].isupper() and sum(map(is_like_it, words)) <= len(words) / 10


def _has_number_among_text(row: Row, body: list[Row]) -> bool:
    counts = (column for column, cell in enumerate(row) if re.fullmatch(r"\d+(?: words| entries| terms)?", cell))
    return any(not any(map(is_number, filled(body, column))) for column in counts)


def _adds_up(table: Table, row: Row, apart: set[int], tolerance: float) -> bool:
    """Whether a number in `row` is about the sum of its column, leaving out the line numbers in `apart`."""
    others = [table.cells(line) for number, line in table.entries() if number not in apart]
    label = next((column for column, cell in enumerate(row) if any(map(str.isalpha, cell))), 0)
    is_numbered = label > 0 and row[0] in (str(len(others)), str(len(others) + 1))
    for column in range(is_numbered, len(row)):
        values = [amount for amount in map(_amount, filled(others, column)) if amount is not None]
        if values and (total := _amount(row[column])) is not None and total > max(values):
            slack = total * tolerance if len(values) >= _MANY_ROWS else total * 1e-6
            if abs(total - sum(values)) <= slack:
                return True
    return False


def _amount(cell: str) -> float | None:
    """The number in a cell, unrounded and ignoring a final "%"; or None if the cell is not a number."""
    text = cell.removesuffix("%").strip()
    return float(text.replace(",", ".")) if _FRACTION.fullmatch(text) else number_in(text)
