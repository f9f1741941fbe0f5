"""A fill round: the letters written, the hints taken, and what they add up to."""

from collections.abc import Generator, Iterable
from enum import Enum, auto
from functools import lru_cache
from itertools import islice
from typing import Any, NamedTuple, Self

from wordtui.errors import InputError
from wordtui.games.fill.hints import FillHint, FinishingHints, HintStage, unwritten
from wordtui.games.fill.improvement import improvement_hint
from wordtui.games.fill.nearby import NearbySearch, NearbySearchResult
from wordtui.games.fill.review import StepUp, steps_to_par
from wordtui.games.fill.rivals import FillRival
from wordtui.games.fill.scoring import HintLog, Scorecard, best_within_one_fill
from wordtui.games.fill.solution import FillSolution, open_slots, solve_in_steps
from wordtui.grids.entries import GridRound, WrittenLetters
from wordtui.grids.grid import EMPTY, Grid
from wordtui.grids.grid_file import is_cell, parse_grid
from wordtui.grids.options import STANDARD_SECONDS, Level
from wordtui.grids.scoring import Fill, points
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.clock import MAX_SECONDS, time_allowed
from wordtui.rounds.codes import CodeReader, write_code
from wordtui.rounds.result import Aid, Miss, Result
from wordtui.rounds.rivals import OPPONENT, RIVAL
from wordtui.rounds.round import Move

_LEVELS = (None, Level.EASY, Level.MEDIUM, Level.HARD)  # as codes number them; None is a grid of the player's own
_SECONDS_FOR_A_DEALT_GRID = 20.0
_STAGES = frozenset(HintStage)
_NO_FILLS = FillSolution()


class Verdict(Enum):
    """What a full slot holds."""

    WORD = auto()
    NOT_A_WORD = auto()
    REPEATED = auto()


class CompletedFill(NamedTuple):
    """A full grid that the player wrote, and what it earned at the time."""

    fill: Fill
    scorecard: Scorecard


def _as_written(letter: str) -> str:
    """A letter of a code, which keeps its accent: the code may come from a list with another alphabet."""
    return letter.lower()


@lru_cache(maxsize=2)  # it is asked at every tick
def _is_settled(written: Grid, kept: Fill | None, solution: FillSolution) -> bool:
    """Whether the known fills give the exact score of these letters, and the smallest improvement on the kept fill."""
    is_improvable = not kept or (
        solution.has_all_everyday and kept in solution.everyday and solution.rank(kept.score) > 1
    )
    return is_improvable and solution.has_fill_with(written)


class FillRound(GridRound[FillSolution]):
    """A round in which any valid fill of the grid is right, and some score more."""

    game = "fill"
    code_letter = "F"

    def __init__(
        self, grid: Grid, lexicon: Lexicon, seconds: int = STANDARD_SECONDS, level: Level | None = None
    ) -> None:
        super().__init__(lexicon, seconds)
        self.grid, self.level = grid, level
        self.entries = WrittenLetters(grid.letters)
        self.written = grid  # with the player's letters
        self.hint_log = HintLog(grid)
        self.hint: FillHint | None = None  # the one still open
        self._is_unchanged_since_hint = False
        self._nearby: NearbySearchResult | None = None
        self._attempts: dict[Fill, CompletedFill] = {}  # valid or not: to tell would take a lexicon
        self._is_attempt_new = False
        self._judged: tuple[FillSolution | None, int, list[CompletedFill]] = None, 0, []  # see `valid_attempts`
        self.rival_levels: list[str] = []
        self.opponents: list[FillRival] = []

    # The puzzle and its rules

    @classmethod
    def from_code(cls, fields: CodeReader, lexicon: Lexicon) -> Self:
        rows, seconds, level = fields.text().split("/"), fields.number(), fields.number()
        try:
            if (
                all(is_cell(cell, _as_written) for cell in "".join(rows))
                and seconds <= MAX_SECONDS
                and level < len(_LEVELS)
            ):
                return cls(parse_grid("\n".join(rows), _as_written), lexicon, seconds, _LEVELS[level])
        except InputError:
            pass
        raise fields.error("it spells no grid to fill")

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
    def identity(self) -> str:
        return min(str(self.grid), str(self.grid.transposed()))

    def has_puzzle_of(self, other: Self) -> bool:
        """Whether this is the other round's grid, perhaps transposed or with more letters given."""
        return any(grid.extends(other.grid) for grid in (self.grid, self.grid.transposed()))

    def against(self, levels: Iterable[str]) -> Self:
        """This round, with computer rivals asked for."""
        for level in levels:
            self.apply(Move(RIVAL, level))
        return self

    def again(self, lexicon: Lexicon) -> Self:
        return super().again(lexicon).against(self.rival_levels)

    # Moves

    def next_hint(self, cursor_slot: int) -> FillHint | None:
        """The next hint that can be given at once. If it is None while `needs_search`, search and ask again."""
        known = _NO_FILLS if self.needs_search else self.known_fills
        if kept := self._highest_fill():
            hint = improvement_hint(self.hint, kept, self.grid, self.written, known, self.lexicon)
            return hint and hint._replace(worth=self.hint_log.score_word(hint.slot, kept.words[hint.slot]).points)
        nearby = self._nearby
        is_certain = not (nearby and nearby.written == self.written) or nearby.is_certain
        return FinishingHints(self.grid, self.written, known, self.lexicon).next_hint(
            self.hint, cursor_slot, is_unchanged=self._is_unchanged_since_hint, is_certain=is_certain
        )

    def _advance(self, move: Move) -> None:
        self.entries.apply(move)
        if move.kind in _STAGES:
            self._take_hint(FillHint.of(move))
        elif move.kind == RIVAL:
            self.rival_levels.append(move.value)
        elif move.kind == OPPONENT:
            self.opponents.append(FillRival.load(move.value))
        if self.entries.last_changed:
            self._note_letters()
            self._is_unchanged_since_hint = move.kind in _STAGES

    def _take_hint(self, hint: FillHint) -> None:
        self.hint, self._is_unchanged_since_hint = hint, True
        if hint.stage is not HintStage.CHECK or hint.is_blocked:
            self.hint_log.hint_at(hint.slot)
        if hint.stage is HintStage.LETTER:
            self._write_for_player(hint, 1, Aid.HINTED)
        elif hint.stage is HintStage.WORD:
            self.hint_log.reveal(hint.word, hint.worth)
            self._write_for_player(hint, len(hint.word), Aid.HINTED if hint.worth else Aid.REVEALED)

    def _write_for_player(self, hint: FillHint, count: int, aid: Aid) -> None:
        letters = unwritten(hint.word, hint.slot, self.written)[:count]
        self.hint_log.show(letters, aid)
        self.entries.write(dict(letters))

    def _note_letters(self) -> None:
        self.written = self.grid.with_letters(self.entries.letters)
        if self.hint and (not self.hint.word or self.written.patterns[self.hint.slot] == self.hint.word):
            self.hint = None
        if fill := self.full_grid():
            self._is_attempt_new = fill not in self._attempts
            self._attempts.setdefault(fill, CompletedFill(fill, self.completed()))

    # The solution

    def solve(self) -> Generator[object, None, FillSolution]:
        if self.level:  # a dealt grid is known to be quick, so even a slow machine is left to finish
            return solve_in_steps(self.grid, self.lexicon, _SECONDS_FOR_A_DEALT_GRID)
        return solve_in_steps(self.grid, self.lexicon)

    def dump_solution(self, solution: FillSolution) -> Any:
        return solution.dump()

    def load_solution(self, dumped: Any) -> FillSolution:
        return FillSolution.load(dumped, self.lexicon)

    # Where the fills are too many to list, some states of the letters need a search of their own.

    @property
    def needs_search(self) -> bool:
        """Whether the score and the hints wait for `search_nearby`. They seldom do while the words are everyday."""
        solution, nearby = self.solution, self._nearby
        if solution.is_whole if solution else self.level is not None:
            return False
        if nearby and nearby.written == self.written and solution in (None, nearby.solution):
            return False
        return not (solution and _is_settled(self.written, self._highest_fill(), solution))

    def search_nearby(self) -> Generator[object, None, NearbySearchResult]:
        """The search for the letters as they are now. It changes nothing, so a thread may run it."""
        search = NearbySearch(self.grid, self.written, self.completed(), self.lexicon)
        return search.search(self.solution, self._nearby, self._highest_fill())

    def add_nearby(self, nearby: NearbySearchResult) -> None:
        self._nearby = nearby
        if self.solution and self.solution is nearby.started_from:
            self.solution = nearby.solution

    @property
    def known_fills(self) -> FillSolution:
        """The solution, or while the solver is still at work, the fills found near the player's letters."""
        return self.solution or (self._nearby.solution if self._nearby else _NO_FILLS)

    # How the round stands

    def verdicts(self) -> dict[int, Verdict]:
        """The verdict on each slot that the player has filled."""
        return {scored.slot: self._verdict(scored.word) for scored in self.completed().scored_words}

    def _verdict(self, word: str) -> Verdict:
        if word not in self.lexicon:
            return Verdict.NOT_A_WORD
        return Verdict.REPEATED if self.written.patterns.count(word) > 1 else Verdict.WORD

    def completed(self) -> Scorecard:
        """Every entry that the player has filled, whether or not a fill has it."""
        texts = self.written.patterns
        full = (slot for slot in open_slots(self.grid) if EMPTY not in texts[slot])
        return Scorecard(tuple(self.hint_log.score_word(slot, texts[slot]) for slot in full))

    def full_grid(self) -> Fill | None:
        return None if self.written.empty_cells else Fill.of(self.grid, self.written.patterns)

    def is_valid(self, fill: Fill) -> bool:
        if self.solution and (self.solution.is_whole or fill in self.solution):
            return fill in self.solution
        return len(set(fill.words)) == len(fill.words) and all(word in self.lexicon for word in fill.words)

    def valid_attempts(self) -> list[CompletedFill]:
        """The valid fills so far. Each key in a full grid is one more attempt, so each is judged only once."""
        solution, judged, valid = self._judged if self._judged[0] is self.solution else (self.solution, 0, [])
        new = islice(self._attempts.values(), judged, None)
        valid = [*valid, *(attempt for attempt in new if self.is_valid(attempt.fill))]
        self._judged = solution, len(self._attempts), valid
        return valid

    def _highest_fill(self) -> Fill | None:
        """The player's best valid fill, as though no hint had been taken."""
        return max((attempt.fill for attempt in self.valid_attempts()), key=lambda fill: fill.score, default=None)

    @property
    def _highest_score(self) -> int:
        return fill.score if (fill := self._highest_fill()) else 0

    def latest_gain(self) -> int:
        """What the latest edit added to the score of the kept fill; 0 unless it completed a better one."""
        attempts = self.valid_attempts()
        if not (attempts and self._is_attempt_new and attempts[-1].fill == self.full_grid()):
            return 0
        *earlier, latest = (attempt.scorecard.score for attempt in attempts)
        return max(latest - max(earlier, default=0), 0)

    def best_attempt(self) -> CompletedFill | None:
        """The best valid fill so far."""
        return max(
            self.valid_attempts(), key=lambda attempt: (attempt.scorecard.score, attempt.fill.score), default=None
        )

    def counting_words(self) -> Scorecard:
        """The completed words that can stand together in a fill."""
        return best_within_one_fill(self.completed(), self.solution) if self.solution else Scorecard()

    def scored_grid(self) -> tuple[Grid, Scorecard]:
        """The grid that the score comes from: the best attempt, unless the words now written are worth more."""
        now, attempt = self.counting_words(), self.best_attempt()
        if attempt and attempt.scorecard.score >= now.score:
            return attempt.fill.written_in(self.grid), attempt.scorecard
        return self.written, now

    @property
    def is_complete(self) -> bool:
        if not (self.solution and self.solution.is_proved):
            return False
        best = self.solution.best
        return not best or not self.grid.empty_cells or self._highest_score == best.score

    def result(self) -> Result:
        _, scorecard = self.scored_grid()
        solution = self.solution
        best_listed = solution.best.score if solution and solution.best else 0
        return Result(
            score=scorecard.score,
            unaided=max([scorecard.unaided, *(attempt.scorecard.unaided for attempt in self.valid_attempts())]),
            optimal=max(best_listed, self._highest_score) if solution else None,
            par=solution.par.score if solution and solution.par and self.lexicon.has_tiers else None,
            words=tuple(scored.word for scored in scorecard.scored_words if scored.aid is not Aid.REVEALED),
            hints=sum(move.kind in _STAGES for move in self.moves),
            is_proved=solution is None or solution.is_proved,
            typical=solution.typical if solution else None,
        )

    def aid_with(self, word: str) -> Aid:
        return next(scored.aid for scored in self.scored_grid()[1].scored_words if scored.word == word)

    def steps(self) -> list[StepUp]:
        """The steps from the grid that the score comes from up to par."""
        own, scorecard = self.scored_grid()
        is_fill = not own.empty_cells and self.is_valid(fill := Fill.of(self.grid, own.patterns))
        score = fill.score if is_fill else scorecard.score
        return list(steps_to_par(own, score, self.solution or _NO_FILLS, self.lexicon, is_fill=is_fill))

    def misses(self) -> list[Miss]:
        """The words of the steps and of the optimum that the player did not write."""
        best = self.solution and self.solution.best
        own = {*self.written.patterns, *(word for fill in self._attempts for word in fill.words)}
        fills = [*(step.fill for step in self.steps()), *([best] if best else [])]
        placed = (pair for fill in fills for pair in zip(fill.words, self.grid.patterns, strict=True))
        missed = {word: points(word, pattern) for word, pattern in placed if word not in own}
        return [Miss(*miss) for miss in missed.items() if not self.lexicon.is_obscene(miss[0])]
