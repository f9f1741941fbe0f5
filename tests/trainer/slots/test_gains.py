from itertools import product

from hypothesis import assume, given

from tests.support.fill_oracle import VALUES, puzzles, runs, word_points
from wordtui.grids.grid import Grid
from wordtui.lexicon.lexicon import Lexicon
from wordtui.trainer.slots.gains import gains


def gains_among(words, grid, filled, everyday):
    return gains(Grid.of(grid), Grid.of(filled), Lexicon(words.split()), Lexicon(everyday.split()))


def test_a_letter_at_a_crossing_counts_twice_and_needs_a_mend():
    assert gains_among("jab cab zap bat", ".a./.##/.##", "cat/u##/t##", "cut jut") == {"jab": 12, "cab": 2}


def test_a_word_is_not_credited_with_what_its_crossing_could_gain_without_it():
    assert gains_among("fat", ".a./.##/.##", "cat/u##/t##", "cut cox fox") == {"fat": 2}


def test_no_more_than_two_crossings_are_mended():
    assert gains_among("bbb bba", ".../...", "aaa/xyz", "bx by bz") == {"bba": 8}


def fills_with_repeats(grid, lexicon):
    """A mend may repeat a word, which is too rare to matter to an estimate."""
    template, cells = str(grid).replace(".", "{}"), len(grid.empty_cells)
    grids = (tuple(template.format(*letters).split("/")) for letters in product(VALUES, repeat=cells))
    valid = (rows for rows in grids if all(map(lexicon.__contains__, runs(rows))))
    return {rows: sum(map(word_points, runs(rows), runs(grid.rows))) for rows in valid}


@given(puzzles())
def test_each_gain_can_be_had_in_a_true_fill(puzzle):
    grid, lexicon = puzzle
    assume(fills := fills_with_repeats(grid, lexicon))
    worst = min(fills, key=fills.get)
    for word, gain in gains(grid, Grid(worst), lexicon, lexicon).items():
        assert max(score for rows, score in fills.items() if word in runs(rows)) >= fills[worst] + gain
