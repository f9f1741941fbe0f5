"""What a player sees of a round of Boggle."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from wordtui.games.boggle.board import Board, Path, Rack, Tile
from wordtui.rounds.result import Aid
from wordtui.rounds.view import ScoredView
from wordtui.text.speech import Lines, sentences, spelled


class FoundWord(NamedTuple):
    points: int
    aid: Aid


class ShownHint(NamedTuple):
    """As much of the hinted word as has been given."""

    pattern: str  # as in "M I _ _ _"
    length: int
    path: Path
    definition: str
    line: str  # all of that, for line mode


class Tally(NamedTuple):
    """How many words of each length have been found, and how many the board has."""

    label: str  # which words are counted
    found: Counter[int]
    total: Counter[int]


@dataclass(frozen=True)
class BoggleView(ScoredView):
    board: Board
    min_length: int
    house_rules: str
    scoring_rule: str  # empty with no rivals
    found: Mapping[str, FoundWord]  # in the order found, revealed words too
    hint: ShownHint | None
    tallies: Sequence[Tally]  # none until the board is solved
    starts: Mapping[Tile, int]  # how many unfound words start on each tile, if the player has asked

    def rules(self) -> str:
        usual = f"Spell words of {self.min_length} or more letters through tiles that touch, each used once"
        return sentences(usual, self.house_rules)

    def lines(self) -> Lines:
        yield from board_lines(self.board, self.spelling.upper)
        yield self.hint.line if self.hint else ""


def board_lines(board: Board, upper: Callable[[str], str]) -> Lines:
    """A board's rows, or a rack's letters, for line mode."""
    board = board.shown(upper)
    if isinstance(board, Rack):
        return [f"Letters: {spelled(board.faces[tile] for tile in board.tiles)}."]
    return [f"Row {number}: {spelled(row)}." for number, row in enumerate(board.rows, 1)]


def path_text(board: Board, path: Path, upper: Callable[[str], str]) -> str:
    """Where a path's tiles are, as in "C at row 1 column 1, A at row 1 column 2". It is empty for a rack."""
    faces = board.shown(upper).faces
    places = () if isinstance(board, Rack) else zip(path, board.cells(path), strict=True)
    return ", ".join(f"{faces[tile]} at row {row + 1} column {column + 1}" for tile, (row, column) in places)
