"""Crosswords with clues in line mode: dealt minis, and puzzles from files."""

from collections.abc import Collection, Sequence

from wordtui.games.crossword.hints import NO_CHECKING, Hint, SlotPattern, check, hint, reveal, status
from wordtui.games.crossword.round import CrosswordRound
from wordtui.grids.entries import Letters, WrittenLetters
from wordtui.grids.grid import Cell, Slot
from wordtui.plain.entry import Commands, Lines
from wordtui.plain.grid_game import GridGame
from wordtui.plain.results import score_lines, score_sentence
from wordtui.plain.speech import listed, sentences, spoken
from wordtui.rounds.result import Aid
from wordtui.text.messages import counted

_MATCHES_TO_SAY = 20


class CrosswordLines(GridGame[CrosswordRound]):
    usage = (
        *GridGame.usage,
        "/check, /reveal and /matches act on the slot last named. /verify checks the whole grid. Each is a hint.",
        "/notes says the setter's notes. Put square brackets around letters that share one cell.",
    )

    @property
    def entries(self) -> WrittenLetters:
        return self.round.attempt.entries

    @property
    def slots(self) -> Sequence[Slot]:
        return list(self.round.puzzle.clue_of)

    def rules(self) -> str:
        return "Write the answer to each clue, as in 1a cat."

    def board(self) -> Lines:
        puzzle = self.round.puzzle
        yield f"By {puzzle.author}." if puzzle.author and not self.round.dealt else ""
        yield "This puzzle has notes: /notes says them." if puzzle.full_notes else ""
        yield "" if puzzle.answers else NO_CHECKING
        yield from super().board()

    def clue(self, slot: Slot) -> str:
        return self.round.puzzle.clue_of[slot].text

    def marks(self, slot: Slot) -> Sequence[str]:
        puzzle, others = self.round.puzzle, [part for part in self.round.puzzle.parts_of(slot) if part != slot]
        return (
            _places("Circled", slot, puzzle.circled),
            _places("Shaded", slot, puzzle.shaded),
            _places("Pencilled", slot, self.entries.pencilled),
            self._verdict(slot),
            listed("One answer with", map(self.name, others)),
        )

    def is_open(self, slot: Slot) -> bool:
        return super().is_open(slot) or bool(self._wrong_cells(slot)) or self._free_verdict(slot) is False

    def commands(self) -> Commands:
        attempt, puzzle = self.round.attempt, self.round.puzzle
        return {
            **super().commands(),
            "check": lambda: self._give(check(attempt, puzzle.cells_of(self.current)), self.current),
            "reveal": lambda: self._give(reveal(attempt, puzzle.cells_of(self.current)), self.current),
            "verify": self._verify,
            "matches": lambda: self._matches(self.current),
            "notes": lambda: puzzle.full_notes.splitlines() or ["This puzzle has no notes."],
        }

    def letters_for(self, slot: Slot, typed: str) -> Letters:
        return self.round.letters_for(slot, typed)

    def edited(self, slot: Slot) -> Lines:
        written = self.letters_text(self.round.puzzle.cells_of(slot))
        yield sentences(f"{self.name(slot)}: {written}", self._verdict(slot))
        yield self._status()

    def hint(self, slot: Slot) -> Lines:
        if not self.round.puzzle.answers:
            return self._matches(slot)
        cells = self.round.puzzle.cells_of(slot)
        return self._give(hint(self.round.attempt, cells, cells[0]), slot)

    def results(self) -> Lines:
        round = self.round
        yield sentences(spoken(round.outcome_text(self.play.elapsed)))
        if round.answers:  # puzzles from files differ too much to compete for a record
            yield from (
                score_lines(self.play, self.profile) if round.dealt else [f"Score: {score_sentence(self.play.result)}"]
            )
        yield from self._misses()

    def _misses(self) -> Lines:
        round = self.round
        for slot in (slot for slot in round.answers if not round.is_found(slot)):
            had = self.letters_text(round.puzzle.cells_of(slot))
            was = "Revealed" if round.attempt.aid_with(slot) is Aid.REVEALED else had and f"You had {had}"
            yield sentences(f"{self.name(slot)} was {self.upper(round.answers[slot])}", self.clue(slot), was)

    def _free_verdict(self, slot: Slot) -> bool | None:
        is_marked = self.round.marks_words and self.entries.is_full(slot.cells)
        return self.round.attempt.has_right(slot) if is_marked else None

    def _wrong_cells(self, slot: Slot) -> list[Cell]:
        """The cells that a check has found wrong."""
        return [cell for cell in slot.cells if self.round.attempt.verdict(cell) is False]

    def _verdict(self, slot: Slot) -> str:
        free = {True: "Right", False: "Wrong", None: ""}[self._free_verdict(slot)]
        return _places("Wrong", slot, self._wrong_cells(slot)) or free

    def _status(self) -> str:
        full = status(self.round.attempt)
        advice = "/verify checks it" if self.round.answers else "/finish ends the round"
        return sentences(full.headline, full.more, advice) if full else ""

    def _give(self, offered: Hint, slot: Slot) -> Lines:
        if offered.move is None or self.play.make(offered.move):
            yield sentences(offered.headline, self.slot_text(slot), spoken(offered.more))

    def _verify(self) -> Lines:
        offered = check(self.round.attempt, sorted(self.round.puzzle.open_cells))
        if offered.move is None or self.play.make(offered.move):
            yield offered.headline
            yield from (self.slot_text(slot) for slot in self.slots if self._wrong_cells(slot))

    def _matches(self, slot: Slot) -> Lines:
        offered, words = SlotPattern(slot, self.round.attempt).look_up(self.round.lexicon)
        if offered.move is None:
            yield sentences(f"No word fits {self.name(slot)}" if offered.is_good is False else offered.headline)
        elif self.play.make(offered.move):
            label = f"{counted(len(words), 'word fits', 'words fit')} {self.name(slot)}"
            yield listed(label + ", such as" * (len(words) > _MATCHES_TO_SAY), map(self.upper, words[:_MATCHES_TO_SAY]))


def _places(label: str, slot: Slot, cells: Collection[Cell]) -> str:
    """Which letters of a slot are in some cells, as in "Circled: letter 2, letter 3." """
    return listed(label, (f"letter {place}" for place, cell in enumerate(slot.cells, 1) if cell in cells))


GAME = CrosswordLines
