"""What the player has chosen: options, the theme, a default list, and rulings on words."""

import json
from contextlib import suppress
from typing import TypeVar

from wordtui.lexicon.list_source import ListSource
from wordtui.store.database import Database
from wordtui.store.rounds import as_valid_unicode

T = TypeVar("T")

DEFAULT_LIST = "default_list"


class Settings:
    """Named values, stored as JSON."""

    def __init__(self, database: Database) -> None:
        self._database = database

    @property
    def default_list(self) -> str:
        """The default word list as a `Lexicon.source`, or empty for the bundled one."""
        return self.get(DEFAULT_LIST, "")

    def get(self, name: str, default: T) -> T:
        """A setting's value. A stored value of another type than the default is passed over."""
        for (text,) in self._database.read("SELECT value FROM settings WHERE name = ?", (name,)):
            with suppress(ValueError):
                if isinstance(value := json.loads(text), type(default)):
                    return value
        return default

    def set(self, name: str, value: object) -> None:
        self._database.write("INSERT OR REPLACE INTO settings VALUES (?, ?)", (name, json.dumps(value)))


class WordOverrides:
    """Words that the player has allowed or banned, for each word list."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def words(self, word_list: str, *, allowed: bool, up_to: int | None = None) -> list[str]:
        """The words allowed, or banned, as they stood after so many rulings or else as they stand."""
        sql = "SELECT word, allowed FROM rulings WHERE word_list = ? AND number <= coalesce(?, number) ORDER BY number"
        latest: dict[str, bool | None] = dict(self._database.read(sql, (_list_key(word_list), up_to)))
        return sorted(word for word, ruling in latest.items() if ruling == allowed)

    def add(self, word_list: str, word: str, *, allowed: bool | None) -> None:
        """Allow or ban a word. None leaves it to the list again."""
        self._database.write("INSERT INTO rulings VALUES (NULL, ?, ?, ?)", (_list_key(word_list), word, allowed))


def _list_key(source: str) -> str:
    """The key under which a list's rulings are stored: its file and column, without its encoding and accent options."""
    return as_valid_unicode(str(ListSource.parse(source)._replace(encoding=None, accents=None)))
