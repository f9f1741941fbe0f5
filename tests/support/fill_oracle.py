"""A filler that is plainly right, and puzzles small enough for it."""

import re
from itertools import product

from hypothesis import assume
from hypothesis import strategies as st

from wordtui.errors import InputError
from wordtui.games.fill.round import FillRound
from wordtui.grids.entries import letters_move
from wordtui.grids.grid import Grid
from wordtui.grids.grid_file import checked_grid
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.round import run_to_end

VALUES = {"a": 1, "b": 3, "q": 10}
EASY = "..st#/in.u./pri../s.c.s/#l.st"  # the bundled words fill it in 30 ways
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


def solved_round(grid, lexicon):
    round = FillRound(Grid.of(str(grid)), lexicon)
    round.solve_now()
    return round


def write(round, rows):
    """Make the grid look like this."""
    wanted = Grid.of(rows)
    round.apply(letters_move({cell: wanted[cell].strip(".") for cell in round.grid.empty_cells}))


def search_now(round):
    round.add_nearby(run_to_end(round.search_nearby()))
