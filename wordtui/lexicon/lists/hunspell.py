"""Reading Hunspell dictionaries: a count, and then stems such as `cat/SM`, whose flags an affix file defines."""

import re
from collections.abc import Callable
from pathlib import Path

from wordtui.errors import InputError
from wordtui.lexicon.lists.table import SAMPLE_LINES, Table
from wordtui.text.encodings import checked_encoding
from wordtui.text.files import MEGABYTE, read_bytes
from wordtui.text.messages import counted

_MAX_AFFIX_BYTES = 20 * MEGABYTE
_COUNT = re.compile(r"\s*+(\d{1,9})[ \t]*+(?:#.*)?\n")
_FLAGGED = re.compile(r"[^\s/,;]+/\S+(?:\s|$)")
_SURELY_FLAGGED = re.compile(r"[^\W\d_]++(?<![A-Z])/(?:[A-Z]+|\d+(?:,\d+)*)$")  # as he/she is not
_ENTRY = re.compile(r"(?P<stem>[^\t/]*?)(?:/(?P<flags>\S*).*|\t.*| \w\w:.*| #.*)?")
_SETTING = re.compile(rb"^(SET|FLAG|AF|FORBIDDENWORD|ONLYINCOMPOUND)[ \t]+(\S+)", re.MULTILINE)


class AffixFile:
    """The settings in the `.aff` file beside a Hunspell dictionary: its encoding, and the flags that mark non-words."""

    def __init__(self, dictionary: str) -> None:
        self._settings: dict[str, list[bytes]] = {}
        for name, value in _SETTING.findall(_affix_bytes(dictionary)):
            self._settings.setdefault(name.decode(), []).append(value)

    @property
    def encoding(self) -> str | None:
        try:
            return checked_encoding(self._values("SET", "ascii")[0].removeprefix("microsoft-"))
        except (IndexError, InputError):
            return None

    def non_word_test(self) -> Callable[[str], bool]:
        """A function that tells whether a stem's flags mark it as forbidden, or as valid only inside compounds."""
        encoding = self.encoding or "latin-1"
        marks = {mark for name in ("FORBIDDENWORD", "ONLYINCOMPOUND") for mark in self._values(name, encoding)}
        aliases = {str(number): flags for number, flags in enumerate(self._values("AF", encoding)) if number}
        style = "".join(self._values("FLAG", encoding))
        flag = re.compile({"long": "..", "num": r"\d+"}.get(style, "."))
        return lambda flags: not marks.isdisjoint(flag.findall(aliases.get(flags, flags)))

    def _values(self, name: str, encoding: str) -> list[str]:
        return [value.decode(encoding, errors="replace") for value in self._settings.get(name, [])]


def _affix_bytes(dictionary: str) -> bytes:
    affixes = f"{dictionary[:-4]}.aff"
    try:
        is_there = dictionary.lower().endswith(".dic") and Path(affixes).is_file()
        return read_bytes(affixes, _MAX_AFFIX_BYTES).removeprefix(b"\xef\xbb\xbf") if is_there else b""
    except (InputError, OSError):
        return b""


def is_hunspell(text: str, path: str) -> bool:
    """Whether the text is a Hunspell dictionary, judged by a `.dic` name, a count on line 1, and flags like `/SM`."""
    lines = text[: SAMPLE_LINES * 100].split("\n")[:SAMPLE_LINES]
    count = _COUNT.match(text)
    if path.lower().endswith(".dic"):
        return bool(count) or any(map(_FLAGGED.match, lines))
    if sum(map(bool, map((_FLAGGED if count else _SURELY_FLAGGED).match, lines))) > len(lines) / 10:
        return True
    return count is not None and all(map(str.isalnum, filter(None, lines))) and int(count[1]) == len(text.split()) - 1


def hunspell_table(text: str, name: str, affixes: AffixFile) -> Table:
    count = _COUNT.match(text)
    lines = [""] * count[0].count("\n") + text[count.end() :].split("\n") if count else text.split("\n")
    is_non_word = affixes.non_word_test()
    stems = [_stem(line, is_non_word) for line in lines]
    remarks = ["affixes are not expanded"]
    if non_words := stems.count(None):
        remarks.append(f"{counted(non_words, 'stem')} left out, as forbidden or only for compounds")
    return Table(name, "hunspell", [stem or "" for stem in stems], titles=[], is_exact=True, remarks=remarks)


def _stem(line: str, is_non_word: Callable[[str], bool]) -> str | None:
    """The stem on a line; "" for a comment or an indented line; None for a forbidden or compound-only stem."""
    entry = _ENTRY.fullmatch(line[:1000])
    if not entry or line.startswith((" ", "#")):
        return ""
    return None if line.startswith("*") or is_non_word(entry["flags"] or "") else entry["stem"].strip()
