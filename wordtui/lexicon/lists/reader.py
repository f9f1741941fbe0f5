"""Reads a user's word list: decodes it, finds its format, columns and alphabet, and collects its words."""

import re
from itertools import islice
from operator import lt

from wordtui.errors import InputError
from wordtui.lexicon.list_source import ListSource
from wordtui.lexicon.lists.alphabet_choice import alphabet_of
from wordtui.lexicon.lists.anki import anki_table, is_anki
from wordtui.lexicon.lists.code_pages import choose_code_page
from wordtui.lexicon.lists.columns import EVERY_WORD, WHOLE_LINE, Layout, layout_of
from wordtui.lexicon.lists.delimited import WORDS, delimited_table
from wordtui.lexicon.lists.entries import Entries
from wordtui.lexicon.lists.headers import Header, header_of
from wordtui.lexicon.lists.hunspell import AffixFile, hunspell_table, is_hunspell
from wordtui.lexicon.lists.json_lists import is_json, json_table
from wordtui.lexicon.lists.report import Report, alphabet_decisions, layout_decisions
from wordtui.lexicon.lists.skipping import MAX_WORD_LENGTH
from wordtui.lexicon.lists.table import Table, cell_at, headword, is_number, without_decoration
from wordtui.lexicon.user_list import UserList
from wordtui.text.alphabets import A_TO_Z
from wordtui.text.encodings import Decoded, decode_detecting
from wordtui.text.files import MEGABYTE, name_of, read_bytes, with_line_feeds

MAX_WORDS = 5_000_000
MAX_BYTES = 200 * MEGABYTE

_ALPHABET_SAMPLE = 3000
_PLAIN_BYTES = b"abcdefghijklmnopqrstuvwxyz\n"
_BETWEEN_WORDS = re.compile(r"[\s,;|:=]+")
_DOCUMENT = re.compile(r"\s*+(?:<\?xml|<!doctype|<html|\{\\rtf|%PDF-)", re.IGNORECASE)
_OFFICE_FILES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def read_list(source: ListSource) -> tuple[UserList, Report]:
    """The list in a file, and a report of how it was read."""
    name, affixes = name_of(source.path), AffixFile(source.path)
    text, encoding = _text(source, name, affixes)
    _check_size(_fewest_entries(text), name)
    if source.column is None and (words := _plain_words(text, name)):
        _check_size(len(words), name)
        words = words if all(map(lt, words, islice(words, 1, None))) else sorted(set(words))
        return UserList(words, str(source.absolute())), Report(name, len(words), encoding)
    table, layout = _laid_out(_table(text, source, affixes), source.column)
    alphabet = alphabet_of(_sample_of_words(table, layout), source.accents)
    entries = Entries(table, layout, alphabet)
    if not entries.words:
        why = f" that can be played; {entries.skipped.summary()}" if entries.skipped.counts else ""
        raise InputError(f"{name} holds no words{why}.")
    user_list = UserList(entries.words, str(source.absolute()), entries.scores, entries.meanings, alphabet=alphabet)
    letters = "" if alphabet == A_TO_Z else user_list.letters
    decisions = layout_decisions(table, layout, entries) + alphabet_decisions(alphabet, letters, entries)
    report = Report(name, len(entries.words), encoding, table.format, layout.word + 1, decisions, entries.skipped)
    if report.is_worth_telling:
        user_list.notes, user_list.brief_note = [report.summary], report.brief
    return user_list, report


def _text(source: ListSource, name: str, affixes: AffixFile) -> Decoded:
    data = read_bytes(source.path, MAX_BYTES)
    if data.startswith(_OFFICE_FILES):
        raise InputError(f"{name} is not a text file, but a spreadsheet, document or archive. Save it as CSV or text.")
    text, encoding = decode_detecting(data, name, choose_code_page, source.encoding or affixes.encoding)
    if _DOCUMENT.match(text):
        raise InputError(f"{name} is a formatted document or XML. Save its words as CSV or plain text.")
    return Decoded(with_line_feeds(text, name), encoding)


def _fewest_entries(text: str) -> int:
    """A lower bound on the number of entries, found without splitting the text, which could fill the memory."""
    lines = text.count("\n")
    if lines <= 1:
        return max(map(text.count, ",; ")) // 2
    return lines if lines <= MAX_WORDS else max(lines // 2, lines - 2 * text.count("\n\n") - 2 * text.count("#") - 1)


def _check_size(entries: int, name: str) -> None:
    if entries > MAX_WORDS:
        raise InputError(f"{name} is too long: the limit is {MAX_WORDS:,} words.")


def _plain_words(text: str, name: str) -> list[str]:
    """The words of a list of only A to Z, in one case, with no title; else []. This path is ten times as fast."""
    if not text.isascii() or (text.lower() if text.isupper() else text).encode().translate(None, _PLAIN_BYTES):
        return []
    start = Table(name, WORDS, text.lstrip()[:400].split("\n")[:20])
    if header_of(start, None) != Header():
        return []
    words = text.lower().split()
    return words if max(map(len, words), default=0) <= MAX_WORD_LENGTH else []


def _table(text: str, source: ListSource, affixes: AffixFile) -> Table:
    name = name_of(source.path)
    if is_anki(text):
        table = anki_table(text, name)
    elif is_json(text):
        table = json_table(text, name, source.column)
    elif is_hunspell(text, source.path):
        table = hunspell_table(text, name, affixes)
    else:
        table = delimited_table(text, name)
    if len(table.lines) > MAX_WORDS:
        _check_size(sum(1 for line in table.lines if line and line[0] != "#"), name)
    return table


def _laid_out(table: Table, column: str | None) -> tuple[Table, Layout]:
    """The table and its layout. For --column all or line, the table is first rebuilt with one entry on each line."""
    if column == WHOLE_LINE:
        lines = [" ".join(without_decoration(line).split()) for line in table.lines]
        table = Table(table.name, table.format, lines, titles=[], is_exact=True, unit=table.unit)
    elif column == EVERY_WORD:
        header = header_of(table, column)
        cells = (cell for number, line in table.entries() if number > header.line for cell in table.cells(line))
        words = (word for cell in cells for word in _BETWEEN_WORDS.split(cell) if word and not is_number(word))
        lines = list(islice(words, MAX_WORDS + 1))
        _check_size(len(lines), table.name)
        table = Table(table.name, table.format, lines, titles=[], is_exact=True, unit="word")
    else:
        return table, layout_of(table, column)
    return table, layout_of(table, "1")


def _sample_of_words(table: Table, layout: Layout) -> list[str]:
    """Words sampled evenly from the whole list, since in a sorted list some letters appear only near the end."""
    lines = list(filter(None, table.lines[layout.header.line :]))
    sample = lines[:: len(lines) // _ALPHABET_SAMPLE + 1]
    rows = (table.cells(line if table.is_exact else without_decoration(line)) for line in sample)
    return [headword(cell_at(row, layout.word))[:MAX_WORD_LENGTH] for row in rows]
