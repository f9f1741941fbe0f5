from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.boggle import boards
from wordtui.errors import InputError
from wordtui.games.boggle.board_files import read_boards
from wordtui.games.boggle.notation import parse_board, parse_board_arguments

SQUARE = [["s", "qu", "n", "g"], list("tfya"), list("tbew"), list("rete")]


@pytest.mark.parametrize(
    "text",
    [
        "sqngtfyatbewrete",
        "SQuNGTFYATBEWRETE",
        "sqng/tfya/tbew/rete",
        "squng tfya tbew rete",
        "s qu n g t f y a t b e w r e t e",
        "s,q,n,g,t,f,y,a,t,b,e,w,r,e,t,e",
        " s qu n g / t f y a / t b e w / r é t e ",
        "sqng\ntfya\ntbew\nrete\n",
    ],
)
def test_every_way_to_write_a_board(text):
    assert parse_board(text).rows == SQUARE


@pytest.mark.parametrize("arguments", [["squng", "tfya", "tbew", "rete"], list("sqngtfyatbewrete")])
def test_a_row_or_a_tile_in_each_argument(arguments):
    assert parse_board_arguments(arguments).rows == SQUARE


def test_qu_is_two_tiles_where_only_that_makes_a_square():
    assert parse_board("quit").rows == [["qu", "u"], ["i", "t"]]


def test_rectangles_blockers_and_two_letter_tiles():
    assert parse_board("th e #/a in s").rows == [["th", "e", "#"], ["a", "in", "s"]]


@given(boards())
def test_a_board_reads_back_from_its_own_text(board):
    assert parse_board(str(board)) == board


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("catdlinemaropet", "has 15 tiles. Expected a square"),
        ("catd/lin/maro/pets", "has 3 tiles in row 2. Expected 4"),
        ("catd1inemaropets", 'has "1". Expected letters'),
        ("", "has no letters"),
        ("a b c the", 'has the tile "the"'),
        ("a" * 101 + "/", "is 1×101. Expected at most 100×100"),
    ],
)
def test_a_mistyped_board_is_told_what_was_expected(text, fault):
    with pytest.raises(InputError, match=fault):
        parse_board(text)


@pytest.mark.parametrize(
    "content",
    [
        b"abcd\nab/#d\n",
        "\ufeffABCD\r\n\r\n  ab/#d  \r\n".encode("utf-16-le"),
        b"# my best boards\nabcd  # from the club night\nab/#d\n",
        b'Board\n"abcd",\nab/#d,\n',
    ],
)
def test_files_of_boards_as_people_save_them(tmp_path, content):
    (tmp_path / "boards").write_bytes(content)
    assert [str(board) for board in read_boards(str(tmp_path / "boards"))] == ["ab/cd", "ab/#d"]


def test_a_bad_line_is_named(tmp_path):
    (tmp_path / "boards").write_text("abcd\n\nabc\n")
    with pytest.raises(InputError, match=r"line 3: .* has 3 tiles"):
        read_boards(str(tmp_path / "boards"))


@given(st.binary(max_size=40) | st.text("aqu#/, \n;\x1bß", max_size=40).map(str.encode))
def test_any_file_gives_boards_or_our_own_error(tmp_path, content):
    (tmp_path / "boards").write_bytes(content)
    with suppress(InputError):
        assert all(
            board.tiles and not len(board.faces) % board.width for board in read_boards(str(tmp_path / "boards"))
        )
