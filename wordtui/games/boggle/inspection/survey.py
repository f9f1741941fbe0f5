"""The whole search in figures, and the size of the one that prunes nothing."""

from collections import Counter, defaultdict
from collections.abc import Collection, Generator, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from wordtui.games.boggle.board import Board, Tile
from wordtui.games.boggle.solver import Kind, Step

# Enough for all of a 4×4, whose widest layer has about 52,000. A 5×5 would need hundreds of millions.
_MAX_STATES = 60_000


@dataclass
class Survey:
    steps: int = 0
    paths_by_length: Counter[int] = field(default_factory=Counter)
    starts: dict[str, set[Tile]] = field(default_factory=dict)  # of each word, in the order found
    tiles: dict[str, set[Tile]] = field(default_factory=dict)

    def heat(self, *, starts_only: bool, leaving_out: Collection[str] = ()) -> Counter[Tile]:
        """How many words start on each tile, or else pass through it, by any of their paths."""
        tiles_by_word = self.starts if starts_only else self.tiles
        return Counter(tile for word, tiles in tiles_by_word.items() if word not in leaving_out for tile in tiles)


def survey_of(steps: Iterable[Step]) -> Generator[None, None, Survey]:
    survey = Survey()
    for kind, path, letters in steps:
        survey.steps += 1
        if kind is Kind.BACK:
            yield
            continue
        survey.paths_by_length[len(path)] += 1
        if kind in (Kind.FOUND, Kind.AGAIN):
            survey.starts.setdefault(letters, set()).add(path[0])
            survey.tiles.setdefault(letters, set()).update(path)
    return survey


class PathCounts(NamedTuple):
    by_length: dict[int, int]
    is_whole: bool  # or else longer paths were too many to count


def count_paths(board: Board) -> Generator[None, None, PathCounts]:
    """Paths that have used the same tiles and end on the same one go on alike, so they are counted together."""
    layer: dict[tuple[int, Tile], int] = {(1 << tile, tile): 1 for tile in board.tiles}
    by_length: dict[int, int] = {}
    while layer:
        by_length[len(by_length) + 1] = sum(layer.values())
        if len(layer) > _MAX_STATES:
            return PathCounts(by_length, is_whole=False)
        shorter, layer = layer, defaultdict(int)
        for (used, last), count in shorter.items():
            for tile in board.neighbours[last]:
                if not used >> tile & 1:
                    layer[used | 1 << tile, tile] += count
            yield
    return PathCounts(by_length, is_whole=True)
