"""A player's attempt at a puzzle: their letters and the help that they have had, all derived from moves."""

from collections.abc import Iterable, Iterator

from wordtui.games.crossword.answers import Fold
from wordtui.games.crossword.puzzle import Progress, Puzzle
from wordtui.grids.entries import PENCIL, WRITE, WrittenLetters, letters_move, letters_of
from wordtui.grids.grid import Cell, Slot
from wordtui.rounds.result import Aid
from wordtui.rounds.round import Move
from wordtui.text.letters import fold

CHECK, REVEAL, LOOK_UP = HINTS = "check", "reveal", "look-up"
IMPORTED = "carry-over"  # closes the moves that bring in a file's own progress


class SolvingState:
    """The state of a crossword as it is being solved."""

    def __init__(self, puzzle: Puzzle, fold: Fold = fold) -> None:
        """`fold` says which letters count as the same."""
        self.puzzle, self.fold = puzzle, fold
        self.entries = WrittenLetters(puzzle.givens)
        self.right = set(puzzle.givens)  # whether or not the solver knows it
        self.checked: dict[Cell, str] = {}  # what each cell held when it was last checked
        self.revealed: set[Cell] = set()
        self.looked_up: set[tuple[Cell, ...]] = set()
        self.hints = 0
        self.is_imported = False

    @classmethod
    def of(cls, puzzle: Puzzle, progress: Progress) -> "SolvingState":
        """The attempt that a file's saved progress describes."""
        attempt = cls(puzzle)
        for move in attempt.import_moves(progress):
            attempt.apply(move)
        return attempt

    def apply(self, move: Move) -> None:
        self.entries.apply(move)
        if move.kind == CHECK:
            self.checked |= letters_of(move)
        elif move.kind == REVEAL:
            self.entries.fix(letters := letters_of(move))
            self.revealed.update(letters)
        elif move.kind == LOOK_UP:
            self.looked_up.add(tuple(letters_of(move)))
        elif move.kind == IMPORTED:
            self.entries.clear_undo()
            self.is_imported = bool(self.entries.letters.keys() - self.puzzle.givens.keys())
        self.hints += move.kind in HINTS
        self._update_right(self.entries.last_changed)

    @property
    def is_full(self) -> bool:
        return len(self.entries.letters) == len(self.puzzle.open_cells)

    @property
    def is_solved(self) -> bool:
        return bool(self.puzzle.answers) and len(self.right) == len(self.puzzle.open_cells)

    def is_in_pen(self, cell: Cell) -> bool:
        """Whether the cell has a letter to rely on: not a pencil mark, nor one that a check found wrong."""
        return cell in self.entries.letters and cell not in self.entries.pencilled and self.verdict(cell) is not False

    def has_right(self, slot: Slot) -> bool:
        """Whether every letter of the slot's answer is right, in all its parts."""
        return bool(self.puzzle.answers) and self.right.issuperset(self.puzzle.cells_of(slot))

    def verdict(self, cell: Cell) -> bool | None:
        """Whether a check found the cell's present letter right, or None if it has not been checked."""
        is_checked = cell in self.checked and self.checked[cell] == self.entries.letters.get(cell)
        return cell in self.right if is_checked else None

    def verdicts(self) -> dict[Cell, bool]:
        """Whether each letter that has been checked, and not changed since, is right."""
        return {cell: verdict for cell in self.checked if (verdict := self.verdict(cell)) is not None}

    def aid_with(self, slot: Slot) -> Aid:
        """How much help the player had with a slot."""
        own = [cell for cell in self.puzzle.cells_of(slot) if cell not in self.puzzle.givens]
        if own and self.revealed.issuperset(own):
            return Aid.REVEALED
        is_looked_up = any(part.cells in self.looked_up for part in self.puzzle.parts_of(slot))
        is_helped = is_looked_up or any(cell in self.revealed or cell in self.checked for cell in own)
        return Aid.HINTED if is_helped else Aid.NONE

    def own_letters(self, cells: Iterable[Cell]) -> list[Cell]:
        """Those of the cells that hold a letter which the player wrote."""
        return list(filter(self.entries.is_own, cells))

    # Progress, as files hold it

    def progress(self, seconds: float) -> Progress:
        """The attempt as a file can hold it."""
        letters = {cell: text for cell, text in self.entries.letters.items() if cell not in self.puzzle.givens}
        wrong = frozenset(cell for cell in self.checked if self.verdict(cell) is False)
        return Progress(letters, frozenset(self.entries.pencilled), frozenset(self.revealed), wrong, int(seconds))

    def import_moves(self, progress: Progress) -> Iterator[Move]:
        """The moves that bring in a file's progress. Its marks count only where its solution bears them out."""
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
        if letters or progress.seconds:
            yield Move(IMPORTED, at=progress.seconds)

    def _update_right(self, cells: Iterable[Cell]) -> None:
        for cell in cells if self.puzzle.answers else ():
            if self.puzzle.accepts(cell, self.entries.letters.get(cell, ""), self.fold):
                self.right.add(cell)
            else:
                self.right.discard(cell)
