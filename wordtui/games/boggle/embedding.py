"""Placing a graph's nodes on a board's tiles so that linked nodes are adjacent. Sets of nodes or tiles are bitsets."""

from collections.abc import Sequence

from wordtui.games.boggle.board import Board, Tile
from wordtui.grids.autofill.tables import bits

_STEPS_TO_TRY = 120


class Embedder:
    """A backtracking search that places a graph on a square board, most constrained node first, with a step limit."""

    def __init__(self, size: int) -> None:
        board = Board.blank(size)
        self._touching = [sum(1 << other for other in others) for others in board.neighbours]
        self._within_two = _within_two(self._touching)
        self._with_room = [
            sum(1 << tile for tile, others in enumerate(board.neighbours) if len(others) >= links) for links in range(9)
        ]
        # Every placement has a turned or mirrored twin whose first node is in this eighth of the board.
        self._eighth = sum(1 << row * size + column for row in range((size + 1) // 2) for column in range(row + 1))
        self._links: Sequence[int] = ()
        self._near: list[int] = []
        self._steps = 0

    def place(self, links: Sequence[int]) -> dict[int, Tile] | None:
        """A tile for each node, or None if no placement was found. `links[n]` is the bitset of n's neighbours."""
        choices = {node: self._with_room[others.bit_count()] for node, others in enumerate(links)}
        choices[max(choices, key=lambda node: links[node].bit_count())] &= self._eighth
        self._links, self._near, self._steps = links, _within_two(links), _STEPS_TO_TRY
        return self._place(dict(sorted(choices.items(), key=lambda item: -links[item[0]].bit_count())))

    def _place(self, choices: dict[int, int]) -> dict[int, Tile] | None:
        if not choices:
            return {}
        node = min(choices, key=lambda node: choices[node].bit_count())
        for tile in bits(choices[node]):
            self._steps -= 1
            if self._steps < 0:
                break
            left = self._choices_after(node, tile, choices)
            if left is not None and (placed := self._place(left)) is not None:
                return {node: tile, **placed}
        return None

    def _choices_after(self, node: int, tile: Tile, choices: dict[int, int]) -> dict[int, int] | None:
        """The tiles still possible for each other node once `node` is on `tile`, or None if they cannot all fit."""
        linked, near, elsewhere = self._links[node], self._near[node], ~(1 << tile)
        touching, within_two = self._touching[tile], self._within_two[tile] & elsewhere
        left, all_tiles = {}, 0
        for other, tiles in choices.items():
            if other != node:
                tiles &= touching if linked >> other & 1 else within_two if near >> other & 1 else elsewhere
                if not tiles:
                    return None
                left[other] = tiles
                all_tiles |= tiles
        return left if all_tiles.bit_count() >= len(left) else None


def _within_two(links: Sequence[int]) -> list[int]:
    """For each node, the bitset of the nodes that are one or two links away."""
    near = list(links)
    for node, others in enumerate(links):
        for other in bits(others):
            near[node] |= links[other]
    return near
