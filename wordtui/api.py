"""The Python API. These names keep working in every later release; every other module may change."""

import os
from collections.abc import Iterator
from typing import NamedTuple

from wordtui.errors import InputError, NoAnswerError
from wordtui.games.addagram.graph import Graph
from wordtui.games.boggle.notation import parse_board
from wordtui.games.boggle.rules import Rules
from wordtui.games.boggle.solver import solve_in_steps
from wordtui.grids.autofill.fills import every_fill
from wordtui.grids.autofill.network import Network
from wordtui.grids.grid_file import parse_grid
from wordtui.lexicon.loading import load_lexicon
from wordtui.rounds.round import run_to_end

__all__ = ["BoggleWord", "FilledGrid", "InputError", "WordList"]


class BoggleWord(NamedTuple):
    """A word on a Boggle board."""

    word: str
    points: int
    tier: str | None  # "everyday", "known" or "rare"; None for a list with no tiers
    path: list[tuple[int, int]]  # each tile's row and column


class FilledGrid(NamedTuple):
    """A crossword grid with every slot filled, and its score."""

    rows: list[str]
    score: int


class WordList:
    """A word list: the bundled one, or that of a file. Bad input to any method raises InputError."""

    def __init__(self, path: str | os.PathLike[str] | None = None) -> None:
        self._lexicon = load_lexicon(None if path is None else os.fspath(path))

    def __contains__(self, word: str) -> bool:
        return self._lexicon.fold(word) in self._lexicon

    def __iter__(self) -> Iterator[str]:
        return iter(self._lexicon.words)

    def __len__(self) -> int:
        return len(self._lexicon.words)

    def define(self, word: str) -> list[str]:
        """The word's definitions, the likeliest first. Empty if it has none, or is not in the list."""
        return self._lexicon.definitions(self._lexicon.fold(word)) if word in self else []

    def solve_boggle(self, board: str, min_length: int | None = None) -> list[BoggleWord]:
        """Every word on a board such as "catd/line/maro/pets", in alphabetical order."""
        parsed = parse_board(board, self._lexicon.fold)
        answers = run_to_end(solve_in_steps(parsed, Rules.standard(parsed, min_length), self._lexicon)).answers.values()
        return [
            BoggleWord(answer.word, answer.points, answer.tier and answer.tier.value, parsed.cells(answer.path))
            for answer in sorted(answers)
        ]

    def fills(self, grid: str) -> Iterator[FilledGrid]:
        """Every fill of a grid with one row on each line, as it is found."""
        parsed = parse_grid(grid, self._lexicon.fold)
        found = filter(None, every_fill(Network(parsed, self._lexicon)))
        return (FilledGrid(list(fill.written_in(parsed).rows), fill.score) for fill in found)

    def addagram_chains(self, word: str, length: int) -> Iterator[list[list[str]]]:
        """Every chain from a word to so many letters. Each link is the words of one anagram class."""
        graph = Graph(self._lexicon)
        try:
            chains = graph.chains(graph.start_at(word, length), length, lambda key: (key,))
        except NoAnswerError:
            return iter(())
        return ([list(graph.words(key)) for key in chain] for chain in chains)
