"""Writing a puzzle and its progress as ipuz version 2."""

import json
from collections.abc import Callable, Iterable, Iterator

from wordtui.games.crossword.formats.ipuz_values import MARKS, PROGRESS_FIELD, Json
from wordtui.games.crossword.markup import escape, to_html
from wordtui.games.crossword.puzzle import Clue, OtherClue, Progress, Puzzle, as_number
from wordtui.grids.entries import Letters
from wordtui.grids.grid import Cell, Direction, Slot

_EMPTY = 0


def write_ipuz(puzzle: Puzzle, progress: Progress) -> bytes:
    texts = {"title": puzzle.title, "author": puzzle.author, "copyright": puzzle.copyright, "notes": puzzle.notes}
    block = _unused_block_mark(puzzle, progress)
    letter_grids = {"solution": puzzle.answers, "saved": progress.letters}
    fields = {
        "version": "http://ipuz.org/v2",
        "kind": ["http://ipuz.org/crossword#1"],
        **{key: escape(text) for key, text in texts.items() if text},
        "dimensions": {"width": puzzle.width, "height": puzzle.height},
        "block": block,
        "puzzle": _rows(puzzle, block, lambda cell: _labelled_cell(puzzle, cell)),
        **{key: _letter_rows(puzzle, block, letters) for key, letters in letter_grids.items() if letters},
        "clues": _clue_lists(puzzle),
    }
    if marks := _timer_and_marks(progress):
        fields |= {PROGRESS_FIELD: marks, "volatile": {PROGRESS_FIELD: "*"}}  # to be dropped if the file is changed
    return json.dumps(fields, ensure_ascii=False).encode() + b"\n"


def ipuz_losses(puzzle: Puzzle, progress: Progress) -> Iterator[str]:
    """Yield a warning if the progress has a timer or marks, which other programs cannot read from an .ipuz file."""
    if _timer_and_marks(progress):
        yield "Only wordtui reads the timer, pencil marks and checks in an .ipuz file. Use .jpz or .puz to keep them."


def _timer_and_marks(progress: Progress) -> dict[str, Json]:
    marks = {mark: _coordinates(sorted(getattr(progress, mark))) for mark in MARKS}
    return _without_blanks({"seconds": progress.seconds, **marks})


def _unused_block_mark(puzzle: Puzzle, progress: Progress) -> str:
    """The string to write for a block: "#", repeated as needed to differ from every answer, entry and cell number."""
    used = {*puzzle.answers.values(), *progress.letters.values(), *puzzle.numbers.values()}
    mark = "#"
    while mark in used:
        mark += "#"
    return mark


def _rows(puzzle: Puzzle, block: str, value: Callable[[Cell], Json]) -> list[list[Json]]:
    values = [
        value(cell) if cell in puzzle.open_cells else None if cell in puzzle.omitted else block
        for cell in puzzle.all_cells
    ]
    return [values[start : start + puzzle.width] for start in range(0, len(values), puzzle.width)]


def _letter_rows(puzzle: Puzzle, block: str, letters: Letters) -> list[list[Json]]:
    return _rows(puzzle, block, lambda cell: letters.get(cell, "").upper())


def _labelled_cell(puzzle: Puzzle, cell: Cell) -> Json:
    label = as_number(puzzle.numbers.get(cell, "")) or _EMPTY
    sides = {"T": Direction.DOWN, "L": Direction.ACROSS}
    style = {
        "shapebg": cell in puzzle.circled and "circle",
        "highlight": cell in puzzle.shaded,
        "barred": "".join(side for side, direction in sides.items() if (direction.step(cell, -1), cell) in puzzle.bars),
    }
    details = _without_blanks({"style": _without_blanks(style), "value": puzzle.givens.get(cell, "").upper()})
    return {"cell": label, **details} if details else label


def _clue_lists(puzzle: Puzzle) -> dict[str, list[Json]]:
    """The file's "clues" object. A clue is a [number, text] pair if possible, as programs count cells differently."""
    usual = {(puzzle.numbers.get(slot.cells[0]), slot.direction, slot.cells) for slot in puzzle.runs}
    lists: dict[str, list[Json]] = {}
    clues: list[Clue | OtherClue] = [*puzzle.clues, *puzzle.other_clues]
    for clue in clues:
        fields = _clue_fields(puzzle, clue) if isinstance(clue, Clue) else {"clue": escape(clue.text)}
        if clue[:3] not in usual:
            fields = _without_blanks({"cells": _coordinates(clue.cells)}) | fields
        is_pair = clue[:3] in usual and len(fields) == 1
        number = as_number(clue.label)
        entry = [number, fields["clue"]] if is_pair else _without_blanks({"number": number}) | fields
        lists.setdefault(clue.direction.title(), []).append(entry)
    return lists


def _clue_fields(puzzle: Puzzle, clue: Clue) -> dict[str, Json]:
    def links(slots: Iterable[Slot]) -> list[Json]:
        return [
            {"direction": slot.direction.title(), "number": as_number(puzzle.clue_of[slot].label)} for slot in slots
        ]

    linked = _without_blanks({"continued": links(clue.continued), "references": links(clue.references)})
    return {"clue": to_html(clue.styled_text), **linked}


def _coordinates(cells: Iterable[Cell]) -> list[list[int]]:
    return [[column + 1, row + 1] for row, column in cells]


def _without_blanks(fields: dict[str, Json]) -> dict[str, Json]:
    return {key: value for key, value in fields.items() if value}
