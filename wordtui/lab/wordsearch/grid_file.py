"""Word search files: a grid as crossword grids are written, or what `lab wordsearch --json` printed."""

import json
from contextlib import suppress

from wordtui.errors import InputError
from wordtui.grids.grid_file import parse_rows
from wordtui.lab.wordsearch.grid import EMPTY, MAX_SIZE, Grid
from wordtui.text.files import MEGABYTE, name_of, read_text

_FORM = 'Expected a letter, or "#" or "." for an empty cell'


def read_grid(path: str) -> Grid:
    text = read_text(path, 10 * MEGABYTE)
    try:
        rows = parse_rows(_last_grid_in(text) if text.lstrip().startswith("{") else text, MAX_SIZE, _FORM)
    except InputError as error:
        raise InputError(f"{name_of(path)}: {error}") from None
    return tuple(row.replace(".", EMPTY) for row in rows)


def _last_grid_in(lines: str) -> str:
    with suppress(ValueError, LookupError, TypeError, RecursionError):
        if isinstance(rows := json.loads(lines.strip().rpartition("\n")[2])["grid"], list):
            return "\n".join(rows)
    raise InputError('its last line has no grid. Expected JSON such as {"grid": ["ab", "cd"]}.')
