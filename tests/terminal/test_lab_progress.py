import os

from tests.support.terminal import CTRL_C


def test_a_long_search_shows_its_progress_and_ctrl_c_leaves_just_the_best(start, tmp_path):
    (tmp_path / "words.txt").write_text("cat\ncats\nact\nscat\n")
    kernels = {"NUMBA_CACHE_DIR": os.environ["NUMBA_CACHE_DIR"]}
    terminal = start("lab", "best-board", "--words", "words.txt", "--seconds", "600", "--jobs", "1", env=kernels)
    for shown in ("4 points", "Curve", "left", "boards a second"):
        terminal.shows(shown)
    terminal.send(CTRL_C)
    assert terminal.ends() == 0
    assert "score 4" in terminal.text and "wordtui play B" in terminal.text
    assert "Curve" not in terminal.text and terminal.is_restored


def test_the_first_run_says_that_it_is_compiling_and_can_be_stopped(start):
    terminal = start("lab", "best-board")
    terminal.shows("compiling")
    terminal.send(CTRL_C)
    assert terminal.ends() == 130
    assert "Traceback" not in terminal.text and terminal.is_restored
