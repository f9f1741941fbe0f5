"""Coerce the JSON values of an ipuz file to the expected types. Real files use many shapes, so none is trusted."""

from typing import Any

from wordtui.grids.grid import Cell

Json = Any

PROGRESS_FIELD = "wordtui:progress"  # an extension, since ipuz has no fields for a timer or for marks
MARKS = ("pencilled", "revealed", "wrong")


def as_text(value: Json) -> str:
    """A string or an integer as a string; "" for any other value."""
    return str(value) if isinstance(value, str | int) and not isinstance(value, bool) else ""


def as_list(value: Json) -> list[Json]:
    return value if isinstance(value, list) else []


def as_object(value: Json) -> dict[str, Json]:
    return value if isinstance(value, dict) else {}


def as_cells(value: Json, origin: int) -> tuple[Cell, ...]:
    """Convert [column, row] pairs counted from `origin` to cells. Returns an empty tuple if any pair is malformed."""
    pairs = as_list(value)
    if all(isinstance(pair, list) and len(pair) == 2 and all(isinstance(n, int) for n in pair) for pair in pairs):
        return tuple((row - origin, column - origin) for column, row in pairs)
    return ()
