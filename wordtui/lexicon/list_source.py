"""`ListSource`: the path of a user's word list, with the options for reading it."""

import re
from contextlib import suppress
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple
from urllib.parse import parse_qsl, urlencode

from wordtui.text.files import STANDARD_INPUT

# An absolute path has no double slash in it, so this ending is never part of a file's name.
_CHOICES = re.compile(r"(?s)(.+)//\?((?:column|encoding|accents)=[^/]*)")


class Accents(StrEnum):
    KEEP = "keep"
    FOLD = "fold"
    A_TO_Z = "a-z"  # as version 0.1 read every list: folded, and without the words that have other letters than Ñ


class ListSource(NamedTuple):
    """A word list's path and its --column, --encoding and --accents options. An option that is None is detected.

    Its `str` is what `Lexicon.source` holds, and what a saved round stores.
    """

    path: str
    column: str | None = None
    encoding: str | None = None
    accents: Accents | None = None

    @classmethod
    def parse(cls, text: str) -> "ListSource":
        """Parse what `str` wrote: a path, perhaps followed by options, as in "/words.csv//?column=2"."""
        if match := _CHOICES.fullmatch(text):
            choices = dict(parse_qsl(match[2], errors="surrogateescape"))
            with suppress(ValueError):
                accents = Accents(choices["accents"]) if "accents" in choices else None
                return cls(match[1], choices.get("column"), choices.get("encoding"), accents)
        return cls(text)

    @property
    def choices(self) -> dict[str, str]:
        """The reading options that are set, by name, such as {"column": "2"}. The path is not included."""
        return {name: value for name, value in self._asdict().items() if name != "path" and value is not None}

    def absolute(self) -> "ListSource":
        """A copy to save, with an absolute path. Standard input loses its column, encoding and accents."""
        if self.path == STANDARD_INPUT:
            return ListSource(self.path)
        return self._replace(path=str(Path(self.path).absolute()))

    def __str__(self) -> str:
        return f"{self.path}//?{urlencode(self.choices, errors='surrogateescape')}" if self.choices else self.path
