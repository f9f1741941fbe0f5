"""Reading lists in plain text: one word a line, glossaries, Markdown tables, and tables with a detected separator."""

import re
from collections import Counter
from itertools import islice

from wordtui.lexicon.lists.markup import has_html, without_html
from wordtui.lexicon.lists.table import (
    ALIGNED,
    SAMPLE_LINES,
    SAMPLE_WIDTH,
    SPACE,
    TABLE_SEPARATORS,
    Table,
    exact_line,
    split,
)
from wordtui.lexicon.lists.titles import are_titles

WORDS = "words"

_FORMATS = {None: WORDS, ",": "csv", ";": "csv", "\t": "tsv", "|": "table", ALIGNED: "table", SPACE: "table"}
_GLOSSARY_SEPARATORS = (":", "=", " - ", " – ", " — ", "—", "->", "=>", "→")
_FIRST_SEPARATOR = re.compile(
    r'(?:"[^"]*"|(?:(?!->)[^\s;,|:=—→])*+)[ \xa0]*?(->|=>|[\t;,|:=→]|\s[-–—]\s|(?<!\s)—|\s(?=[^\s;,|:=–—→-]))'
)
_NUMBERED_COLUMNS = re.compile(r"^[ \t]*+(?:\d{1,4}[.)][ \t]*+[^\W\d_]++[ \t,]*+){2,}$", re.MULTILINE)
_PHRASE = re.compile(r"[\w'’-]+(?: (?!(?:an?|the|to) )[\w'’-]+){1,2} ?")
_ONE_LINE_OF_WORDS = re.compile(r"[^\W\d_]++(?:[,; '’-]++[^\W\d_]++){2,}+[,;.]?")
_QUOTED_WORDS = re.compile(r"""[\[(]?(?:(['"])[\w -]++\1[, ]*+){3,}+[\])]?""")
_QUOTED_CELL = re.compile(r'(?<=[,;\t])"(?:[^"]|""){1,2000}+"(?=[,;\t\n]|\Z)')
_DECLARED_SEPARATOR = re.compile(r'"?sep=([,;\t|])"?(?=\n)', re.IGNORECASE)  # Excel's first line
_UNDERLINED = re.compile(r"\A(\s*+).{1,80}\n *(?:-{3,}+|={3,}+) *(?=\n)")
_MARKDOWN_RULE = re.compile(r"^ *\|? *:?-+:? *(?:\| *:?-+:? *)+\|? *$|^ *\| *:?-+:? *\| *$", re.MULTILINE)
_PREVIEW = 4000


def delimited_table(text: str, name: str) -> Table:
    if _MARKDOWN_RULE.search(text, 0, _PREVIEW):
        return _markdown_table(text.split("\n"), name)
    if words := _words_on_one_line(text) or _numbered_in_columns(text):
        return Table(name, WORDS, words, titles=[], unit="word")
    declared = _DECLARED_SEPARATOR.match(text)
    table = Table(name, WORDS, _lines(text[declared.end() if declared else 0 :]))
    sample = [line[:SAMPLE_WIDTH].strip() for _, line in islice(table.entries(), SAMPLE_LINES)]
    if has_html(sample):
        table.lines = [without_html(line, curls_quotes=True) for line in table.lines]
        sample = [without_html(line, curls_quotes=True).strip() for line in sample]
    table.separator = declared[1] if declared else _separator(sample)
    table.format = _FORMATS.get(table.separator, "glossary")
    return table


def _words_on_one_line(text: str) -> list[str]:
    """The entries of a one-line list such as "cat, dog, owl". Empty for any other text, such as a word and meaning."""
    line = text.strip()
    if "\n" not in line and _QUOTED_WORDS.fullmatch(line):
        line = re.sub(r"""[][()'"]""", "", line)
    if not _ONE_LINE_OF_WORDS.fullmatch(line) or " - " in line:
        return []
    entries = list(filter(None, map(str.strip, line.rstrip(".").replace(";", ",").split(","))))
    if len(entries) == 1:
        is_one_case = line.islower() or line.isupper() or line.istitle()
        entries = entries[0].split() if is_one_case and len(split(line, ALIGNED)) != 2 else []
    is_defined = any(entry.lower().partition(" ")[0] in ("a", "an", "the", "to") for entry in entries[1:2])
    return entries if len(entries) > 2 and not is_defined and not are_titles(entries[:20]) else []


def _numbered_in_columns(text: str) -> list[str]:
    """The entries of a worksheet with several numbered words a line, as in "1. cat   4. hen". Empty for other text."""
    if not _NUMBERED_COLUMNS.search(text, 0, _PREVIEW):
        return []
    return [entry.strip(" \t,") for entry in re.split(r"\n|(?<!\d)\d{1,4}[.)]", text) if entry.strip()]


def _lines(text: str) -> list[str]:
    """The text's lines, with multi-line quoted cells joined and an underlined title blanked. Line numbers are kept."""
    if _UNDERLINED.match(text):
        text = _UNDERLINED.sub("\\1\n", text)
    if '"' not in text:
        return text.split("\n")
    marked = _QUOTED_CELL.sub(lambda cell: cell[0].replace("\n", "\0"), text).split("\n")  # no text has a NUL
    return [part for line in marked for part in (line.replace("\0", " "), *[""] * line.count("\0"))]


def _markdown_table(lines: list[str], name: str) -> Table:
    """A Table of the rows of the Markdown tables in the lines. The line above the first rule gives the titles."""
    rows = [_markdown_cells(line) if "|" in line else [] for line in lines]
    rules = [index for index, line in enumerate(lines) if _MARKDOWN_RULE.fullmatch(line[:_PREVIEW])]
    titles = rows[rules[0] - 1] if rules and rules[0] else []
    for index in rules:
        rows[index] = rows[max(index - 1, 0)] = []
    return Table(name, "markdown", list(map(exact_line, rows)), "\t", titles, is_exact=True)


def _markdown_cells(line: str) -> list[str]:
    return [cell.strip("*_`") for cell in split(line.strip().removeprefix("|").removesuffix("|"), "|")]


def _separator(lines: list[str]) -> str | None:
    """The column separator, or None for one entry a line. It is usually what follows the first word on most lines."""
    votes = Counter(match[1] for line in lines if (match := _FIRST_SEPARATOR.match(line)))
    if votes.total() <= len(lines) / 2:
        return None
    if _on_most(lines, "\t") and not any(votes[mark] and _on_most(lines, mark) for mark in ";,|"):
        return "\t"
    winner = votes.most_common(1)[0][0]
    if winner == "\t" or not winner.isspace():
        return winner
    for mark in (*TABLE_SEPARATORS, *_GLOSSARY_SEPARATORS):
        if _on_most(lines, mark) and (votes[mark] or all(_follows_phrase(mark, line) for line in lines)):
            return mark
    return ALIGNED if all(ALIGNED in line for line in lines) and _has_even_columns(lines) else SPACE


def _on_most(lines: list[str], mark: str) -> bool:
    return sum(mark in line for line in lines) > len(lines) * 0.7


def _follows_phrase(mark: str, line: str) -> bool:
    return bool(_PHRASE.fullmatch(line.partition(mark)[0]))


def _has_even_columns(lines: list[str]) -> bool:
    return len({len(split(line, ALIGNED)) for line in lines}) == 1
