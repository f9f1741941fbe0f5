"""The lab's kernels on ENABLE2K, on one core unless a test says otherwise. The long searches are run as commands."""

import subprocess
import sys
from string import ascii_lowercase

import numpy as np
import pytest

from tests.support.files import reference
from wordtui.games.boggle.board import Board
from wordtui.games.boggle.rules import Rules
from wordtui.lab.boards.scorer import index_words, score_each
from wordtui.lab.boards.search import BoardSearch
from wordtui.lab.driver import Budget, Run
from wordtui.lab.letters import LetterSets
from wordtui.lab.pangram.search import PangramSearch
from wordtui.lab.squares.search import Squares
from wordtui.lab.threads import chained
from wordtui.lab.vocabulary import Vocabulary
from wordtui.lab.wordsearch.search import GridSearch

BOARDS = 50_000


def report_rate(benchmark, count):
    if benchmark.stats:
        print(f"\n{benchmark.name}: {count / benchmark.stats['median']:,.0f} a second")


@pytest.fixture(scope="module")
def board_words(enable):
    return index_words(Vocabulary(enable.words))


def random_boards(faces, rng):
    return rng.choice(faces, (BOARDS, 16))


def boards_near_the_best(faces, rng):
    boards = np.tile(faces[[ascii_lowercase.index(letter) for letter in "perslatgsineters"]], (BOARDS // 5, 1))
    for _ in range(2):
        boards[np.arange(len(boards)), rng.integers(16, size=len(boards))] = rng.choice(faces, len(boards))
    return boards


@pytest.mark.parametrize("jobs", [1, 2])
@pytest.mark.parametrize("make_boards", [random_boards, boards_near_the_best])
def test_scoring_boards(benchmark, board_words, make_boards, jobs):
    boards = make_boards(board_words.encode(Board.of(ascii_lowercase, 26).faces), np.random.default_rng(1))

    def scoring():
        scores = np.zeros(len(boards), np.int64)
        score_each(board_words.scorer(4, 4, Rules()), boards, scores)
        yield scores.mean()

    means = benchmark.pedantic(lambda: list(chained((scoring() for _ in range(jobs)), jobs)), rounds=7, warmup_rounds=1)
    assert means[0] == means[-1] > 30
    report_rate(benchmark, jobs * len(boards))


def test_scoring_a_file_of_a_million_boards_as_a_whole_process(benchmark, tmp_path):
    lines = np.random.default_rng(1).integers(ord("a"), ord("z") + 1, (1_000_000, 17), np.uint8)
    lines[:, -1] = ord("\n")
    lines.tofile(tmp_path / "boards.txt")
    command = [sys.executable, "-m", "wordtui", "solve", "boggle", "--scores", "--file", tmp_path / "boards.txt"]
    command += ["--words", reference("enable2k.txt")]
    scores = benchmark.pedantic(lambda: subprocess.check_output(command), rounds=5, warmup_rounds=1)
    assert scores.count(b"\n") == len(lines)


@pytest.mark.parametrize("seed", range(1, 6))
def test_reaching_the_best_five_by_five_board(benchmark, enable, seed):
    run = Run(BoardSearch(enable.words, 5, 5, min_length=3), Budget(120, "seconds"), jobs=1)
    assert benchmark.pedantic(lambda: any(best.score == 10406 for best in run.improvements(seed)), rounds=1)


@pytest.mark.parametrize("jobs", [1, 2])
@pytest.mark.parametrize(("name", "count"), [("four-letter-words.txt", 686_739), ("enable2k.txt", 56_819_259)])
def test_counting_squares(benchmark, name, count, jobs):
    words = reference(name).read_text().split()
    assert benchmark.pedantic(lambda: Squares(words, 4, jobs).count_all(), rounds=3) == count


def test_a_first_six_by_six(benchmark, enable):
    assert len(benchmark(lambda: next(filter(None, Squares(enable.words, 6, 1).listing()))[0])) == 6


@pytest.mark.parametrize("letter", ["", "q"])
def test_words_search_for_ten_seconds(benchmark, enable, letter):
    run = Run(
        GridSearch([word for word in enable.words if letter in word], 15, letter or None), Budget(10, "seconds"), jobs=1
    )
    assert benchmark.pedantic(lambda: list(run.improvements(seed=1)), rounds=1)
    print(f"\n{benchmark.name}: {run.rate:,.0f} moves a second, score {run.best.score}")


def test_proving_the_shortest_pangram_from_the_bare_list(benchmark, enable):
    def search():
        run = Run(PangramSearch(enable.words, ascii_lowercase), Budget(900, "seconds"), jobs=1)
        return list(run.improvements(seed=1))[-1].score, run.proved

    assert benchmark.pedantic(search, rounds=1) == (57, True)


@pytest.mark.parametrize(("reuse", "letters"), [(False, "aeoprst"), (True, "aeinrst")])
def test_letter_sets(benchmark, enable, reuse, letters):
    assert benchmark.pedantic(lambda: LetterSets(enable.words, reuse=reuse).search(1), rounds=3)[6].letters == letters
