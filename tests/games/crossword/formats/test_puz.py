import puz
import pytest

from tests.support.crosswords import LETTERS, REBUS_SECTIONS, cell_bytes, puz_bytes, read, texts
from wordtui.errors import InputError
from wordtui.games.crossword.puzzle import Progress

PLAIN = read(puz_bytes())


def test_clues_go_to_slots_by_number_with_across_first():
    assert texts(PLAIN.puzzle) == {
        "1 Across": "Taxi",
        "4 Across": "Mined rocks",
        "6 Across": "Shed tears",
        "7 Across": "Toward the stern",
        "1 Down": "Dairy animal",
        "2 Down": "Region",
        "3 Down": "Meat from 1 Down",
        "5 Down": "Sept., shorter still",
    }
    assert PLAIN.puzzle.clues[-1].cells == ((1, 3), (2, 3), (3, 3))
    assert (PLAIN.puzzle.answers, PLAIN.progress, PLAIN.warnings) == (LETTERS, Progress(), [])


@pytest.mark.parametrize("before, after", [(b"HTTP/1.1 200 OK\r\n\r\n", b""), (b"\0{", b""), (b"", b"\r\n")])
def test_bytes_around_the_puzzle_change_nothing(before, after):
    assert read(before + puz_bytes() + after) == PLAIN


@pytest.mark.parametrize(
    "version, written",
    [("1.3", "\x93Café\x94 \x96 \x85"), ("2.0", "“Café” – …"), ("1.3", "“Café” – …".encode().decode("latin-1"))],
    ids=["Windows-1252", "UTF-8", "UTF-8 that claims Latin-1"],
)
def test_text_is_read_in_the_encoding_that_it_has(version, written):
    file = read(puz_bytes(version, title=written))
    assert (file.puzzle.title, file.warnings) == ("“Café” – …", [])


def test_version_1_2_leaves_the_notes_out_of_its_checksum():
    file = read(puz_bytes("1.2", notes="One\r\nTwo"))
    assert (file.puzzle.notes, file.warnings) == ("One\nTwo", [])


@pytest.mark.parametrize("at, bytes_, warning", [(0x18, b"\0\0\0\0", "version"), (0, b"\1\2", "checksum")])
def test_a_faulty_header_is_warned_of(at, bytes_, warning):
    data = puz_bytes()
    file = read(data[:at] + bytes_ + data[at + len(bytes_) :])
    assert file.puzzle == PLAIN.puzzle
    assert [warning in text for text in file.warnings] == [True]


def test_a_diagramless_has_colons_for_blocks():
    data = puz_bytes(solution="CAB:ORESWEEP:AFT", fill="---:--------:---", puzzletype=puz.PuzzleType.Diagramless)
    assert read(data)[:2] == PLAIN[:2]


def test_a_colon_in_an_open_cell_is_an_answer():
    puzzle = read(puz_bytes(solution="C:B.ORESWEEP.AFT")).puzzle
    assert (puzzle.answers[0, 1], puzzle.clues) == (":", PLAIN.puzzle.clues)


def test_an_entry_in_lower_case_is_in_pencil():
    progress = read(puz_bytes(fill="Ca-.--------.---")).progress
    assert progress == Progress({(0, 0): "c", (0, 1): "a"}, pencilled={(0, 1)})


def test_a_rebus_that_is_a_picture_is_its_plain_letter():
    sections = {**REBUS_SECTIONS, b"RTBL": REBUS_SECTIONS[b"RTBL"].replace(b"CRAB", b"[65]")}
    puzzle, progress, _ = read(puz_bytes(sections={**sections, b"RUSR": b"[65]" + b"\0" * 16}, fill="C--.--------.---"))
    assert (puzzle.answers, progress.letters) == (LETTERS, {(0, 0): "c"})


def test_a_note_in_the_title_is_among_the_notes():
    assert read(puz_bytes(title="Farmyard NOTE: See the circles")).puzzle.notes == "See the circles"


def test_text_in_another_code_page_is_warned_of():
    [warning] = read(puz_bytes(title="Кроссворд".encode("cp1251").decode("latin-1"))).warnings
    assert "neither UTF-8 nor Windows-1252" in warning
    assert read(puz_bytes("2.0", title="Кроссворд ÀÉÎ")).warnings == []


def test_a_locked_solution_is_not_used():
    source = puz.load(puz_bytes())
    source.lock_solution(1234)
    file = read(bytes(source.tobytes()))
    assert (file.puzzle.answers, file.warnings) == ({}, ["farm has a locked solution, so checking is off."])


@pytest.mark.parametrize(
    "fields", [{"solution_state": 2}, *({"solution": "___.________.___".replace("_", blank)} for blank in "X-? \0")]
)
def test_an_absent_solution_is_not_used(fields):
    file = read(puz_bytes(**fields))
    assert (file.puzzle.answers, file.warnings) == ({}, ["farm has no solution, so checking is off."])
    assert file.puzzle.clues == PLAIN.puzzle.clues


def test_sections_give_rebuses_circles_and_progress():
    sections = {
        **REBUS_SECTIONS,
        b"GEXT": cell_bytes({(0, 1): 0x08, (0, 2): 0x20, (1, 0): 0x40, (2, 2): 0x80}),
        b"RUSR": b"CRAB" + b"\0" * 16,
        b"LTIM": b"75,0",
    }
    puzzle, progress, _ = read(puz_bytes(sections=sections, fill="CAT.O-------.---"))
    assert (puzzle.answers[0, 0], puzzle.circled) == ("crab", {(2, 2)})
    letters = {(0, 0): "crab", (0, 1): "a", (0, 2): "t", (1, 0): "o"}
    assert progress == Progress(letters, pencilled={(0, 1)}, revealed={(1, 0)}, wrong={(0, 2)}, seconds=75)


def test_a_file_cut_anywhere_is_refused_unless_it_leaves_a_whole_file():
    data = puz_bytes(sections=REBUS_SECTIONS, notes="Moo")
    whole_files = {data.index(b"Moo"), data.index(b"GRBS"), len(data) - 1}
    for length in set(range(1, len(data))) - whole_files:
        with pytest.raises(InputError, match=r"cut short|damaged"):
            read(data[:length])


def test_too_few_clues_are_refused_and_not_put_in_the_wrong_slots():
    with pytest.raises(InputError, match="has 2 clues for a grid with 8 words"):
        read(puz_bytes(clues=["Taxi", "Region"]))
