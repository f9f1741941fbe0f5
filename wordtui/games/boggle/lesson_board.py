"""Building a board around a short word list, such as a teacher's, whose words random dice would hardly ever spell.

A beam search adds one word after another to a graph of letters, in which words share nodes. It keeps the graphs that
leave most room for more words and can still be placed on the board.
"""

from collections import Counter
from collections.abc import Iterator
from itertools import islice, pairwise
from random import Random
from typing import NamedTuple

from wordtui.games.boggle.board import Board, Tile, faces_of
from wordtui.games.boggle.dice import draw_letters
from wordtui.games.boggle.embedding import Embedder
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.obscenity import spells_obscenity

MAX_LESSON = 2000  # words. From about here, dice find as many

_WORDS_TO_TRY = 30
_WANTED = 6  # words
_BEAM_WIDTHS = {4: (3, 12, 48, 96), 5: (16, 32), 6: (10,)}  # by the board's size, tried in turn until enough are joined
_TRIES_PER_PLACE = 5  # graphs that may fail to be placed, for each place in the beam
_TRIES_PER_WORD_SET = 3
_WAYS_PER_WORD = 12
_MAX_LINKS = 8
# A graph's cost is in tiles.
_STRAIN = 0.06  # for the square of each node's links: a crowded node is hard to place
_ROOM = 3  # off, for each further word that there is room for
_NOISE = 18  # over the beam's width, the most that chance adds for a word. Without it, every board has the same words

NodePath = tuple[int, ...]


class _Graph(NamedTuple):
    """A graph of letters that spells some words. Node n shows `faces[n]`, and must touch the nodes in `links[n]`."""

    faces: tuple[str, ...] = ()
    links: tuple[int, ...] = ()
    words: frozenset[int] = frozenset()

    @property
    def crowding(self) -> int:
        return sum(links.bit_count() ** 2 for links in self.links)

    def with_path(self, word: int, faces: list[str], path: NodePath) -> "_Graph":
        new = tuple(face for face, node in zip(faces, path, strict=True) if node >= len(self.faces))
        links = [*self.links, *[0] * len(new)]
        for node, following in pairwise(path):
            links[node] |= 1 << following
            links[following] |= 1 << node
        return _Graph(self.faces + new, tuple(links), self.words | {word})


Placed = tuple[_Graph, dict[int, Tile]]


def is_lesson(lexicon: Lexicon) -> bool:
    return bool(lexicon.source) and len(lexicon.words) <= MAX_LESSON


def lesson_min_length(lexicon: Lexicon) -> int | None:
    """The minimum word length for a list: 3 if it is a short one with many three-letter words, else None (default)."""
    return 3 if is_lesson(lexicon) and len(lexicon.of_length(3)) >= len(lexicon.words) / 4 else None


def lesson_board(size: int, lexicon: Lexicon, min_length: int, rng: Random) -> Board | None:
    """A board that holds as many of the list's words as the search can fit, or None if none fits."""
    playable = [faces_of(word) for word in lexicon.words if len(word) >= min_length and not lexicon.is_obscene(word)]
    fitting = [faces for faces in playable if "q" not in faces and len(faces) <= size * size]
    search = _BeamSearch(rng.sample(fitting, min(len(fitting), _WORDS_TO_TRY)), size, rng)
    most, best = 0, None
    for width in _BEAM_WIDTHS[size]:
        for graph, tiles in search.graphs(width):
            if len(graph.words) > most:
                board = _board({tiles[node]: face for node, face in enumerate(graph.faces)}, size, lexicon, rng)
                if not spells_obscenity(board.rows, lexicon):
                    most, best = len(graph.words), board
        if most >= min(_WANTED, len(fitting)):
            break
    return best


def _board(faces: dict[Tile, str], size: int, lexicon: Lexicon, rng: Random) -> Board:
    """A board with the given faces and random letters on the other tiles, rotated or reflected at random."""
    drawn = draw_letters(size, lexicon, rng).faces
    board = Board(tuple(faces.get(tile, face) for tile, face in enumerate(drawn)), size)
    return rng.choice(board.turned_and_mirrored())


class _BeamSearch:
    def __init__(self, words: list[list[str]], size: int, rng: Random) -> None:
        self._rng, self._tiles, self._embedder = rng, size * size, Embedder(size)
        self._bits: dict[tuple[str, int], int] = {}
        self._words = words
        self._needs = [self._as_bits(faces) for faces in words]

    def graphs(self, width: int) -> list[Placed]:
        """Run the search at one beam width. Returns each graph that it kept, with its placement, most words first."""
        words = range(len(self._words))
        noise = [self._rng.random() * _NOISE / width for _ in words]
        firsts = self._rng.sample(words, min(width, len(words)))
        candidates = [graph for word in firsts for graph in self._with_word(_Graph(), word)]
        kept: list[Placed] = []
        while beam := list(islice(self._placed(self._ranked(candidates, noise), width), width)):
            kept = beam + kept
            unjoined = ((graph, word) for graph, _ in beam for word in words if word not in graph.words)
            candidates = [new for graph, word in unjoined for new in self._with_word(graph, word)]
        return kept

    def _ranked(self, graphs: list[_Graph], noise: list[float]) -> list[_Graph]:
        """The graphs sorted best first: few nodes, room for more words, and little crowding, plus the noise."""
        alike = {(graph.words, len(graph.faces)): graph for graph in graphs}
        costs = {
            (words, nodes): nodes - _ROOM * self._room(graph) + sum(noise[word] for word in words)
            for (words, nodes), graph in alike.items()
        }
        return sorted(graphs, key=lambda graph: costs[graph.words, len(graph.faces)] + _STRAIN * graph.crowding)

    def _placed(self, graphs: list[_Graph], width: int) -> Iterator[Placed]:
        """The graphs that fit on the board, each with its placement: at most one per set of words, in limited tries."""
        tries: Counter[frozenset[int]] = Counter()
        untried = (graph for graph in graphs if tries[graph.words] < _TRIES_PER_WORD_SET)
        for graph in islice(untried, (width + 2) * _TRIES_PER_PLACE):
            tiles = self._embedder.place(graph.links)
            tries[graph.words] += _TRIES_PER_WORD_SET if tiles else 1
            if tiles:
                yield graph, tiles

    def _room(self, graph: _Graph) -> int:
        """An estimate of how many more words the graph's letters and the free tiles could spell, ignoring adjacency."""
        has, free = self._as_bits(list(graph.faces)), self._tiles - len(graph.faces)
        needs = [need for word, need in enumerate(self._needs) if word not in graph.words]
        for count in range(len(needs)):
            needs = sorted((need & ~has for need in needs), key=int.bit_count)
            has = needs.pop(0)
            free -= has.bit_count()
            if free < 0:
                return count
        return len(self._words) - len(graph.words)

    def _as_bits(self, faces: list[str]) -> int:
        """The faces as a bitset, with a bit for the first E, another for the second E, and so on."""
        keys = ((face, copy) for face in dict.fromkeys(faces) for copy in range(faces.count(face)))
        return sum(self._bits.setdefault(key, 1 << len(self._bits)) for key in keys)

    def _with_word(self, graph: _Graph, word: int) -> list[_Graph]:
        """A few graphs that each add the word to `graph`, reusing its nodes where they can. Empty if none fits."""
        faces = self._words[word]
        lacking = sum(max(faces.count(face) - graph.faces.count(face), 0) for face in set(faces))
        spare = self._tiles - len(graph.faces) - lacking
        if spare < 0:
            return []
        paths = islice(_paths(graph, faces, (), len(graph.faces), lacking + min(spare, 1)), _WAYS_PER_WORD)
        joined = (graph.with_path(word, faces, path) for path in paths)
        return [new for new in joined if max(map(int.bit_count, new.links)) <= _MAX_LINKS]


def _paths(graph: _Graph, faces: list[str], path: NodePath, new_node: int, spare: int) -> Iterator[NodePath]:
    """The node sequences that extend `path` to spell `faces`, using the graph's nodes and at most `spare` new ones."""
    if len(path) == len(faces):
        yield path
        return
    for node, face in enumerate(graph.faces):
        if face == faces[len(path)] and node not in path:
            yield from _paths(graph, faces, (*path, node), new_node, spare)
    if spare:
        yield from _paths(graph, faces, (*path, new_node), new_node + 1, spare - 1)
