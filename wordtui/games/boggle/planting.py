"""Building a random Boggle board that contains given words."""

from collections.abc import Iterator, Sequence
from itertools import islice
from random import Random

from wordtui.games.boggle.board import Board, Path, Tile, faces_of
from wordtui.games.boggle.dice import roll
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.obscenity import spells_obscenity

Placement = dict[Tile, str]  # the face of each tile that a planted word uses

_STEPS_TO_TRY = 2000  # for each word
_BOARDS_TO_TRY = 100


def can_be_planted(word: str, size: int) -> bool:
    """Whether a word can go on a size×size board: it has no Q without a U, and needs at most 3/4 of the tiles."""
    faces = faces_of(word)
    return "q" not in faces and len(faces) <= size * size * 3 // 4


def plant(words: Sequence[str], size: int, lexicon: Lexicon, rng: Random) -> Board:
    """A board with the words on random paths, sharing tiles where they can. A word that does not fit is left out.

    It spells nothing offensive in a straight line. If every attempt does, a random board without the words is returned.
    """
    boards = (_plant_once(words, size, lexicon, rng) for _ in range(_BOARDS_TO_TRY))
    clean = next((board for board in boards if not spells_obscenity(board.rows, lexicon)), None)
    return clean or roll(size, lexicon, rng)


def _plant_once(words: Sequence[str], size: int, lexicon: Lexicon, rng: Random) -> Board:
    rolled = roll(size, lexicon, rng)
    blank_board = Board.blank(size)
    placement: Placement = {}
    for faces in map(faces_of, words):
        paths = islice(_paths_for(faces, (), placement, blank_board, rng), _STEPS_TO_TRY)
        placement.update(zip(next((path for path in paths if len(path) == len(faces)), ()), faces, strict=False))
    return Board.of((placement.get(tile, face) for tile, face in enumerate(rolled.faces)), size)


def _paths_for(faces: list[str], path: Path, placement: Placement, blank_board: Board, rng: Random) -> Iterator[Path]:
    """Each path on which the faces can be placed, and every partial path tried, so the caller can limit the steps."""
    yield path
    if len(path) < len(faces):
        face = faces[len(path)]
        tiles = [tile for tile in blank_board.next_tiles(path) if placement.get(tile, face) == face]
        for tile in sorted(rng.sample(tiles, len(tiles)), key=lambda tile: tile not in placement):
            yield from _paths_for(faces, (*path, tile), placement, blank_board, rng)
