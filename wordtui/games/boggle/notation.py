"""Parsing a Boggle board from the text forms that people type."""

import re
from collections.abc import Callable, Sequence
from math import isqrt

from wordtui.errors import InputError
from wordtui.games.boggle.board import BLOCKER, Board, faces_of
from wordtui.text import letters
from wordtui.text.messages import counted, quoted

MAX_SIDE = 100

_ROW_BREAK = re.compile(r"[/\n]")
_TILE_BREAK = re.compile(r"[\s,]+")
_EXPECTED_SHAPE = "Expected a square such as 16, 25 or 36 tiles, or equal rows, as in catd/line/maro/pets."
_EXPECTED_FACES = "Expected letters, # for a blocker, and / between rows."


def parse_board(text: str, fold: Callable[[str], str] = letters.fold) -> Board:
    """Parse `catdlinemaropets`, `catd/line/maro/pets`, `catd line maro pets` or `s qu n g …`, in either case.

    `fold` normalises case and accents: pass that of the lexicon with which the board is played.
    """
    try:
        rows = _read_rows(fold(text).strip())
    except InputError as error:
        raise InputError(f"The board {quoted(text)} {error}") from None
    return Board.of((face for row in rows for face in row), len(rows[0]))


def parse_board_arguments(arguments: Sequence[str], fold: Callable[[str], str] = letters.fold) -> Board:
    """Parse a board from command-line arguments: the whole board in one, a row in each, or a tile in each."""
    tile_in_each = len(arguments) >= 9 and _are_tiles(arguments)
    return parse_board((" " if tile_in_each else "/").join(arguments), fold)


def _read_rows(text: str) -> list[list[str]]:
    _check_characters(text)
    tokens = _tokens(text)
    if _ROW_BREAK.search(text):
        rows = _rectangle([row.strip() for row in _ROW_BREAK.split(text) if row.strip()])
    elif len(tokens) > 1 and not _are_tiles(tokens):
        rows = _rectangle(tokens)
    else:
        rows = _square(text)
    if max(len(rows), len(rows[0])) > MAX_SIDE:
        raise InputError(f"is {len(rows)}×{len(rows[0])}. Expected at most {MAX_SIDE}×{MAX_SIDE}.")
    return rows


def _check_characters(text: str) -> None:
    for char in text:
        if not (char.isalpha() or char.isspace() or char in "#/,"):
            raise InputError(f"has {quoted(char)}. {_EXPECTED_FACES}")
    if not any(char.isalpha() for char in text):
        raise InputError(f"has no letters. {_EXPECTED_FACES}")


def _tokens(text: str) -> list[str]:
    return [token for token in _TILE_BREAK.split(text) if token]


def _are_tiles(tokens: Sequence[str]) -> bool:
    """Whether the tokens are single tiles rather than rows: true if most are one character long."""
    return 2 * sum(len(token) == 1 for token in tokens) > len(tokens)


def _readings(text: str) -> dict[int, list[str]]:
    """The ways to split a text into tile faces, keyed by tile count: "qu" is one tile, or a Qu tile and a U tile."""
    if _TILE_BREAK.search(text):
        faces = [_checked_face(token) for token in _tokens(text)]
        return {len(faces): faces}
    joined = faces_of(text)
    return {len(joined): joined, len(text): list(text)}


def _checked_face(token: str) -> str:
    if len(token) > 2 or (BLOCKER in token and token != BLOCKER):
        raise InputError(f"has the tile {quoted(token)}. Expected one letter, two letters or #.")
    return token


def _square(text: str) -> list[list[str]]:
    readings = _readings(text)
    for count, faces in readings.items():
        if (side := isqrt(count)) ** 2 == count:
            return [faces[start : start + side] for start in range(0, count, side)]
    raise InputError(f"has {counted(min(readings), 'tile')}. {_EXPECTED_SHAPE}")


def _rectangle(texts: list[str]) -> list[list[str]]:
    rows = [_readings(text) for text in texts]
    widths = set(rows[0])
    for number, row in enumerate(rows, 1):
        if widths.isdisjoint(row):
            raise InputError(f"has {counted(min(row), 'tile')} in row {number}. Expected {min(widths)}, as in row 1.")
        widths &= row.keys()
    width = len(rows) if len(rows) in widths else min(widths)
    if not width:
        raise InputError(f"has an empty row. {_EXPECTED_SHAPE}")
    return [row[width] for row in rows]
