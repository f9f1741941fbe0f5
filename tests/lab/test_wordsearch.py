import json
from itertools import islice, product
from random import Random
from string import ascii_lowercase

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.files import ROOT, reference
from tests.support.lab import best_within, solutions_within
from wordtui.errors import NoAnswerError
from wordtui.lab.driver import Budget, Run
from wordtui.lab.vocabulary import Vocabulary
from wordtui.lab.wordsearch.acceptance import ACCEPTANCE_RULES
from wordtui.lab.wordsearch.gaddag import build_gaddag
from wordtui.lab.wordsearch.grid import find_words, read_grid, score
from wordtui.lab.wordsearch.patterns import index_patterns, points_by_word
from wordtui.lab.wordsearch.population import WHOLE
from wordtui.lab.wordsearch.scored_grid import BLANK
from wordtui.lab.wordsearch.search import GridSearch
from wordtui.lab.wordsearch.worker import Worker

# Three letters make for many palindromes, reversals and repeats.
WORDS = st.sets(st.text("abñ", min_size=1, max_size=6), max_size=25).map(lambda words: sorted(words | {"abñ"}))
SHAPES = st.tuples(st.integers(1, 7), st.integers(1, 7))


def grids(shape):
    height, width = shape
    return st.lists(st.text("abñ#", min_size=width, max_size=width), min_size=height, max_size=height).map(tuple)


def by_substrings(grid, words):
    cells = list(product(range(len(grid)), range(len(grid[0]))))
    lines = {}
    for row, column in cells:
        for line in (("row", row), ("column", column), ("rising", row + column), ("falling", row - column)):
            lines[line] = lines.get(line, "") + grid[row][column]
    text = " ".join(lines.values())
    return sum(len(word) for word in words if word in text or word[::-1] in text) + "".join(grid).count("#")


def worker_for(words, shape, *, whole_words=True):
    vocabulary, points = Vocabulary(words), points_by_word(words)
    gaddag = build_gaddag(vocabulary, points, None) if whole_words else None
    return Worker(index_patterns(vocabulary, points), gaddag, shape, cell_heat=1)


def letters_of(grid):
    return np.array([[BLANK if cell == "#" else "abñ".index(cell) for cell in row] for row in grid], np.uint8)


def grid_on(worker):
    return ["".join("#" if letter == BLANK else "abñ"[letter] for letter in row) for row in worker.letters]


@pytest.mark.parametrize(
    ("name", "letter", "count", "points"),
    [("example-206", "", 64, 206), ("all-4206", "", 1011, 4206), ("q-1283", "q", 175, 1283)],
)
def test_published_grids(enable, name, letter, count, points):
    grid = read_grid(str(reference(f"wordsearch/{name}.txt")))
    found = find_words(grid, [word for word in enable.words if letter in word])
    assert (len(found), score(grid, found)) == (count, points)


def test_the_grid_in_the_manual_scores_what_it_says(enable, tmp_path):
    manual = (ROOT / "docs" / "lab.md").read_text(encoding="utf-8")
    (tmp_path / "grid.txt").write_text(manual.partition("```text\n")[2].partition("```")[0])
    grid = read_grid(str(tmp_path / "grid.txt"))
    found = find_words(grid, enable.words)
    assert (len(found), score(grid, found)) == (1028, 4209)


@given(SHAPES.flatmap(grids), WORDS)
def test_the_plain_scorer_finds_each_word_on_a_path_that_spells_it(grid, words):
    found = find_words(grid, words)
    assert score(grid, found) == by_substrings(grid, words)
    assert all("".join(grid[row][column] for row, column in path) == word for word, path in found.items())


@given(SHAPES.flatmap(lambda shape: st.lists(grids(shape), min_size=1, max_size=4)), WORDS)
def test_the_kernel_keeps_the_score_from_grid_to_grid(sequence, words):
    worker = worker_for(words, letters_of(sequence[0]).shape)
    for grid in sequence + sequence[::-1]:
        worker.load(letters_of(grid))
        assert worker.score == by_substrings(grid, words)


@given(SHAPES, WORDS, st.sampled_from(list(ACCEPTANCE_RULES)), st.floats(0.1, 4), st.booleans())
def test_moves_keep_the_score(shape, words, method, temperature, whole_words):
    worker = worker_for(words, shape, whole_words=whole_words)
    worker.step(WHOLE, ACCEPTANCE_RULES[method], temperature)
    assert worker.score == by_substrings(grid_on(worker), words)


def test_the_largest_grid_with_the_most_patterns():
    words = ["a" * length for length in range(1, 31)] + ["abñ"]
    worker = worker_for(words, (30, 30))
    worker.load(letters_of(["a" * 30] * 30))
    assert worker.score == sum(range(1, 31))


@given(SHAPES.flatmap(grids), WORDS, st.booleans())
def test_climbing_never_loses(grid, words, whole_words):
    worker = worker_for(words, letters_of(grid).shape, whole_words=whole_words)
    worker.load(letters_of(grid))
    worker.step(WHOLE, ACCEPTANCE_RULES["climb"], 5)
    assert worker.score >= by_substrings(grid, words)


def test_annealing_draws_each_letter_by_its_boltzmann_weight():
    uniform = np.random.default_rng(1).random((100_000, 3))
    drawn = (np.array([0, 2, 5]) + ACCEPTANCE_RULES["anneal"].noise(uniform, 3)).argmax(axis=1)
    weights = np.exp(np.array([0, 2, 5]) / 3)
    assert np.bincount(drawn) / len(drawn) == pytest.approx(weights / weights.sum(), abs=0.01)


def test_the_score_is_kept_while_the_cache_of_patterns_overflows():
    words, rng = ["a" * length for length in range(1, 13)] + ["abñ"], Random(1)
    worker, used = worker_for(words, (25, 25)), []
    worker._grid = worker._grid._replace(cache=worker._grid.cache._replace(patterns=np.zeros(300, np.uint32)))
    for _ in range(5):
        grid = ["".join(rng.choices("abñ#", [9, 1, 1, 1], k=25)) for _ in range(25)]
        worker.load(letters_of(grid))
        used.append(worker._grid.cache.used[0])
        assert worker.score == by_substrings(grid, words)
    assert used != sorted(used)


@pytest.mark.parametrize("whole_words", [False, True])
def test_fixed_cells_are_left_alone(whole_words):
    worker, grid = worker_for(["ab", "abñ", "bb"], (3, 3), whole_words=whole_words), ["ñññ", "###", "###"]
    worker.load(letters_of(grid))
    worker.fix(letters_of(grid) != BLANK)
    seen = []
    for _ in range(20):  # any one step may happen to end with the free cells empty
        worker.step(WHOLE, ACCEPTANCE_RULES["anneal"], 1)
        seen.append(grid_on(worker))
    assert all(rows[0] == "ñññ" for rows in seen) and any(rows != grid for rows in seen)


@pytest.mark.parametrize("method", ACCEPTANCE_RULES)
def test_each_method_finds_the_best_of_all_small_grids(method):
    words = ["aa", "aab", "aba", "abb", "ba", "bab", "bbb"]
    every = (tuple(map("".join, (cells[:3], cells[3:6], cells[6:]))) for cells in product("ab#", repeat=9))
    best = max(by_substrings(grid, words) for grid in every)
    assert best_within(GridSearch(words, 3, method=method), batches=100).score == best


@given(SHAPES.flatmap(grids) | st.integers(1, 4), WORDS, st.sampled_from([None, "a"]))
@settings(max_examples=25)
def test_any_shape_is_searched_and_kept(size, words, letter):
    search = GridSearch(sorted({"a", *(word for word in words if "a" in word)}), size, letter)
    grid = best_within(search, batches=40).answer
    assert list(map(len, grid)) == ([size] * size if isinstance(size, int) else list(map(len, size)))


def test_long_words_are_written_in_whole():
    words = ["labyrinth", "quixotic", "xylograph"]
    assert best_within(GridSearch(words, 12), batches=200).score > 144  # so some two of them cross


def test_a_rare_letter(enable):
    words = [word for word in enable.words if "q" in word]
    assert best_within(GridSearch(words, 15, "q"), batches=60).score > 1050


def test_refining_starts_from_the_grid_given():
    start = ("cats", "xxxx")
    solutions = list(solutions_within(GridSearch(["cat", "cats", "sat", "sats"], start), batches=60))
    assert (solutions[0].answer, solutions[0].score) == (("cats", "####"), 11)
    assert max(solution.score for solution in solutions) >= 14


def test_no_word_fits():
    with pytest.raises(NoAnswerError, match="No word with Q fits the 3×3 grid"):
        GridSearch(["quit"], 3, "q")


@pytest.mark.parametrize("batches", [5, 150])
def test_a_dump_holds_the_grids_and_the_coolings_that_are_under_way(batches):
    words = ["quiet", "quit", "quite", "squat"]
    search, resumed = GridSearch(words, 6, "q"), GridSearch(words, 6, "q")
    run = Run(search, Budget(10**6, "steps"), jobs=2)
    for batch in islice(search.explore(run, Random(1)), batches):
        run.steps += batch.steps
    dumped = json.loads(json.dumps(search.dump()))
    assert len(dumped["trials"]) == 2 and bool(dumped["individuals"]) == (batches > 5)
    resumed.load(dumped)
    assert json.loads(json.dumps(resumed.dump())) == dumped
    first = next(resumed.explore(Run(resumed, Budget(10**6, "steps"), jobs=1), Random(1)))
    assert first.solution.score == resumed.plain_score(first.solution.answer)
    assert dumped["trials"][-1]["letters"] == resumed.dump()["trials"][0]["letters"]


def test_the_largest_alphabet():
    swedish = ascii_lowercase + "åäö"
    best = best_within(GridSearch(sorted([swedish, "öäå", "åö"]), 29), batches=30)
    assert best.score > 29 * 29 and "ö" in "".join(best.answer)
