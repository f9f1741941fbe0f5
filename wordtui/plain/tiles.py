"""A Boggle board or a rack in words, for rounds and drills alike."""

from wordtui.games.boggle.board import Board, Path, Rack
from wordtui.plain.entry import Lines
from wordtui.plain.speech import spelled


def board_lines(board: Board) -> Lines:
    if isinstance(board, Rack):
        return [f"Letters: {spelled(board.faces[tile] for tile in board.tiles)}."]
    return [f"Row {number}: {spelled(row)}." for number, row in enumerate(board.rows, 1)]


def path_text(board: Board, path: Path) -> str:
    """Where a path's tiles are, as in "C at row 1 column 1, A at row 1 column 2". A rack has no places to tell."""
    places = () if isinstance(board, Rack) else zip(path, board.cells(path), strict=True)
    return ", ".join(
        f"{board.faces[tile].capitalize()} at row {row + 1} column {col + 1}" for tile, (row, col) in places
    )
