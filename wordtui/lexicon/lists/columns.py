"""The layout of a word list: what parts a line into cells, and which cell is the word, its score and its meaning."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain

from wordtui.errors import InputError
from wordtui.text.messages import quoted

Line = tuple[int, str]
Row = list[str]

SAMPLE_LINES = 400

_TABLE_SEPARATORS = ("\t", ";", ",", "|")
_FIRST_SEPARATOR = re.compile(r'(?:"[^"]*"|[^\s;,|:=]*)[ \xa0]*?([\t;,|:=]|\s[-–—]\s|\s(?=[^\s;,|:=–—-]))')
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(?:,\d{3}){1,4}")
_NUMBER = re.compile(rf"{_THOUSANDS.pattern}|[-+]?\d{{1,15}}(?:[.,]\d{{0,20}})?(?:[eE][-+]?\d\d?)?")
_PROSE = re.compile(r"\b(?:an?|the|of|to|or|in|that|with)\b|[^\w\s'’-]")
_WORD_TITLES = {"word", "words", "entry", "answer", "term", "lemma", "headword", "front", "mot", "wort", "palabra"}
_SCORE_TITLES = {"score", "rating", "points", "weight", "value", "frequency", "freq", "count"}
_MEANING_TITLES = {"definition", "definitions", "def", "meaning", "gloss", "clue", "description", "hint", "back"}
_TITLES = _WORD_TITLES | _SCORE_TITLES | _MEANING_TITLES


@dataclass(frozen=True)
class Layout:
    separator: str | None
    first_line: int
    word: int = 0
    score: int | None = None
    meaning: int | None = None
    width: int = 1

    def entry(self, line: str) -> tuple[str, int | None, str]:
        """The word, score and meaning on a line."""
        if self.separator is None:
            return _plain_entry(line)
        row = cells(line, self.separator)
        # A meaning in the last column may hold separators that nobody quoted.
        if any(row[self.width :]) and self.meaning == self.width - 1:
            row = cells(line, self.separator, self.meaning)
        return _cell(row, self.word), _number(_cell(row, self.score)), _cell(row, self.meaning)


def _plain_entry(line: str) -> tuple[str, int | None, str]:
    """In a list of bare words, an odd line may still have a score or a meaning."""
    if line.isalpha():
        return line, None, ""
    word, *rest = cells(line.strip(), "\t" if "\t" in line.strip() else ";")
    score = _number(_cell(rest, 0))
    return word, score, _cell(rest, 0 if score is None else 1)


def cells(line: str, separator: str, splits: int = -1) -> Row:
    if '"' in line and splits < 0 and separator in _TABLE_SEPARATORS:
        try:
            return list(map(str.strip, next(csv.reader([line], delimiter=separator, skipinitialspace=True))))
        except csv.Error:
            pass  # a cell too long for the csv module, which a plain split can still take
    return list(map(str.strip, line.split(None if separator == " " else separator, splits)))


def layout_of(sample: list[Line], name: str) -> Layout:
    """Judged from the first lines that are not blank or comments."""
    separator = _separator([line.strip() for _, line in sample])
    if separator is None:
        return Layout(None, sample[0][0])
    rows = [(number, _trimmed(cells(line, separator))) for number, line in sample]
    titles, body = _split_header([(number, row) for number, row in rows if row] or rows)
    if not body:
        raise InputError(f"{name} holds column titles, but no words.")
    data = [row for _, row in body]
    word = _titled(titles, _WORD_TITLES)
    word = _first_column_of_words(data) if word is None else word
    if not titles and _is_ambiguous(data, word, separator):
        number, line = next((number, line) for number, line in sample if len(cells(line, separator)) > 1)
        raise InputError(
            f"{name}, line {number}: {quoted(line)} could be several words, or a word and its meaning. "
            "Put one word on each line, with a tab before any meaning."
        )
    score, meaning = _titled(titles, _SCORE_TITLES), _titled(titles, _MEANING_TITLES)
    if not titles or (score is None and meaning is None and _titled(titles, _WORD_TITLES) is None):
        score, meaning = _score_column(data, word), _meaning_column(data, word, separator)
    width = len(titles) or (meaning + 1 if meaning is not None and separator != "\t" else max(map(len, data)))
    return Layout(separator, body[0][0] if titles else sample[0][0], word, score, meaning, width)


def are_titles(row: Row) -> bool:
    return len(row) > 1 and all(cell.lower() in _TITLES for cell in row)


def _separator(lines: list[str]) -> str | None:
    """What follows the first word on most lines; but a table of phrases is still a table."""
    votes = Counter(match[1] for line in lines if (match := _FIRST_SEPARATOR.match(line)))
    if votes.total() <= len(lines) / 2:
        return None
    if _on_most(lines, "\t") and not any(votes[mark] for mark in ";,|"):
        return "\t"
    winner = votes.most_common(1)[0][0]
    if winner == "\t" or not winner.isspace():
        return winner
    return next((mark for mark in _TABLE_SEPARATORS if votes[mark] and _on_most(lines, mark)), " ")


def _on_most(lines: list[str], mark: str) -> bool:
    return sum(mark in line for line in lines) > len(lines) * 0.7


def _split_header(rows: list[tuple[int, Row]]) -> tuple[Row, list[tuple[int, Row]]]:
    """The column titles, if there are any, and the rows below them. What stands above them is the file's title."""
    for index, (_, row) in enumerate(rows[:10]):
        titles = [cell.lower() for cell in row]
        if _is_header(titles, [row for _, row in rows[index + 1 :]]):
            return titles, rows[index + 1 :]
        if len(row) > 1 and any(map(_NUMBER.fullmatch, row)) and any(map(str.isalpha, row)) and len(row) <= 3:
            break
    return [], rows


def _is_header(titles: Row, below: list[Row]) -> bool:
    if not below:
        return are_titles(titles)
    if any(map(_NUMBER.fullmatch, titles)) or len(titles) < len(below[0]) <= 2:
        return False
    if _WORD_TITLES.intersection(titles):
        return all(len(title.split()) <= 1 or title in ("part of speech", "word length") for title in titles)
    over_numbers = (_is_numeric(below[:1], column) and _is_numeric(below, column) for column in range(len(titles)))
    return len(titles) == len(below[0]) and all(titles) and any(over_numbers)


def _titled(titles: Row, wanted: set[str]) -> int | None:
    return next((column for column, title in enumerate(titles) if title in wanted), None)


def _columns(rows: list[Row]) -> Iterator[tuple[int, Row]]:
    """Each column that most rows fill, with its filled cells."""
    for column in range(min(20, max(map(len, rows)))):
        filled = list(filter(None, (_cell(row, column) for row in rows)))
        if len(filled) >= len(rows) / 2:
            yield column, filled


def _first_column_of_words(rows: list[Row]) -> int:
    """The first column of single words; failing that, the first of any text."""
    texts = [(column, filled) for column, filled in _columns(rows) if not _is_numeric(rows, column)]
    single = (column for column, filled in texts if sum(" " in cell for cell in filled) <= len(filled) / 2)
    return next(chain(single, (column for column, _ in texts)), 0)


def _score_column(rows: list[Row], word: int) -> int | None:
    return next((column for column, _ in _columns(rows) if column > word and _is_numeric(rows, column)), None)


def _meaning_column(rows: list[Row], word: int, separator: str) -> int | None:
    """The first column of text beside the word, other than one of labels such as "noun"."""
    texts = (pair for pair in _columns(rows) if pair[0] != word and not _is_numeric(rows, pair[0]))
    return next((column for column, filled in texts if separator == " " or not _are_labels(filled)), None)


def _are_labels(column: Row) -> bool:
    return len(set(column)) <= len(column) / 2 and not any(" " in cell for cell in column)


def _is_ambiguous(rows: list[Row], word: int, separator: str) -> bool:
    """Bare words side by side, with nothing to mark the later ones as a meaning."""
    if _meaning_column(rows, word, separator) is None or separator not in (" ", ",", ";"):
        return False
    if separator != " ":
        return all(map(str.isalpha, chain(*rows))) and sum(len(row) > 2 for row in rows) > len(rows) / 2
    rests = [(_cell(row, word), " ".join(row[word + 1 :])) for row in rows]
    return (
        sum(bool(_PROSE.search(rest)) or (head.isupper() and not rest.isupper()) for head, rest in rests)
        < len(rows) / 3
    )


def _is_numeric(rows: list[Row], column: int) -> bool:
    filled = list(filter(None, (_cell(row, column) for row in rows)))
    return sum(bool(_NUMBER.fullmatch(cell)) for cell in filled) >= max(1, len(filled) / 2)


def _trimmed(row: Row) -> Row:
    """Spreadsheets pad every row to the width of the widest."""
    return row[: max((index + 1 for index, cell in enumerate(row) if cell), default=0)]


def _cell(row: Row, column: int | None) -> str:
    return row[column] if column is not None and column < len(row) else ""


def _number(text: str) -> int | None:
    if not _NUMBER.fullmatch(text):
        return None
    return int(text) if text.isdigit() else round(float(text.replace(",", "" if _THOUSANDS.fullmatch(text) else ".")))
