"""A fill round: the letters written, the hints taken, and what they add up to."""

from collections.abc import Generator
from enum import Enum, auto
from typing import Any, NamedTuple, Self

from wordtui.errors import InputError
from wordtui.games.fill.hints import Adviser, Hint, Stage, unwritten
from wordtui.games.fill.review import Missed, missed_words
from wordtui.games.fill.solution import Solution, solving
from wordtui.games.fill.tally import Aids, Tally, best_part, open_slots
from wordtui.grids.entries import Entries
from wordtui.grids.grid import EMPTY, Grid
from wordtui.grids.grid_file import is_cell, parse_grid
from wordtui.grids.options import STANDARD_SECONDS, Level
from wordtui.grids.scoring import Fill
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.clock import MAX_SECONDS, time_allowed
from wordtui.rounds.codes import CodeReader, write_code
from wordtui.rounds.result import Aid, Miss, Result
from wordtui.rounds.round import Move, Round

_LEVELS = (None, Level.EASY, Level.MEDIUM, Level.HARD)  # as codes number them; None is a grid of the player's own
_STAGES = frozenset(Stage)


class Verdict(Enum):
    """On a slot that is full."""

    WORD = auto()
    NOT_A_WORD = auto()
    REPEATED = auto()


class Kept(NamedTuple):
    """A full grid, and what it earned when it was first written."""

    fill: Fill
    tally: Tally


class FillRound(Round[Solution]):
    game = "fill"
    code_letter = "F"

    def __init__(
        self, grid: Grid, lexicon: Lexicon, seconds: int = STANDARD_SECONDS, level: Level | None = None
    ) -> None:
        super().__init__(lexicon)
        self.grid, self.seconds, self.level = grid, seconds, level
        self.entries = Entries(grid.letters)
        self.written = grid  # with the player's letters
        self.aids = Aids(grid)
        self.hint: Hint | None = None  # the one still open
        self._is_hint_fresh = False
        self._full_grids: dict[Fill, Kept] = {}  # valid or not: to tell would take a lexicon

    # The puzzle and its rules

    @classmethod
    def from_code(cls, fields: CodeReader, lexicon: Lexicon) -> Self:
        rows, seconds, level = fields.text().split("/"), fields.number(), fields.number()
        try:
            if all(map(is_cell, "".join(rows))) and seconds <= MAX_SECONDS and level < len(_LEVELS):
                return cls(parse_grid("\n".join(rows)), lexicon, seconds, _LEVELS[level])
        except InputError:
            pass
        raise fields.fault("it spells no grid to fill")

    @property
    def code(self) -> str:
        return write_code(self.code_letter, self.lexicon.tag, str(self.grid), self.seconds, _LEVELS.index(self.level))

    @property
    def title(self) -> str:
        return f"Fill {self.grid.dimensions}"

    @property
    def rule_set(self) -> str:
        return f"{self.grid.dimensions}, {self.level or 'own grid'}, {time_allowed(self.seconds)}"

    @property
    def time_limit(self) -> float | None:
        return self.seconds or None

    @property
    def identity(self) -> str:
        return min(str(self.grid), str(self.grid.transposed()))

    def has_puzzle_of(self, other: Self) -> bool:
        """With more letters written in, or on its side, it is still the other's grid."""
        return any(grid.extends(other.grid) for grid in (self.grid, self.grid.transposed()))

    # Moves

    def next_hint(self, cursor_slot: int, *, is_sure: bool = True) -> Move | None:
        assert self.solution is not None
        adviser = Adviser(self.grid, self.written, self.solution, self.lexicon, self._highest_fill_score())
        hint = adviser.next_hint(self.hint, cursor_slot, is_fresh=self._is_hint_fresh, is_sure=is_sure)
        return hint.move if hint else None

    def _advance(self, move: Move) -> None:
        self.entries.apply(move)
        if move.kind in _STAGES:
            self._take_hint(Hint.of(move))
        if self.entries.last_changed:
            self._note_letters()
            self._is_hint_fresh = move.kind in _STAGES

    def _take_hint(self, hint: Hint) -> None:
        self.hint, self._is_hint_fresh = hint, True
        if hint.stage is not Stage.CHECK or hint.is_blocked:
            self.aids.hint_at(hint.slot)
        if hint.stage is Stage.LETTER:
            self._write_for_player(hint, 1, Aid.HINTED)
        elif hint.stage is Stage.WORD:
            self.aids.reveal(hint.word)
            self._write_for_player(hint, len(hint.word), Aid.REVEALED)

    def _write_for_player(self, hint: Hint, count: int, aid: Aid) -> None:
        letters = unwritten(hint.word, hint.slot, self.written)[:count]
        self.aids.show(letters, aid)
        self.entries.write(dict(letters))

    def _note_letters(self) -> None:
        self.written = self.grid.with_letters(self.entries.letters)
        if self.hint and (not self.hint.word or self.written.patterns[self.hint.slot] == self.hint.word):
            self.hint = None
        if fill := self.full_grid():
            self._full_grids.setdefault(fill, Kept(fill, self.completed()))

    # The solution

    def solve(self) -> Generator[object, None, Solution]:
        return solving(self.grid, self.lexicon)

    def dump_solution(self, solution: Solution) -> Any:
        return solution.dump()

    def load_solution(self, dumped: Any) -> Solution:
        return Solution.load(dumped)

    # How the round stands

    def verdicts(self) -> dict[int, Verdict]:
        """For each slot that the player has filled."""
        return {credit.slot: self._verdict(credit.word) for credit in self.completed().credits}

    def _verdict(self, word: str) -> Verdict:
        if word not in self.lexicon:
            return Verdict.NOT_A_WORD
        return Verdict.REPEATED if self.written.patterns.count(word) > 1 else Verdict.WORD

    def completed(self) -> Tally:
        """Every entry that the player has filled, whether or not a fill has it."""
        texts = self.written.patterns
        full = (slot for slot in open_slots(self.grid) if EMPTY not in texts[slot])
        return Tally(tuple(self.aids.credit(slot, texts[slot]) for slot in full))

    def full_grid(self) -> Fill | None:
        return None if self.written.empty_cells else Fill.of(self.grid, self.written.patterns)

    def is_valid(self, fill: Fill) -> bool:
        if self.solution and (self.solution.is_whole or fill in self.solution):
            return fill in self.solution
        return len(set(fill.words)) == len(fill.words) and all(word in self.lexicon for word in fill.words)

    def valid_fills(self) -> list[Kept]:
        return [kept for kept in self._full_grids.values() if self.is_valid(kept.fill)]

    def _highest_fill_score(self) -> int | None:
        """With no thought for hints."""
        return max((kept.fill.score for kept in self.valid_fills()), default=None)

    def kept(self) -> Kept | None:
        """The best valid fill so far."""
        return max(self.valid_fills(), key=lambda kept: (kept.tally.score, kept.fill.score), default=None)

    def counting_now(self) -> Tally:
        """The completed words that can stand together in a fill."""
        return best_part(self.completed(), self.solution) if self.solution else Tally()

    def scored_grid(self) -> tuple[Grid, Tally]:
        """What the score comes from: the kept fill, unless the words now in the grid are worth more."""
        now, kept = self.counting_now(), self.kept()
        if kept and kept.tally.score >= now.score:
            return kept.fill.written_in(self.grid), kept.tally
        return self.written, now

    @property
    def is_complete(self) -> bool:
        if not (self.solution and self.solution.is_whole):
            return False
        best = self.solution.best
        return not best or not self.grid.empty_cells or self._highest_fill_score() == best.score

    def result(self) -> Result:
        _, tally = self.scored_grid()
        solution = self.solution
        best_listed = solution.best.score if solution and solution.best else 0
        return Result(
            score=tally.score,
            unaided=max([tally.unaided, *(kept.tally.unaided for kept in self.valid_fills())]),
            optimal=max(best_listed, self._highest_fill_score() or 0) if solution else None,
            par=solution.par.score if solution and solution.par else None,
            words=tuple(credit.word for credit in tally.credits if credit.aid is not Aid.REVEALED),
            hints=sum(move.kind in _STAGES for move in self.moves),
        )

    def aid_with(self, word: str) -> Aid:
        return next(credit.aid for credit in self.scored_grid()[1].credits if credit.word == word)

    def missed_by_slot(self) -> list[Missed]:
        """A word that the player wrote is not missed, even if it could not count beside the others."""
        if self.solution is None:
            return []
        used = (credit for credit in self.completed().credits if self.solution.has_word(credit.slot, credit.word))
        return missed_words(self.grid, self.solution, [*self.scored_grid()[1].credits, *used], self.lexicon)

    def misses(self) -> list[Miss]:
        return [Miss(missed.word, missed.points) for missed in self.missed_by_slot()]
