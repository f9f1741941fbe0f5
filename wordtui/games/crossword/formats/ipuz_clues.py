"""Read the clues of an ipuz file, and find the cells of each."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from wordtui.games.crossword.formats.builder import PuzzleBuilder
from wordtui.games.crossword.formats.clues import (
    Word,
    direction_named,
    direction_of,
    refuse_varieties,
    with_enumeration,
)
from wordtui.games.crossword.formats.ipuz_grid import CornerMarks
from wordtui.games.crossword.formats.ipuz_values import Json, as_cells, as_list, as_object, as_text
from wordtui.games.crossword.formats.reading import MAX_LABEL, MAX_SIDE, check_clue_count, unsupported_kind_error
from wordtui.games.crossword.markup import unstyled
from wordtui.grids.grid import Cell, Direction

_UNDIRECTED = "clues"  # the heading of a single list for all directions
_MAX_LINKS = 50


class _RawClue(NamedTuple):
    """A clue as read from the ipuz file, before its cells are found."""

    heading: Direction | str
    number: str
    label: str
    html: str
    fields: dict[str, Json]

    @property
    def direction(self) -> Direction | None:
        return self.heading if isinstance(self.heading, Direction) else None


def read_clues(source: dict[str, Json], builder: PuzzleBuilder, marks: CornerMarks) -> None:
    if source.get("fakeclues"):
        raise unsupported_kind_error("a puzzle whose clues are not tied to its grid")
    clues = list(_raw_clues(source, builder))
    refuse_varieties(dict.fromkeys(clue.heading for clue in clues))
    finder = _CellFinder(builder, clues, marks)
    for clue in clues:
        continued, references = (finder.linked_words(clue, name) for name in ("continued", "references"))
        continued = continued or finder.further_words(clue)
        builder.add_clue(clue.label, clue.heading, finder.cells_of(clue), clue.html, continued, references)


def _raw_clues(source: dict[str, Json], builder: PuzzleBuilder) -> Iterator[_RawClue]:
    lists = as_object(source.get("clues"))
    check_clue_count(sum(len(as_list(clues)) for clues in lists.values()))
    slots = builder.slots()
    for key, clues in lists.items():
        heading, listed = _heading(key), list(map(_as_fields, as_list(clues)))
        if listed and not any(fields.keys() & {"number", "numbers", "label", "cells"} for fields in listed):
            starts = [builder.numbers.get(slot.cells[0], slot.number) for slot in slots if slot.direction is heading]
            if len(starts) == len(listed):  # clues with no numbers are in the order of the slots
                listed = [fields | {"number": number} for fields, number in zip(listed, starts, strict=True)]
        for fields in listed:
            yield _raw_clue(heading, fields, shows_enumeration=source.get("showenumerations") is not False)


def _raw_clue(heading: Direction | str, fields: dict[str, Json], *, shows_enumeration: bool) -> _RawClue:
    listed = as_list(fields.get("numbers")) or as_list(fields.get("number")) or [fields.get("number")]
    numbers = [as_text(number).strip() for number in listed[:_MAX_LINKS]]
    label = unstyled(as_text(fields.get("label"))[: 3 * MAX_LABEL]) or "/".join(numbers)
    enumeration = as_text(fields.get("enumeration")) if shows_enumeration else ""
    if heading == _UNDIRECTED:
        heading = direction_of(as_cells(fields.get("cells"), origin=0)) or heading
    html = with_enumeration(as_text(fields.get("clue")), enumeration)
    return _RawClue(heading, numbers[0] or label, label, html, fields)


def _heading(key: Json) -> Direction | str:
    """The Direction that a clue list's key names, or else the key in lower case. Text after a colon is dropped."""
    name = as_text(key).partition(":")[0].strip().lower()
    return direction_named(name) or name


def _as_fields(clue: Json) -> dict[str, Json]:
    if isinstance(clue, list):
        return dict(zip(("number", "clue", "enumeration"), clue, strict=False))
    return clue if isinstance(clue, dict) else {"clue": clue}


def _number_cells(builder: PuzzleBuilder, clues: list[_RawClue], marks: CornerMarks) -> dict[str, Cell]:
    """Set the builder's numbering to the one that best fits the clues, and return a map from number to cell.

    The file's own numbers, with any in its cells' corners, give way to the usual numbering only if that places more
    clues. A diagramless may have no numbers, or false ones that hide its blocks.
    """
    wanted = {number for clue in clues for number in re.findall(r"\w+", clue.number[:MAX_LABEL])}
    marked = {mark: cell for cell in reversed(marks) for mark in marks[cell] if mark in wanted}
    own = marked | {number: cell for cell, number in reversed(builder.numbers.items())}
    usual = {number: cell for cell, number in builder.usual_numbers().items()}
    slot_starts = {(slot.cells[0], slot.direction) for slot in builder.slots()}

    def placed(starts: dict[str, Cell]) -> int:
        by_number = (clue for clue in clues if not clue.fields.get("cells"))
        return sum((starts.get(clue.number), clue.direction) in slot_starts for clue in by_number)

    if not own or placed(usual) > placed(own):
        builder.numbers = builder.usual_numbers()
        return usual
    shown = {cell: next(mark for mark in marks[cell] if mark in wanted) for cell in marked.values()}
    builder.numbers = shown | builder.numbers
    return own


class _CellFinder:
    """Finds the cells of each clue, from the coordinates that it lists or else from its number."""

    def __init__(self, builder: PuzzleBuilder, clues: list[_RawClue], marks: CornerMarks) -> None:
        self._builder = builder
        self._starts = _number_cells(builder, clues, marks)
        # Some programs count columns and rows from 0, and some from 1.
        self._origin = max((1, 0), key=lambda origin: sum(self._origin_score(clue, origin) for clue in clues))
        clued = {(self._starts.get(clue.number), clue.direction) for clue in clues}
        self._unclued = {(slot.cells[0], slot.direction) for slot in builder.slots()} - clued
        self._words: dict[tuple[str, Direction], Word] = {}
        for clue in clues:
            if clue.direction and (cells := self._listed_cells(clue, self._origin)):
                self._words.setdefault((clue.number, clue.direction), Word(clue.direction, cells))

    def cells_of(self, clue: _RawClue) -> tuple[Cell, ...]:
        word = self._word(clue.number, clue.direction)
        return self._listed_cells(clue, self._origin) or (word.cells if word else ())

    def linked_words(self, clue: _RawClue, name: str) -> list[Word]:
        """The words that the clue's field `name` links to. A link with no direction takes the clue's direction."""
        links = map(as_object, as_list(clue.fields.get(name))[:_MAX_LINKS])
        named = ((as_text(link.get("number")), _heading(link.get("direction") or clue.heading)) for link in links)
        return [word for number, way in named if isinstance(way, Direction) and (word := self._word(number, way))]

    def further_words(self, clue: _RawClue) -> list[Word]:
        """The words at the second and later entries of a clue's "numbers" list, leaving out any with their own clue."""
        if clue.direction is None or clue.fields.get("cells"):
            return []
        ways = sorted(Direction, key=lambda way: way is not clue.direction)
        starts = (self._starts.get(as_text(number)) for number in as_list(clue.fields.get("numbers"))[1:_MAX_LINKS])
        places = ([(start, way) for way in ways if start and (start, way) in self._unclued] for start in starts)
        return [self._builder.run_from(*found[0]) for found in places if found]

    def _word(self, number: str, direction: Direction | None) -> Word | None:
        """The word that starts at a clue number, or None. For a label such as "4/12", the first number is used."""
        if direction and (number, direction) not in self._words:
            start = self._starts.get(number) or self._starts.get(re.split(r"\D", number, maxsplit=1)[0])
            if start:
                self._words[number, direction] = self._builder.run_from(start, direction)
        return self._words.get((number, direction)) if direction else None

    def _origin_score(self, clue: _RawClue, origin: int) -> int:
        """How well the clue's cells fit if counted from `origin`: 1 if all are open, 2 if its number fits too, or 0."""
        cells = self._listed_cells(clue, origin)
        return 1 + (self._builder.numbers.get(cells[0]) == clue.number) if cells else 0

    def _listed_cells(self, clue: _RawClue, origin: int) -> tuple[Cell, ...]:
        """The cells in the clue's "cells" field, counted from `origin`; or an empty tuple if any is not open."""
        cells = as_cells(as_list(clue.fields.get("cells"))[: MAX_SIDE**2], origin)
        return cells if self._builder.open_cells.issuperset(cells) else ()
