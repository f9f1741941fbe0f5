"""The trainer's cards, and how often each word has been missed."""

from collections import Counter
from collections.abc import Collection
from typing import NamedTuple

from wordtui.store.database import Connection, Database

_SAVE_CARD = "INSERT OR REPLACE INTO cards VALUES (?, ?, ?, ?, ?, ?, ?, ?)"


class Card(NamedTuple):
    """A flash card for one word, with its schedule. Times are in seconds since 1970."""

    word: str
    added: float
    due: float
    reviews: int = 0
    stability: float | None = None
    difficulty: float | None = None
    reviewed: float | None = None
    dropped: bool = False


class Cards:
    """The stored cards and their reviews."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def all(self) -> list[Card]:
        """Every card, dropped ones too, the soonest due first."""
        return [Card(*row) for row in self._database.read("SELECT * FROM cards ORDER BY due, word")]

    def get(self, word: str) -> Card | None:
        return next((Card(*row) for row in self._database.read("SELECT * FROM cards WHERE word = ?", (word,))), None)

    def save(self, card: Card) -> None:
        self._database.write(_SAVE_CARD, card)

    def save_review(self, card: Card, grade: int) -> None:
        """Save a card with the grade of its review, from which FSRS could be fitted to the player."""

        def change(connection: Connection) -> None:
            connection.execute(_SAVE_CARD, card)
            connection.execute("INSERT INTO reviews VALUES (?, ?, ?)", (card.word, card.reviewed, grade))

        self._database.transact(change)

    def count_misses(self, words: Collection[str]) -> Counter[str]:
        """Add one to the count of each word, and give the counts."""
        times: Counter[str] = Counter()

        def change(connection: Connection) -> None:
            for word in words:
                connection.execute(
                    "INSERT INTO misses VALUES (?, 1) ON CONFLICT (word) DO UPDATE SET times = times + 1", (word,)
                )
                [(times[word],)] = connection.execute("SELECT times FROM misses WHERE word = ?", (word,))

        self._database.transact(change)
        return times
