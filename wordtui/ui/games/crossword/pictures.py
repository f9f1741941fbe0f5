"""What a crossword with clues looks like: blank, under way, and with its answers."""

from collections.abc import Callable
from dataclasses import replace

from wordtui.games.crossword.puzzle import Puzzle
from wordtui.games.crossword.sheet import Sheet
from wordtui.grids.grid import Cell
from wordtui.ui.grids.picture import Ink, Picture, Square


def sheet_picture(sheet: Sheet, *, marks_words: bool = False) -> Picture:
    """It gives away nothing that the solver has not asked for."""
    entries = sheet.entries
    picture = _picture(sheet.puzzle, lambda cell: (entries.letters.get(cell, ""), _ink(sheet, cell)))
    finished = [slot for slot in sheet.puzzle.clue_of if entries.is_full(slot.cells)] if marks_words else []
    return replace(picture, verdicts={slot: sheet.has_right(slot) for slot in finished})


def solution_picture(puzzle: Puzzle) -> Picture:
    return _picture(puzzle, lambda cell: (puzzle.answers[cell], Ink.PLAIN))


def marked_picture(sheet: Sheet) -> Picture:
    """The answers, with those marked that the solver did not get."""

    def writing(cell: Cell) -> tuple[str, Ink]:
        if cell in sheet.right:
            return sheet.puzzle.answers[cell], _ink(sheet, cell) if cell in sheet.entries.fixed else Ink.PLAIN
        return sheet.puzzle.answers[cell], Ink.STRESSED if cell in sheet.entries.letters else Ink.PENCIL

    return _picture(sheet.puzzle, writing) if sheet.puzzle.answers else sheet_picture(sheet)


def _picture(puzzle: Puzzle, writing: Callable[[Cell], tuple[str, Ink]]) -> Picture:
    squares = {
        cell: Square(*writing(cell), cell in puzzle.circled, cell in puzzle.shaded) for cell in puzzle.open_cells
    }
    return Picture(puzzle.height, puzzle.width, squares, puzzle.numbers, puzzle.omitted, puzzle.bars)


def _ink(sheet: Sheet, cell: Cell) -> Ink:
    if cell in sheet.entries.fixed:
        return Ink.REVEALED if cell in sheet.revealed else Ink.GIVEN
    if (is_right := sheet.verdict(cell)) is not None:
        return Ink.RIGHT if is_right else Ink.WRONG
    return Ink.PENCIL if cell in sheet.entries.pencilled else Ink.PLAIN
