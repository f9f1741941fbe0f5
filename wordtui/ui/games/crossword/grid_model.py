"""What to draw for a crossword with clues: under way, as a file has it, solved, and marked for the results."""

from collections.abc import Callable, Mapping, Set
from dataclasses import replace

from wordtui.games.crossword.attempt import SolvingState
from wordtui.games.crossword.puzzle import Puzzle
from wordtui.games.crossword.view import CrosswordView
from wordtui.grids.entries import Entries
from wordtui.grids.grid import Cell
from wordtui.ui.grids.grid_model import CellModel, GridModel, LetterStyle


def solving_model(view: CrosswordView) -> GridModel:
    model = _written_model(view.puzzle, view.entries, view.revealed, view.checked)
    return replace(model, verdicts=view.marked, upper=view.spelling.upper)


def attempt_model(attempt: SolvingState) -> GridModel:
    return _written_model(attempt.puzzle, attempt.entries, attempt.revealed, attempt.verdicts())


def solution_model(puzzle: Puzzle) -> GridModel:
    return _model(puzzle, puzzle.answers, lambda _: LetterStyle.PLAIN)


def results_model(attempt: SolvingState) -> GridModel:
    """The answers, with those marked that the player did not get."""

    def style_of(cell: Cell) -> LetterStyle:
        if cell in attempt.entries.fixed:
            return LetterStyle.REVEALED if cell in attempt.revealed else LetterStyle.GIVEN
        if cell in attempt.right:
            return LetterStyle.PLAIN
        return LetterStyle.STRESSED if cell in attempt.entries.letters else LetterStyle.PENCIL

    puzzle = attempt.puzzle
    return _model(puzzle, puzzle.answers, style_of) if puzzle.answers else attempt_model(attempt)


def _written_model(puzzle: Puzzle, entries: Entries, revealed: Set[Cell], checked: Mapping[Cell, bool]) -> GridModel:
    def style_of(cell: Cell) -> LetterStyle:
        if cell in entries.fixed:
            return LetterStyle.REVEALED if cell in revealed else LetterStyle.GIVEN
        if cell in checked:
            return LetterStyle.RIGHT if checked[cell] else LetterStyle.WRONG
        return LetterStyle.PENCIL if cell in entries.pencilled else LetterStyle.PLAIN

    return _model(puzzle, entries.letters, style_of)


def _model(puzzle: Puzzle, letters: Mapping[Cell, str], style_of: Callable[[Cell], LetterStyle]) -> GridModel:
    squares = {
        cell: CellModel(letters.get(cell, ""), style_of(cell), cell in puzzle.circled, cell in puzzle.shaded)
        for cell in puzzle.open_cells
    }
    return GridModel(puzzle.height, puzzle.width, squares, puzzle.numbers, puzzle.omitted, puzzle.bars)
