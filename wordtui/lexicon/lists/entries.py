"""Collecting the words of a table, with their scores and meanings."""

from dataclasses import replace

from wordtui.lexicon.lists.columns import Layout
from wordtui.lexicon.lists.skipping import MAX_WORD_LENGTH, Skipped, names_among, why_unplayable
from wordtui.lexicon.lists.table import SPACE, Row, Table, cell_at, headword, number_in, without_decoration
from wordtui.lexicon.lists.totals import lines_of_totals
from wordtui.text.alphabets import Alphabet
from wordtui.text.letters import INVISIBLE
from wordtui.text.messages import strip_controls

MAX_MEANING = 500


class Entries:
    """The playable words of a table, with their scores and meanings. Entries left out are counted in `skipped`."""

    def __init__(self, table: Table, layout: Layout, alphabet: Alphabet) -> None:
        self._table, self._layout, self._alphabet = table, layout, alphabet
        self._with_accents = replace(alphabet, keeps_accents=True).fold
        self._lower: dict[str, None] = {}  # in the order of the file, which is often sorted already
        self._capitalised: dict[str, tuple[int, str]] = {}  # the line of each, and how it is written there
        self.accented: dict[str, str] = {}  # the first spelling of each word that lost an accent
        self.merged: dict[str, tuple[str, str]] = {}  # two spellings of each word that folding made of several
        self.scores: dict[str, int] = {}
        self.meanings: dict[str, list[str]] = {}
        self.skipped = Skipped(table.unit)
        self._take_lines()
        self._drop_headings_and_names()
        self.words = sorted([*self._lower, *self._capitalised])

    def _take_lines(self) -> None:
        table, header = self._table, self._layout.header
        for number, row in table.sample:
            if number < header.line or (number == header.line and len(header.titles) < 2):
                self.skipped.add("taken for a title", row[0] or row[-1], number)
        totals = lines_of_totals(table, self._layout)
        is_word, lower, accented = self._alphabet.is_word, self._lower, self.accented
        is_bare = table.separator is None
        for number, line in enumerate(table.lines[header.line :], start=header.line + 1):
            if is_bare and is_word(line) and len(line) <= MAX_WORD_LENGTH and line not in accented:
                lower[line] = None  # most lines of most lists, so it is done here, without a call
            elif is_bare and line.isalpha():
                self._take_word(line, number)
            elif number in totals:
                self.skipped.add("taken for a total", line, number)
            elif line := line if table.is_exact else without_decoration(line):
                self._take_row(number, line, self._row(line))

    def _row(self, line: str) -> Row:
        table, layout = self._table, self._layout
        row = table.cells(line)
        if len(row) <= layout.width or table.is_exact or table.separator is None or not any(row[layout.width :]):
            return row
        if layout.meaning == layout.width - 1:
            return table.cells(line, layout.meaning)  # a meaning in the last column may hold the separator
        if table.separator == SPACE and not row[layout.word + 1][0].isdigit():
            end = layout.word + 1 + len(row) - layout.width  # "ice cream 50" is a phrase, and not ICE
            return [*row[: layout.word], " ".join(row[layout.word : end]), *row[end:]]
        return row

    def _take_row(self, number: int, line: str, row: Row) -> None:
        layout = self._layout
        entry = headword(cell_at(row, layout.word))
        if not entry:
            self.skipped.add("with no word", line.strip(), number)
        elif len(row) > 1 and row == layout.header.titles:
            self.skipped.add("taken for a title", entry, number)  # files that were joined each bring their header
        elif word := self._take_word(entry if entry.isascii() else entry.translate(INVISIBLE), number):
            score = cell_at(row, layout.score)
            score = score.replace(".", "") if layout.has_thousands_points else score
            self._add_details(word, number_in(score), cell_at(row, layout.meaning))

    def _take_word(self, entry: str, number: int) -> str | None:
        """Add an entry to the words and return it folded; or, if it is unplayable, count it skipped and return None."""
        word = self._alphabet.fold(entry[: 4 * MAX_WORD_LENGTH])
        if not self._alphabet.is_word(word) or len(word) > MAX_WORD_LENGTH:
            self.skipped.add(why_unplayable(word, self._alphabet), entry, number)
            return None
        if not entry.isascii() or word in self.accented:
            self._note_spelling(word, entry)
        if entry.islower() or entry == word:
            self._lower[word] = None
        else:
            self._capitalised.setdefault(word, (number, entry))
        return word

    def _note_spelling(self, word: str, entry: str) -> None:
        spelling = self._with_accents(entry)
        is_known = word in self._lower or word in self._capitalised
        if is_known and (earlier := self.accented.get(word, word)) != spelling:
            self.merged.setdefault(word, (earlier, spelling))
        if spelling != word:
            self.accented.setdefault(word, spelling)

    def _add_details(self, word: str, score: int | None, meaning: str) -> None:
        if score is not None:
            self.scores[word] = max(score, self.scores.get(word, score))
        if meaning:
            self.meanings.setdefault(word, []).append(strip_controls(meaning[:MAX_MEANING]))

    def _drop_headings_and_names(self) -> None:
        self._capitalised = {word: seen for word, seen in self._capitalised.items() if word not in self._lower}
        if len(self._capitalised) < len(self._lower) and self._are_headings(list(self._capitalised.values())):
            self._drop(list(self._capitalised), "taken for a title")
        written = {word: entry for word, (_, entry) in self._capitalised.items()}
        self._drop(names_among(written, self._lower), "capitalised, as names are")

    def _are_headings(self, capitalised: list[tuple[int, str]]) -> bool:
        """Whether the capitalised words are all section headings: each is alone on a row, or opens a paragraph."""
        table = self._table
        if table.is_exact:
            return False
        if table.separator is not None:
            return all(table.lines[number - 1].strip(" \t,;:|") == entry for number, entry in capitalised)
        opens_block = (table.is_blank(number - 1) and not table.is_blank(number + 1) for number, _ in capitalised)
        return len(capitalised) > 1 and all(opens_block)

    def _drop(self, words: list[str], reason: str) -> None:
        for word in words:
            number, entry = self._capitalised.pop(word)
            self.skipped.add(reason, entry, number)
            for details in (self.scores, self.meanings, self.merged):
                details.pop(word, None)
