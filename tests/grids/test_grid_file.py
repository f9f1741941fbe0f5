import pytest

from wordtui.errors import InputError
from wordtui.grids.grid_file import parse_grid, read_grid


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
