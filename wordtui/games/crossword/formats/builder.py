"""The puzzle builder that every reader fills in. It applies the limits and checks that all formats share."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from wordtui.errors import InputError
from wordtui.games.crossword.puzzle import Clue, OtherClue, Progress, Puzzle
from wordtui.grids.entries import Letters
from wordtui.grids.grid import Bar, Cell, Direction, Slot, find_slots, place_name
from wordtui.text.letters import INVISIBLE
from wordtui.text.messages import strip_controls

MAX_SIDE = 100
MAX_CLUES = 20_000
MAX_CELL_TEXT = 40
MAX_LABEL, MAX_LINE, MAX_NOTES = 20, 2_000, 20_000
MAX_ELAPSED = 1000 * 60 * 60

_JOINER = "\u200d"  # not printable by itself, but emoji are built with it
_PLACEHOLDERS = set("x?-\ufffd")  # contests are published with one of these in every cell


class FormatError(InputError):
    """A fault in a crossword file. Its message follows the file's name, as in "is cut short"."""


class CrosswordFile(NamedTuple):
    """What a crossword file holds, and any warnings about it."""

    puzzle: Puzzle
    progress: Progress
    warnings: list[str]  # each goes on from the file's name


def unplayable(kind: str) -> FormatError:
    """The error for a kind of puzzle that is not a crossword with clues."""
    return FormatError(f"is {kind}, which wordtui cannot play. Expected a crossword with across and down clues")


def byline(author: str, editor: str) -> str:
    """The author and the editor, as one line."""
    return f"{author}, edited by {editor}" if author and editor else author or editor


@dataclass
class PuzzleBuilder:
    """The parts of a puzzle, as a reader gathers them. `build` checks them and makes the puzzle."""

    height: int
    width: int
    open_cells: set[Cell] = field(default_factory=set)
    omitted: set[Cell] = field(default_factory=set)
    circled: set[Cell] = field(default_factory=set)
    shaded: set[Cell] = field(default_factory=set)
    bars: set[Bar] = field(default_factory=set)
    numbers: dict[Cell, str] = field(default_factory=dict)
    answers: dict[Cell, str] = field(default_factory=dict)
    givens: dict[Cell, str] = field(default_factory=dict)
    clues: list[Clue] = field(default_factory=list)
    other_clues: list[OtherClue] = field(default_factory=list)
    progress: Progress = field(default_factory=Progress)
    warnings: list[str] = field(default_factory=list)
    is_locked: bool = False

    def __post_init__(self) -> None:
        if not (0 < self.height <= MAX_SIDE and 0 < self.width <= MAX_SIDE):
            size = "×".join(str(side) if abs(side) < 10**9 else "…" for side in (self.width, self.height))
            raise FormatError(f"has a grid of {size} cells. Expected from 1×1 to {MAX_SIDE}×{MAX_SIDE}")

    def slots(self) -> tuple[Slot, ...]:
        return find_slots(self.open_cells, self.bars)

    def number_cells(self) -> None:
        """Number the starts of the slots in reading order."""
        self.numbers = {slot.cells[0]: str(slot.number) for slot in self.slots()}

    def add_clue(self, label: str, direction: Direction | str, cells: tuple[Cell, ...], text: str) -> None:
        """Add a clue. One with no cells, or in another direction, goes with the notes."""
        if len(self.clues) + len(self.other_clues) >= MAX_CLUES:
            raise FormatError(f"has too many clues: the limit is {MAX_CLUES:,}")
        label, text = one_line(label, MAX_LABEL), one_line(text)
        if cells and isinstance(direction, Direction):
            self.clues.append(Clue(label, direction, cells, text))
        else:
            self.other_clues.append(OtherClue(label, one_line(direction, MAX_LABEL * 2).lower(), cells, text))

    def build(self, title: str, author: str, copyright: str, notes: str) -> CrosswordFile:
        if not self.clues:
            raise FormatError("has no across or down clues that fit its grid")
        puzzle = Puzzle(
            height=self.height,
            width=self.width,
            open_cells=frozenset(self.open_cells),
            clues=self._one_clue_per_slot(),
            numbers={cell: one_line(label, MAX_LABEL) for cell, label in self.numbers.items()},
            answers=self._solution(),
            givens=self._letters(self.givens),
            omitted=frozenset(self.omitted),
            circled=frozenset(self.circled & self.open_cells),
            shaded=frozenset(self.shaded & self.open_cells),
            bars=frozenset(bar for bar in self.bars if self.open_cells.issuperset(bar)),
            other_clues=tuple(self.other_clues),
            title=one_line(title),
            author=one_line(author),
            copyright=one_line(copyright),
            notes=_paragraphs(notes),
        )
        return CrosswordFile(puzzle, self._progress(puzzle), self.warnings)

    def _one_clue_per_slot(self) -> tuple[Clue, ...]:
        merged: dict[Slot, Clue] = {}
        for clue in sorted(self.clues, key=lambda clue: clue.direction):
            first = merged.setdefault(clue.slot, clue)
            if first.text != clue.text:
                merged[clue.slot] = first._replace(text=one_line(f"{first.text} / {clue.text}"))
        return tuple(merged.values())

    def _solution(self) -> dict[Cell, str]:
        answers = {} if self.is_locked else self._letters(self.answers)
        if self.is_locked:
            problem = "a locked solution"
        elif set(answers.values()) <= _PLACEHOLDERS:
            problem = "no solution"
        elif missing := self.open_cells - answers.keys():
            problem = f"no solution for {place_name(min(missing))}"
        else:
            return answers
        self.warnings.append(f"has {problem}, so checking is off")
        return {}

    def _progress(self, puzzle: Puzzle) -> Progress:
        saved = self.progress
        letters = {cell: text for cell, text in self._letters(saved.letters).items() if cell not in puzzle.givens}
        written = frozenset(letters)
        pencilled, revealed, wrong = written & saved.pencilled, written & saved.revealed, written & saved.wrong
        return Progress(letters, pencilled, revealed, wrong, min(saved.seconds, MAX_ELAPSED))

    def _letters(self, texts: Letters) -> dict[Cell, str]:
        letters = {cell: text.strip() for cell, text in texts.items() if cell in self.open_cells}
        if long := next((cell for cell, text in letters.items() if len(text) > MAX_CELL_TEXT), None):
            raise FormatError(f"has more than {MAX_CELL_TEXT} letters in the cell at {place_name(long)}")
        return {cell: clean for cell, text in letters.items() if (clean := one_line(text).lower())}


def one_line(text: str, limit: int = MAX_LINE) -> str:
    """The text as one line that is safe to show, cut short if it is absurdly long."""
    text = text.strip()
    visible = " ".join(text[:limit].translate(INVISIBLE).split())
    return _JOINER.join(map(strip_controls, visible.split(_JOINER))) + ("…" if len(text) > limit else "")


def _paragraphs(text: str) -> str:
    lines = (one_line(line, MAX_NOTES) for line in text[:MAX_NOTES].splitlines())
    return re.sub(r"\n{3,}", "\n\n", "\n".join(lines)).strip() + ("…" if len(text) > MAX_NOTES else "")
