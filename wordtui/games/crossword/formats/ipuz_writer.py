"""Writing a puzzle and the letters so far as ipuz version 2."""

import json
from collections.abc import Callable

from wordtui.games.crossword.formats.ipuz_values import Json, to_html
from wordtui.games.crossword.puzzle import Clue, OtherClue, Progress, Puzzle, as_number
from wordtui.grids.entries import Letters
from wordtui.grids.grid import Cell, Direction

_EMPTY = 0


def write_ipuz(puzzle: Puzzle, progress: Progress) -> bytes:
    texts = {"title": puzzle.title, "author": puzzle.author, "copyright": puzzle.copyright, "notes": puzzle.notes}
    block = _unused_block_mark(puzzle, progress)
    letter_grids = {"solution": puzzle.answers, "saved": progress.letters}
    fields = {
        "version": "http://ipuz.org/v2",
        "kind": ["http://ipuz.org/crossword#1"],
        **{key: to_html(text) for key, text in texts.items() if text},
        "dimensions": {"width": puzzle.width, "height": puzzle.height},
        "block": block,
        "puzzle": _rows(puzzle, block, lambda cell: _labelled_cell(puzzle, cell)),
        **{key: _letter_rows(puzzle, block, letters) for key, letters in letter_grids.items() if letters},
        "clues": _clue_lists(puzzle),
    }
    return json.dumps(fields, ensure_ascii=False).encode() + b"\n"


def _unused_block_mark(puzzle: Puzzle, progress: Progress) -> str:
    """A mark for blocks that no cell holds, since the usual one can be an answer."""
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
    """The clues by direction. Pairs are used where they suffice, since programs differ on how to count cells."""
    usual = {(puzzle.numbers.get(slot.cells[0]), slot.direction, slot.cells) for slot in puzzle.runs}
    lists: dict[str, list[Json]] = {}
    clues: list[Clue | OtherClue] = [*puzzle.clues, *puzzle.other_clues]
    for clue in clues:
        entry = [as_number(clue.label), to_html(clue.text)] if clue[:3] in usual else _placed_clue(clue)
        lists.setdefault(clue.direction.title(), []).append(entry)
    return lists


def _placed_clue(clue: Clue | OtherClue) -> Json:
    coordinates = [[column + 1, row + 1] for row, column in clue.cells]
    return {**_without_blanks({"number": as_number(clue.label), "cells": coordinates}), "clue": to_html(clue.text)}


def _without_blanks(fields: dict[str, Json]) -> dict[str, Json]:
    return {key: value for key, value in fields.items() if value}
