import gzip
from string import ascii_lowercase

import pytest

from tests.support.cli import run
from wordtui.cli.games import boggle_solving
from wordtui.text import blocks
from wordtui.text.letters import fold

LINES = [
    "Boards",
    "",
    "ca/tx",
    "# the next is from the café",
    "QUIT/AAA",
    '"xxxx",',
    "c a t th  # two letters",
    "cañt",
]
RUSSIAN = "".join(map(chr, [*range(0x430, 0x450), 0x451]))
SCORES = ["1", "1", "0", "1", "1"]


@pytest.fixture(params=["compiled", "plain"])
def score(request, tmp_path, monkeypatch):
    """Blocks are a line or two long, so that every kind of line comes at the edge of one."""
    monkeypatch.setattr(blocks, "BLOCK_BYTES", 12)
    monkeypatch.setattr(boggle_solving, "_MANY_CHARACTERS", 0 if request.param == "compiled" else 10**9)
    words = tmp_path / "words.txt"
    words.write_text("cat\nquit\n")
    return lambda data, *flags: run("solve", "boggle", "-", "--scores", "--words", words, *flags, stdin=data)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-be", "utf-32"])
def test_a_long_file_in_any_encoding_and_a_bad_line_by_its_number(score, encoding, line_end):
    lines = LINES + LINES[1:] * 2
    assert score(line_end.join(lines).encode(encoding)).lines == SCORES * 3
    ran = score(line_end.join([*lines, "cat", "ca/tx", ""]).encode(encoding))
    assert (ran.status, ran.err.count("\n")) == (2, 1)
    assert 'standard input, line 23: The board "cat" has 3 tiles' in ran.err
    assert ran.lines == (SCORES * 3)[: len(ran.lines)]


def test_gzip(score):
    zipped = gzip.compress("\n".join(LINES).encode())
    assert score(zipped).lines == SCORES
    assert "gzip file that is cut short" in score(zipped[:-12]).err


def test_json_has_each_board_beside_its_score(score):
    assert score("ca/tx\n\nquit/\n", "--json").objects == [
        {"board": [["c", "a"], ["t", "x"]], "score": 1},
        {"board": [["qu", "i", "t"]], "score": 1},
    ]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("", "is empty"),
        (" \n" * 20, "is empty"),
        ("# none\n" * 9, "has no boards"),
        ("Boards\n" + "\n" * 40, "line 1"),
        (bytes(500), "not a text file"),
        ("\n" + "a" * 500, "line 2: this line is too long"),
    ],
)
def test_a_file_without_boards_is_refused(score, monkeypatch, data, cause):
    monkeypatch.setattr(blocks, "_LONGEST_LINE", 100)
    assert cause in score(data).refusal


@pytest.mark.parametrize(("alphabet", "word"), [(ascii_lowercase + "åäö", "åär"), (RUSSIAN, "ёжа")])
def test_a_list_keeps_its_own_letters(score, tmp_path, alphabet, word):
    (tmp_path / "own.txt").write_text("\n".join([word, *(letter * 2 for letter in alphabet)]), encoding="utf-8")
    boards = f"{word.upper()}/\n{fold(word)}/\n"
    assert score(boards, "--words", tmp_path / "own.txt", "--accents", "keep").lines == ["1", "0"]
