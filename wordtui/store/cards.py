"""The trainer's cards, and how often each word has been missed."""

from collections import Counter
from collections.abc import Collection, Iterator
from typing import NamedTuple

from wordtui.store.backlog import Statement
from wordtui.store.database import Database

SLOT_RULE = "slot"  # the card is drilled as the best word that fits a slot

_SELECT_CARDS = "SELECT cards.*, coalesce(rule, '') FROM cards LEFT JOIN card_rules USING (word)"


class Card(NamedTuple):
    """A flash card for a word or a family of words, with its schedule. Times are in seconds since 1970."""

    word: str
    added: float
    due: float
    reviews: int = 0
    stability: float | None = None
    difficulty: float | None = None
    reviewed: float | None = None
    dropped: bool = False
    relatives: str = ""  # the other words that it teaches, set apart by spaces
    rule: str = ""  # how it is drilled; with none, on a board or a rack

    @property
    def words(self) -> list[str]:
        return [self.word, *self.relatives.split()]


class Cards:
    """The stored cards and their reviews."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def all(self) -> list[Card]:
        """Every card, dropped ones too, the soonest due first."""
        return [Card(*row) for row in self._database.read(f"{_SELECT_CARDS} ORDER BY due, word")]

    def get(self, word: str) -> Card | None:
        return next((Card(*row) for row in self._database.read(f"{_SELECT_CARDS} WHERE word = ?", (word,))), None)

    def save(self, card: Card) -> None:
        self._database.write_all(_statements_saving(card))

    def save_review(self, card: Card, grade: int) -> None:
        """Save a card with the grade of its review, from which FSRS could be fitted to the player."""
        review = "INSERT INTO reviews VALUES (?, ?, ?)", (card.word, card.reviewed, grade)
        self._database.write_all([*_statements_saving(card), review])

    def first_drilled(self) -> dict[str, float]:
        """When each word on a card was first reviewed."""
        sql = """SELECT word, relatives, min(at) AS first FROM reviews JOIN cards USING (word)
                 GROUP BY word ORDER BY first DESC"""
        return {each: at for word, relatives, at in self._database.read(sql) for each in (word, *relatives.split())}

    def spare_words(self) -> set[str]:
        """The words of the one-word cards from games other than Boggle: those with a count of misses, or slots."""
        sql = """SELECT word FROM cards JOIN misses USING (word) WHERE relatives = ''
                 UNION ALL SELECT word FROM card_rules WHERE rule = ?"""
        return {word for (word,) in self._database.read(sql, (SLOT_RULE,))}

    def count_misses(self, words: Collection[str]) -> Counter[str]:
        """Record one more miss of each word, and return how often each has now been missed."""
        earlier = (self._database.read("SELECT times FROM misses WHERE word = ?", (word,)) for word in words)
        times = Counter({word: 1 + (rows[0][0] if rows else 0) for word, rows in zip(words, earlier, strict=True)})
        self._database.write_all(("INSERT OR REPLACE INTO misses VALUES (?, ?)", pair) for pair in times.items())
        return times


def _statements_saving(card: Card) -> Iterator[Statement]:
    *columns, rule = card
    yield "INSERT OR REPLACE INTO cards VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)", columns
    if rule:
        yield "INSERT OR REPLACE INTO card_rules VALUES (?, ?)", (card.word, rule)
