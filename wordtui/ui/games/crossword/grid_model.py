"""What to draw for a crossword with clues: under way, solved, and marked for the results."""

from collections.abc import Callable
from dataclasses import replace

from wordtui.games.crossword.attempt import SolvingState
from wordtui.games.crossword.puzzle import Puzzle
from wordtui.grids.grid import Cell
from wordtui.ui.grids.grid_model import CellModel, GridModel, LetterStyle


def attempt_model(attempt: SolvingState, *, marks_words: bool = False) -> GridModel:
    """The grid as the player sees it, which gives away nothing that they have not asked for."""
    entries = attempt.entries
    model = _model(attempt.puzzle, lambda cell: (entries.letters.get(cell, ""), _ink(attempt, cell)))
    finished = [slot for slot in attempt.puzzle.clue_of if entries.is_full(slot.cells)] if marks_words else []
    return replace(model, verdicts={slot: attempt.has_right(slot) for slot in finished})


def solution_model(puzzle: Puzzle) -> GridModel:
    return _model(puzzle, lambda cell: (puzzle.answers[cell], LetterStyle.PLAIN))


def results_model(attempt: SolvingState) -> GridModel:
    """The answers, with those marked that the solver did not get."""

    def content_of(cell: Cell) -> tuple[str, LetterStyle]:
        if cell in attempt.right:
            return attempt.puzzle.answers[cell], _ink(
                attempt, cell
            ) if cell in attempt.entries.fixed else LetterStyle.PLAIN
        return attempt.puzzle.answers[
            cell
        ], LetterStyle.STRESSED if cell in attempt.entries.letters else LetterStyle.PENCIL

    return _model(attempt.puzzle, content_of) if attempt.puzzle.answers else attempt_model(attempt)


def _model(puzzle: Puzzle, content_of: Callable[[Cell], tuple[str, LetterStyle]]) -> GridModel:
    squares = {
        cell: CellModel(*content_of(cell), cell in puzzle.circled, cell in puzzle.shaded) for cell in puzzle.open_cells
    }
    return GridModel(puzzle.height, puzzle.width, squares, puzzle.numbers, puzzle.omitted, puzzle.bars)


def _ink(attempt: SolvingState, cell: Cell) -> LetterStyle:
    if cell in attempt.entries.fixed:
        return LetterStyle.REVEALED if cell in attempt.revealed else LetterStyle.GIVEN
    if (is_right := attempt.verdict(cell)) is not None:
        return LetterStyle.RIGHT if is_right else LetterStyle.WRONG
    return LetterStyle.PENCIL if cell in attempt.entries.pencilled else LetterStyle.PLAIN
