"""Convert a puzzle to and from JSON for the store. Equal puzzles give equal text, by which rounds are matched."""

import json
from collections.abc import Iterable
from typing import Any

from wordtui.games.crossword.markup import Run
from wordtui.games.crossword.puzzle import Clue, OtherClue, Puzzle
from wordtui.grids.grid import Cell, Direction, Slot

VERSION = 2  # version 1 had no short answers, and its clues had no styles or links

_PLAIN = ("height", "width", "title", "author", "copyright", "notes")
_CELL_SETS = ("open_cells", "omitted", "circled", "shaded")
_CELL_TEXTS = ("numbers", "answers", "short_answers", "givens")


def dump_puzzle(puzzle: Puzzle) -> str:
    places = {clue.slot: place for place, clue in enumerate(puzzle.clues)}
    fields = {
        "version": VERSION,
        "clues": [_dump_clue(clue, places) for clue in puzzle.clues],
        "extras": puzzle.other_clues,
        "bars": sorted(puzzle.bars),
        **{name: getattr(puzzle, name) for name in _PLAIN},
        **{name: sorted(getattr(puzzle, name)) for name in _CELL_SETS},
        **{name: sorted(getattr(puzzle, name).items()) for name in _CELL_TEXTS},
    }
    return json.dumps(fields, sort_keys=True, separators=(",", ":"))


def load_puzzle(text: str) -> Puzzle:
    """Parse the JSON that dump_puzzle wrote, in this release or an earlier one."""
    saved = json.loads(text)
    if saved["version"] > VERSION:
        raise ValueError("it is from a later version of wordtui")
    fields: dict[str, Any] = {
        "clues": _load_clues(saved["clues"]),
        "other_clues": tuple(OtherClue(label, way, _cells(cells), text) for label, way, cells, text in saved["extras"]),
        "bars": frozenset(map(_cells, saved["bars"])),
        **{name: saved[name] for name in _PLAIN},
        **{name: frozenset(_cells(saved[name])) for name in _CELL_SETS},
        **{name: {tuple(cell): text for cell, text in saved.get(name, ())} for name in _CELL_TEXTS},
    }
    return Puzzle(**fields)


def version_of(text: str) -> int:
    return int(json.loads(text)["version"])


def _dump_clue(clue: Clue, places: dict[Slot, int]) -> list[Any]:
    """A clue as a list for JSON. Its links to other clues are written as indexes into the puzzle's clues."""
    links = ([places[slot] for slot in slots] for slots in (clue.continued, clue.references))
    return [clue.label, clue.direction, clue.cells, clue.text, clue.runs, *links]


def _load_clues(saved: list[list[Any]]) -> tuple[Clue, ...]:
    clues = [Clue(label, Direction(way), _cells(cells), text) for label, way, cells, text, *_ in saved]
    details: list[list[Any]] = [fields[4:] or [[], [], []] for fields in saved]
    return tuple(
        clue._replace(
            runs=tuple(Run(*run) for run in runs),
            continued=tuple(clues[place].slot for place in continued),
            references=tuple(clues[place].slot for place in references),
        )
        for clue, (runs, continued, references) in zip(clues, details, strict=True)
    )


def _cells(pairs: Iterable[list[int]]) -> tuple[Cell, ...]:
    return tuple((row, column) for row, column in pairs)
