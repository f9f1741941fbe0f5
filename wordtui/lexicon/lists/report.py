"""The report of how a word list was read, for `wordtui words --check` and for the note shown when a list is loaded."""

# ruff: noqa: RUF001

from dataclasses import dataclass, field
from pathlib import PurePath

from wordtui.lexicon.lists.columns import Layout
from wordtui.lexicon.lists.delimited import WORDS
from wordtui.lexicon.lists.entries import Entries
from wordtui.lexicon.lists.headers import Header
from wordtui.lexicon.lists.skipping import Skipped
from wordtui.lexicon.lists.table import Table
from wordtui.text.alphabets import A_TO_Z, LATIN, Alphabet
from wordtui.text.messages import counted, quoted

_FORMAT_NAMES = {
    WORDS: "a list of words",
    "csv": "CSV",
    "tsv": "a table with tabs",
    "table": "a table",
    "glossary": "a glossary",
    "markdown": "a Markdown table",
    "json": "JSON",
    "jsonl": "JSON lines",
    "anki": "an Anki export",
    "hunspell": "a Hunspell dictionary",
}


@dataclass
class Report:
    """How a word list was read: its word count, encoding, format and column, and what was decided or skipped."""

    name: str
    words: int
    encoding: str
    format: str = WORDS
    column: int = 1
    decisions: list[str] = field(default_factory=list)
    skipped: Skipped = field(default_factory=Skipped)

    @property
    def summary(self) -> str:
        """The full report in one line: the word count, format, encoding, decisions and skipped entries."""
        reading = f"{counted(self.words, 'word')}, read as {_FORMAT_NAMES[self.format]} in {self.encoding}"
        skipped = [self.skipped.summary()] if self.skipped.counts else []
        return f"{self.name}: {'; '.join([reading, *self.decisions, *skipped])}."

    @property
    def brief(self) -> str:
        """A short form of the report, for the game's screen, where the full summary would cover the puzzle."""
        column = f" from column {self.column}" if self.format not in (WORDS, "hunspell") else ""
        skipped = f", {self.skipped.counts.total():,} skipped" if self.skipped.counts else ""
        words = f"{PurePath(self.name).name}: {counted(self.words, 'word')}{column}{skipped}."
        return f"{words} `wordtui words --check` says how a list is read."

    @property
    def is_worth_telling(self) -> bool:
        """Whether to show the report: the reader made a decision, skipped an entry, or met a non-Unicode encoding."""
        is_unicode = self.encoding.startswith("utf-") and " and " not in self.encoding
        return bool(self.decisions or self.skipped.counts) or not is_unicode


def layout_decisions(table: Table, layout: Layout, entries: Entries) -> list[str]:
    """Phrases for the report on the header and the columns of words, scores and meanings. Obvious ones are omitted."""
    header = layout.header
    if table.separator is None:
        return [*table.remarks, *_plain_list_decisions(table, header, entries)]
    is_plain = not header.titles and layout.word == 0 and max(len(row) for _, row in table.sample) <= 2
    if is_plain and layout.meaning is None and not table.is_exact:
        return table.remarks
    if layout.width == 1 and not header.titles:
        return table.remarks
    parts = {"words": layout.word, "scores": layout.score, "meanings": layout.meaning}
    columns = [f"{part} from column {_column(at, header.titles)}" for part, at in parts.items() if at is not None]
    no_header = _first_entry(table) if header.is_doubtful else "no header"
    first_row = f"line {header.line:,} is the header" if header.titles else no_header
    return [*([] if table.is_exact else [first_row]), ", ".join(columns), *table.remarks]


def _column(column: int, titles: list[str]) -> str:
    return f"{column + 1} ({quoted(titles[column], 20)})" if any(titles[column : column + 1]) else f"{column + 1}"


def _first_entry(table: Table) -> str:
    number, row = table.sample[0]
    return f"line {number:,} is taken for an entry (--column {quoted(row[0])} makes it a header)"


def _plain_list_decisions(table: Table, header: Header, entries: Entries) -> list[str]:
    decisions = [_first_entry(table)] if header.is_doubtful else []
    if bare := next(((word, each[0]) for word, each in entries.meanings.items() if each[0].isalpha()), None):
        decisions.append(f"{quoted(bare[1])} is taken for the meaning of {quoted(bare[0])} (--column all takes both)")
    return decisions


def alphabet_decisions(alphabet: Alphabet, letters: str, entries: Entries) -> list[str]:
    """Phrases for the report on which letters beyond A to Z were kept, and which words merged on losing accents."""
    decisions = []
    if alphabet.script not in (None, LATIN):
        decisions.append(f"{alphabet.script.title()} letters")
    elif own := [letter for letter in letters if not A_TO_Z.is_word(letter)]:
        shown = " ".join("ı" if letter == "ı" else alphabet.upper(letter) for letter in own)
        decisions.append(f"{shown} kept as {'a letter of its' if len(own) == 1 else 'letters of their'} own")
    folded = "other accents folded" if decisions and alphabet.script is None else "accents folded"
    if entries.merged:
        example = " with ".join(map(quoted, next(iter(entries.merged.values()))))
        more = f", and {len(entries.merged) - 1:,} more" if len(entries.merged) > 1 else ""
        decisions.append(f"{folded}, which merges {example}{more} (--accents keep does not)")
    elif entries.accented:
        decisions.append(folded)
    return decisions
