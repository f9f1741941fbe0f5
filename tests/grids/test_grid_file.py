from contextlib import suppress
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from wordtui.errors import InputError
from wordtui.grids.grid_file import parse_grid, parse_rows, read_grid


@pytest.mark.parametrize(
    "text",
    [
        "ca.\n.#.\n..e\n",
        "CA.\n.#.\n..E",
        "\n  c a .  \n  . # .\n\n  . . é\n\n",
        "c,a,.,\n.,#,.,\n.,.,e,\n",
        "c,a,\n,#,\n,,e\n",
        "c\ta\t.\n.\t#\t.\n.\t.\te\n",
        '"c";"a";"."\n".";"#";"."\n".";".";"e"\n',
        "# a comment\nca?\n_■_\n..e\n",
        "#\xa0a comment\nca.\n.#.\n..e\n",
        "#\ta comment\nca.\n.#.\n..e\n",
        "My first grid\nca.\n.#.\n..e\n",
        "No 1\nca.\n.#.\n..e\n",
        "ca .\n.#.\n..e\n",
        ",,\nc,a,.\n.,#,.\n.,.,e\n,,\n",
        "ca?\n\t\n?#?\n??e\n",
    ],
)
def test_a_grid_is_read_however_it_was_typed(text):
    assert str(parse_grid(text)) == "ca./.#./..e"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_grid_is_read_however_it_was_saved(tmp_path, encoding):
    (tmp_path / "grid").write_bytes("ÑA.\r\n#..\r\n".encode(encoding))
    assert str(read_grid(str(tmp_path / "grid"))) == "ña./#.."


@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize("title", ["", "Grid no. 1,,\n"])
@pytest.mark.parametrize("grid", ["#../.../..#", ".../.a./...", ".../..."])
def test_a_spreadsheets_blank_row_is_a_row_of_empty_cells(grid, title, separator):
    text = title + "".join(",".join(row).replace(".", "") + "\n" for row in grid.split("/"))
    assert str(parse_grid(text.replace(",", separator))) == grid


def test_a_row_that_starts_with_a_block_is_no_comment():
    assert str(parse_grid("# a .\n. . #\n")) == "#a./..#"


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("My grid\n......\n......", "line 1 could be a title or a row"),
        ("...\n..\n...", "row 2, column 3 is missing"),
        ("...\n....\n...", "row 2, column 4 is one too many"),
        ("\n\n...\n.3.", 'row 2, column 2 (line 4) has "3"'),
        ("..\n.\x1b", 'row 2, column 2 has "\ufffd"'),
        ("a,.,note\n.,.,note", 'row 1, column 2 has ","'),
        ("aß.", 'row 1, column 2 has "ß"'),
        ("." * 26, "row 1, column 26 is past the limit of 25×25"),
        ("..\n" * 26, "row 26, column 1 is past the limit of 25×25"),
        ("..#.", "row 1, column 4 is in no word"),
        ("##\n##", "no room for a word"),
        ("\n", "no grid"),
    ],
)
def test_a_fault_is_placed(text, fault):
    with pytest.raises(InputError) as error:
        parse_grid(text)
    assert fault in str(error.value)


@pytest.mark.parametrize("title", ["", "Monday\n", "Sunday:\n", "Puzzle12\n", "monday\n\n", "My own grid\n", "# top\n"])
@pytest.mark.parametrize("empty", ".-_")
@pytest.mark.parametrize("space", ["", " ", "  ", "\t"])
def test_random_grids_keep_every_row_however_they_are_written(space, empty, title):
    rng = Random(f"{space}{empty}{title}")
    for _ in range(10):
        rows = ["".join(rng.choices("....#ab", k=3)) for _ in range(rng.randint(3, 5))]
        text = title + "".join(space.join(row.replace(".", empty)) + "\n" for row in rows)
        assert parse_rows(text) == tuple(rows), text


@pytest.mark.parametrize(
    "text, grid",
    [
        ("Cat\n...\n...", "cat/.../..."),
        ("cat\n...\n...\n...", "cat/.../.../..."),
        ("MINI\nc a .\n. # .\n. . e", "ca./.#./..e"),
        ("ab. ...\n# ab. ..\n... ...", "ab..../#ab.../......"),
        ("# --------\nca.\n...", "ca./..."),
    ],
)
def test_a_first_line_or_a_comment_that_is_a_row_stays(text, grid):
    assert str(parse_grid(text)) == grid


@pytest.mark.parametrize(
    "text, fault",
    [
        ("Mini\n....\n....\n....\n....", "line 1 could be a title or a row"),
        ("Cats\n...\n...", "line 1 could be a title or a row"),
        ("monday\n...\n...\n...", 'If it is a title, start it with "# "'),
        ("ab .. c\n....\n....\n....\n....", "row 1, column 5 is one too many"),
        ("--.\n---\n.--", 'line 1 has "-" in a grid with "."'),
        ("ab\n  \ncd", "line 2 has only spaces"),
    ],
)
def test_a_doubt_is_named_and_no_row_is_dropped(text, fault):
    with pytest.raises(InputError) as error:
        parse_grid(text)
    assert fault in str(error.value)


def test_letters_are_spelled_as_the_word_list_spells_them():
    assert [str(parse_grid("FÅR\nЙ..", *how)) for how in ([], [str.lower])] == ["far/и..", "får/й.."]


@given(st.text(st.sampled_from('ab C.#-_,;\t\n\n"3é…'), max_size=30))
def test_any_text_gives_a_grid_or_our_own_error(text):
    with suppress(InputError):
        assert len({len(row) for row in parse_grid(text).rows}) == 1
