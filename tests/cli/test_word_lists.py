"""`words --check`, and the flags that settle how a list is read."""

import pytest

from tests.support.cli import run

BILINGUAL = "English;Polish\nturtle;żółw\nmeadow;łąka\nice cream;lody\n"


@pytest.fixture
def bilingual(tmp_path):
    path = tmp_path / "words.csv"
    path.write_bytes(BILINGUAL.encode("cp1250"))
    return str(path)


def test_check_says_how_a_list_is_read(bilingual):
    [report] = run("words", "--check", bilingual, "--json").objects
    assert report.pop("summary") == run("words", "--check", bilingual).lines[0]
    assert report == {
        "words": 2,
        "encoding": "windows-1250",
        "format": "csv",
        "column": 1,
        "alphabet": "adelmortuw",
        "skipped": {"with a space or hyphen": 1},
    }


def test_check_shows_the_letters_and_some_entries(bilingual):
    assert run("words", "--check", bilingual, "--column", "2").lines[1:] == [
        "Letters: A D K L O W Y Ó Ą Ł Ż",
        "  LODY  ice cream",
        "  ŁĄKA  meadow",
        "  ŻÓŁW  turtle",
    ]


def test_the_flags_count_wherever_they_stand(bilingual):
    ran = run("--column", "Polish", "--words", bilingual, "match", "????", "--accents", "fold", "--encoding", "cp1250")
    assert ran.lines == ["laka", "lody", "zolw"]
    assert 'words from column 2 ("Polish")' in ran.err


def test_a_default_list_remembers_its_flags_until_others_are_given(bilingual):
    ran = run("words", "--default", bilingual, "--column", "2", "--ban", "ŻÓŁW")
    assert ran.lines == [f"{bilingual}: 3 words, with --column 2", "banned: żółw"]
    assert run("define", "ŁĄKA").lines == ["ŁĄKA", "  1. meadow"]
    assert run("anagram", "akal", "--accents", "fold").lines == ["laka"]
    assert run("words", "--encoding", "cp1250").lines[1:] == ["banned: żółw"]
    assert run("words", "--column", "1").lines[1:] == []
    assert run("match", "ż*").lines == ["żółw"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("match a --column 2", "Name one with --words"),
        ("words --check - --encoding klingon", '"klingon" is not an encoding'),
        ("words --check - --encoding hex", '"hex" is not an encoding'),
        ("words --check - --bundled", "--check changes nothing"),
        ("words --json", "--json goes with --check"),
    ],
)
def test_flags_that_cannot_be_followed_are_refused(arguments, cause):
    ran = run(*arguments.split(), stdin="cat\n")
    assert (ran.status, ran.out) == (2, "")
    assert cause in ran.err
