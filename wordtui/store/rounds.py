"""Stored rounds: the queries that read them, and the recorder that writes one as it is played."""

import json
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, field
from datetime import date
from typing import Any, NamedTuple

from wordtui.lexicon.bundle import EDITION
from wordtui.rounds.clock import Now
from wordtui.rounds.result import Result
from wordtui.rounds.round import AnyRound, Move
from wordtui.rounds.stored import StoredRound
from wordtui.store.backlog import Statement
from wordtui.store.database import Database, Row

_COLUMNS = """id, game, title, rule_set, code, word_list, last_ruling, daily, is_repeat, played, elapsed, finished,
              score, unaided, optimal, par, words, hints, assisted, typical, edition"""
_TABLES = "rounds LEFT JOIN typical_scores ON round = id"
_HAS_MOVES = "EXISTS (SELECT 1 FROM moves WHERE moves.round = id)"
_HAS_CHECKSUM = "id IN (SELECT round FROM puzzles WHERE checksum = ?)"
_GLANCE_SECONDS = 10
_IS_SEEN = f"(finished OR elapsed > {_GLANCE_SECONDS} OR {_HAS_MOVES})"
_SEEN_MARK = "'seen.' || "  # with a checksum, the name of the setting that outlasts a deleted round


class SavedRound(NamedTuple):
    """The stored puzzle, moves and solution from which a round is rebuilt."""

    puzzle: str
    moves: list[Move]
    solution: Any  # as its game dumped it, or None


class Rounds:
    """The queries over stored rounds."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def history(self) -> list[StoredRound]:
        """Every round, the latest first."""
        return self._select("1", ())

    def get(self, round_id: int) -> StoredRound | None:
        return self._latest("id = ?", round_id)

    def worth_resuming(self, limit: int) -> list[StoredRound]:
        """Unfinished rounds, the latest first. One with no moves counts only until the next is begun."""
        return self._select(f"NOT finished AND ({_HAS_MOVES} OR played = (SELECT max(played) FROM rounds))", (), limit)

    def unfinished_puzzles(self, game: str) -> dict[int, str]:
        """The puzzles whose answers the player has not seen, by the id of their round."""
        sql = """SELECT id, puzzle FROM rounds JOIN puzzles ON round = id
                 WHERE NOT finished AND NOT is_repeat AND game = ?"""
        return dict(self._database.read(sql, (game,)))

    def latest_like(self, round: AnyRound, daily: date | None = None) -> StoredRound | None:
        """The latest round with the same puzzle and rules; given a day, one played as that day's."""
        where = "id IN (SELECT round FROM puzzles WHERE checksum = ? AND puzzle = ?)"
        if daily:
            return self._latest(f"{where} AND daily = ?", checksum(round), round.saved_puzzle, daily.isoformat())
        return self._latest(where, checksum(round), round.saved_puzzle)

    def latest_finished(self, game: str, like: AnyRound | None = None) -> StoredRound | None:
        """The latest finished round of a game; given a round, the latest on its puzzle, under any rules."""
        if like:
            return self._latest(f"finished AND game = ? AND {_HAS_CHECKSUM}", game, checksum(like))
        return self._latest("finished AND game = ?", game)

    def finished_up_to(self, stored: StoredRound, limit: int) -> list[StoredRound]:
        """The finished rounds of a round's game and list, from that round back."""
        where = "finished AND game = ? AND word_list = ? AND (played, id) <= (?, ?)"
        return self._select(where, (stored.game, stored.word_list, stored.played, stored.id), limit)

    def latest_codes(self, game: str, word_list: str, limit: int) -> list[str]:
        """The codes of a game's rounds with one list, the latest first."""
        sql = "SELECT code FROM rounds WHERE game = ? AND word_list = ? AND code IS NOT NULL ORDER BY id DESC LIMIT ?"
        return [code for (code,) in self._database.read(sql, (game, word_list, limit))]

    def has_seen(self, round: AnyRound) -> bool:
        """Whether the player has had this puzzle, under any rules, for more than a glance."""
        sql = f"""SELECT 1 FROM rounds JOIN puzzles ON round = id WHERE checksum = :checksum AND {_IS_SEEN}
                  UNION ALL SELECT 1 FROM settings WHERE name = {_SEEN_MARK} :checksum LIMIT 1"""
        return bool(self._database.read(sql, {"checksum": checksum(round)}))

    def record_before(self, stored: StoredRound) -> int | None:
        """The most unaided points in an earlier round with the same rules and list."""
        sql = """SELECT max(unaided) FROM rounds INDEXED BY rounds_by_rule_set
                 WHERE game = ? AND rule_set = ? AND word_list = ? AND (played, id) < (?, ?)
                 AND finished AND NOT is_repeat AND NOT assisted"""
        rows = self._database.read(sql, (stored.game, stored.rule_set, stored.word_list, stored.played, stored.id))
        return rows[0][0] if rows else None

    def contents(self, round_id: int) -> SavedRound:
        """A round's puzzle, moves and solution. Raises ValueError if they are damaged."""
        moves = self._database.read("SELECT kind, value, at FROM moves WHERE round = ? ORDER BY number", (round_id,))
        [(puzzle, packed)] = self._database.read("SELECT puzzle, solution FROM puzzles WHERE round = ?", (round_id,))
        return SavedRound(puzzle, [Move(*move) for move in moves], packed and _unpack(packed))

    def delete(self, round_id: int) -> None:
        """Remove a round. Its puzzle stays seen, or a player could read the answers and then play it for a record."""
        mark_seen = f"""INSERT OR IGNORE INTO settings SELECT {_SEEN_MARK} checksum, 'true'
                        FROM rounds JOIN puzzles ON round = id WHERE id = ? AND {_IS_SEEN}"""
        id_columns = {"moves": "round", "puzzles": "round", "typical_scores": "round", "rounds": "id"}
        deletions = (f"DELETE FROM {table} WHERE {column} = ?" for table, column in id_columns.items())
        self._database.write_all((sql, (round_id,)) for sql in (mark_seen, *deletions))

    def _latest(self, where: str, *parameters: object) -> StoredRound | None:
        return next(iter(self._select(where, parameters, limit=1)), None)

    def _select(self, where: str, parameters: Sequence[object], limit: int = -1) -> list[StoredRound]:
        sql = f"SELECT {_COLUMNS} FROM {_TABLES} WHERE {where} ORDER BY played DESC, id DESC LIMIT ?"
        return [_stored_round(row) for row in self._database.read(sql, (*parameters, limit))]


def checksum(round: AnyRound) -> int:
    return zlib.crc32(f"{round.game} {round.identity}".encode())


def _pack(dumped: Any) -> bytes:
    return zlib.compress(json.dumps(dumped, separators=(",", ":")).encode())


def _unpack(packed: bytes) -> Any:
    try:
        return json.loads(zlib.decompress(packed))
    except zlib.error:
        return None  # the solver can work it out again


def _stored_round(row: Row) -> StoredRound:
    daily, is_repeat, played, elapsed, finished, score, unaided, optimal, par, words, hints, assisted = row[7:-2]
    day = date.fromisoformat(daily) if daily else None
    result = Result(score, unaided, optimal, par, tuple(words.split()), hints, bool(assisted), typical=row[-2])
    return StoredRound._make((*row[:7], day, bool(is_repeat), played, elapsed, bool(finished), result, row[-1]))


_SAVE_ROUND = """
    INSERT INTO rounds VALUES (
        :id, :game, :title, :rule_set, :code, :word_list, (SELECT coalesce(max(number), 0) FROM rulings),
        :daily, :is_repeat, :played, :elapsed, :finished, :score, :unaided, :optimal, :par, :words, :hints, :assisted,
        :edition
    )
    ON CONFLICT (id) DO UPDATE SET
        played = CASE WHEN finished THEN played ELSE :played END, elapsed = :elapsed, finished = :finished,
        score = :score, unaided = :unaided, optimal = coalesce(:optimal, optimal), par = coalesce(:par, par),
        words = :words, hints = :hints, assisted = :assisted
"""
_SAVE_PUZZLE = "INSERT OR IGNORE INTO puzzles VALUES (?, ?, ?, NULL)"
_SAVE_MOVE = "INSERT OR IGNORE INTO moves VALUES (?, ?, ?, ?, ?)"
_MARK_REPEATS = f"UPDATE rounds SET is_repeat = 1 WHERE NOT finished AND {_HAS_CHECKSUM}"


@dataclass
class RoundRecorder:
    """The writer of one round. Each save writes whatever the store lacks, making good any that failed."""

    database: Database
    round_id: int
    round: AnyRound
    wall_clock: Now
    daily: date | None = None
    is_repeat: bool = False
    _moves_saved: dict[int, int] = field(default_factory=dict, init=False)  # by the store's generation

    def save(self, elapsed: float, *, finished: bool = False) -> None:
        generation, moves = self.database.generation, len(self.round.moves)
        if self.database.write_all(self._statements(elapsed, finished, self._moves_saved.get(generation))):
            self._moves_saved[generation] = moves
        if self.database.generation != generation:  # the store proved damaged, and the new one needs the whole round
            self.save(elapsed, finished=finished)

    def _statements(self, elapsed: float, finished: bool, moves_saved: int | None) -> Iterator[Statement]:
        round, round_id, result = self.round, self.round_id, self.round.result()
        yield _SAVE_ROUND, self._columns(result) | {"elapsed": elapsed, "finished": finished}
        if result.typical is not None:
            yield "INSERT OR REPLACE INTO typical_scores VALUES (?, ?)", (round_id, result.typical)
        if moves_saved is None:
            yield _SAVE_PUZZLE, (round_id, checksum(round), round.saved_puzzle)
        for number, move in enumerate(round.moves[moves_saved:], (moves_saved or 0) + 1):
            yield _SAVE_MOVE, (round_id, number, str(move.kind), move.value, move.at)
        if finished and round.solution is not None:
            packed = _pack(round.dump_solution(round.solution))
            yield "UPDATE puzzles SET solution = ? WHERE round = ?", (packed, round_id)
        if finished:
            yield _MARK_REPEATS, (checksum(round),)  # their answers are now shown

    def _columns(self, result: Result) -> dict[str, object]:
        round = self.round
        return asdict(result) | {
            "id": self.round_id,
            "game": round.game,
            "title": round.title,
            "rule_set": round.rule_set,
            "code": round.code,
            "word_list": as_valid_unicode(round.lexicon.source),
            "edition": EDITION,
            "daily": self.daily and self.daily.isoformat(),
            "is_repeat": self.is_repeat,
            "played": self.wall_clock(),
            "words": " ".join(result.words),
        }


def as_valid_unicode(path: str) -> str:
    """The path as valid Unicode, which SQLite's text must be and a file's name need not."""
    return path.encode(errors="replace").decode()
