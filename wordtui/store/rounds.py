"""Reading stored rounds."""

import json
import zlib
from collections.abc import Sequence
from datetime import date
from typing import Any, NamedTuple

from wordtui.rounds.result import Result
from wordtui.rounds.round import AnyRound, Move
from wordtui.store.database import Database, Row

_COLUMNS = """id, game, title, rule_set, code, word_list, last_ruling, daily, is_repeat, played, elapsed, finished,
              score, unaided, optimal, par, words, hints, assisted"""
_HAS_MOVES = "EXISTS (SELECT 1 FROM moves WHERE moves.round = id)"
_GLANCE_SECONDS = 10


class StoredRound(NamedTuple):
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

    @property
    def counts_for_records(self) -> bool:
        return self.finished and not (self.is_repeat or self.result.assisted)


class Contents(NamedTuple):
    """What it takes to rebuild a round."""

    puzzle: str
    moves: list[Move]
    solution: Any  # as its game dumped it, or None


class Rounds:
    def __init__(self, database: Database) -> None:
        self._database = database

    def history(self) -> list[StoredRound]:
        """Every round, the latest first."""
        return self._select("1", ())

    def get(self, round_id: int) -> StoredRound | None:
        return next(iter(self._select("id = ?", (round_id,))), None)

    def worth_resuming(self, limit: int) -> list[StoredRound]:
        """A round that was left without a move is offered only until the next is begun."""
        return self._select(f"NOT finished AND ({_HAS_MOVES} OR played = (SELECT max(played) FROM rounds))", (), limit)

    def unfinished_puzzles(self, game: str) -> dict[int, str]:
        """By round: those of which the player has not seen the answers."""
        sql = (
            "SELECT id, puzzle FROM rounds JOIN puzzles ON round = id WHERE NOT finished AND NOT is_repeat AND game = ?"
        )
        return dict(self._database.read(sql, (game,)))

    def latest_like(self, round: AnyRound, daily: date | None = None) -> StoredRound | None:
        """With the same puzzle and rules; and, given a day, played as that day's."""
        where = "id IN (SELECT round FROM puzzles WHERE checksum = ? AND puzzle = ?)" + " AND daily = ?" * bool(daily)
        parameters = checksum(round), round.saved_puzzle, *([daily.isoformat()] if daily else [])
        return next(iter(self._select(where, parameters, limit=1)), None)

    def has_seen(self, round: AnyRound) -> bool:
        """Under any rules, and for more than a glance."""
        sql = f"""SELECT 1 FROM rounds JOIN puzzles ON round = id
                  WHERE checksum = ? AND (finished OR elapsed > ? OR {_HAS_MOVES}) LIMIT 1"""
        return bool(self._database.read(sql, (checksum(round), _GLANCE_SECONDS)))

    def record_before(self, stored: StoredRound) -> int | None:
        """The most unaided points in an earlier round with the same rules and list."""
        sql = """SELECT max(unaided) FROM rounds
                 WHERE game = ? AND rule_set = ? AND word_list = ? AND (played, id) < (?, ?)
                 AND finished AND NOT is_repeat AND NOT assisted"""
        rows = self._database.read(sql, (stored.game, stored.rule_set, stored.word_list, stored.played, stored.id))
        return rows[0][0] if rows else None

    def contents(self, round_id: int) -> Contents:
        """Raises ValueError if they are damaged."""
        moves = self._database.read("SELECT kind, value, at FROM moves WHERE round = ? ORDER BY number", (round_id,))
        [(puzzle, packed)] = self._database.read("SELECT puzzle, solution FROM puzzles WHERE round = ?", (round_id,))
        return Contents(puzzle, [Move(*move) for move in moves], packed and _unpack(packed))

    def _select(self, where: str, parameters: Sequence[object], limit: int = -1) -> list[StoredRound]:
        sql = f"SELECT {_COLUMNS} FROM rounds WHERE {where} ORDER BY played DESC, id DESC LIMIT ?"
        return [_stored_round(row) for row in self._database.read(sql, (*parameters, limit))]


def checksum(round: AnyRound) -> int:
    return zlib.crc32(f"{round.game} {round.identity}".encode())


def _unpack(packed: bytes) -> Any:
    try:
        return json.loads(zlib.decompress(packed))
    except zlib.error:
        return None  # the solver can work it out again


def _stored_round(row: Row) -> StoredRound:
    daily, is_repeat, played, elapsed, finished, score, unaided, optimal, par, words, hints, assisted = row[7:]
    day = date.fromisoformat(daily) if daily else None
    result = Result(score, unaided, optimal, par, tuple(words.split()), hints, bool(assisted))
    return StoredRound._make((*row[:7], day, bool(is_repeat), played, elapsed, bool(finished), result))
