"""A solver's work on a puzzle: the letters, and the help that they have had. All of it is derived from moves."""

from collections.abc import Iterable, Iterator

from wordtui.games.crossword.puzzle import Progress, Puzzle
from wordtui.grids.entries import PENCIL, WRITE, Entries, letters_move, letters_of
from wordtui.grids.grid import Cell, Slot
from wordtui.rounds.result import Aid
from wordtui.rounds.round import Move

CHECK, REVEAL, LOOK_UP = HINTS = "check", "reveal", "look-up"
CARRY_OVER = "carry-over"  # closes the moves that bring in a file's own progress


class Sheet:
    def __init__(self, puzzle: Puzzle) -> None:
        self.puzzle = puzzle
        self.entries = Entries(puzzle.givens)
        self.right = set(puzzle.givens)  # whether or not the solver knows it
        self.checked: dict[Cell, str] = {}  # what each cell held when it was last checked
        self.revealed: set[Cell] = set()
        self.looked_up: set[tuple[Cell, ...]] = set()
        self.hints = 0
        self.is_carried_over = False

    @classmethod
    def of(cls, puzzle: Puzzle, progress: Progress) -> "Sheet":
        sheet = cls(puzzle)
        for move in sheet.carrying_over(progress):
            sheet.apply(move)
        return sheet

    def apply(self, move: Move) -> None:
        self.entries.apply(move)
        if move.kind == CHECK:
            self.checked |= letters_of(move)
        elif move.kind == REVEAL:
            self.entries.fix(letters := letters_of(move))
            self.revealed.update(letters)
        elif move.kind == LOOK_UP:
            self.looked_up.add(tuple(letters_of(move)))
        elif move.kind == CARRY_OVER:
            self.entries.settle()
            self.is_carried_over = True
        self.hints += move.kind in HINTS
        self._judge(self.entries.last_changed)

    @property
    def is_full(self) -> bool:
        return len(self.entries.letters) == len(self.puzzle.open_cells)

    @property
    def is_solved(self) -> bool:
        return bool(self.puzzle.answers) and len(self.right) == len(self.puzzle.open_cells)

    def is_inked(self, cell: Cell) -> bool:
        """Whether it holds a letter that the solver relies on: not a pencil mark, nor one that a check found wrong."""
        return cell in self.entries.letters and cell not in self.entries.pencilled and self.verdict(cell) is not False

    def has_right(self, slot: Slot) -> bool:
        return bool(self.puzzle.answers) and self.right.issuperset(slot.cells)

    def verdict(self, cell: Cell) -> bool | None:
        """What a check has told of the letter that stands in the cell now."""
        is_checked = cell in self.checked and self.checked[cell] == self.entries.letters.get(cell)
        return cell in self.right if is_checked else None

    def aid_with(self, slot: Slot) -> Aid:
        own = [cell for cell in slot.cells if cell not in self.puzzle.givens]
        if own and self.revealed.issuperset(own):
            return Aid.REVEALED
        is_helped = slot.cells in self.looked_up or any(cell in self.revealed or cell in self.checked for cell in own)
        return Aid.HINTED if is_helped else Aid.NONE

    def own_letters(self, cells: Iterable[Cell]) -> list[Cell]:
        return [cell for cell in cells if cell in self.entries.letters and cell not in self.entries.fixed]

    # Progress, as files hold it

    def progress(self, seconds: float) -> Progress:
        letters = {cell: text for cell, text in self.entries.letters.items() if cell not in self.puzzle.givens}
        wrong = frozenset(cell for cell in self.checked if self.verdict(cell) is False)
        return Progress(letters, frozenset(self.entries.pencilled), frozenset(self.revealed), wrong, int(seconds))

    def carrying_over(self, progress: Progress) -> Iterator[Move]:
        """A file's marks count only where its solution bears them out."""
        letters, can_judge = progress.letters, bool(self.puzzle.answers)
        revealed = {cell for cell in progress.revealed if can_judge and self.puzzle.accepts(cell, letters[cell])}
        cells_by_kind = {
            WRITE: letters.keys() - progress.pencilled - revealed,
            PENCIL: progress.pencilled - revealed,
            REVEAL: revealed,
            CHECK: progress.wrong - revealed if can_judge else set(),
        }
        for kind, cells in cells_by_kind.items():
            if cells:
                yield letters_move({cell: letters[cell] for cell in sorted(cells)}, kind)
        if letters:
            yield Move(CARRY_OVER, at=progress.seconds)

    def _judge(self, cells: Iterable[Cell]) -> None:
        for cell in cells if self.puzzle.answers else ():
            if self.puzzle.accepts(cell, self.entries.letters.get(cell, "")):
                self.right.add(cell)
            else:
                self.right.discard(cell)
