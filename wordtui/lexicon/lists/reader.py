"""A user's word list, in whichever form it was saved."""

import re
from collections.abc import Iterator
from itertools import islice
from operator import lt

from wordtui.errors import InputError
from wordtui.lexicon.lists.columns import SAMPLE_LINES, Layout, Line, layout_of
from wordtui.lexicon.lists.preprocessing import lone_title, one_entry_a_line
from wordtui.lexicon.lists.validation import MAX_WORD_LENGTH, Skipped, fault, names_among, tiled
from wordtui.lexicon.user_list import UserList
from wordtui.text.files import MEGABYTE, name_of, read_text
from wordtui.text.messages import strip_controls

MAX_WORDS = 5_000_000
MAX_BYTES = 200 * MEGABYTE
MAX_MEANING = 500

_MAX_LINE = 10_000
_PLAIN_BYTES = b"abcdefghijklmnopqrstuvwxyz\n"
_TRAILING_COMMENT = re.compile(r"(\S++(?:[;,\s]++\d++)?)\s++#.*")
_BULLET = re.compile(r"^ *(?:[-*•]|\d{1,7}[.)]) +(?=[^\W\d])")


def read_list(path: str, source: str) -> UserList:
    name, skipped = name_of(path), Skipped()
    text = read_text(path, MAX_BYTES)
    _check_size(_fewest_entries(text), name)
    text = one_entry_a_line(text)
    if title := lone_title(text, path):
        skipped.add("taken for a title", title[1], title[0].count("\n") + 1)
        text = "\n" * title[0].count("\n") + text[title.end() :]
    if words := _plain_words(text):
        _check_size(len(words), name)
        return UserList(words if _is_ascending(words) else sorted(set(words)), source, notes=skipped.notes(name))
    return _read_table(text.split("\n"), skipped, name).finished(name, source)


def _fewest_entries(text: str) -> int:
    """Known before any splitting, so that a file of nothing but line ends cannot fill the memory."""
    lines = text.count("\n")
    if lines <= 1:
        return max(map(text.count, ",; ")) // 2
    return lines if lines <= MAX_WORDS else max(lines // 2, lines - 2 * text.count("\n\n") - 2 * text.count("#") - 1)


def _plain_words(text: str) -> list[str]:
    """The words of a list that needs no sifting, which is ten times as fast; or none."""
    if not text.isascii() or (text.lower() if text.isupper() else text).encode().translate(None, _PLAIN_BYTES):
        return []
    words = text.lower().split()
    return words if max(map(len, words), default=0) <= MAX_WORD_LENGTH else []


def _is_ascending(words: list[str]) -> bool:
    return all(map(lt, words, islice(words, 1, None)))


def _check_size(entries: int, name: str) -> None:
    if entries > MAX_WORDS:
        raise InputError(f"{name} is too long: the limit is {MAX_WORDS:,} words.")


def _data_lines(lines: list[str]) -> Iterator[Line]:
    for number, line in enumerate(lines, start=1):
        if data := line if line.isalpha() else _data(line[:_MAX_LINE]):
            yield number, data


def _data(line: str) -> str:
    """The line without its comment or bullet."""
    if "#" in line:
        if line.lstrip(' \t"').startswith("#"):
            return ""
        if commented := _TRAILING_COMMENT.fullmatch(line[:MAX_MEANING].strip()):
            line = commented[1]
    if " " in line:
        line = _BULLET.sub("", line, count=1)
    return line.strip(" \xa0") if line.strip(" \t\xa0,;") else ""


def _read_table(lines: list[str], skipped: Skipped, name: str) -> "_Collector":
    if len(lines) > MAX_WORDS:
        _check_size(sum(1 for line in lines if line and line[0] != "#"), name)
    sample = [(number, line[:MAX_MEANING]) for number, line in islice(_data_lines(lines), SAMPLE_LINES)]
    if not sample:
        raise InputError(f"{name} holds no words.")
    collector = _Collector(layout_of(sample, name), skipped)
    for number, line in _data_lines(lines):
        collector.take(number, line)
    return collector


class _Collector:
    def __init__(self, layout: Layout, skipped: Skipped) -> None:
        self._layout = layout
        self._lower: dict[str, None] = {}  # in the order of the file, which is often sorted already
        self._capitalised: dict[str, Line] = {}
        self._scores: dict[str, int] = {}
        self._meanings: dict[str, list[str]] = {}
        self._skipped = skipped

    def take(self, number: int, line: str) -> None:
        if number < self._layout.first_line:
            return
        entry, score, meaning = self._layout.entry(line)
        word = tiled(entry[: 4 * MAX_WORD_LENGTH])
        if reason := fault(word):
            self._skipped.add(reason if entry else "with no word", entry or line, number)
            return
        if entry.islower():
            self._lower[word] = None
        else:
            self._capitalised.setdefault(word, (number, entry))
        if score is not None:
            self._scores[word] = max(score, self._scores.get(word, score))
        if meaning:
            self._meanings.setdefault(word, []).append(strip_controls(meaning[:MAX_MEANING]))

    def finished(self, name: str, source: str) -> UserList:
        capitalised = {word: entry for word, (_, entry) in self._capitalised.items() if word not in self._lower}
        for word in names_among(capitalised, self._lower):
            self._skipped.add("capitalised, as names are", capitalised.pop(word), self._capitalised[word][0])
            self._scores.pop(word, None)
            self._meanings.pop(word, None)
        words = sorted([*self._lower, *capitalised])
        if not words:
            why = f" that can be played; {self._skipped.summary()}" if self._skipped.counts else ""
            raise InputError(f"{name} holds no words{why}.")
        return UserList(words, source, self._scores, self._meanings, self._skipped.notes(name))
