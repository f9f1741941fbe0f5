"""The Boggle board: a rectangle of tiles. A path is a sequence of adjacent tiles in which none is used twice."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cache, cached_property
from itertools import chain, product

Tile = int  # a place on the board, counted in reading order
Path = tuple[Tile, ...]

BLOCKER = "#"
QU = "qu"


@dataclass(frozen=True)
class Board:
    faces: tuple[str, ...]  # what each tile shows: one letter, two letters, or a blocker
    width: int

    @classmethod
    def of(cls, faces: Iterable[str], width: int) -> "Board":
        """The board with these faces, in reading order. Each "q" becomes "qu", as on the dice."""
        return cls(tuple(QU if face == "q" else face for face in faces), width)

    @classmethod
    def blank(cls, size: int) -> "Board":
        """A square board with no letters, for when only its shape matters."""
        return cls(("",) * size**2, size)

    @property
    def height(self) -> int:
        return len(self.faces) // self.width

    @property
    def dimensions(self) -> str:
        return f"{self.height}×{self.width}"

    @property
    def rows(self) -> list[list[str]]:
        return [list(self.faces[start : start + self.width]) for start in range(0, len(self.faces), self.width)]

    @cached_property
    def tiles(self) -> Path:
        """The tiles that a word can use: all but blockers."""
        return tuple(tile for tile, face in enumerate(self.faces) if face != BLOCKER)

    @cached_property
    def neighbours(self) -> tuple[Path, ...]:
        touching = _touching(self.height, self.width)
        return tuple(tuple(other for other in others if self.faces[other] != BLOCKER) for others in touching)

    def next_tiles(self, path: Path) -> list[Tile]:
        """The tiles that can extend a path: unused neighbours of its last tile, or any tile if it is empty."""
        return [tile for tile in self.neighbours[path[-1]] if tile not in path] if path else list(self.tiles)

    def cell(self, tile: Tile) -> tuple[int, int]:
        return divmod(tile, self.width)

    def cells(self, path: Path) -> list[tuple[int, int]]:
        return [self.cell(tile) for tile in path]

    def spell(self, path: Path) -> str:
        return "".join(self.faces[tile] for tile in path)

    def shown(self, upper: Callable[[str], str]) -> "Board":
        """A copy with its faces capitalised for display: A, Qu. Pass the lexicon's `upper`: Turkish has İ for i."""
        return replace(self, faces=tuple(upper(face[:1]) + face[1:] for face in self.faces))

    def turned_and_mirrored(self) -> list["Board"]:
        """The board's eight rotations and reflections, including itself. All hold the same words."""
        boards, rows = [], self.rows
        for _ in range(4):
            rows = [list(column) for column in zip(*reversed(rows), strict=True)]
            boards += [Board(tuple(chain(*grid)), len(rows[0])) for grid in (rows, rows[::-1])]
        return boards

    def __str__(self) -> str:
        """The board as text, such as "ab/cd", which `parse_board` reads back."""
        comma = "" if all(len(face) == 1 for face in self.faces) else ","
        rows = (comma.join(row) + (comma if self.width == 1 else "") for row in self.rows)
        return "/".join(rows) + ("/" if self.height == 1 else "")


class Rack(Board):
    """A board of loose tiles: every tile counts as a neighbour of every other."""

    @cached_property
    def neighbours(self) -> tuple[Path, ...]:
        return (self.tiles,) * len(self.faces)


def faces_of(word: str) -> list[str]:
    return re.findall(f"{QU}|.", word)


@cache
def _touching(height: int, width: int) -> tuple[Path, ...]:
    def around(row: int, column: int) -> Path:
        rows = range(max(row - 1, 0), min(row + 2, height))
        columns = range(max(column - 1, 0), min(column + 2, width))
        return tuple(y * width + x for y, x in product(rows, columns) if (y, x) != (row, column))

    return tuple(around(row, column) for row in range(height) for column in range(width))
