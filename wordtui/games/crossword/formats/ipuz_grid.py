"""The grids of an ipuz file: the puzzle, its solution and the saved letters."""

from wordtui.games.crossword.formats.builder import MAX_LABEL, FormatError, PuzzleBuilder
from wordtui.games.crossword.formats.ipuz_values import Json, as_list, as_object, as_text
from wordtui.games.crossword.puzzle import ALTERNATIVE, Progress
from wordtui.grids.grid import Cell, Direction
from wordtui.text.messages import counted

_SIDES = {"T": (Direction.DOWN, -1), "R": (Direction.ACROSS, 0), "B": (Direction.DOWN, 0), "L": (Direction.ACROSS, -1)}
_NO_COLOUR = ("", "0", "fff", "ffffff", "white")


def read_grid(source: dict[str, Json]) -> PuzzleBuilder:
    if not isinstance(source.get("puzzle"), list):
        raise FormatError('is JSON, but not an ipuz crossword: it has no "puzzle" grid')
    builder = PuzzleBuilder(*_dimensions(source))
    block, empty = as_text(source.get("block")) or "#", as_text(source.get("empty", 0))
    answers = {cell: _letters(value) for cell, value in _cells(source, "solution", builder).items()}
    for cell, value in _cells(source, "puzzle", builder).items():
        details = as_object(value)
        label = details.get("cell", empty) if isinstance(value, dict) else value
        if label is None and answers.get(cell, "") in ("", block, empty):
            builder.omitted.add(cell)
        elif block not in (label, answers.get(cell)):
            builder.open_cells.add(cell)
            builder.givens[cell] = as_text(details.get("value"))
            if as_text(label).strip() not in ("", "0", empty):
                builder.numbers[cell] = as_text(label).strip()
        _apply_style(_style(details.get("style"), source), cell, builder)
    # "0" is the usual mark of an empty cell, but it can also be an answer.
    is_solved = any(answers.get(cell, "") not in ("", empty) for cell in builder.open_cells)
    builder.answers = answers if is_solved else {}
    saved = {cell: _letters(value) for cell, value in _cells(source, "saved", builder).items()}
    builder.progress = Progress(
        {cell: text for cell, text in saved.items() if text not in (block, empty) or text == builder.answers.get(cell)}
    )
    return builder


def _dimensions(source: dict[str, Json]) -> tuple[int, int]:
    rows = source["puzzle"]
    stated = {name: side for name, side in as_object(source.get("dimensions")).items() if side is not None}
    height, width = stated.get("height", len(rows)), stated.get("width", len(as_list(rows[0])) if rows else 0)
    try:
        return int(height), int(width)
    except (TypeError, ValueError, OverflowError):
        raise FormatError("has a width or a height that is not a number") from None


def _cells(source: dict[str, Json], name: str, builder: PuzzleBuilder) -> dict[Cell, Json]:
    rows = as_list(source.get(name))
    if not rows:
        return {}
    if len(rows) != builder.height:
        raise FormatError(f'has {counted(len(rows), "row")} in its "{name}" grid. Expected {builder.height}')
    for number, row in enumerate(rows, start=1):
        if len(as_list(row)) != builder.width:
            found = counted(len(as_list(row)), "cell")
            raise FormatError(f'has {found} in row {number} of its "{name}" grid. Expected {builder.width}')
    return {(row, column): value for row, values in enumerate(rows) for column, value in enumerate(values)}


def _letters(value: Json) -> str:
    """A cell's text. It may list several answers, or give one for each direction."""
    if isinstance(value, dict):
        value = value.get("value", [value.get("Across"), value.get("Down")])
    texts = map(as_text, as_list(value) or [value])
    return ALTERNATIVE.join(dict.fromkeys(filter(None, texts)))


def _style(style: Json, source: dict[str, Json]) -> dict[str, Json]:
    return as_object(as_object(source.get("styles")).get(style) if isinstance(style, str) else style)


def _apply_style(style: dict[str, Json], cell: Cell, builder: PuzzleBuilder) -> None:
    """Record a cell's bars, its shape as a circle, and its colour as shading."""
    if style.get("shapebg"):
        builder.circled.add(cell)
    if style.get("highlight") or as_text(style.get("color"))[:MAX_LABEL].lower().lstrip("#") not in _NO_COLOUR:
        builder.shaded.add(cell)
    for side in _SIDES.keys() & set(as_text(style.get("barred"))[: len(_SIDES) * 2].upper()):
        direction, offset = _SIDES[side]
        builder.bars.add((direction.step(cell, offset), direction.step(cell, offset + 1)))
