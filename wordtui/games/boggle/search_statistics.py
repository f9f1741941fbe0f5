"""Statistics of Boggle's whole search, and the number of paths that a search with no pruning would try."""

from collections import Counter, defaultdict
from collections.abc import Collection, Generator, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from wordtui.games.boggle.board import Board, Tile
from wordtui.games.boggle.solver import Step, StepKind

# Enough for all of a 4×4, whose widest layer has about 52,000. A 5×5 would need hundreds of millions.
_MAX_STATES = 60_000


@dataclass
class SearchStatistics:
    """Totals for a whole search: its steps, its paths by length, and the tiles that each word uses."""

    steps: int = 0
    paths_by_length: Counter[int] = field(default_factory=Counter)
    starts: dict[str, set[Tile]] = field(default_factory=dict)  # of each word, in the order found
    tiles: dict[str, set[Tile]] = field(default_factory=dict)

    def heat(self, *, starts_only: bool, leaving_out: Collection[str] = ()) -> Counter[Tile]:
        """For each tile, how many words have a path through it or, with `starts_only`, a path that starts on it."""
        tiles_by_word = self.starts if starts_only else self.tiles
        return Counter(tile for word, tiles in tiles_by_word.items() if word not in leaving_out for tile in tiles)


def gather_statistics(steps: Iterable[Step]) -> Generator[None, None, SearchStatistics]:
    statistics = SearchStatistics()
    for kind, path, letters in steps:
        statistics.steps += 1
        if kind is StepKind.BACK:
            yield
            continue
        statistics.paths_by_length[len(path)] += 1
        if kind in (StepKind.FOUND, StepKind.AGAIN):
            statistics.starts.setdefault(letters, set()).add(path[0])
            statistics.tiles.setdefault(letters, set()).update(path)
    return statistics


class PathCounts(NamedTuple):
    """The number of paths of each length on a board."""

    by_length: dict[int, int]
    is_whole: bool  # or else longer paths were too many to count


def count_paths(board: Board) -> Generator[None, None, PathCounts]:
    """Count a board's paths. Those with the same tiles and the same last tile are counted together."""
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
