"""`Store`, which opens the SQLite file and gives access to its rounds, cards, ratings and settings."""

from contextlib import AbstractContextManager
from pathlib import Path

from wordtui.home import home_folder
from wordtui.store.cards import Cards
from wordtui.store.database import Database
from wordtui.store.locks import RoundLocks
from wordtui.store.ratings import Ratings
from wordtui.store.rounds import Rounds
from wordtui.store.settings import Settings, WordOverrides


class Store(AbstractContextManager["Store"]):
    """One player's saved data (rounds, cards, ratings, settings, allowed and banned words) in the data folder."""

    def __init__(self, folder: Path | None = None) -> None:
        folder = folder or home_folder()
        self.database = Database(folder)
        self.locks = RoundLocks(folder / "claims")
        self.rounds = Rounds(self.database)
        self.cards = Cards(self.database)
        self.ratings = Ratings(self.database)
        self.settings = Settings(self.database)
        self.rulings = WordOverrides(self.database)

    def take_notices(self) -> list[str]:
        """Return and clear the pending messages for the player about the store, such as that it is locked."""
        return self.database.take_notices()

    def close(self) -> None:
        self.locks.release_all()
        self.database.close()

    def __exit__(self, *_: object) -> None:
        self.close()
