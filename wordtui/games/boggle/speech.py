"""A Boggle board or a rack in words, for rounds and drills in line mode. `upper` is the word list's."""

from collections.abc import Callable

from wordtui.games.boggle.board import Board, Path, Rack
from wordtui.text.speech import Lines, spelled


def board_lines(board: Board, upper: Callable[[str], str]) -> Lines:
    board = board.shown(upper)
    if isinstance(board, Rack):
        return [f"Letters: {spelled(board.faces[tile] for tile in board.tiles)}."]
    return [f"Row {number}: {spelled(row)}." for number, row in enumerate(board.rows, 1)]


def path_text(board: Board, path: Path, upper: Callable[[str], str]) -> str:
    """Where a path's tiles are, as in "C at row 1 column 1, A at row 1 column 2". It is empty for a rack."""
    faces, places = (
        board.shown(upper).faces,
        () if isinstance(board, Rack) else zip(path, board.cells(path), strict=True),
    )
    return ", ".join(f"{faces[tile]} at row {row + 1} column {column + 1}" for tile, (row, column) in places)
