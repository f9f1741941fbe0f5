"""Finding the path that spells given letters on a board, and explaining why there is none."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice

from wordtui.games.boggle.board import Board, Path

# Only a long run of one letter, on a board made of that letter, has more paths than this. A key press must not wait.
_MAX_PATHS = 20_000


def prefix_paths(board: Board, letters: str) -> Iterator[tuple[Path, int]]:
    """Each path that spells a prefix of `letters`, in the solver's order, with the number of letters on its tiles.

    The empty path comes first. A last tile may hold one letter too many: the U of a Qu, when only the Q has been typed.
    """

    def extend(path: Path, length: int) -> Iterator[tuple[Path, int]]:
        yield path, length
        rest = letters[length:]
        for tile in board.next_tiles(path) if rest else ():
            face = board.faces[tile]
            if rest.startswith(face) or face.startswith(rest):
                yield from extend((*path, tile), length + len(face))

    return islice(extend((), 0), _MAX_PATHS)


def paths_of(board: Board, word: str) -> Iterator[Path]:
    return (path for path, length in prefix_paths(board, word) if length == len(word))


def find_path(board: Board, word: str) -> Path | None:
    return next(paths_of(board, word), None)


def typed_path(board: Board, letters: str) -> Path:
    """The first path that spells the letters typed so far, or else the path that spells their longest prefix."""
    best: Path = ()
    furthest = 0
    for path, length in prefix_paths(board, letters):
        if length == len(letters):
            return path
        if length > furthest:
            best, furthest = path, length
    return best


def why_no_path(board: Board, word: str, upper: Callable[[str], str] = str.upper) -> str:
    """A clause that says why a word has no path, such as "there is no X". `upper` capitalises the letters in it."""
    board, word = replace(board, faces=tuple(map(upper, board.faces))), upper(word)
    absent = next((letter for letter in word if not any(letter in face for face in board.faces)), None)
    if absent:
        return f"there is no {absent}"
    path = typed_path(board, word)
    rest = word[len(board.spell(path)) :]
    if not rest:
        return f"the {_name(board, path[-1])} tile must be used whole"
    fitting = [tile for tile in board.tiles if rest.startswith(board.faces[tile])]
    if not fitting:
        pair = next(tile for tile in board.tiles if rest[0] in board.faces[tile])
        return f"{rest[0]} is only on the {_name(board, pair)} tile, which must be used whole"
    wanted = _name(board, fitting[0])
    if all(tile in path for tile in fitting) or any(tile in board.neighbours[path[-1]] for tile in fitting):
        return f"it needs the same {wanted} twice"
    return f"no {wanted} touches the {_name(board, path[-1])}" + (f" of {board.spell(path)}" if path[1:] else "")


def _name(board: Board, tile: int) -> str:
    return board.faces[tile].capitalize()
