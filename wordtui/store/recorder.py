"""Writing a round as it is played."""

import json
import zlib
from dataclasses import asdict, dataclass
from datetime import date

from wordtui.rounds.clock import Now
from wordtui.rounds.round import AnyRound
from wordtui.store.database import Connection, Database
from wordtui.store.rounds import checksum

_SAVE_ROUND = """
    INSERT INTO rounds VALUES (
        :id, :game, :title, :rule_set, :code, :word_list, (SELECT coalesce(max(number), 0) FROM rulings),
        :daily, :is_repeat, :played, :elapsed, :finished, :score, :unaided, :optimal, :par, :words, :hints, :assisted
    )
    ON CONFLICT (id) DO UPDATE SET
        played = CASE WHEN finished THEN played ELSE :played END, elapsed = :elapsed, finished = :finished,
        score = :score, unaided = :unaided, optimal = coalesce(:optimal, optimal), par = coalesce(:par, par),
        words = :words, hints = :hints, assisted = :assisted
"""
_MARK_REPEATS = """
    UPDATE rounds SET is_repeat = 1 WHERE NOT finished AND id IN (SELECT round FROM puzzles WHERE checksum = ?)
"""


@dataclass
class RoundRecorder:
    """Each save writes whatever the store lacks, so one that fails is made good by the next."""

    database: Database
    round_id: int
    round: AnyRound
    wall_clock: Now
    daily: date | None = None
    is_repeat: bool = False

    def save(self, elapsed: float, *, finished: bool = False) -> None:
        def change(connection: Connection) -> None:
            connection.execute(_SAVE_ROUND, self._columns() | {"elapsed": elapsed, "finished": finished})
            self._save_puzzle(connection)
            self._save_moves(connection)
            if finished:
                self._save_solution(connection)
                connection.execute(_MARK_REPEATS, (checksum(self.round),))  # their answers are now shown

        self.database.transact(change)

    def _columns(self) -> dict[str, object]:
        round, result = self.round, self.round.result()
        return asdict(result) | {
            "id": self.round_id,
            "game": round.game,
            "title": round.title,
            "rule_set": round.rule_set,
            "code": round.code,
            "word_list": storable(round.lexicon.source),
            "daily": self.daily and self.daily.isoformat(),
            "is_repeat": self.is_repeat,
            "played": self.wall_clock(),
            "words": " ".join(result.words),
        }

    def _save_puzzle(self, connection: Connection) -> None:
        if not connection.execute("SELECT 1 FROM puzzles WHERE round = ?", (self.round_id,)).fetchone():
            row = self.round_id, checksum(self.round), self.round.saved_puzzle
            connection.execute("INSERT INTO puzzles VALUES (?, ?, ?, NULL)", row)

    def _save_moves(self, connection: Connection) -> None:
        last = connection.execute("SELECT max(number) FROM moves WHERE round = ?", (self.round_id,)).fetchone()[0] or 0
        unsaved = enumerate(self.round.moves[last:], last + 1)
        rows = [(self.round_id, number, str(move.kind), move.value, move.at) for number, move in unsaved]
        connection.executemany("INSERT INTO moves VALUES (?, ?, ?, ?, ?)", rows)

    def _save_solution(self, connection: Connection) -> None:
        if self.round.solution is not None:
            dumped = json.dumps(self.round.dump_solution(self.round.solution), separators=(",", ":"))
            packed = zlib.compress(dumped.encode())
            connection.execute("UPDATE puzzles SET solution = ? WHERE round = ?", (packed, self.round_id))


def storable(path: str) -> str:
    """A file's name need not be valid Unicode, but SQLite's text must be."""
    return path.encode(errors="replace").decode()
