"""What the coach stores: the rating after each round, and its model of the player for each word list.

All of it is derived from the stored rounds, and can be worked out again from them.
"""

from typing import NamedTuple

from wordtui.rounds.stored import StoredRound
from wordtui.store.database import Database
from wordtui.store.rounds import as_valid_unicode

_FINISHED = "game = ? AND word_list = ? AND finished"


class Rating(NamedTuple):
    """The score expected of the player in a round, and their rating after it, in points."""

    expected: float  # on this board, as judged before the round
    points: float  # expected on an average board, as judged after it
    average_par: float  # of that board; its optimal score, where the list has no tiers


class Ratings:
    def __init__(self, database: Database) -> None:
        self._database = database

    def of(self, round_id: int) -> Rating | None:
        rows = self._database.read("SELECT expected, rating, average_par FROM ratings WHERE round = ?", (round_id,))
        return Rating(*rows[0]) if rows else None

    def points_by_round(self) -> dict[int, float]:
        return dict(self._database.read("SELECT round, rating FROM ratings"))

    def earlier(self, stored: StoredRound, rule_sets: tuple[str, str]) -> tuple[float, float] | None:
        """The latest and the best rating before a round, with the same list and either rule set."""
        # CROSS JOIN fixes the order of the tables, so that each part walks an index and stops at its first row.
        is_before = f"round = id AND {_FINISHED} AND +rule_set IN (?, ?) AND (played, id) < (?, ?)"
        best = f"SELECT rating FROM ratings CROSS JOIN rounds WHERE {is_before} ORDER BY rating DESC LIMIT 1"
        sql = f"""SELECT rating, ({best}) FROM rounds CROSS JOIN ratings
                  WHERE {is_before} ORDER BY played DESC, id DESC LIMIT 1"""
        rows = self._database.read(sql, (stored.game, stored.word_list, *rule_sets, stored.played, stored.id) * 2)
        return rows[0] if rows else None

    def latest_rounds(self, game: str, word_list: str, limit: int, before: float) -> dict[int, bool]:
        """The ids of a game's latest finished rounds, the oldest first, each with whether the model has learned it."""
        sql = f"""SELECT id, coalesce((SELECT is_learned FROM ratings WHERE round = id), 0) FROM rounds
                  WHERE {_FINISHED} AND played < ? ORDER BY played DESC, id DESC LIMIT ?"""
        return dict(reversed(self._database.read(sql, (game, as_valid_unicode(word_list), before, limit))))

    def model(self, word_list: str) -> str | None:
        rows = self._database.read("SELECT model FROM models WHERE word_list = ?", (as_valid_unicode(word_list),))
        return rows[0][0] if rows else None

    def save(self, round_id: int, rating: Rating, word_list: str, model: str) -> None:
        """Save a model with the rating of the round that it has just been given. A round keeps its first rating."""
        rate = "INSERT INTO ratings VALUES (?, ?, ?, ?, 1) ON CONFLICT (round) DO UPDATE SET is_learned = 1"
        save_model = "INSERT OR REPLACE INTO models VALUES (?, ?)"
        self._database.write_all([(rate, (round_id, *rating)), (save_model, (as_valid_unicode(word_list), model))])

    def forget(self, word_list: str) -> None:
        """Drop a list's model, so that it is learned again from the rounds that remain."""
        of_list, parameters = "SELECT id FROM rounds WHERE word_list = ?", (as_valid_unicode(word_list),)
        drop_model = "DELETE FROM models WHERE word_list = ?", parameters
        drop_orphans = "DELETE FROM ratings WHERE round NOT IN (SELECT id FROM rounds)", ()
        mark_unlearned = f"UPDATE ratings SET is_learned = 0 WHERE round IN ({of_list})", parameters
        self._database.write_all([drop_model, drop_orphans, mark_unlearned])
