"""A puzzle as JSON text for the store. The same puzzle always gives the same text, which identifies its round."""

import json
from collections.abc import Iterable
from typing import Any

from wordtui.games.crossword.puzzle import Clue, OtherClue, Puzzle
from wordtui.grids.grid import Cell, Direction

_VERSION = 1
_PLAIN = ("height", "width", "title", "author", "copyright", "notes")
_CELL_SETS = ("open_cells", "omitted", "circled", "shaded")
_CELL_TEXTS = ("numbers", "answers", "givens")


def dump_puzzle(puzzle: Puzzle) -> str:
    fields = {
        "version": _VERSION,
        "clues": puzzle.clues,
        "extras": puzzle.other_clues,
        "bars": sorted(puzzle.bars),
        **{name: getattr(puzzle, name) for name in _PLAIN},
        **{name: sorted(getattr(puzzle, name)) for name in _CELL_SETS},
        **{name: sorted(getattr(puzzle, name).items()) for name in _CELL_TEXTS},
    }
    return json.dumps(fields, sort_keys=True, separators=(",", ":"))


def load_puzzle(text: str) -> Puzzle:
    """The puzzle that dump_puzzle wrote."""
    saved = json.loads(text)
    if saved["version"] != _VERSION:
        raise ValueError("it is from a later version of wordtui")
    fields: dict[str, Any] = {
        "clues": tuple(Clue(label, Direction(way), _cells(cells), text) for label, way, cells, text in saved["clues"]),
        "other_clues": tuple(OtherClue(label, way, _cells(cells), text) for label, way, cells, text in saved["extras"]),
        "bars": frozenset(map(_cells, saved["bars"])),
        **{name: saved[name] for name in _PLAIN},
        **{name: frozenset(_cells(saved[name])) for name in _CELL_SETS},
        **{name: {tuple(cell): text for cell, text in saved[name]} for name in _CELL_TEXTS},
    }
    return Puzzle(**fields)


def _cells(pairs: Iterable[list[int]]) -> tuple[Cell, ...]:
    return tuple((row, column) for row, column in pairs)
