from random import Random

import pytest
from hypothesis import given, settings

from tests.support.files import reference
from tests.support.fill_oracle import oracle, puzzles, runs
from wordtui.grids.autofill import search
from wordtui.grids.autofill.conflicts import why_no_fill
from wordtui.grids.autofill.fills import better_fills, every_fill
from wordtui.grids.autofill.network import Network
from wordtui.grids.autofill.quality import quality_fills
from wordtui.grids.autofill.search import StepKind
from wordtui.grids.autofill.tables import WordIndex
from wordtui.grids.grid import Grid
from wordtui.grids.grid_file import read_grid
from wordtui.grids.scoring import Fill, tile_value
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.loading import load_lexicon


def scored(found, grid):
    return [(fill.written_in(grid).rows, fill.score) for fill in found if fill]


def best_quality_fill(grid, lexicon, seed=0):
    return [fill for fill in quality_fills(Network(grid, lexicon), Random(seed)) if fill][-1]


@settings(max_examples=200)
@given(puzzles())
def test_counts_and_best_scores_are_the_oracles(puzzle):
    grid, network, expected = puzzle[0], Network(*puzzle), oracle(*puzzle)
    assert sorted(scored(every_fill(network), grid)) == sorted(expected.items())
    climb = scored(better_fills(network, Random(0)), grid)
    scores = [score for _, score in climb]
    assert set(climb) <= expected.items()
    assert scores == sorted(set(scores))
    assert max(scores, default=None) == max(expected.values(), default=None)
    one = scored(quality_fills(network, Random(0)), grid)
    assert bool(one) == bool(expected)
    assert set(one) <= expected.items()


def test_restarts_neither_lose_nor_repeat_a_fill(bundled, monkeypatch):
    network = Network(Grid.of("chess/...../...../...../....."), bundled.everyday)
    monkeypatch.setattr(search, "_FIRST_CUTOFF", 10**9)
    without = sorted(filter(None, every_fill(network)))
    monkeypatch.setattr(search, "_FIRST_CUTOFF", 1)
    assert any(step.kind is StepKind.RESTART for step in search.Search(network))
    assert sorted(filter(None, every_fill(network))) == without != []


@pytest.mark.parametrize("rows", ["s..t/.a../..../...y", "#pick/...../...../...../....#"])
def test_the_best_of_real_words_is_the_best_of_all_fills(bundled, rows):
    network = Network(Grid.of(rows), bundled.everyday)
    best = max(fill.score for fill in every_fill(network) if fill)
    assert [fill.score for fill in better_fills(network, Random(1)) if fill][-1] == best


def test_the_published_reversible_squares_are_found_with_their_transposes():
    words = load_lexicon(str(reference("four-letter-words.txt")))
    reversible = Lexicon(word for word in words.words if word[::-1] in words)
    assert sum(map(bool, every_fill(Network(Grid.of("..../..../..../...."), reversible)))) == 2 * 10


def test_tile_values_are_scrabbles():
    values = [1, 3, 3, 2, 1, 4, 2, 4, 1, 8, 5, 1, 3, 1, 1, 3, 10, 1, 1, 1, 1, 4, 4, 8, 4, 10]
    assert list(map(tile_value, "abcdefghijklmnopqrstuvwxyz")) == values


def test_a_crossing_letter_counts_twice_and_a_given_not_at_all():
    assert Fill.of(Grid.of(".a./o##/t##"), ["jab", "jot"]).score == 8 + 3 + 8


@pytest.mark.parametrize("number", [1, 2, 3, 4])
def test_a_reference_pattern_is_filled_with_distinct_words(enable, number):
    grid = read_grid(str(reference(f"grids/g{number}.txt")))
    words = runs(best_quality_fill(grid, enable).written_in(grid).rows)
    assert len(set(words)) == len(grid.slots)
    assert all(word in enable and not enable.is_obscene(word) for word in words)


def test_the_largest_grid_is_filled_though_most_cells_are_unchecked(bundled):
    across = "".join("#" if column % 8 == 7 else "." for column in range(23)) + "##"
    between = "".join("." if column % 2 == 0 and column < 24 else "#" for column in range(25))
    grid = Grid(
        (*(across if row % 2 == 0 else "#" * 25 if row % 8 == 7 else between for row in range(23)), *["#" * 25] * 2)
    )
    assert len(set(best_quality_fill(grid, bundled).words)) == len(grid.slots) == 72


def test_everyday_words_are_preferred_but_a_rare_given_stays(bundled):
    words = best_quality_fill(Grid.of("cwm##/....#/...../#..../##..."), bundled).words
    assert words[0] == "cwm"
    assert sum(map(bundled.is_everyday, words)) >= 7
    assert all(map(bundled.is_everyday, best_quality_fill(Grid.of("#..../...../...../...../....#"), bundled).words))


@pytest.mark.parametrize("seed", range(5))
def test_high_scores_in_a_setters_list_are_preferred(tmp_path, seed):
    (tmp_path / "list").write_text("cat;10\ncot;20\ncut;60\ncar;10\ncow;55\ncab;30\n")
    assert set(best_quality_fill(Grid.of("c../.##/.##"), load_lexicon(str(tmp_path / "list")), seed).words) == {
        "cut",
        "cow",
    }


@pytest.mark.parametrize(
    ("rows", "reason"),
    [
        ("q..", "no word fits 1 Across (Q..)"),
        ("cax", "1 Across (CAX) is not in the word list"),
        ("....", "1 Across needs a word of 4 letters, and the list has none"),
        ("ca./###/.at", "2 Across (.AT) and 1 Across need the same word"),
        ("...#...#...", "there are more slots of 3 letters, such as 1 Across, than words to fit them"),
        ("ca./##./##g", "no word for 2 Down (..G) agrees with 1 Across at row 1, column 3"),
    ],
)
def test_the_slot_at_fault_is_named(rows, reason):
    assert why_no_fill(Network(Grid.of(rows), Lexicon(["cat", "dog"]))) == reason


def test_a_table_that_two_threads_build_at_once_is_still_one_table():
    index, tables = WordIndex(Lexicon(["ab", "ba"])), []

    def interrupted(words):
        del index.qualities
        tables.append(index.table(2))
        return index.qualities(words)

    index.qualities = interrupted
    assert index.table(2) is tables[0]
