"""The summary of a stored round, which is all that lists of rounds need."""

from datetime import date
from typing import NamedTuple

from wordtui.rounds.result import Result


class StoredRound(NamedTuple):
    """A round as the store lists it, without its puzzle and moves."""

    id: int
    game: str
    title: str
    rule_set: str
    code: str | None
    word_list: str
    last_ruling: int
    daily: date | None
    is_repeat: bool
    played: float
    elapsed: float
    finished: bool
    result: Result
    edition: int  # of the bundled word list

    @property
    def counts_for_records(self) -> bool:
        return self.finished and not (self.is_repeat or self.result.assisted)
