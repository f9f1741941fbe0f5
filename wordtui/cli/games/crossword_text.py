"""Format a crossword for the command line, as text or as JSON fields."""

from wordtui.games.crossword.answers import Fold
from wordtui.games.crossword.attempt import SolvingState
from wordtui.games.crossword.puzzle import Clue, OtherClue, Progress, Puzzle, as_number
from wordtui.grids.grid import BLOCK, Direction
from wordtui.text.letters import fold
from wordtui.ui.games.crossword.grid_model import attempt_model, solution_model
from wordtui.ui.grids.grid_model import SMALL
from wordtui.ui.grids.grid_renderer import SOLID_BLOCK, GridRenderer


def puzzle_fields(puzzle: Puzzle, *, with_solution: bool, fold: Fold = fold) -> dict[str, object]:
    """The puzzle as the dictionary that `show --json` prints."""
    clues = [_clue_fields(clue) | _link_fields(clue, puzzle) for clue in puzzle.clues]
    clues += map(_clue_fields, puzzle.other_clues)
    fields: dict[str, object] = {"title": puzzle.title, "width": puzzle.width, "height": puzzle.height}
    fields |= {"author": puzzle.author, "copyright": puzzle.copyright, "notes": puzzle.notes}
    fields |= {"grid": puzzle.blank_rows, "clues": clues}
    if with_solution:
        for record, clue in zip(clues, puzzle.clues, strict=False):
            record["answer"] = puzzle.answer(clue.slot, fold)
        rows, columns = range(puzzle.height), range(puzzle.width)
        fields["solution"] = [[puzzle.answers.get((row, column), BLOCK) for column in columns] for row in rows]
    return fields


def _clue_fields(clue: Clue | OtherClue) -> dict[str, object]:
    return {"number": as_number(clue.label), "direction": clue.direction, "text": clue.text, "cells": clue.cells}


def _link_fields(clue: Clue, puzzle: Puzzle) -> dict[str, object]:
    """A clue's extra JSON fields, where they apply: all the cells of a multi-part answer, and the linked clues."""
    fields: dict[str, object] = {"cells": puzzle.cells_of(clue.slot)} if clue.continued else {}
    references = [slot for slot in puzzle.references_of(clue.slot) if slot not in clue.continued]
    for key, slots in (("continued", clue.continued), ("references", references)):
        if slots:
            fields[key] = [{"number": slot.number, "direction": slot.direction} for slot in slots]
    return fields


def print_puzzle(puzzle: Puzzle, progress: Progress, *, with_solution: bool) -> None:
    model = solution_model(puzzle) if with_solution else attempt_model(SolvingState.of(puzzle, progress))
    paragraphs = [
        [line for line in (puzzle.title, puzzle.author, puzzle.copyright) if line],
        GridRenderer(model, SMALL, SOLID_BLOCK).plain_lines(),
        *(_clue_lines(puzzle, direction, with_solution) for direction in Direction),
        puzzle.full_notes.splitlines(),
    ]
    print("\n\n".join("\n".join(lines) for lines in paragraphs if lines))


def _clue_lines(puzzle: Puzzle, direction: Direction, with_solution: bool) -> list[str]:
    clues = [clue for clue in puzzle.clues if clue.direction is direction]
    answers = (f"  {puzzle.answer(clue.slot, str.upper)}" if with_solution else "" for clue in clues)
    lines = [f"{clue.label:>3}  {clue.text}{answer}".rstrip() for clue, answer in zip(clues, answers, strict=True)]
    return [direction.title(), *lines] if lines else []
