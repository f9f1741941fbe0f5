"""Boards that are built around chosen words."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from random import Random

from wordtui.games.boggle.board import QU, Board, Path, Tile
from wordtui.games.boggle.dice import roll
from wordtui.lexicon.lexicon import Lexicon

Plot = dict[Tile, str]  # the tiles that are spoken for

_STEPS_TO_TRY = 2000  # for each word


def faces_of(word: str) -> list[str]:
    return re.findall(f"{QU}|.", word)


def can_be_planted(word: str, size: int) -> bool:
    """The Q of the dice always comes with a U, and a word that fills the board leaves nowhere to hide it."""
    faces = faces_of(word)
    return "q" not in faces and len(faces) <= size * size * 3 // 4


def plant(words: Sequence[str], size: int, lexicon: Lexicon, rng: Random) -> Board:
    """The words are laid in turn on random paths, sharing tiles where they can. One that finds no room is left out."""
    rolled = roll(size, lexicon, rng)
    bare = Board(("",) * size**2, size)
    plot: Plot = {}
    for faces in map(faces_of, words):
        paths = islice(_ways_to_lay(faces, (), plot, bare, rng), _STEPS_TO_TRY)
        plot.update(zip(next((path for path in paths if len(path) == len(faces)), ()), faces, strict=False))
    return Board.of((plot.get(tile, face) for tile, face in enumerate(rolled.faces)), size)


def _ways_to_lay(faces: list[str], path: Path, plot: Plot, bare: Board, rng: Random) -> Iterator[Path]:
    """Every beginning is given too, so that the search can be cut short."""
    yield path
    if len(path) < len(faces):
        face = faces[len(path)]
        tiles = [tile for tile in bare.next_tiles(path) if plot.get(tile, face) == face]
        for tile in sorted(rng.sample(tiles, len(tiles)), key=lambda tile: tile not in plot):
            yield from _ways_to_lay(faces, (*path, tile), plot, bare, rng)
