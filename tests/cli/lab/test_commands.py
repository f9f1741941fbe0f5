import json
import subprocess
import sys
from itertools import pairwise

import pytest

from tests.support.cli import run
from wordtui.cli.lab import commands
from wordtui.cli.lab.progress import sparkline
from wordtui.lab.driver import Run
from wordtui.lexicon.lexicon import Lexicon

SQUARE = ["añe", "bod", "cut", "abc", "ñou", "edt"]
SOME_WORDS = ["a", "are", "art", "ate", "ear", "eat", "on", "no", "pets", "rates", "seat", "star", "step", "tears"]
OPEN_ENDED = ["best-board --steps 6000", "wordsearch --size 6 --steps 150000", "pangram --alphabet aeston --steps 50"]
COMMANDS = [["best-board"], ["squares", "4"], ["wordsearch"], ["pangram"], ["letters"]]


@pytest.fixture
def lab(tmp_path):
    def run_on(words, *args):
        path = tmp_path / "words.txt"
        path.write_text("\n".join(words), encoding="utf-8")
        return run("lab", *args, "--words", path)

    return run_on


def without_the_extra(*args, stdin=""):
    code = "import sys; sys.modules['numba'] = sys.modules['numpy'] = None; from wordtui.cli.main import main; main()"
    return subprocess.run([sys.executable, "-c", code, *args], input=stdin, capture_output=True, text=True)


def test_best_board_prints_each_improvement_and_the_solver_agrees(lab, tmp_path):
    lines = lab(
        ["año", "años", "soñar", "rosa", "aros"], "best-board", "--size", "3x4", "--seconds", 0.2, "--json"
    ).objects
    assert all(earlier["score"] < later["score"] for earlier, later in pairwise(lines))
    rows = [",".join(row) for row in lines[-1]["board"]]
    assert [len(row) for row in lines[-1]["board"]] == [4, 4, 4]
    solved = run("solve", "boggle", *rows, "--scores", "--words", tmp_path / "words.txt")
    assert solved.lines == [str(lines[-1]["score"])]


def test_best_board_gives_the_code_to_play_it(lab):
    ran = lab(["quite", "quit"], "best-board", "--size", "3x3", "--min-length", 5, "--seconds", 0.01)
    assert "Qu" in ran.out
    assert ran.lines[-2] == "score 2" and ran.lines[-1].startswith("wordtui play B")


def test_squares_in_each_form(lab):
    assert lab(SQUARE, "squares", 3).lines == ["abc", "ñou", "edt", ""]
    assert lab(SQUARE, "squares", 3, "--json").objects == [{"grid": ["abc", "ñou", "edt"]}]
    assert lab(SQUARE, "squares", 3, "--count").lines == ["1"]
    assert lab(SQUARE, "squares", 3, "--stats", "--json").objects == [
        {"count": 1, "rows": {"abc": 1, "edt": 1, "ñou": 1}, "letters": dict.fromkeys("abcdeotuñ", 1)}
    ]
    assert lab(SQUARE, "squares", 3, "--stats").lines[:3] == ["1 3×3 word square", "", "Commonest rows"]


def test_first_prints_one_square_of_many():
    every = run("lab", "squares", 3, "--reversible", "--everyday", "--json").objects
    assert len(every) > 1
    assert run("lab", "squares", 3, "--reversible", "--everyday", "--json", "--first").objects == every[:1]


def test_a_count_of_no_squares_ends_as_other_counts_of_none_do(lab):
    ran = lab(SQUARE, "squares", 4, "--count")
    assert (ran.status, ran.out) == (1, "0\n")
    assert lab(SQUARE, "squares", 4, "--stats").status == 1


@pytest.mark.parametrize("method", ["anneal", "threshold", "climb"])
@pytest.mark.parametrize("form", [[], ["--json"]])
def test_a_saved_wordsearch_can_be_scored_and_refined(lab, tmp_path, method, form):
    words, saved = ["año", "años", "soñar", "rosa"], tmp_path / "grid.txt"
    flags = "--letter", "ñ", "--method", method, "--seconds", 0.05
    saved.write_text(lab(words, "wordsearch", "--size", 5, *flags, *form).out, encoding="utf-8")
    scored = run("solve", "wordsearch", saved, "--letter", "ñ", "--json", "--words", tmp_path / "words.txt").objects[0]
    assert str(scored["score"]) in saved.read_text(encoding="utf-8").splitlines()[-1]
    refined = lab(words, "wordsearch", "--start", saved, *flags, "--json").objects
    assert refined[-1]["score"] >= refined[0]["score"] == scored["score"]
    assert [len(row) for row in refined[-1]["grid"]] == [5] * 5


def test_the_last_pangram_line_says_that_it_is_proved(lab):
    words = ["step", "on", "no", "pets"]
    lines = lab(words, "pangram", "--alphabet", "STON", "--json").objects
    assert (lines[-1]["length"], sorted(lines[-1]["words"])) == (12, sorted(words))
    assert [line["proved"] for line in lines[-2:]] == [False, True]
    assert lab(words, "pangram", "--alphabet", "ston").lines[-1] == "length 12, proved the shortest"


def test_letters_has_a_line_for_each_size_and_marks_the_richest(lab):
    lines = lab(["at", "ta", "tat", "cat"], "letters", "--reuse", "--json").objects
    assert [(line["letters"], line["count"], line["most_per_letter"]) for line in lines] == [
        ("a", 0, False),
        ("at", 3, True),
        ("act", 4, False),
    ]
    assert lab(["at", "ta", "cat"], "letters").lines[-1] == "Most words per letter: size 2, at"


def test_everyday_words_are_what_is_counted(bundled):
    lines = run("lab", "letters", "--reuse", "--everyday", "--json").objects
    assert lines[-1]["count"] == len(bundled.everyday.words)


@pytest.mark.parametrize("command", COMMANDS)
def test_everyday_needs_a_list_with_tiers(lab, command):
    assert "--everyday needs the bundled list" in lab(SQUARE, *command, "--everyday").refusal


@pytest.mark.parametrize("command", COMMANDS)
def test_no_answer_is_one_line_and_status_1(lab, command):
    ran = lab(["a" * 40], *command)
    assert (ran.status, ran.out, ran.err.count("\n")) == (1, "", 1)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("best-board --size 6x6", "--size"),
        ("best-board --min-length 0", "--min-length"),
        ("best-board --seconds 0", "--seconds"),
        ("best-board --seconds nan", "--seconds"),
        ("best-board --steps 0", "--steps"),
        ("best-board --steps 9 --seconds 30", "only one"),
        ("pangram --seconds inf", "--seconds"),
        ("pangram --alphabet a-z", "--alphabet"),
        ("letters --jobs 0", "--jobs"),
        ("squares 8", "SIZE"),
        ("squares 4 --count --first", "only one"),
        ("wordsearch --size 31", "--size"),
        ("wordsearch --letter qu", "--letter"),
        ("wordsearch --method luck", "--method"),
        ("wordsearch --start missing.txt", "does not exist"),
        ("wordsearch --start - --size 3", "The grid is 2×2"),
    ],
)
def test_bad_flags(arguments, cause):
    assert cause in run("lab", *arguments.split(), stdin="ab\ncd\n").refusal


@pytest.mark.parametrize("form", [[], ["--json"]])
def test_ctrl_c_prints_the_best_so_far(lab, monkeypatch, form):
    improvements, seen = Run.improvements, []

    def interrupted(run, seed):
        seen.append(next(improvements(run, seed)))
        raise KeyboardInterrupt
        yield

    monkeypatch.setattr(Run, "improvements", interrupted)
    ran = lab(["cat", "act"], "best-board", "--seconds", 9999, *form)
    assert ran.status == 0
    assert json.loads(ran.out)["score"] == seen[0].score if form else f"score {seen[0].score}\n" in ran.out


@pytest.mark.parametrize("command", OPEN_ENDED)
@pytest.mark.parametrize("jobs", [1, 3])
def test_steps_give_the_same_answers_every_time_and_another_seed_gives_others(lab, command, jobs):
    def answers(seed):
        return lab(SOME_WORDS, *command.split(), "--seed", seed, "--jobs", jobs, "--json").objects

    assert answers(1) == answers(1)
    assert "pangram" in command or answers(1) != answers(2)


@pytest.mark.parametrize("command", OPEN_ENDED)
def test_a_checkpoint_hands_the_best_on_to_the_next_run(lab, tmp_path, command):
    arguments = *command.split(), "--checkpoint", tmp_path / "saved", "--json"
    (tmp_path / "saved").touch()  # as mktemp leaves it
    first = lab(SOME_WORDS, *arguments, "--jobs", 2).objects
    assert lab(SOME_WORDS, *arguments, "--jobs", 1).objects[0] == first[-1]
    assert not list(tmp_path.glob(".*"))


@pytest.mark.parametrize(
    ("words", "arguments", "edit", "cause"),
    [
        (SOME_WORDS, "best-board --size 3x4", str, "another problem, `best-board --size 3x3 --min-length 3`"),
        (SOME_WORDS, "best-board --size 3x3 --min-length 4", str, "another problem"),
        (SOME_WORDS, "wordsearch", str, "another problem"),
        (SOME_WORDS[1:], "best-board --size 3x3", str, "another word list"),
        (SOME_WORDS, "best-board --size 3x3", lambda text: text[:-9], "not a checkpoint, or is damaged"),
        (SOME_WORDS, "best-board --size 3x3", lambda _: "[1]", "not a checkpoint"),
        (SOME_WORDS, "best-board --size 3x3", lambda text: text.replace("false", "true"), "is damaged"),
        (SOME_WORDS, "best-board --size 3x3", lambda text: text.replace('sion": 1', 'sion": 9'), "another version"),
    ],
)
def test_a_file_that_is_not_this_searchs_checkpoint_is_refused_and_kept(lab, tmp_path, words, arguments, edit, cause):
    saved = tmp_path / "saved"
    lab(SOME_WORDS, "best-board", "--size", "3x3", "--steps", 1, "--checkpoint", saved)
    saved.write_text(content := edit(saved.read_text()))
    assert cause in lab(words, *arguments.split(), "--checkpoint", saved).refusal
    assert saved.read_text() == content


@pytest.mark.parametrize(("name", "cause"), [("", "is not a file"), ("no/such/folder", "cannot be written")])
def test_a_checkpoint_that_cannot_be_written_is_refused_before_the_search(lab, tmp_path, name, cause):
    assert cause in lab(SOME_WORDS, "best-board", "--seconds", 9999, "--checkpoint", tmp_path / name).refusal


@pytest.mark.parametrize("command", COMMANDS)
def test_too_many_letters_are_refused(command, monkeypatch):
    lexicon = Lexicon(f"cat{letter}" for letter in map(chr, range(0x430, 0x450)))
    monkeypatch.setattr(commands, "chosen_lexicon", lambda: lexicon)
    assert "the lab's limit is 29" in run("lab", *command).refusal


def test_the_curve_spans_its_scores():
    assert sparkline([100, 110, 170, 170]) == "▁▂██"
    assert sparkline([5, 5]) == "▅▅"


@pytest.mark.parametrize("command", COMMANDS)
def test_without_the_extra_a_command_says_how_to_install_it(command):
    ran = without_the_extra("lab", *command)
    assert (ran.returncode, ran.stdout, ran.stderr.count("\n")) == (2, "", 1)
    assert 'pip install "wordtui[lab]"' in ran.stderr


def test_without_the_extra_grids_and_many_boards_are_still_scored(tmp_path):
    words = tmp_path / "words.txt"
    words.write_text("cat\n")
    assert without_the_extra("solve", "wordsearch", "-", "--words", words, stdin="cat#").stdout.endswith("score 4\n")
    boards = "catd/line/maro/pets\n" * 3000
    assert (
        without_the_extra("solve", "boggle", "--file", "-", "--scores", "--words", words, stdin=boards).stdout
        == "1\n" * 3000
    )
