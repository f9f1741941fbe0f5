"""Addagrams, fills and crosswords in line mode."""

import pytest

from tests.support.cli import run
from tests.support.crosswords import ACROSS, DOWN, REBUS_SECTIONS, ipuz_bytes, puz_bytes
from wordtui.games.addagram.round import AddagramRound
from wordtui.games.crossword.round import CrosswordRound
from wordtui.grids.grid import Grid
from wordtui.grids.options import Level


def play(lines, *arguments):
    ran = run(*arguments, "--plain", stdin=lines)
    assert (ran.status, ran.err) == (0, "")
    return ran.lines


def latest(*keys):
    stored = run("history", "--json").objects[0]
    return tuple(stored[key] for key in keys)


@pytest.fixture
def ladder(bundled):
    return "play", AddagramRound(("lad", "laid", "ideal"), bundled).code


@pytest.fixture
def fill(tmp_path):
    (tmp_path / "grid.txt").write_text("c..\n.#.\nb.d\n")
    (tmp_path / "words.txt").write_text("cat\ncob\ncub\ntad\nbad\nbed\n")
    return "fill", "--grid", tmp_path / "grid.txt", "--words", tmp_path / "words.txt"


@pytest.fixture
def opening(tmp_path):
    def opening(data, name="farm.puz"):
        (tmp_path / name).write_bytes(data)
        return "open", tmp_path / name

    return opening


def test_a_ladder_is_climbed_with_an_anagram_and_hints(ladder):
    lines = play("? 5\ndial cat\nlad ideal zzz", *ladder)
    assert not any(word in " ".join(lines[:5]).lower().split() for word in ("lad", "laid", "ideal"))
    assert lines[6].startswith("5 letters. The added letter is E.")
    assert {"DIAL: 4 points. The clue was for LAID.", "CAT: not the letters of the 3-letter rung."} < set(lines)
    assert "Score: 12 points, 5 of them hinted. Par 12, optimal 12." in lines
    assert latest("words", "finished") == (["lad", "dial", "ideal"], True)


def test_a_fill_says_its_rows_and_slots_and_ends_with_the_best_fill(fill):
    lines = play("1a cob, 2 down bad\n1D\ncub\n3-across bed\n", *fill)
    assert lines[2:6] == [
        "Row 1: C, blank, blank.",
        "Row 2: blank, block, blank.",
        "Row 3: B, blank, D.",
        "1 Across: 3 letters: C, blank, blank.",
    ]
    assert "1 Down: 3 letters: C, blank, B. Crossed by: 1 Across, 3 Across." in lines
    assert "Your fill is the best fill there is." in lines
    assert latest("words", "score", "finished") == (["cob", "bed", "cub", "bad"], 10, True)


@pytest.mark.parametrize(
    ("line", "answer"),
    [
        ("1a cart", "1 Across has 3 cells, not 4."),
        ("1a bat", "1 Across must fit its given letters: C, blank, blank."),
        ("1a c4t", "A word has only letters."),
        ("1a czz", "1 Across: CZZ. CZZ at 1 Across is not a word in this list."),
        ("9d cat", "There is no 9 Down. /board lists the slots."),
        ("cat", "Say which slot the word is for, as in 1a cat."),
        ("1a cat\ncob", "Say which slot the word is for, as in 1a cat."),
        ("1a cat 2d bad", "That changes: 1 Across to CAB."),
        ("1a cat 1a -\n/words", "4 slots to fill."),
        ("1a cat 1a cob /undo", "1 Across is now CAT."),
        ("/redo", "There is nothing to redo."),
        ("1a cat /next", "3 Across: 3 letters: B, blank, D. Crossed by: 1 Down, 2 Down."),
        ("1a czz\n?", "The grid cannot be finished: 1 Across (CZZ) blocks it. Press question mark for more."),
    ],
)
def test_what_a_line_does_in_a_grid(fill, line, answer):
    assert answer in play(line, *fill)[9:]


def test_hints_alone_finish_a_fill_for_no_unaided_points(fill):
    assert any("fit C, blank, blank at 1 Across" in line for line in play("?\n" * 30, *fill))
    assert latest("finished", "unaided") == (True, 0)


def test_a_crossword_file_is_left_resumed_and_solved(opening):
    farm = opening(puz_bytes())
    lines = play("1a cab 4a ores", *farm)
    assert "1 Across: Taxi. 3 letters." in lines and "1 Across: CAB." in lines
    lines = play("6a weep 7a art\n/verify\n7a aft", *farm)
    assert "1 Down: Dairy animal. 3 letters: C, O, blank." in lines
    assert "The grid is full, but something is wrong. /verify checks it." in lines
    assert "7 Across: Toward the stern. 3 letters: ART. Wrong: letter 2." in lines
    assert latest("finished", "hints") == (True, 1)


def test_only_an_easy_mini_says_whether_a_word_is_right(bundled):
    def answers(level):
        code = CrosswordRound.mini(Grid.of("ship/home/idea/near"), level, bundled).code
        return play("1a ship 5a hose", "play", code)[-3:-1]

    assert answers(Level.EASY) == ["1 Across: SHIP. Right.", "5 Across: HOSE. Wrong."]
    assert answers(Level.HARD) == ["1 Across: SHIP.", "5 Across: HOSE."]


def test_a_rebus_a_reveal_and_the_answers_that_were_missed(opening):
    lines = play("1a [crab]ab\n/reveal 4a\n6a weed /finish", *opening(puz_bytes(sections=REBUS_SECTIONS)))
    assert "6 Across was WEEP. Shed tears. You had WEED." in lines
    assert "4 Across was ORES. Mined rocks. Revealed." in lines
    assert "crabab" in latest("words")[0]


def test_without_a_solution_a_hint_lists_the_words_that_fit(opening):
    lines = play("1a cab\n? 1d\n/finish", *opening(ipuz_bytes(solution=None), "farm.ipuz"))
    assert any("words fit 1 Down" in line and "CAT" in line for line in lines)
    assert not any("Score" in line for line in lines)


def test_a_finished_file_says_how_to_begin_it_again(opening):
    command = opening(puz_bytes())
    play("/finish", *command)
    assert play("", *command)[0].endswith("You have finished this puzzle. To begin it again, open it with --restart.")
    assert "You have finished" not in play("/finish", *command, "--restart")[0]


def test_a_files_title_is_said_as_it_is_written(opening):
    command = opening(puz_bytes(title="John 3:16 ? 2:00"))
    assert play("/finish", *command)[0] == "John 3:16 ? 2:00. Untimed."
    assert play("", *command)[0].startswith("John 3:16 ? 2:00. You have finished")


def test_a_definition_is_said_as_it_is_written(fill):
    fill[-1].write_text("".join(f"{word}\tsee John 3:16\n" for word in fill[-1].read_text().split()))
    assert any(line.endswith("can be CAT. See John 3:16.") for line in play("?\n" * 6, *fill))


def test_a_slot_that_its_file_does_not_number_can_still_be_named(opening):
    across = [*list(ACROSS.items())[:3], {"label": "X", "clue": "Astern", "cells": [[2, 4], [3, 4], [4, 4]]}]
    farm = opening(ipuz_bytes(clues={"Across": across, "Down": list(DOWN.items())}), "farm.ipuz")
    assert {"7 Across: Astern. 3 letters.", "7 Across: AFT."} < set(play("7a aft", *farm))


def test_a_word_that_goes_against_revealed_letters_is_refused():
    code = "C-KM0YW-2GGZJ-VEGAQ-JY277-CZQSR-8"  # SHIP, HOME, IDEA, NEAR
    lines = run("play", code, "--plain", stdin="/reveal 1a\n1a shop\n1d thin\n1d shin\n").lines
    assert "That does not fit 1 Across, whose letter 3 is I." in lines
    assert "That does not fit 1 Down, whose letter 1 is S." in lines
    assert any(line.startswith("1 Down: SHIN.") for line in lines)


def test_a_fill_has_a_rival_a_way_back_to_the_best_fill_and_the_letters_values(fill):
    lines = play("/values\n/restore\n/time\n/finish\n", *fill, "--rival", "master")
    assert "Also playing: Master. Each has a grid of their own, and the highest score wins." in lines
    assert {"Q, Z: 10 points.", "You have no other fill to bring back."} <= set(lines)
    assert any(line.endswith("Master has 0 points.") for line in lines)
    assert any(line.startswith("Master wins, ") and line.endswith(" to your 0.") for line in lines)
