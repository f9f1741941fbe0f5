"""The puzzle builder that every reader fills in. It applies the limits and checks that all formats share."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from wordtui.games.crossword.formats.clues import FoundClue, Word, linked_clues
from wordtui.games.crossword.formats.reading import (
    MAX_CELL_TEXT,
    MAX_LABEL,
    MAX_MARKUP,
    MAX_SIDE,
    FormatError,
    check_clue_count,
    one_line,
    paragraphs,
    styled_line,
)
from wordtui.games.crossword.markup import from_html, plain_form, unstyled
from wordtui.games.crossword.puzzle import OtherClue, Progress, Puzzle
from wordtui.grids.entries import Letters
from wordtui.grids.grid import Bar, Cell, Direction, Slot, find_slots, place_name
from wordtui.text.messages import counted, quoted

_MAX_ELAPSED = 1000 * 60 * 60
_MAX_CLUED_CELLS = 20 * MAX_SIDE**2
_MAX_CLUE_TAGS = 200_000
_PLACEHOLDERS = set("x?-\ufffd")  # contests are published with one of these in every cell
_NO_COLOUR = ("", "0", "fff", "ffffff", "white")
_SIDES = {"T": (Direction.DOWN, -1), "R": (Direction.ACROSS, 0), "B": (Direction.DOWN, 0), "L": (Direction.ACROSS, -1)}

_slots_of = lru_cache(maxsize=2)(find_slots)  # readers ask several times


class CrosswordFile(NamedTuple):
    """The result of reading a crossword file: the puzzle, the saved progress and any warnings."""

    puzzle: Puzzle
    progress: Progress
    warnings: list[str]  # phrases to put after the file's name


@dataclass
class PuzzleBuilder:
    """A mutable puzzle that a file reader fills in. `build` validates it and returns the CrosswordFile."""

    height: int
    width: int
    open_cells: set[Cell] = field(default_factory=set)
    omitted: set[Cell] = field(default_factory=set)
    circled: set[Cell] = field(default_factory=set)
    shaded: set[Cell] = field(default_factory=set)
    bars: set[Bar] = field(default_factory=set)
    numbers: dict[Cell, str] = field(default_factory=dict)
    answers: dict[Cell, str] = field(default_factory=dict)
    short_answers: dict[Cell, str] = field(default_factory=dict)
    givens: dict[Cell, str] = field(default_factory=dict)
    progress: Progress = field(default_factory=Progress)
    warnings: list[str] = field(default_factory=list)
    is_locked: bool = False

    def __post_init__(self) -> None:
        if not (0 < self.height <= MAX_SIDE and 0 < self.width <= MAX_SIDE):
            size = "×".join(str(side) if abs(side) < 10**9 else "…" for side in (self.width, self.height))
            raise FormatError(f"has a grid of {size} cells. Expected from 1×1 to {MAX_SIDE}×{MAX_SIDE}")
        self._clues: list[FoundClue] = []
        self._other_clues: list[OtherClue] = []
        self._clued_cells = self._tags = 0

    def slots(self) -> tuple[Slot, ...]:
        return _slots_of(frozenset(self.open_cells), frozenset(self.bars))

    def by_cell(self, rows: Sequence[Sequence[Any]], name: str = "grid") -> dict[Cell, Any]:
        """The rows' values, keyed by cell. Raises FormatError, citing `name`, if the rows are the wrong size."""
        if len(rows) != self.height:
            raise FormatError(f"has {counted(len(rows), 'row')} in its {name}. Expected {self.height}")
        for number, row in enumerate(rows, start=1):
            if len(row) != self.width:
                found = counted(len(row), "cell")
                raise FormatError(f"has {found} in row {number} of its {name}. Expected {self.width}")
        return {(row, column): value for row, values in enumerate(rows) for column, value in enumerate(values)}

    def usual_numbers(self) -> dict[Cell, str]:
        """The standard crossword numbering: the first cell of each slot, mapped to its number."""
        return {slot.cells[0]: str(slot.number) for slot in self.slots()}

    def run_from(self, start: Cell, direction: Direction) -> Word:
        """The word that runs from `start` in a direction, up to the next block, bar or edge."""
        cells = [start]
        while (after := direction.step(cells[-1])) in self.open_cells and (cells[-1], after) not in self.bars:
            cells.append(after)
        return Word(direction, tuple(cells))

    def add_bars(self, cell: Cell, sides: str) -> None:
        """Put a bar on each side of the cell that `sides` names by its initial: Top, Right, Bottom or Left."""
        for direction, offset in (place for side, place in _SIDES.items() if side in sides):
            self.bars.add((direction.step(cell, offset), direction.step(cell, offset + 1)))

    def colour(self, cell: Cell, colour: str) -> None:
        """Mark a cell as shaded, unless the colour is white or unset."""
        if colour[:MAX_LABEL].lower().lstrip("#") not in _NO_COLOUR:
            self.shaded.add(cell)

    def add_clue(
        self,
        label: str,
        direction: Direction | str,
        cells: tuple[Cell, ...],
        html: str,
        continued: Sequence[Word] = (),
        references: Sequence[Word] = (),
    ) -> None:
        """Add a clue. A clue with no cells, or neither across nor down, is kept as an OtherClue, for the notes."""
        check_clue_count(len(self._clues) + len(self._other_clues) + 1)
        self._clued_cells += len(cells) + sum(len(word.cells) for word in (*continued, *references))
        self._tags += html.count("<")
        if self._clued_cells > _MAX_CLUED_CELLS:
            raise FormatError(f"has clues for too many cells: the limit is {_MAX_CLUED_CELLS:,} in all")
        if self._tags > _MAX_CLUE_TAGS:
            raise FormatError(f"has too much markup in its clues: the limit is {_MAX_CLUE_TAGS:,} tags")
        if cells and isinstance(direction, Direction):
            self._clues.append(FoundClue(label, Word(direction, cells), html, continued, references))
        else:
            heading, text = one_line(direction, MAX_LABEL * 2).lower(), plain_form(styled_line(html))
            self._other_clues.append(OtherClue(one_line(label, MAX_LABEL), heading, cells, text))

    def build(self, title: str, author: str, copyright: str, notes: str) -> CrosswordFile:
        """Validate what was gathered, and return the puzzle with its progress and warnings. The arguments are HTML."""
        if not self._clues:
            raise FormatError("has no across or down clues that fit its grid")
        numbers = {cell: one_line(label, MAX_LABEL) for cell, label in self.numbers.items()}
        title, author, copyright = (one_line(unstyled(text[:MAX_MARKUP])) for text in (title, author, copyright))
        self._warn_of_other_clues()
        puzzle = Puzzle(
            height=self.height,
            width=self.width,
            open_cells=frozenset(self.open_cells),
            clues=linked_clues(self._clues, self.slots(), numbers),
            numbers=numbers,
            answers=(answers := self._solution()),
            short_answers=self._short_answers(answers),
            givens=self._letters(self.givens),
            omitted=frozenset(self.omitted),
            circled=frozenset(self.circled & self.open_cells),
            shaded=frozenset(self.shaded & self.open_cells),
            bars=frozenset(bar for bar in self.bars if self.open_cells.issuperset(bar)),
            other_clues=tuple(self._other_clues),
            title=title,
            author=author,
            copyright=copyright,
            notes=paragraphs(plain_form(from_html(notes[:MAX_MARKUP]))),
        )
        return CrosswordFile(puzzle, self._progress(puzzle), self.warnings)

    def _warn_of_other_clues(self) -> None:
        headings = [clue.direction for clue in self._other_clues]
        if lost := sum(map(headings.count, Direction)):
            self.warnings.append(f"has {counted(lost, 'clue')} with no place in the grid: see the notes")
        for heading in [heading for heading in headings if heading not in tuple(Direction)][:1]:
            kind = f"also has {quoted(heading)} clues" if heading else "has clues that are neither across nor down"
            self.warnings.append(f"{kind}: see the notes")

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

    def _short_answers(self, answers: Letters) -> dict[Cell, str]:
        """Map rebus cells to a letter, not their first, that is also accepted. X and digits are mere placeholders."""
        shorts = self._letters(self.short_answers).items() if answers else ()
        return {cell: short for cell, short in shorts if short.isalpha() and short not in (answers[cell][0], "x")}

    def _progress(self, puzzle: Puzzle) -> Progress:
        saved = self.progress
        letters = {cell: text for cell, text in self._letters(saved.letters).items() if cell not in puzzle.givens}
        written = frozenset(letters)
        pencilled, revealed, wrong = written & saved.pencilled, written & saved.revealed, written & saved.wrong
        return Progress(letters, pencilled, revealed, wrong, max(min(saved.seconds, _MAX_ELAPSED), 0))

    def _letters(self, texts: Letters) -> dict[Cell, str]:
        letters = {cell: text.strip() for cell, text in texts.items() if cell in self.open_cells}
        if long := next((cell for cell, text in letters.items() if len(text) > MAX_CELL_TEXT), None):
            raise FormatError(f"has more than {MAX_CELL_TEXT} letters in the cell at {place_name(long)}")
        return {cell: clean for cell, text in letters.items() if (clean := one_line(text).lower())}
