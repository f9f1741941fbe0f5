"""Read the three grids of an ipuz file: the puzzle, the solution and the saved letters."""

from collections.abc import Iterator

from wordtui.games.crossword.answers import ALTERNATIVE
from wordtui.games.crossword.formats.builder import PuzzleBuilder
from wordtui.games.crossword.formats.clues import direction_named
from wordtui.games.crossword.formats.ipuz_values import (
    MARKS,
    PROGRESS_FIELD,
    Json,
    as_cells,
    as_list,
    as_object,
    as_text,
)
from wordtui.games.crossword.formats.reading import MAX_CELL_TEXT, MAX_LABEL, FormatError
from wordtui.games.crossword.puzzle import Progress
from wordtui.grids.grid import Cell, Direction

_CORNERS = ("TL", "TR", "BL", "BR")
_MAX_NESTING = 4

CornerMarks = dict[Cell, list[str]]


def read_grid(source: dict[str, Json], *, is_diagramless: bool) -> tuple[PuzzleBuilder, CornerMarks]:
    """A builder filled in from the file's grids, and each cell's corner marks, which some files use as clue numbers."""
    if not isinstance(source.get("puzzle"), list):
        raise FormatError('is JSON, but not an ipuz crossword: it has no "puzzle" grid')
    builder = PuzzleBuilder(*_dimensions(source))
    block, empty = as_text(source.get("block")) or "#", as_text(source.get("empty", 0))
    cells = {cell: _details(value, empty) for cell, value in _cells(source, "puzzle", builder).items()}
    answers = {cell: _letters(value) for cell, value in _cells(source, "solution", builder).items()}
    # "0" is the usual mark of an empty cell, but it can also be an answer.
    is_solved = any(answer not in ("", block, empty) for answer in answers.values())
    hides_blocks = is_diagramless and is_solved and all(details["cell"] != block for details in cells.values())
    for cell, details in cells.items():
        label, has_answer = details["cell"], answers.get(cell, "") not in ("", block, empty)
        if hides_blocks and not has_answer:
            continue
        if label is None and not has_answer:
            builder.omitted.add(cell)
        elif block not in (label, answers.get(cell)):
            builder.open_cells.add(cell)
            builder.givens[cell] = as_text(details.get("value"))
            if as_text(label).strip() not in ("", "0", empty):
                builder.numbers[cell] = as_text(label).strip()
    builder.answers = answers if is_solved else {}
    builder.progress = _progress(source, builder, blanks=(block, empty))
    styles = {cell: _style(details["style"], source) for cell, details in cells.items() if "style" in details}
    for cell, style in styles.items():
        _apply_style(style, cell, builder)
    return builder, {cell: _corner_marks(style) for cell, style in styles.items() if cell in builder.open_cells}


def _dimensions(source: dict[str, Json]) -> tuple[int, int]:
    """The height and width that the file states, or those of its "puzzle" grid if they are missing or swapped."""
    rows = source["puzzle"]
    found = len(rows), len(as_list(rows[0])) if rows else 0
    stated = {name: side for name, side in as_object(source.get("dimensions")).items() if side is not None}
    try:
        height, width = int(stated.get("height", found[0])), int(stated.get("width", found[1]))
    except (TypeError, ValueError, OverflowError):
        raise FormatError("has a width or a height that is not a number") from None
    return found if found == (width, height) else (height, width)


def _cells(source: dict[str, Json], name: str, builder: PuzzleBuilder) -> dict[Cell, Json]:
    rows = [as_list(row) for row in as_list(source.get(name))]
    return builder.by_cell(rows, f'"{name}" grid') if rows else {}


def _details(value: Json, empty: str) -> dict[str, Json]:
    """A cell of the "puzzle" grid as a dictionary with a "cell" key, whether the file has an object or a bare value."""
    return {"cell": empty} | value if isinstance(value, dict) else {"cell": value}


def _letters(value: Json) -> str:
    """The text of a "solution" or "saved" cell, with any alternatives joined by slashes."""
    return ALTERNATIVE.join(dict.fromkeys(filter(None, _alternatives(value, _MAX_NESTING))))


def _alternatives(value: Json, depth: int) -> Iterator[str]:
    """Yield each text in a cell's value, which may be a nested list, or an object by direction (across comes first)."""
    if isinstance(value, dict):
        by_direction = {direction_named(key): each for key, each in value.items()}
        value = [by_direction.get(Direction.ACROSS), value.get("value"), by_direction.get(Direction.DOWN)]
    yield as_text(value)
    for each in as_list(value)[:MAX_CELL_TEXT] if depth else ():
        yield from _alternatives(each, depth - 1)


def _progress(source: dict[str, Json], builder: PuzzleBuilder, blanks: tuple[str, ...]) -> Progress:
    saved = {cell: _letters(value) for cell, value in _cells(source, "saved", builder).items()}
    letters = {cell: text for cell, text in saved.items() if text not in blanks or text == builder.answers.get(cell)}
    own = as_object(source.get(PROGRESS_FIELD))
    pencilled, revealed, wrong = (frozenset(as_cells(own.get(mark), origin=1)) for mark in MARKS)
    seconds = own.get("seconds")
    return Progress(letters, pencilled, revealed, wrong, seconds if type(seconds) is int else 0)


def _style(style: Json, source: dict[str, Json]) -> dict[str, Json]:
    """A cell's style as a dictionary. A style given by name is looked up in the file's "styles"."""
    return as_object(as_object(source.get("styles")).get(style) if isinstance(style, str) else style)


def _apply_style(style: dict[str, Json], cell: Cell, builder: PuzzleBuilder) -> None:
    """Store a cell's style in the builder: bars as bars, any shape as a circle, and any colour as shading."""
    if style.get("shapebg"):
        builder.circled.add(cell)
    if style.get("highlight"):
        builder.shaded.add(cell)
    builder.colour(cell, as_text(style.get("color")))
    builder.add_bars(cell, as_text(style.get("barred"))[:MAX_LABEL].upper())


def _corner_marks(style: dict[str, Json]) -> list[str]:
    marks = as_object(style.get("mark"))
    return [mark for corner in _CORNERS if (mark := as_text(marks.get(corner))[:MAX_LABEL].strip())]
