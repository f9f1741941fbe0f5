"""A user's word list, in whichever form it was saved."""

import re
from collections.abc import Iterator
from itertools import islice
from operator import lt
from pathlib import PurePath

from wordtui.errors import InputError
from wordtui.lexicon.columns import SAMPLE_LINES, Layout, Line, layout_of
from wordtui.lexicon.files import MEGABYTE, name_of, read_text
from wordtui.lexicon.own_list import OwnList
from wordtui.lexicon.sifting import MAX_WORD_LENGTH, Skipped, fault, names_among, tiled
from wordtui.lexicon.text import harmless

MAX_WORDS = 5_000_000
MAX_BYTES = 200 * MEGABYTE
MAX_MEANING = 500

_PLAIN_BYTES = b"abcdefghijklmnopqrstuvwxyz\n"
_TRAILING_COMMENT = re.compile(r"(\S+?(?:[;,\s]\s?\d+)?)\s+#.*")
_ONE_LINE_OF_WORDS = re.compile(r"[^\W\d_]++(?:[,;\s]++[^\W\d_]++){2,}+[,;]?")
_QUOTED_CELL = re.compile(r'(?<=[,;\t])"(?:[^"]|""){1,2000}+"(?=[,;\t\n]|\Z)')
_LONE_TITLE = re.compile(r'\A\s*"?words?"?[ ,;\t]*(?=\n)', re.IGNORECASE)


def read_list(path: str, source: str) -> OwnList:
    name = name_of(path)
    text = _one_entry_a_line(read_text(path, MAX_BYTES), path)
    # Before any splitting, so that a file of nothing but line ends cannot fill the memory.
    _check_size(text.count("\n") // 2, name)
    if _is_plain(text):
        words = text.split()
        _check_size(len(words), name)
        if max(map(len, words)) <= MAX_WORD_LENGTH:
            return OwnList(words if _is_ascending(words) else sorted(set(words)), source)
    return _read_table(text.split("\n"), name, source)


def _one_entry_a_line(text: str, path: str) -> str:
    if "\n" not in text.strip() and _ONE_LINE_OF_WORDS.fullmatch(text.strip()) and "\t" not in text:
        return text.translate(str.maketrans(",; ", "\n\n\n"))
    if '"' in text:
        text = _QUOTED_CELL.sub(lambda cell: cell[0].replace("\n", " "), text)
    # WORD above a single column could be data, so only the file's name can say that it is a title.
    return _LONE_TITLE.sub("", text) if {".csv", ".tsv"} & set(PurePath(path.lower()).suffixes) else text


def _is_plain(text: str) -> bool:
    return text.isascii() and not text.isspace() and not text.encode().translate(None, _PLAIN_BYTES)


def _is_ascending(words: list[str]) -> bool:
    return all(map(lt, words, islice(words, 1, None)))


def _check_size(entries: int, name: str) -> None:
    if entries > MAX_WORDS:
        raise InputError(f"{name} is too long: the limit is {MAX_WORDS:,} words.")


def _data_lines(lines: list[str]) -> Iterator[Line]:
    for number, line in enumerate(lines, start=1):
        if "#" in line:
            if line.lstrip(' \t"').startswith("#"):
                continue
            if commented := _TRAILING_COMMENT.fullmatch(line.strip()):
                line = commented[1]
        if line.strip(" \t\xa0,;"):
            yield number, line.strip(" \xa0")


def _read_table(lines: list[str], name: str, source: str) -> OwnList:
    _check_size(len(lines) - lines.count(""), name)
    sample = [(number, line[:MAX_MEANING]) for number, line in islice(_data_lines(lines), SAMPLE_LINES)]
    if not sample:
        raise InputError(f"{name} holds no words.")
    collector = _Collector(layout_of(sample, name))
    for number, line in _data_lines(lines):
        collector.take(number, line)
    return collector.finished(name, source)


class _Collector:
    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._lower: set[str] = set()
        self._capitalised: dict[str, Line] = {}
        self._scores: dict[str, int] = {}
        self._meanings: dict[str, list[str]] = {}
        self._skipped = Skipped()

    def take(self, number: int, line: str) -> None:
        if number < self._layout.first_line:
            return
        entry, score, meaning = self._layout.entry(line)
        word = tiled(entry[: 4 * MAX_WORD_LENGTH])
        if reason := fault(word):
            self._skipped.add(reason if entry else "with no word", entry or line, number)
            return
        if entry.islower():
            self._lower.add(word)
        else:
            self._capitalised.setdefault(word, (number, entry))
        if score is not None:
            self._scores[word] = max(score, self._scores.get(word, score))
        if meaning:
            self._meanings.setdefault(word, []).append(harmless(meaning[:MAX_MEANING]))

    def finished(self, name: str, source: str) -> OwnList:
        capitalised = {word: entry for word, (_, entry) in self._capitalised.items() if word not in self._lower}
        for word in names_among(capitalised, self._lower):
            self._skipped.add("capitalised, as names are", capitalised.pop(word), self._capitalised[word][0])
            self._scores.pop(word, None)
            self._meanings.pop(word, None)
        words = sorted([*self._lower, *capitalised])
        if not words:
            raise InputError(f"{name} holds no words that can be played; {self._skipped.summary()}.")
        notes = [f"{name}: {self._skipped.summary()}."] if self._skipped.counts else []
        return OwnList(words, source, self._scores, self._meanings, notes)
