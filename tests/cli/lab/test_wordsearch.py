import codecs

import pytest

from tests.support.cli import run


@pytest.fixture
def solve(tmp_path):
    words = tmp_path / "words.txt"
    words.write_text("at\ncat\ntac\naño\ndog\n", encoding="utf-8")
    return lambda grid, *flags: run("solve", "wordsearch", "-", "--words", words, *flags, stdin=grid)


def test_json_has_the_score_and_each_words_path(solve):
    assert solve("CAT\n#Ñ.\nxo#\n", "--json").objects == [
        {
            "score": 14,
            "words": [
                {"word": "año", "path": [[0, 1], [1, 1], [2, 1]]},
                {"word": "cat", "path": [[0, 0], [0, 1], [0, 2]]},
                {"word": "tac", "path": [[0, 2], [0, 1], [0, 0]]},
                {"word": "at", "path": [[0, 1], [0, 2]]},
            ],
        }
    ]


def test_text_says_where_each_word_starts_and_which_way_it_runs(solve):
    assert solve("xxg\nxo#\ndxx").lines[-2:] == ["dog  row  3, column  1 ↗", "1 word, 1 empty cell, score 4"]


def test_a_letter_keeps_only_its_words(solve):
    assert solve("cat\n#ñ#\n#o#", "--letter", "Ñ", "--json").objects[0]["score"] == 3 + 4


def test_a_grid_with_no_words_still_scores(solve):
    assert solve("##\n#x", "--json").objects == [{"score": 3, "words": []}]


def test_everyday_words_only():
    def words(*flags):
        ran = run("solve", "wordsearch", "-", "--json", *flags, stdin="qat\ncat")
        return {entry["word"] for entry in ran.objects[0]["words"]}

    assert {"cat", "qat"} & words() == {"cat", "qat"}
    assert {"cat", "qat"} & words("--everyday") == {"cat"}


@pytest.mark.parametrize(
    "saved",
    [
        "C A T\n# # X\n\n# 3 words, 2 empty cells, score 10\n",
        "c,a,t\r\n,,x\r\n",
        codecs.BOM_UTF16_LE + "cat\r\n..x\r\n".encode("utf-16-le"),
        '{"grid": ["xxx", "xxx"], "score": 0}\n{"grid": ["cat", "##x"], "score": 10}\n',
    ],
)
def test_a_grid_is_read_however_it_was_saved(solve, saved):
    assert solve(saved, "--json").objects[0]["score"] == 10


@pytest.mark.parametrize(
    ("grid", "cause"),
    [
        ("", "is empty"),
        ("cat\nca\ncat", "this row has 2 cells"),
        ("cat\nc4t", 'has "4"'),
        ("a" * 31, "limit of 30×30"),
        ('{"grid": 3}', "has no grid"),
        ('{"grid": "cat"}', "has no grid"),
        ('{"grid": ["cat"', "has no grid"),
        (b"\x00\x01\x02\x03", "not a text file"),
    ],
)
def test_a_bad_grid_is_refused_with_its_cause(solve, grid, cause):
    assert cause in solve(grid).refusal


@pytest.mark.parametrize("letter", ["", "qu", "7"])
def test_a_letter_must_be_one_letter(solve, letter):
    assert "is not one letter" in solve("cat", "--letter", letter).refusal
