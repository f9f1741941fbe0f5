"""The clues of an ipuz file, and the cells that each belongs to."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from wordtui.games.crossword.formats.builder import MAX_CLUES, MAX_SIDE, FormatError, PuzzleBuilder, unplayable
from wordtui.games.crossword.formats.ipuz_values import Json, as_list, as_object, as_text, from_html
from wordtui.grids.grid import Cell, Direction
from wordtui.text.messages import counted, quoted

# Variety puzzles claim to be plain crosswords, and show what they are only by the headings of their clues.
_VARIETIES = {
    "inward": "a spiral",
    "outward": "a spiral",
    "bands": "a marching bands puzzle",
    "blooms": "a rows garden",
    "winding": "a labyrinth",
    "zones": "a puzzle of zones",
}
_UNDIRECTED = "clues"  # the heading of a single list for all directions
_DIRECTIONS = {str(direction): direction for direction in Direction}


class _RawClue(NamedTuple):
    """A clue as the file has it."""

    heading: str
    number: str
    label: str
    text: str
    coordinates: list[Json]  # columns and rows, counted from 0 by some programs and from 1 by others
    continued: list[Json]

    @property
    def direction(self) -> Direction | None:
        return _DIRECTIONS.get(self.heading)


def read_clues(source: dict[str, Json], builder: PuzzleBuilder) -> None:
    raw_clues = list(_raw_clues(source))
    _refuse_varieties(source, raw_clues)
    if not builder.numbers:
        builder.number_cells()
    finder = _CellFinder(builder, raw_clues)
    for clue in raw_clues:
        builder.add_clue(clue.label, clue.direction or clue.heading, finder.cells_of(clue), clue.text)
    _add_continuations(raw_clues, finder, builder)
    if lost := sum(other.direction in _DIRECTIONS for other in builder.other_clues):
        builder.warnings.append(f"has {counted(lost, 'clue')} with no place in the grid: see the notes")
    if other := next((clue.heading for clue in raw_clues if not clue.direction), None):
        builder.warnings.append(f"also has {quoted(other)} clues: see the notes")


def _raw_clues(source: dict[str, Json]) -> Iterator[_RawClue]:
    lists = as_object(source.get("clues"))
    if sum(len(as_list(clues)) for clues in lists.values()) > MAX_CLUES:
        raise FormatError(f"has too many clues: the limit is {MAX_CLUES:,}")
    for heading, clues in lists.items():
        for clue in map(_as_fields, as_list(clues)):
            numbers = [as_text(number).strip() for number in as_list(clue.get("numbers")) or [clue.get("number")]]
            label = from_html(clue.get("label")) or "/".join(numbers)
            text = _with_enumeration(from_html(clue.get("clue")), as_text(clue.get("enumeration")), source)
            coordinates, continued = as_list(clue.get("cells")), as_list(clue.get("continued"))
            name = _direction_name(heading)
            name = _direction_of(coordinates) or name if name == _UNDIRECTED else name
            yield _RawClue(name, numbers[0] or label, label, text, coordinates, continued)


def _direction_name(heading: Json) -> str:
    """The direction in a list's heading. What follows a colon is only a label to show."""
    return as_text(heading).partition(":")[0].strip().lower()


def _direction_of(coordinates: list[Json]) -> Direction | None:
    """The way that the places run, if each follows the last."""
    cells = [(row, column) for column, row in coordinates] if all(map(_is_coordinate, coordinates)) else []
    steps = list(pairwise(cells))
    return next((way for way in Direction if steps and all(way.step(cell) == after for cell, after in steps)), None)


def _as_fields(clue: Json) -> dict[str, Json]:
    if isinstance(clue, list):
        return dict(zip(("number", "clue", "enumeration"), clue, strict=False))
    return clue if isinstance(clue, dict) else {"clue": clue}


def _with_enumeration(text: str, enumeration: str, source: dict[str, Json]) -> str:
    lengths = enumeration.strip("() ").replace(", ", ",").replace(" ", ",")
    is_wanted = lengths and source.get("showenumerations") is not False
    return f"{text} ({lengths})" if is_wanted and not text.rstrip().endswith(f"({lengths})") else text


def _refuse_varieties(source: dict[str, Json], raw_clues: list[_RawClue]) -> None:
    headings = list(dict.fromkeys(clue.heading for clue in raw_clues))
    if source.get("fakeclues"):
        raise unplayable("a puzzle whose clues are not tied to its grid")
    if headings and not _DIRECTIONS.keys() >= set(headings) and not _DIRECTIONS.keys() <= set(headings):
        other = next(heading for heading in headings if heading not in _DIRECTIONS)
        named = (_VARIETIES[heading] for heading in headings if heading in _VARIETIES)
        raise unplayable(next(named, f"a variety puzzle with {quoted(other)} clues"))


class _CellFinder:
    """Finds the cells of each clue, from the coordinates that it lists or else from its number."""

    def __init__(self, builder: PuzzleBuilder, raw_clues: list[_RawClue]) -> None:
        self._draft = builder
        self._numbered = {number: cell for cell, number in reversed(builder.numbers.items())}
        self._origin = max((1, 0), key=lambda origin: sum(self._origin_score(clue, origin) for clue in raw_clues))

    def cells_of(self, clue: _RawClue) -> tuple[Cell, ...]:
        return self._listed_cells(clue, self._origin) or self.run(clue.number, clue.direction)

    def run(self, number: str, direction: Direction | None) -> tuple[Cell, ...]:
        """The cells from a number to the next block or bar. A label such as "4/12" starts at its first number."""
        start = self._numbered.get(number) or self._numbered.get(re.split(r"\D", number, maxsplit=1)[0])
        if start is None or direction is None:
            return ()
        cells = [start]
        while (after := direction.step(cells[-1])) in self._draft.open_cells:
            if (cells[-1], after) in self._draft.bars:
                break
            cells.append(after)
        return tuple(cells)

    def _origin_score(self, clue: _RawClue, origin: int) -> int:
        """How well the clue's coordinates suit the grid when they are counted from this origin."""
        cells = self._listed_cells(clue, origin)
        return 1 + (self._draft.numbers.get(cells[0]) == clue.number) if cells else 0

    def _listed_cells(self, clue: _RawClue, origin: int) -> tuple[Cell, ...]:
        """The cells that the clue lists, or none unless all of them are open."""
        if len(clue.coordinates) > MAX_SIDE**2 or not all(map(_is_coordinate, clue.coordinates)):
            return ()
        cells = tuple(dict.fromkeys((row - origin, column - origin) for column, row in clue.coordinates))
        return cells if self._draft.open_cells.issuperset(cells) else ()


def _is_coordinate(place: Json) -> bool:
    return isinstance(place, list) and len(place) == 2 and all(isinstance(number, int) for number in place)


def _add_continuations(raw_clues: list[_RawClue], finder: _CellFinder, builder: PuzzleBuilder) -> None:
    """Give a clue of "See …" to each word that only continues another clue's answer."""
    clued = {(cell, clue.direction) for clue in builder.clues for cell in clue.cells}
    for clue in raw_clues:
        for part in map(as_object, clue.continued):
            number, direction = as_text(part.get("number")), _DIRECTIONS.get(_direction_name(part.get("direction")))
            cells = finder.run(number, direction)
            if direction and cells and (cells[0], direction) not in clued:
                clued.add((cells[0], direction))
                builder.add_clue(number, direction, cells, f"See {clue.number} {clue.heading.title()}")
