"""A filler that is plainly right, and puzzles small enough for it."""

import re
from itertools import product
from unittest.mock import patch

from hypothesis import assume
from hypothesis import strategies as st

from wordtui.errors import InputError
from wordtui.games.fill.round import FillRound
from wordtui.grids.entries import letters_move
from wordtui.grids.grid import Grid
from wordtui.grids.grid_file import checked_grid
from wordtui.lexicon.lexicon import Lexicon, Tier
from wordtui.rounds.round import run_to_end

VALUES = {"a": 1, "b": 3, "q": 10}
EASY = "..st#/in.u./pri../s.c.s/#l.st"  # the bundled words fill it in 30 ways
LATTICE = "#..a#/a#.#./pro../.#.#o/#d..#"  # 4,779 fills of everyday words, and too many others to list
PLAIN, BEST = "pest#/input/price/socks/#lest", "zest#/input/price/socks/#lest"


def runs(rows):
    lines = [*rows, *map("".join, zip(*rows, strict=True))]
    return [run for line in lines for run in re.findall("[^#]{2,}", line)]


def word_points(word, pattern):
    return sum(VALUES[letter] for letter, given in zip(word, pattern, strict=True) if given == ".")


def oracle(grid, lexicon):
    """Every letter in every empty cell. Gives each fill's rows, and its score."""
    fills, template, words = {}, str(grid).replace(".", "{}"), set(lexicon.words)
    for letters in product(VALUES, repeat=str(grid).count(".")):
        rows = tuple(template.format(*letters).split("/"))
        spelled = runs(rows)
        if words.issuperset(spelled) and len(set(spelled)) == len(spelled):
            fills[rows] = sum(map(word_points, spelled, runs(grid.rows)))
    return fills


@st.composite
def puzzles(draw):
    """With blocks, givens and unchecked cells. Some have no fill, and some have hundreds."""
    rng = draw(st.randoms(use_true_random=True))
    height, width, density = rng.randint(1, 4), rng.randint(2, 4), rng.choice([0.4, 0.7, 0.9])
    grid = Grid(tuple("".join(rng.choices(".#abq", [12, 5, 1, 1, 1], k=width)) for _ in range(height)))
    assume(len(grid.empty_cells) <= 7)
    try:
        checked_grid(grid)
    except InputError:
        assume(False)
    spellings = ("".join(letters) for length in (2, 3, 4) for letters in product(VALUES, repeat=length))
    return grid, Lexicon(word for word in spellings if rng.random() < density)


class TieredList(Lexicon):
    """A small list in which the given words are everyday, and the rest rare."""

    def __init__(self, words, everyday):
        super().__init__(words)
        self.has_tiers, self.everyday = True, Lexicon(everyday)

    def tier(self, word):
        return Tier.EVERYDAY if word in self.everyday else Tier.RARE


@st.composite
def tiered_puzzles(draw):
    (grid, lexicon), rng = draw(puzzles()), draw(st.randoms(use_true_random=True))
    return grid, TieredList(lexicon.words, [word for word in lexicon.words if rng.random() < 0.8])


def everyday_oracle(grid, lexicon):
    """The fills in which every word that is not given whole is an everyday one."""

    def is_everyday(rows):
        pairs = zip(runs(rows), runs(grid.rows), strict=True)
        return all(word in lexicon.everyday for word, pattern in pairs if word != pattern)

    return {rows: score for rows, score in oracle(grid, lexicon).items() if is_everyday(rows)}


def words_changed(rows, other_rows):
    return sum(map(str.__ne__, runs(rows), runs(other_rows)))


def round_with_too_many_fills(grid, lexicon):
    """A solved round in which, as on a dealt grid, only the everyday fills could be listed."""
    with patch("wordtui.games.fill.solution.MOST_FILLS", 0):
        return solved_round(grid, lexicon)


def solved_round(grid, lexicon):
    round = FillRound(Grid.of(str(grid)), lexicon)
    round.solve_now()
    return round


def write(round, rows):
    """Make the grid look like this."""
    wanted = Grid.of(rows)
    round.apply(letters_move({cell: wanted[cell].strip(".") for cell in round.grid.empty_cells}))


def search_now(round):
    if round.needs_search:
        round.add_nearby(run_to_end(round.search_nearby()))
