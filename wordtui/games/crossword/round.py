"""A round on a crossword with clues. A right word scores the tile values of the letters that the player supplied."""

from collections.abc import Collection, Generator
from functools import cached_property
from typing import Self

from wordtui.games.crossword.attempt import SolvingState
from wordtui.games.crossword.mini import CODE_LETTER, Mini
from wordtui.games.crossword.puzzle import Progress, Puzzle
from wordtui.games.crossword.serialization import dump_puzzle, load_puzzle
from wordtui.grids.entries import GridRound
from wordtui.grids.grid import Cell, Grid, Slot
from wordtui.grids.options import STANDARD_SECONDS, Level
from wordtui.grids.scoring import tile_value
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.clock import time_allowed, time_phrase
from wordtui.rounds.codes import CodeReader
from wordtui.rounds.result import Aid, Miss, Result
from wordtui.rounds.round import Move
from wordtui.text.letters import fold
from wordtui.text.speech import phrase

Glosses = dict[str, str]  # the answers are known already, so all that is left to work out is what they mean


class CrosswordRound(GridRound[Glosses]):
    """A round on a dealt mini or on a puzzle from a file."""

    game = "crossword"
    code_letter = CODE_LETTER
    hides_score = True

    def __init__(self, puzzle: Puzzle, lexicon: Lexicon, dealt: Mini | None = None) -> None:
        super().__init__(lexicon, dealt.seconds if dealt else 0)
        self.puzzle, self.dealt = puzzle, dealt
        # A mini is spelled in its list's alphabet. A file's is unknown, so its accents do not count.
        self.attempt = SolvingState(puzzle, lexicon.fold if dealt else fold)
        self.entries = self.attempt.entries

    @classmethod
    def mini(cls, solved: Grid, level: Level, lexicon: Lexicon, seconds: int = STANDARD_SECONDS) -> Self:
        dealt = Mini(solved, level, seconds)
        return cls(dealt.puzzle(lexicon), lexicon, dealt)

    @classmethod
    def from_file(cls, puzzle: Puzzle, progress: Progress, lexicon: Lexicon) -> Self:
        round = cls(puzzle, lexicon)
        for move in round.attempt.import_moves(progress):
            round.apply(move)
        return round

    @classmethod
    def from_code(cls, fields: CodeReader, lexicon: Lexicon) -> Self:
        dealt = Mini.from_code(fields)
        return cls(dealt.puzzle(lexicon), lexicon, dealt)

    @classmethod
    def from_saved_puzzle(cls, text: str, lexicon: Lexicon) -> Self:
        return cls(load_puzzle(text), lexicon) if text.startswith("{") else super().from_saved_puzzle(text, lexicon)

    @property
    def code(self) -> str | None:
        return self.dealt.code(self.lexicon) if self.dealt else None

    @cached_property
    def saved_puzzle(self) -> str:
        return self.code or dump_puzzle(self.puzzle)

    @property
    def identity(self) -> str:
        return str(self.dealt.solved) if self.dealt else self.saved_puzzle

    @property
    def title(self) -> str:
        return self.puzzle.title or f"Crossword {self.puzzle.dimensions}"

    @property
    def rule_set(self) -> str:
        rules = f"{self.dealt.level}, {time_allowed(self.seconds)}" if self.dealt else "from a file"
        return f"{self.puzzle.dimensions}, {rules}"

    @property
    def marks_words(self) -> bool:
        """Whether each finished word gets a tick or a cross, at no cost."""
        return self.dealt is not None and self.dealt.level is Level.EASY

    @property
    def is_complete(self) -> bool:
        return self.attempt.is_solved

    def outcome_text(self, seconds: float) -> str:
        """How a finished round went, as in "solved in 1:05"."""
        time = time_phrase(seconds)
        if not self.answers:
            return phrase("{} played, with no solution to score by", time)
        return phrase("solved in {}" if self.is_complete and not self.attempt.revealed else "{} played", time)

    def _advance(self, move: Move) -> None:
        self.attempt.apply(move)

    def solve(self) -> Generator[object, None, Glosses]:
        glosses = {}
        for word in self.answers.values():
            yield None
            glosses[word] = self.lexicon.gloss(word)
        return glosses

    @cached_property
    def answers(self) -> dict[Slot, str]:
        """Each answer, by its first slot. It is empty if the solution is locked or absent."""
        slots = (slot for slot in self.puzzle.clue_of if self.puzzle.parts_of(slot)[0] == slot)
        return {slot: self.puzzle.answer(slot, self.attempt.fold) for slot in slots if self.puzzle.answers}

    def points(self, slot: Slot) -> int:
        """The points that a slot has earned so far."""
        return self._value(slot, self.attempt.entries.fixed) if self.attempt.has_right(slot) else 0

    def is_found(self, slot: Slot) -> bool:
        """Whether the slot is right, and was not wholly revealed."""
        return self.attempt.has_right(slot) and self.attempt.aid_with(slot) is not Aid.REVEALED

    def result(self) -> Result:
        found = {slot: self.points(slot) for slot in self.answers if self.is_found(slot)}
        return Result(
            score=sum(found.values()),
            unaided=sum(points for slot, points in found.items() if self.attempt.aid_with(slot) is Aid.NONE),
            optimal=self._optimal,
            par=self._optimal if self.dealt and self.lexicon.has_tiers else None,
            words=tuple(self.answers[slot] for slot in found),
            hints=self.attempt.hints,
            assisted=self.attempt.is_imported,
        )

    def aid_with(self, word: str) -> Aid:
        return next(self.attempt.aid_with(slot) for slot, answer in self.answers.items() if answer == word)

    def misses(self) -> list[Miss]:
        missed = {word: slot for slot, word in self.answers.items() if not self.is_found(slot)}
        return [Miss(word, self._value(slot, self.puzzle.givens)) for word, slot in missed.items()]

    @cached_property
    def _optimal(self) -> int | None:
        return sum(self._value(slot, self.puzzle.givens) for slot in self.answers) if self.answers else None

    def _value(self, slot: Slot, unearned: Collection[Cell]) -> int:
        """The tile values of a slot's answer, without the unearned cells."""
        parts = self.puzzle.parts_of(slot)
        earned = (self.puzzle.answer_at(cell, way) for _, way, cells in parts for cell in cells if cell not in unearned)
        return sum(map(tile_value, self.attempt.fold("".join(earned))))
